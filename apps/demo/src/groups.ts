// How series that are forecast together are named and ordered.
import type { SeriesResult } from "pathcast";

type Keys = SeriesResult["keys"];

/** The key of a column that a total is summed over. */
const ALL = "(all)";

export const isTotal = (keys: Keys) => Object.values(keys).includes(ALL);

/** The keys that name something: none for the total of everything. */
export const namedKeys = (keys: Keys) => Object.values(keys).filter((key) => key !== ALL);

export function nameOf({ id, keys }: Pick<SeriesResult, "id" | "keys">): string {
  if (!isTotal(keys)) return id;
  return namedKeys(keys).length > 0 ? `${namedKeys(keys).join(" / ")}, in total` : "Total";
}

/** Puts each total just above its members, which keep their order. */
export function asTree<Series extends { keys: Keys }>(series: readonly Series[]): Series[] {
  const places = new Map<string, number>();
  const placeOf = ([column, key]: [string, string | number]) => {
    const name = JSON.stringify([column, key]);
    if (!places.has(name)) places.set(name, key === ALL ? -1 : places.size);
    return places.get(name) ?? 0;
  };
  return series
    .map((one) => ({ one, path: Object.entries(one.keys).map(placeOf) }))
    .sort((a, b) => a.path.map((place, column) => place - b.path[column]).find(Boolean) ?? 0)
    .map(({ one }) => one);
}
