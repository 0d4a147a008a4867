import type { Feature } from "./types";

/** The features as small whole numbers, so that a node is summed up by one histogram. */
export interface Bins {
  features: readonly Feature[];
  /** Row by row, each feature's bin among those of all features. */
  cells: Uint32Array;
  /** Where each feature's bins start, and then their total. */
  starts: number[];
  /** The least value of each bin. */
  edges: number[];
}

/** Whole numbers within this span, such as the days of a year, get a bin each. Other values get `QUANTILES` bins. */
const WIDEST_EXACT = 400;
const QUANTILES = 64;

export function binFeatures(features: readonly Feature[]): Bins {
  const width = features.length;
  const cells = new Uint32Array(width * features[0].values.length);
  const starts = [0];
  const edges: number[] = [];
  for (const [index, { values }] of features.entries()) {
    const first = edges.length;
    const whole = wholeEdges(values);
    const own = whole ?? quantileEdges(values);
    for (let row = 0; row < values.length; row++)
      cells[row * width + index] = first + (whole ? values[row] - whole[0] : binOf(values[row], own));
    starts.push(edges.push(-Infinity, ...own.slice(1)));
  }
  return { features, cells, starts, edges };
}

function wholeEdges(values: Float64Array): number[] | undefined {
  let least = Infinity;
  let most = -Infinity;
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (!Number.isInteger(value)) return undefined;
    if (value < least) least = value;
    if (value > most) most = value;
  }
  if (most - least > WIDEST_EXACT) return undefined;
  const edges: number[] = [];
  for (let bin = 0; bin <= most - least; bin++) edges.push(least + bin);
  return edges;
}

/** Halfway between neighbouring values, so that rounding never moves a row to another bin. */
function quantileEdges(values: Float64Array): number[] {
  const sorted = values.slice().sort();
  const stride = Math.ceil(sorted.length / QUANTILES);
  const edges = [sorted[0]];
  for (let at = stride; at < sorted.length; at++) {
    if (sorted[at] === sorted[at - 1]) continue;
    edges.push(sorted[at - 1] / 2 + sorted[at] / 2);
    at += stride - 1;
  }
  return edges;
}

function binOf(value: number, edges: readonly number[]): number {
  let bin = 0;
  for (let stride = QUANTILES / 2; stride > 0; stride >>= 1)
    if (bin + stride < edges.length && edges[bin + stride] <= value) bin += stride;
  return bin;
}
