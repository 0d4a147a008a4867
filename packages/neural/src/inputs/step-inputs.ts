// What the network is told about one step ahead. Changing any of it needs new weights.
import { median, quantileInPlace } from "@pathcast/core/kit";
import { meanBefore, quantileOfFew } from "./averages";
import type { Baseline } from "./baseline";
import { limit, logRatio, squash } from "./scales";

export interface Step {
  /** The baseline's forecast and the usual size of its error, as the window's rows are measured. */
  centre: number;
  unit: number;
  /** How far other simple forecasts lie from `centre`, in units. The median is a weighted sum of these. */
  offers: number[];
  /** What else tells the weights and the spread. */
  context: number[];
}

/** Earlier rows at the phase of a step, newest first: as they were, and moved to the present level in two ways. */
class Echoes {
  count = 0;
  zeros = 0;
  readonly values = new Float64Array(14);
  /** By the rise of the level since then. */
  readonly levelled = new Float64Array(14);
  /** By the rise since as many cycles before the last row: of that row, and of the cycle that ends there. */
  readonly fromRow = new Float64Array(14);
  readonly fromCycle = new Float64Array(14);

  gather({ window, levels, totals }: Baseline, target: number, period: number, most: number): void {
    const { rows, seen, cycle } = window;
    const last = rows.length - 1;
    const level = meanBefore(totals, last + 1, cycle);
    this.count = 0;
    this.zeros = 0;
    if (period <= 1) return;
    const nearest = Math.max(1, Math.ceil((target - last - 0.499) / period));
    for (let cycles = nearest; this.count < most && cycles < nearest + 2 * most; cycles++) {
      const lag = Math.round(cycles * period);
      const row = target - lag;
      if (row < 0) break;
      if (!seen[row]) continue;
      const moved = rows[row] - levels[row] + level;
      this.values[this.count] = rows[row];
      this.levelled[this.count] = moved;
      this.fromRow[this.count] = lag <= last ? rows[row] - rows[last - lag] : moved;
      this.fromCycle[this.count++] =
        lag + cycle <= last + 1 ? rows[row] - meanBefore(totals, last + 1 - lag, cycle) + level : moved;
      this.zeros += +(rows[row] === window.zero);
    }
  }
}

/** A function from the rows ahead of the window's last, counted from 1, to that step's inputs. */
export function stepReader(baseline: Baseline): (ahead: number) => Step {
  const { window, views, shares, adjusted, level, unitAt, shortProfile, longProfile } = baseline;
  const { rows, short, long, alignedLong, cycle, zero } = window;
  const last = rows.length - 1;
  const levels = otherLevels(baseline);
  const values = usualValues(baseline);
  const slopes = recentSlopes(baseline);
  const latestSeason = rows[last] - adjusted[last];
  const latestMean = views.reduce((total, view, index) => total + shares[index] * view.latestMean, 0);
  const height = window.neverNegative ? Math.max(0, level - zero) : 0;
  const [shortEchoes, longEchoes] = [new Echoes(), new Echoes()];
  const seasonAt = (row: number) => {
    let season = 0;
    for (let index = 0; index < views.length; index++)
      if (shares[index] > 0) season += shares[index] * views[index].at(row);
    return season;
  };

  return (ahead) => {
    const target = last + ahead;
    const season = seasonAt(target);
    const centre = level + season;
    const unit = unitAt(ahead);
    const offers: number[] = [];
    const offer = (distance: number) => offers.push(limit(distance / unit));
    const offerOne = (echoes: Echoes, values: Float64Array, index: number) =>
      offer(index < echoes.count ? values[index] - centre : 0);
    const offerQuantile = (echoes: Echoes, values: Float64Array, count: number, probability = 0.5) =>
      offer(quantileOfFew(values, Math.min(count, echoes.count), probability, centre) - centre);

    for (const view of views) {
      const own = view.at(target) - season;
      offer(own - view.latestMean + latestMean);
      offer(own - view.past[last] + latestSeason);
    }
    for (const other of levels) offer(other - level);
    for (const value of values) offer(value - centre);
    for (const { slope, fadeRows } of slopes) offer(slope * fadeRows * -Math.expm1(-ahead / fadeRows));
    // A season that is in proportion to the level grows with the trend.
    const trend = slopes[slopes.length - 2].slope * Math.min(ahead, 4 * cycle);
    offer(height > 0 ? (season * trend) / (height + Math.abs(trend)) : 0);
    offer(window.neverNegative && centre - zero < 4 * unit ? zero - centre : 0);

    shortEchoes.gather(baseline, target, short, 14);
    longEchoes.gather(baseline, target, alignedLong, 8);
    for (const echoes of [shortEchoes, longEchoes]) {
      for (let index = 0; index < 3; index++) offerOne(echoes, echoes.values, index);
      offerOne(echoes, echoes.fromRow, 0);
      offerOne(echoes, echoes.fromCycle, 0);
      offerQuantile(echoes, echoes.values, 3);
      offerQuantile(echoes, echoes.values, 7);
      offerQuantile(echoes, echoes.values, 14, 0.15);
      offerQuantile(echoes, echoes.values, 14, 0.85);
      offerQuantile(echoes, echoes.levelled, 5);
      offerQuantile(echoes, echoes.fromRow, 7);
      offerQuantile(echoes, echoes.fromCycle, 5);
    }
    offerQuantile(shortEchoes, shortEchoes.values, 14);
    offerQuantile(shortEchoes, shortEchoes.levelled, 14);

    const context = [1 / ahead, logRatio(unit, unitAt(1)), squash(season / unit)];
    for (const half of [4, 24, 150, cycle, 8 * cycle, rows.length])
      context.push((2 * ahead) / (ahead + half) - 1);
    for (const [period, profile, echoes] of [
      [short, shortProfile, shortEchoes],
      [long, longProfile, longEchoes],
    ] as const) {
      const angle = (2 * Math.PI * ahead) / period;
      if (!profile) context.push(0, 0, 0, 0, 0, 0);
      else {
        const error = profile.errorAt(target);
        context.push(Math.cos(angle), Math.sin(angle), logRatio(error, profile.error), logRatio(error, unit));
        context.push(2 / (echoes.count + 1), (3 * echoes.zeros) / (echoes.count || 1));
      }
    }
    const expected = Math.max(0, centre - zero);
    context.push(
      squash((seasonAt(target + 1) - season) / unit),
      squash(((ahead > 1 ? seasonAt(target - 1) : latestSeason) - season) / unit),
      window.neverNegative ? logRatio(expected + unit / 20, height + unit / 20) : 0,
      window.neverNegative ? squash((centre - zero) / unit) / 2 : 2,
    );
    return { centre, unit, offers, context };
  };
}

/** Other opinions on the level of the seasonally adjusted rows. */
function otherLevels({ window, adjusted, adjustedTotals, smoothings }: Baseline): number[] {
  const { length } = adjusted;
  const { cycle } = window;
  return [
    ...smoothings.map(({ level }) => level),
    ...[2, 3].map((back) => adjusted[Math.max(0, length - back)]),
    ...[cycle, 4 * cycle, length].map((width) => meanBefore(adjustedTotals, length, width)),
    ...[5, 2 * cycle + 1, Math.min(8 * cycle, 2 * cycle + 100)].map((width) =>
      median(adjusted.subarray(-width)),
    ),
  ];
}

/** Quantiles of the latest rows as they are, which suit a series of spikes, or one without a season. */
function usualValues({ window: { rows, cycle } }: Baseline): number[] {
  const few = rows.slice(-Math.max(7, Math.round(cycle / 2)));
  const many = rows.slice(-Math.min(4 * cycle + 8, cycle + 100));
  return [quantileInPlace(few, 0.5), ...[0.1, 0.5, 0.75, 0.9].map((share) => quantileInPlace(many, share))];
}

/** Slopes over ever more rows. The fewer rows one was measured on, the sooner it fades. */
function recentSlopes({ window: { cycle }, adjusted: { length }, adjustedTotals }: Baseline) {
  return [2, 4, 8, 2 * cycle + 2, 5 * cycle, 12 * cycle, length].map((wanted) => {
    const span = Math.min(wanted, length);
    const width = Math.max(1, Math.min(cycle, Math.floor(span / 4)));
    const rise =
      meanBefore(adjustedTotals, length, width) - meanBefore(adjustedTotals, length - span + width, width);
    return {
      slope: span > width ? rise / (span - width) : 0,
      fadeRows: wanted * (wanted === length ? 10 : 1.5),
    };
  });
}
