import { mean, randomIndex, type Simulation } from "@pathcast/core/kit";
import type { Search } from "./search";

/** A step's neighbours are the same on every path. Only the values of those in the future differ. */
export function simulatePaths(
  simulation: Simulation,
  search: Search,
  values: Float64Array,
  errors: Float64Array,
): void {
  const { horizon, samples, random, step, record } = simulation;
  const rows = values.length;
  for (let index = 0; index < horizon; index++) {
    const neighbours = search.nearest(rows + index, rows + index).kept();
    const past = Float64Array.from(
      neighbours.filter((row) => row < rows),
      (row) => values[row],
    );
    const drawn = step(index);
    // Summing departures from one level keeps a constant exact, and a large offset from costing digits.
    const level = past.length > 0 ? mean(past) : step(index - 1)[0];
    for (const row of neighbours) {
      if (row < rows) continue;
      const earlier = step(row - rows);
      for (let path = 0; path < samples; path++) drawn[path] += earlier[path] - level;
    }
    for (let path = 0; path < samples; path++) {
      const error = errors.length > 0 ? errors[randomIndex(random, errors.length)] : 0;
      drawn[path] = level + drawn[path] / neighbours.length + error;
    }
    record(index);
  }
}
