// A moving average that knows its own records. Metrics' tails follow no one law, so the limits come from
// the extremes of past blocks of points, as in the block maxima method of extreme value theory.
import { median, quantile } from "@pathcast/core/kit";

/** Blocks start short, so that limits come soon, and grow by a share of the points seen. */
const FIRST_BLOCK = 12;
const BLOCK_GROWTH = 0.15;
const LONGEST_BLOCK = 100;
const BLOCKS_KEPT = 64;
/** An extreme is rare if only this share of the blocks reach it. A limit lies beyond the record by a share of that. */
const RARE_SHARE = 0.2;
const MARGIN = 0.18;
/** A forgiving gauge takes no record further beyond the rare extreme than this many times its distance from the median one. */
const MOST_EXCESS = 7;
/** No limit is nearer than this many standard deviations of white noise, as measured over the latest few blocks. */
const LEAST_DEVIATIONS = 5;
const STEP_BLOCKS = 4;
/** Few points tell little, so limits are wider by this many points' share, and by that of the span. */
const UNSEEN_POINTS = 20;
/** Steady growth sets a record in each block, so a limit allows for this many blocks of it. */
const DRIFT_BLOCKS = 3;
/** The relative error that arithmetic may leave in an average of equal values. */
export const ROUNDING = 1e-9;

export interface Gauge {
  /** The points that it averages. */
  span: number;
  /** Whether it discounts a record that stands far from the rest, so that one incident cannot hide the next. */
  isForgiving: boolean;
  count: number;
  average: number;
  centre: number;
  lower: number;
  upper: number;
  /** The block being gathered: its points, the average's extremes and sum, and the sum of the inputs' distances from it. */
  block: { points: number; low: number; high: number; total: number; steps: number };
  lows: number[];
  highs: number[];
  means: number[];
  /** The mean distance of an input from the average of late. */
  step: number;
}

const emptyBlock = () => ({ points: 0, low: Infinity, high: -Infinity, total: 0, steps: 0 });

export function createGauge(span: number, { isForgiving = true } = {}): Gauge {
  return {
    span,
    isForgiving,
    count: 0,
    average: 0,
    centre: 0,
    lower: -Infinity,
    upper: Infinity,
    block: emptyBlock(),
    lows: [],
    highs: [],
    means: [],
    step: 0,
  };
}

/** Takes an input, and gives the average's distance from its centre, where 1 is at a limit. `width` scales the limits. */
export function readGauge(gauge: Gauge, input: number, width: number): number {
  const { block, span } = gauge;
  const step = input - gauge.average;
  gauge.average += step / Math.min(++gauge.count, span);
  const { average, count } = gauge;
  if (count <= span) return 0;
  const { centre, lower, upper } = gauge;
  const reading = (average - centre) / ((average < centre ? lower : upper) - centre) || 0;
  block.low = Math.min(block.low, average);
  block.high = Math.max(block.high, average);
  block.total += average;
  block.steps += Math.min(Math.abs(step), span * (upper - lower));
  if (++block.points >= Math.min(FIRST_BLOCK + BLOCK_GROWTH * count, LONGEST_BLOCK)) {
    closeBlock(gauge);
    setLimits(gauge, width);
  }
  return Math.abs(reading);
}

function closeBlock(gauge: Gauge): void {
  const { block, lows, highs, means } = gauge;
  lows.push(block.low);
  highs.push(block.high);
  means.push(block.total / block.points);
  if (means.length > BLOCKS_KEPT) for (const kept of [lows, highs, means]) kept.shift();
  gauge.step += (block.steps / block.points - gauge.step) / Math.min(means.length, STEP_BLOCKS);
  gauge.block = emptyBlock();
}

function setLimits(gauge: Gauge, width: number): void {
  const { lows, highs, means, span, count } = gauge;
  const centre = median(means);
  // White noise that lies this far from its exponential average gives the average this standard deviation.
  const deviation = gauge.step * Math.sqrt(Math.PI / (4 * span));
  const doubt = 1 + (UNSEEN_POINTS + span) / count;
  function reach(extremes: number[]): number {
    const rare = quantile(extremes, 1 - RARE_SHARE);
    const most = gauge.isForgiving ? rare + MOST_EXCESS * (rare - median(extremes)) : Infinity;
    const record = Math.min(Math.max(...extremes), most);
    // Within the record, each day's peak would alert.
    const scaled = Math.max(record, width * Math.max(record + MARGIN * rare, LEAST_DEVIATIONS * deviation));
    return doubt * scaled + ROUNDING * Math.abs(centre);
  }
  const half = means.length / 2;
  const drift = (DRIFT_BLOCKS * (median(means.slice(half)) - median(means.slice(0, half)))) / half || 0;
  gauge.centre = centre;
  gauge.lower = centre - reach(lows.map((low) => centre - low)) + Math.min(0, drift);
  gauge.upper = centre + reach(highs.map((high) => high - centre)) + Math.max(0, drift);
}
