// A shock is found in whole blocks, such as weeks, but it may start and end within them.
import { mean, median } from "@pathcast/core/kit";
import type { Scale } from "./scale";

/** What is usual at a place in the block is told by this many blocks on each side of the shock. */
const NEARBY_BLOCKS = 3;
/** The ratio that stands for an outage, since 0 has no log. */
const LEAST_RATIO = 1e-3;

/** The rows of a shock that starts at `first` and has a size for each block, without the ordinary rows at its ends. */
export function trimShock(
  values: Float64Array,
  first: number,
  block: number,
  run: Float64Array,
  { proportional, shift }: Scale,
): { from: number; sizes: Float64Array } {
  const sizes = new Float64Array(run.length * block).map((_, row) => run[Math.floor(row / block)] || 0);
  if (block === 1) return { from: first, sizes };
  const own = values.subarray(first, first + sizes.length);
  const aways = Array.from({ length: NEARBY_BLOCKS }, (_, step) => [-1 - step, run.length + step]).flat();
  const usualAt = Float64Array.from({ length: block }, (_, place) =>
    median(aways.map((away) => values[first + away * block + place] ?? Number.NaN)),
  );
  const gaps = own.map((value, row) => value - usualAt[row % block]);
  const start = ordinaryRows(gaps, block);
  const end = gaps.length - ordinaryRows(gaps.slice(start).reverse(), block);
  for (const [from, to] of [
    [start, block],
    [gaps.length - block, end],
  ]) {
    if (from >= to || to - from === block) continue;
    const gap = mean(gaps.subarray(from, to));
    const usual = mean(own.subarray(from, to)) - gap;
    sizes.fill(
      (proportional ? Math.log(Math.max(LEAST_RATIO, 1 + gap / (usual + shift))) : gap) || 0,
      from,
      to,
    );
  }
  return { from: first + start, sizes: sizes.slice(start, end) };
}

/** How many of the first `most` gaps are better explained by no change than by the mean of those after them. */
function ordinaryRows(gaps: Float64Array, most: number): number {
  let [best, bestScore, total, count] = [0, 0, 0, 0];
  // The next block tells the shock's size here better than far ones do.
  for (let row = Math.min(gaps.length, 2 * most) - 1; row >= 0; row--) {
    if (Number.isNaN(gaps[row])) continue;
    total += gaps[row];
    const score = total ** 2 / ++count;
    if (row <= most && score > bestScore) [best, bestScore] = [row, score];
  }
  return best;
}
