import type { RegressorColumn } from "@pathcast/core";
import type { Shape } from "../types";

/**
 * A function that makes columns from one regressor, over the rows [from, to). Each row depends only
 * on those before it, so new rows never change what was taken out of old ones.
 */
export function columnMaker(
  cells: RegressorColumn,
  from: number,
  to: number,
): (shape: Shape) => Float64Array {
  const inputs = new Map<string, Float64Array>();
  return (shape) => {
    const { category, lag, memory, knot, centre, wave } = shape;
    const key = JSON.stringify([lag, memory, category === undefined ? [] : [category]]);
    const input = inputs.get(key) ?? inputOf(cells, shape, to);
    inputs.set(key, input);
    const column = new Float64Array(to - from);
    const floor = knot ?? -Infinity;
    for (let row = from; row < to; row++) {
      const value = input[row];
      if (!Number.isNaN(value)) column[row - from] = Math.max(value, floor) - centre;
    }
    if (wave) multiplyByWave(column, from, wave);
    return column;
  };
}

/** The regressor as numbers, lagged and smoothed. An empty cell repeats the one before; NaN if there is none. */
function inputOf(cells: RegressorColumn, { category, lag = 0, memory }: Shape, to: number): Float64Array {
  const input = new Float64Array(to);
  let latest = Number.NaN;
  let average = Number.NaN;
  for (let row = 0; row < to; row++) {
    const cell = cells[Math.max(0, row - lag)];
    if (category !== undefined)
      latest = Number(cell === category || (category === null && Number.isNaN(cell)));
    else if (typeof cell === "number" && !Number.isNaN(cell)) latest = cell;
    average = memory && !Number.isNaN(average) ? average + (latest - average) / memory : latest;
    input[row] = average;
  }
  return input;
}

function multiplyByWave(
  column: Float64Array,
  from: number,
  { period, turn }: NonNullable<Shape["wave"]>,
): void {
  // cos(a + b) = 2 cos b cos a − cos(a − b) saves a cosine for each row.
  const at = (row: number) => Math.cos(2 * Math.PI * (row / period - turn));
  const twiceCosine = 2 * Math.cos((2 * Math.PI) / period);
  let previous = at(from - 1);
  let current = at(from);
  for (let row = 0; row < column.length; row++) {
    column[row] *= current;
    const next = twiceCosine * current - previous;
    previous = current;
    current = next;
  }
}
