import type { RegressorColumn } from "@pathcast/core";
import type { Shape } from "../types";

/** A moving average forgets all but e^−this of what lies so many memories back. */
const MEMORIES = 40;

/**
 * A function that adds `factor` times a column made from one regressor to `total`, over the rows [from, to).
 * Each row depends only on those before it, so new rows never change what was taken out of old ones.
 */
export function columnAdder(
  cells: RegressorColumn,
  from: number,
  to: number,
): (total: Float64Array, shape: Shape, factor: number) => Float64Array {
  const inputs = new Map<string, Float64Array>();
  return (total, shape, factor) => {
    const { category, lag, memory, knot = -Infinity, centre, wave } = shape;
    const key = JSON.stringify([lag, memory, category === undefined ? [] : [category]]);
    const input = inputs.get(key) ?? inputOf(cells, shape, from, to);
    inputs.set(key, input);
    const angle = wave ? (2 * Math.PI) / wave.period : 0;
    addWaved(total, input, knot, centre, factor, angle * from - 2 * Math.PI * (wave?.turn ?? 0), angle);
    return total;
  };
}

function addWaved(
  total: Float64Array,
  input: Float64Array,
  knot: number,
  centre: number,
  factor: number,
  start: number,
  angle: number,
): void {
  // cos(a + b) = 2 cos b cos a − cos(a − b) saves a cosine for each row.
  const twiceCosine = 2 * Math.cos(angle);
  let previous = factor * Math.cos(start - angle);
  let current = factor * Math.cos(start);
  for (let row = 0; row < input.length; row++) {
    const value = input[row];
    if (value > knot) total[row] += current * (value - centre);
    else if (value <= knot) total[row] += current * (knot - centre);
    const next = twiceCosine * current - previous;
    previous = current;
    current = next;
  }
}

/** The regressor as numbers, lagged and smoothed. An empty cell repeats the one before; NaN if there is none. */
function inputOf(
  cells: RegressorColumn,
  { category, lag = 0, memory }: Shape,
  from: number,
  to: number,
): Float64Array {
  const input = new Float64Array(to - from);
  const gain = memory ? 1 / memory : 1;
  let start = Math.max(0, from - Math.ceil(MEMORIES * (memory ?? 0)));
  while (start > lag && Number.isNaN(cells[start - lag])) start--;
  let latest = Number.NaN;
  let average = Number.NaN;
  for (let row = start; row < to; row++) {
    const cell = cells[Math.max(0, row - lag)];
    if (category !== undefined)
      latest = Number(cell === category || (category === null && Number.isNaN(cell)));
    else if (typeof cell === "number" && !Number.isNaN(cell)) latest = cell;
    average = gain < 1 && !Number.isNaN(average) ? average + gain * (latest - average) : latest;
    if (row >= from) input[row - from] = average;
  }
  return input;
}
