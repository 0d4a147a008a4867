import type { Design } from "./design";

/** A design whose columns span a range of 1 on the training rows. */
export interface ScaledDesign {
  width: number;
  shifts: Float64Array;
  /** 1 over each column's range, or 0 for a constant column. */
  scales: Float64Array;
  row(index: number): Float64Array;
}

/**
 * The intercept is free, so shifting a column changes no prediction. A column is therefore shifted only
 * as far as needed to reach 0, which keeps its zeros and with them the speed of `momentsOf`.
 */
export function scaleDesign(design: Design, trainingRows: number): ScaledDesign {
  const width = design.columns.length;
  const lowest = new Float64Array(width).fill(Infinity);
  const highest = new Float64Array(width).fill(-Infinity);
  for (let index = 0; index < trainingRows; index++) {
    const values = design.row(index);
    for (let column = 0; column < width; column++) {
      if (values[column] < lowest[column]) lowest[column] = values[column];
      if (values[column] > highest[column]) highest[column] = values[column];
    }
  }
  const shifts = lowest.map((low, column) => Math.max(low, Math.min(0, highest[column])));
  const scales = lowest.map((low, column) => {
    const range = highest[column] - low;
    return range > 16 * Number.EPSILON * Math.abs(low) ? 1 / range : 0;
  });
  return {
    width,
    shifts,
    scales,
    row(index) {
      const values = design.row(index);
      for (let column = 0; column < width; column++) {
        values[column] = (values[column] - shifts[column]) * scales[column];
      }
      return values;
    },
  };
}
