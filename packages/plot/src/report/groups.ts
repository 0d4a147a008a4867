// The series of a hierarchy, as a tree with each total above its members.
import type { ReportSeries } from "./types";

/** The key of a column that a total is summed over. */
const ALL = "(all)";

const keysOf = ({ keys = {} }: ReportSeries) => Object.values(keys).map(String);

export interface PlaceInGroups {
  isTotal: boolean;
  /** How many of its keys name something: 0 for the total of everything. */
  depth: number;
  /** Its name in the tree. */
  label: string;
  /** Its name over its own section, if that is not its id. */
  title?: string;
}

export function placeInGroups(entry: ReportSeries): PlaceInGroups | undefined {
  const keys = keysOf(entry);
  if (keys.length === 0) return undefined;
  const named = keys.filter((key) => key !== ALL);
  const isTotal = named.length < keys.length;
  const label = named.join(" / ") || (isTotal ? "Total" : "(no name)");
  const title = named.length > 0 ? `${label}, in total` : "Total of all series";
  return { isTotal, depth: named.length, label, title: isTotal ? title : undefined };
}

/** Puts each total just before its members, which keep their order. Series without totals are left as they are. */
export function inGroupOrder<Entry extends ReportSeries>(entries: readonly Entry[]): readonly Entry[] {
  const keys = entries.map(keysOf);
  if (!keys.some((own) => own.includes(ALL))) return entries;
  const rank = (key: string, column: number) =>
    key === ALL ? -1 : keys.findIndex((own) => own[column] === key);
  const ranked = entries.map((entry, index) => ({ entry, ranks: keys[index].map(rank) }));
  ranked.sort((a, b) => a.ranks.map((own, column) => own - b.ranks[column]).find(Boolean) ?? 0);
  return ranked.map(({ entry }) => entry);
}
