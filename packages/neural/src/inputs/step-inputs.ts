// What the network is told about one step ahead. Changing any of it needs new weights.
import { median, quantileInPlace } from "@pathcast/core/kit";
import { type Analogues, sequel } from "./analogues";
import { Few, meanBefore } from "./averages";
import type { Baseline } from "./baseline";
import { Echoes } from "./echoes";
import type { Profile } from "./profile";
import { limit, logRatio, squash } from "./scales";

/** The next step that is read overwrites its arrays. */
export interface Step {
  /** The baseline's forecast and the usual size of its error, as the window's rows are measured. */
  centre: number;
  unit: number;
  /** How far other simple forecasts lie from `centre`, in units. The median is a weighted sum of these. */
  offers: Float64Array;
  /** What else tells the weights and the spread. */
  context: Float64Array;
}

/** Inputs, written one after another. Forecasts work out thousands of steps, so they all share these. */
class Sheet {
  readonly values: Float64Array;
  count = 0;

  constructor(length: number) {
    this.values = new Float64Array(length);
  }

  add(value: number): void {
    this.values[this.count++] = value;
  }
}

const offers = /* @__PURE__ */ new Sheet(90);
const context = /* @__PURE__ */ new Sheet(29);
const shortEchoes = /* @__PURE__ */ new Echoes();
const longEchoes = /* @__PURE__ */ new Echoes();
const sequels = /* @__PURE__ */ new Few();

/** A function from the rows ahead of the window's last, counted from 1, to that step's inputs. */
export function stepReader(baseline: Baseline): (ahead: number) => Step {
  const { window, views, shares, adjusted, level, unitAt, shortProfile, longProfile, trends } = baseline;
  const { rows, short, long, alignedLong, cycle, zero, hasHeight } = window;
  const last = rows.length - 1;
  const levels = otherLevels(baseline);
  const values = usualValues(baseline);
  const slopes = recentSlopes(baseline);
  const growths = recentGrowths(baseline);
  const halves = [4, 24, 150, cycle, 8 * cycle, rows.length];
  const firstUnit = unitAt(1);
  const latestSeason = rows[last] - adjusted[last];
  const latestMean = views.reduce((total, view, index) => total + shares[index] * view.latestMean, 0);
  const height = hasHeight ? Math.max(0, level - zero) : 0;

  // A step also asks for its neighbours' seasons, so each is worked out once.
  const seasons = new Map([[0, latestSeason]]);
  function seasonAt(ahead: number): number {
    let season = seasons.get(ahead);
    if (season !== undefined) return season;
    season = 0;
    for (let index = 0; index < views.length; index++)
      if (shares[index] > 0) season += shares[index] * views[index].at(last + ahead);
    seasons.set(ahead, season);
    return season;
  }

  function offerSeasonsAndLevels(target: number, season: number): void {
    for (const view of views) {
      const own = view.at(target) - season;
      offers.add(own - view.latestMean + latestMean);
      offers.add(own - view.past[last] + latestSeason);
    }
    for (let index = 0; index < levels.length; index++) offers.add(levels[index] - level);
    for (let index = 0; index < values.length; index++) offers.add(values[index] - level - season);
  }

  function offerTrends(ahead: number, season: number, unit: number): void {
    const expected = level + season - zero;
    for (const { slope, fadeRows } of slopes) offers.add(slope * fadeRows * -Math.expm1(-ahead / fadeRows));
    // A season that is in proportion to the level grows with the trend.
    const trend = slopes[slopes.length - 2].slope * Math.min(ahead, 4 * cycle);
    offers.add(height > 0 ? (season * trend) / (height + Math.abs(trend)) : 0);
    offers.add(hasHeight && expected < 4 * unit ? -expected : 0);
    for (const own of trends) offers.add(own.at(ahead) - level);
    for (const { rate, fadeRows } of growths)
      offers.add(Math.max(0, expected) * Math.expm1(rate * fadeRows * -Math.expm1(-ahead / fadeRows)));
  }

  function describePhase(
    ahead: number,
    unit: number,
    period: number,
    echoes: Echoes,
    profile?: Profile,
  ): void {
    if (!profile) {
      for (let index = 0; index < 6; index++) context.add(0);
      return;
    }
    const angle = (2 * Math.PI * ahead) / period;
    const error = profile.errorAt(last + ahead);
    context.add(Math.cos(angle));
    context.add(Math.sin(angle));
    context.add(logRatio(error, profile.error));
    context.add(logRatio(error, unit));
    context.add(2 / (echoes.values.count + 1));
    context.add((3 * echoes.zeros) / (echoes.values.count || 1));
  }

  function describeStep(ahead: number, season: number, unit: number): void {
    const expected = level + season - zero;
    context.add(logRatio(trends[0].misfit, unit));
    context.add(logRatio(trends[1].misfit, unit));
    for (const half of halves) context.add((2 * ahead) / (ahead + half) - 1);
    describePhase(ahead, unit, short, shortEchoes, shortProfile);
    describePhase(ahead, unit, long, longEchoes, longProfile);
    context.add(squash((seasonAt(ahead + 1) - season) / unit));
    context.add(squash((seasonAt(ahead - 1) - season) / unit));
    context.add(hasHeight ? logRatio(Math.max(0, expected) + unit / 20, height + unit / 20) : 0);
    context.add(hasHeight ? squash(expected / unit) / 2 : 2);
  }

  return (ahead) => {
    const season = seasonAt(ahead);
    const centre = level + season;
    const unit = unitAt(ahead);
    offers.count = 0;
    context.count = 0;
    context.add(1 / ahead);
    context.add(logRatio(unit, firstUnit));
    context.add(squash(season / unit));

    offerSeasonsAndLevels(last + ahead, season);
    offerTrends(ahead, season, unit);
    shortEchoes.gather(baseline, last + ahead, short, 14);
    longEchoes.gather(baseline, last + ahead, alignedLong, 8);
    offerEchoes(shortEchoes, centre);
    offerEchoes(longEchoes, centre);
    offerQuantile(shortEchoes.values, 14, 0.5, centre);
    offerQuantile(shortEchoes.levelled, 14, 0.5, centre);
    for (const own of baseline.analogues) offerSequels(own, rows, ahead, centre, unit);
    describeStep(ahead, season, unit);
    for (let index = 0; index < offers.count; index++)
      offers.values[index] = limit(offers.values[index] / unit);
    return { centre, unit, offers: offers.values, context: context.values };
  };
}

function offerOne(few: Few, index: number, centre: number): void {
  offers.add(index < few.count ? few.values[index] - centre : 0);
}

function offerQuantile(few: Few, most: number, probability: number, centre: number): void {
  offers.add(few.count > 0 ? few.quantile(most, probability) - centre : 0);
}

function offerEchoes({ values, levelled, fromRow, fromCycle, scaled }: Echoes, centre: number): void {
  for (let index = 0; index < 3; index++) offerOne(values, index, centre);
  offerOne(fromRow, 0, centre);
  offerOne(fromCycle, 0, centre);
  offerQuantile(values, 3, 0.5, centre);
  offerQuantile(values, 7, 0.5, centre);
  offerQuantile(values, 14, 0.15, centre);
  offerQuantile(values, 14, 0.85, centre);
  offerQuantile(levelled, 5, 0.5, centre);
  offerQuantile(fromRow, 7, 0.5, centre);
  offerQuantile(fromCycle, 5, 0.5, centre);
  offerQuantile(scaled, 5, 0.5, centre);
}

/** Offers what followed the analogues, and tells how far they disagree. */
function offerSequels(
  { lags, rises }: Analogues,
  rows: Float64Array,
  ahead: number,
  centre: number,
  unit: number,
): void {
  sequels.clear();
  for (let index = 0; index < lags.length; index++)
    sequels.add(sequel(rows, lags[index], ahead) + rises[index]);
  offerOne(sequels, 0, centre);
  offerQuantile(sequels, 3, 0.5, centre);
  const low = offers.count;
  offerQuantile(sequels, 7, 0.15, centre);
  offerQuantile(sequels, 7, 0.5, centre);
  offerQuantile(sequels, 7, 0.85, centre);
  context.add(logRatio(offers.values[low + 2] - offers.values[low], unit));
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

/** The log of the growth per row, over the last two rows and the last two half cycles, for a series with height. */
function recentGrowths({ window, adjusted: { length }, adjustedTotals, unitAt }: Baseline) {
  return [2, Math.max(4, window.cycle >> 1)].map((width) => {
    const heightAt = (end: number) =>
      Math.max(0, meanBefore(adjustedTotals, Math.max(1, end), width) - window.zero) + unitAt(1) / 4;
    const rate = window.hasHeight ? Math.log(heightAt(length) / heightAt(length - width)) / width : 0;
    return { rate: Math.max(-1 / width, Math.min(1 / width, rate)), fadeRows: 2 * width };
  });
}
