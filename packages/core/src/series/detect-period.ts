import { fillMissing, largestMagnitude, mean } from "../math/statistics";
import { dot } from "../math/symmetric";

const LATEST_ROWS = 2000;
const LONGEST_PERIOD = 400;
/** Quarters, working days, days, months, hours, half hours, weeks and quarter hours. */
const COMMON_PERIODS = [4, 5, 7, 12, 24, 48, 52, 96];
/** In natural logs of a bound on the chance of seeing such a pattern in noise. */
const LEAST_EVIDENCE = 3.5;
const EXTRA_EVIDENCE_IF_UNCOMMON = 4;
/** The winner may be off by one row for every so many of its length. */
const ROWS_PER_SLACK = 20;

/**
 * The period that best explains a series, or 1. With the trend and the persistence taken out, each
 * candidate is scored by how unlikely its phase means are to explain so much by chance.
 */
export function detectPeriod(values: Float64Array): number {
  const level = detrend(values);
  const residuals = prewhiten(level);
  const scores = new Map<number, number>();
  let [best, bestScore] = [1, LEAST_EVIDENCE];
  for (let period = 2; period <= Math.min(LONGEST_PERIOD, (residuals.length + 1) / 2); period++) {
    const score =
      evidence(residuals, period) - (COMMON_PERIODS.includes(period) ? 0 : EXTRA_EVIDENCE_IF_UNCOMMON);
    scores.set(period, score);
    if (score > bestScore) [best, bestScore] = [period, score];
  }
  // Prewhitening weakens a smooth cycle until its neighbours score alike, but the level tells them apart.
  const slack = Math.floor(best / ROWS_PER_SLACK);
  const neighbours = Array.from({ length: 2 * slack + 1 }, (_, index) => best - slack + index);
  best = neighbours.reduce((a, b) => (evidence(level, b) > evidence(level, a) ? b : a));
  // A week of hours explains more than a day does, but the day is the season that the week builds on.
  return best >= 7 * 24 && (scores.get(best / 7) ?? 0) > LEAST_EVIDENCE ? best / 7 : best;
}

/** Whether the changes repeat more closely after multiples of `period` than after those of `rival`. */
export function repeatsBetter(values: Float64Array, period: number, rival: number): boolean {
  const residuals = prewhiten(detrend(values));
  let lead = 0;
  for (let cycle = 1; cycle * Math.max(period, rival) < residuals.length - 1; cycle++) {
    const [own, other] = [period, rival].map((rows) => Math.round(cycle * rows));
    lead += dot(residuals.subarray(own), residuals) - dot(residuals.subarray(other), residuals);
  }
  return lead > 0;
}

/** The latest rows without their straight line. */
function detrend(values: Float64Array): Float64Array {
  const filled = fillMissing(values).slice(-LATEST_ROWS);
  const size = largestMagnitude(filled) || 1;
  const centre = mean(filled);
  const times = filled.map((_, row) => row - (filled.length - 1) / 2);
  const centred = filled.map((value) => (value - centre) / size);
  const slope = dot(times, centred) / dot(times, times);
  const level = centred.map((value, row) => value - slope * times[row]);
  // What is left of a constant or a line is rounding, which has patterns of its own.
  return largestMagnitude(level) > 1e-14 ? level : new Float64Array(0);
}

/** Each row without what its predecessor explains. */
function prewhiten(level: Float64Array): Float64Array {
  const persistence = Math.max(0, dot(level.subarray(1), level) / dot(level, level));
  const residuals = level.subarray(1).map((value, row) => value - persistence * level[row]);
  const bias = mean(residuals);
  return residuals.map((residual) => residual - bias);
}

/** Chernoff's bound for the share of variance that the phase means explain, which in noise follows a beta law. */
function evidence(residuals: Float64Array, period: number): number {
  const rows = residuals.length;
  let explained = 0;
  for (let phase = 0; phase < period; phase++) {
    let total = 0;
    let count = 0;
    for (let row = phase; row < rows; row += period, count++) total += residuals[row];
    explained += (total * total) / count;
  }
  const share = Math.min(explained / dot(residuals, residuals), 1 - 1e-9);
  const byChance = (period - 1) / (rows - 1);
  if (!(share > byChance)) return 0;
  const divergence =
    byChance * Math.log(byChance / share) + (1 - byChance) * Math.log((1 - byChance) / (1 - share));
  return (rows / 2) * divergence;
}
