// What the network is told about a series as a whole. Changing any of it needs new weights.
import { meanBefore } from "./averages";
import type { Baseline } from "./baseline";
import { logRatio, squash } from "./scales";
import { scratch } from "./scratch";
import { judgedRows } from "./views";
import type { Window } from "./window";

export function seriesInputs(baseline: Baseline): number[] {
  const inputs: number[] = [];
  addShape(inputs, baseline);
  addErrors(inputs, baseline);
  addShocks(inputs, baseline);
  addValues(inputs, baseline);
  addSteadiness(inputs, baseline);
  addAnalogues(inputs, baseline);
  addSetting(inputs, baseline.window);
  return inputs;
}

/** The seasonally adjusted history, as the rises between ever longer blocks of rows. */
function addShape(inputs: number[], { window, adjusted, adjustedTotals, level, unitAt }: Baseline): void {
  const { length } = adjusted;
  const unit = unitAt(2);
  for (let back = 1; back <= 12; back++)
    inputs.push(back <= length ? squash((adjusted[length - back] - level) / unit) : 0);
  const { cycle } = window;
  const blocks = [
    [1, 14],
    [Math.max(2, Math.round(cycle / 4)), 12],
    [cycle, 14],
    [4 * cycle, 10],
  ];
  for (const [width, count] of blocks) {
    const own = unitAt(width) / 2;
    for (let block = 0; block < count; block++) {
      const end = length - block * width;
      const rise =
        end > 1.5 * width
          ? meanBefore(adjustedTotals, end, width) - meanBefore(adjustedTotals, end - width, width)
          : 0;
      inputs.push(squash(rise / own));
    }
    inputs.push(Math.min(1, length / (width * (count + 1))));
  }
}

/** How well each view, each smoothing and each distance has forecast. */
function addErrors(inputs: number[], { views, shares, smoothings, changes, unitAt }: Baseline): void {
  const unit = unitAt(1);
  for (let kind = 0; kind < views[0].errors.length; kind++) {
    const usual = views.reduce((total, { errors }, index) => total + shares[index] * errors[kind], 0);
    inputs.push(logRatio(usual, unit));
    for (const { errors } of views) inputs.push(squash(4 * logRatio(errors[kind], usual)));
  }
  for (const share of shares) inputs.push(2 * share);
  for (const { error } of smoothings) inputs.push(squash(4 * logRatio(error, unit)));
  for (let index = 1; index < changes.length; index++)
    inputs.push(3 * logRatio(changes[index], changes[index - 1]));
}

/** The changes from row to row: their drift, tails, memory and recent size. */
function addShocks(inputs: number[], { window, adjusted, unitAt }: Baseline): void {
  const { length } = adjusted;
  const first = Math.max(1, judgedRows(window).first);
  const count = Math.max(0, length - first);
  const unit = unitAt(1);
  const drift = count > 0 ? (adjusted[length - 1] - adjusted[first - 1]) / count / unit : 0;
  const shocks = scratch(count);
  const sizes = scratch(count + 1);
  let squares = 0;
  let rises = 0;
  let small = 0;
  for (let index = 0; index < count; index++) {
    const change = (adjusted[first + index] - adjusted[first + index - 1]) / unit;
    shocks[index] = squash(change - drift);
    sizes[index + 1] = sizes[index] + Math.abs(change - drift);
    squares += (change - drift) ** 2;
    rises += Math.abs(change) > 1e-6 ? Math.sign(change) : 0;
    small += Math.max(0, 1 - 2 * Math.abs(change));
  }
  const rows = count || 1;
  const size = sizes[count] / rows;
  inputs.push(2 * drift, logRatio(size, 1), 2 * logRatio(Math.sqrt(squares / rows), size));
  inputs.push((2 * rises) / rows, (4 * small) / rows, squash((drift * Math.sqrt(count)) / (size + 0.01)));
  for (const width of [2, 6, 16, 48, window.cycle, 4 * window.cycle])
    inputs.push(count > 0 ? logRatio(meanBefore(sizes, count, width), size) : 0);

  const covariance = (lag: number) => {
    let total = 0;
    for (let index = lag; index < count; index++) total += shocks[index] * shocks[index - lag];
    return total;
  };
  const variance = covariance(0) + 1e-3;
  const { cycle, alignedLong } = window;
  for (const lag of [1, 2, 3, 4, cycle >> 1, cycle, 2 * cycle, Math.round(alignedLong) || 3 * cycle])
    inputs.push((3 * covariance(lag)) / variance);
}

/** The values themselves: zeros, repeats, gaps, skew, and the distance to 0 and to the extremes. */
function addValues(inputs: number[], baseline: Baseline): void {
  const { window, adjusted, adjustedTotals, level, totals, unitAt } = baseline;
  const { rows, seen, zero, cycle } = window;
  const { length } = rows;
  const unit = unitAt(cycle);
  for (const wanted of [3, cycle, 4 * cycle, 16 * cycle]) {
    const width = Math.min(length, wanted);
    const centre = meanBefore(adjustedTotals, length, width);
    let zeros = 0;
    let repeats = 0;
    let missing = 0;
    let above = 0;
    let highest = -Infinity;
    let lowest = Infinity;
    for (let row = length - width; row < length; row++) {
      zeros += +(rows[row] === zero);
      repeats += +(row > 0 && rows[row] === rows[row - 1]);
      missing += 1 - seen[row];
      above += squash((8 * (adjusted[row] - centre)) / unit);
      highest = Math.max(highest, rows[row]);
      lowest = Math.min(lowest, rows[row]);
    }
    inputs.push(
      (3 * zeros) / width,
      (2 * repeats) / width,
      (2 * missing) / width,
      squash((2 * above) / width),
    );
    inputs.push(squash((highest - level) / unit) / 2, squash((lowest - level) / unit) / 2);
  }
  let sinceSale = 0;
  while (sinceSale < length && rows[length - 1 - sinceSale] === zero) sinceSale++;
  const height = Math.abs(meanBefore(totals, length, cycle) - zero);
  const quantum = window.quantum / (window.spread || 1);
  inputs.push(Math.log1p(sinceSale) / 2, +window.neverNegative, logRatio(height / 10, unit) / 2);
  inputs.push(logRatio(height, Math.abs(totals[length] / length - zero)), Math.min(3, quantum / unit));
}

/** How much more the means of blocks move than noise alone would move them, and how well each trend fits. */
function addSteadiness(inputs: number[], { adjusted, adjustedTotals, changes, trends }: Baseline): void {
  for (const width of [4, 12, 36, 108]) {
    let [total, count] = [0, 0];
    for (let end = adjusted.length; end >= 2 * width && count < 96; end -= width / 2, count++)
      total += Math.abs(
        adjustedTotals[end] - 2 * adjustedTotals[end - width] + adjustedTotals[end - 2 * width],
      );
    inputs.push(count > 0 ? 1.5 * logRatio(total / count / Math.sqrt(width), changes[0]) : 0);
  }
  for (const { misfit, width } of trends) inputs.push(1.5 * logRatio(misfit * Math.sqrt(width), changes[0]));
}

/** How close the analogues are, and whether they come at the present's place in the season. */
function addAnalogues(inputs: number[], { window, analogues, unitAt }: Baseline): void {
  for (const { lags, mismatch } of analogues) {
    const { best, worst, seasonal, usual } = mismatch;
    const phases = lags.map((lag) => Math.cos((2 * Math.PI * lag) / window.short));
    inputs.push(logRatio(best, unitAt(1)), logRatio(best, worst), logRatio(best, seasonal));
    inputs.push(logRatio(best, usual), lags.length / 4, phases[0] ?? 0);
    inputs.push(phases.reduce((total, phase) => total + phase, 0) / 4);
  }
}

function addSetting(inputs: number[], { rows: { length }, short, long }: Window): void {
  const near = (period: number) => Math.max(0, 1 - 4 * Math.abs(Math.log(short / period)));
  inputs.push(
    Math.log(Math.min(length, 4000) / 64) / 2,
    6 / (length + 2),
    Math.log(Math.min(short, 400)) / 3,
  );
  inputs.push(short > 1 ? (3 * short) / length : 0, (2 * long) / length, +(long > 0), +(long > 10 * short));
  inputs.push(near(1), near(4), near(7), near(12), near(24), near(52));
}
