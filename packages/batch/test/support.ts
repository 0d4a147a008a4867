import { createRandom } from "@pathcast/core";
import { runBatch } from "../src";

export const NAIVE = { kind: "forecast", options: { model: "naive" }, horizon: 3, samples: 50 };

/** Monthly series, each with a missing value. */
export function products(count, name = "p") {
  const times = Array.from({ length: 30 }, (_, row) => new Date(Date.UTC(2020, row, 1)));
  return Array.from({ length: count }, (_, index) => {
    const random = createRandom(`${name}${index}`);
    const values = Float64Array.from(times, (_, row) => 20 + (row % 12) + 5 * random());
    values[index % 20] = Number.NaN;
    return { id: `${name}${index}`, series: { values, times } };
  });
}

export async function collect(task, items, options) {
  const results = [];
  for await (const result of runBatch(task, items, options)) results.push(result);
  return results;
}
