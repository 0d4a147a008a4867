import type { Problem } from "./business";
import { readLongTable } from "./data";

/** A competition set as problems for `scoreWindows`: at most `most` of its series, evenly spread. */
export function competitionProblems(
  folder: string,
  name: string,
  period: number,
  most = Infinity,
): Problem[] {
  const test = readLongTable(folder, `${name}-test.csv`);
  return spread([...readLongTable(folder, `${name}-train.csv`)], most).map(([id, train]) => {
    const truth = Float64Array.from(test.get(id) ?? []);
    const changes = train.slice(period).map((value, row) => Math.abs(value - train[row]));
    const scale = changes.reduce((total, change) => total + change) / changes.length;
    return { id, series: { values: Float64Array.from(train) }, horizon: truth.length, truth, scale };
  });
}

/** At most `most` of the items, evenly spread. */
export function spread<Item>(items: Item[], most: number): Item[] {
  const count = Math.min(items.length, Math.ceil(most));
  return Array.from(
    { length: count },
    (_, index) => items[Math.floor(((index + 0.5) * items.length) / count)],
  );
}
