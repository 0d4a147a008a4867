// How series that are forecast together are named and ordered.
import type { SeriesResult } from "pathcast";

type Keys = SeriesResult["keys"];

/** The key of a column that a total is summed over. */
const ALL = "(all)";

export const isTotal = (keys: Keys) => Object.values(keys).includes(ALL);

/** The keys that name something: none for the total of everything. */
export const namedKeys = (keys: Keys) => Object.values(whereOf(keys));

/** Picks out a series, or the members of a total. */
export const whereOf = (keys: Keys) =>
  Object.fromEntries(Object.entries(keys).filter(([, key]) => key !== ALL));

export function nameOf({ id, keys }: Pick<SeriesResult, "id" | "keys">): string {
  if (!isTotal(keys)) return id;
  return namedKeys(keys).length > 0 ? `${namedKeys(keys).join(" / ")}, in total` : "Total";
}

/** The order of names in which 2 comes before 10. */
export const byName = new Intl.Collator("en", { numeric: true }).compare;

/** Sorts by name, with each total just above its members. */
export function asTree<Series extends { keys: Keys }>(series: readonly Series[]): Series[] {
  const byKey = (a: Keys[string], b: Keys[string]) =>
    Number(b === ALL) - Number(a === ALL) || byName(String(a), String(b));
  return [...series].sort(
    (a, b) =>
      Object.keys(a.keys)
        .map((column) => byKey(a.keys[column], b.keys[column]))
        .find(Boolean) ?? 0,
  );
}
