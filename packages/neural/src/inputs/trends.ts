// Straight lines and steady growth through the seasonally adjusted rows, and how well each fits.
import type { Window } from "./window";

export interface Trend {
  /** Its value so many rows after the window's last. */
  at(ahead: number): number;
  /** The root mean square distance of the blocks' means from it. */
  misfit: number;
  /** The rows in a block. */
  width: number;
}

const MOST_BLOCKS = 24;
/** Growth is continued up to this log ratio. */
const MOST_GROWTH = 5;

/** A line through the latest `span` rows, and a curve of constant growth, which is the line again where there can be none. */
export function fitTrends(window: Window, totals: Float64Array, span: number): [Trend, Trend] {
  const { rows, zero, hasHeight } = window;
  const width = Math.ceil(span / MOST_BLOCKS);
  const means: number[] = [];
  for (let end = rows.length; end - width >= rows.length - span; end -= width)
    means.push((totals[end] - totals[end - width]) / width);

  function through(values: number[], back: (value: number) => number): Trend {
    const { newest, fall } = leastSquares(values);
    let squares = 0;
    for (let block = 0; block < means.length; block++)
      squares += (means[block] - back(newest - fall * block)) ** 2;
    return {
      at: (ahead) => back(newest + (fall * (ahead + (width - 1) / 2)) / width),
      misfit: Math.sqrt(squares / Math.max(1, means.length - 2)),
      width,
    };
  }

  const line = through(means, (value) => value);
  const highest = Math.max(...means) - zero;
  if (!hasHeight || !(highest > 0)) return [line, line];
  const logs = means.map((mean) => Math.log(Math.max(0.01, (mean - zero) / highest)));
  return [line, through(logs, (log) => zero + highest * Math.exp(Math.min(MOST_GROWTH, log)))];
}

/** The line through values that are listed newest first: its newest value, and its fall to each older one. */
function leastSquares(values: number[]): { newest: number; fall: number } {
  const middle = (values.length - 1) / 2;
  let [total, product, squares] = [0, 0, 0];
  for (let index = 0; index < values.length; index++) {
    total += values[index];
    product += (middle - index) * values[index];
    squares += (middle - index) ** 2;
  }
  const fall = product / (squares || 1);
  return { newest: total / values.length + fall * middle, fall };
}
