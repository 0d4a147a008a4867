import { type Calendar, calendarTimes } from "@pathcast/core";
import { isOftenZero, mean } from "@pathcast/core/kit";
import { runningMedian, SortedWindow, spreadOf, subtract } from "./robust";
import { levelsOf, scaleOf } from "./scale";
import { trimShock } from "./shock-edges";
import type { Shock } from "./types";

/** In standard deviations: what a shock must reach twice in a row, and what its other blocks must. */
const PEAK = 5;
const EDGE = 2;
/** It must also move the series by this log ratio, or it would do no harm as a season. */
const LEAST_SIZE = 0.15;
/** With under three cycles, it must be this many times the season at its place. */
const FEW_CYCLES_MARGIN = 3;
const LEAST_CYCLES = 2;
const MOST_CYCLES = 10;
/** The longest shock, in cycles: a longer one is a change of level. */
const LONGEST = 0.6;
/** The blocks in a row, back at the usual level, that show a shock to be over. */
const RECOVERY = 2;

/**
 * Stretches that lie far from both the level around them and the same place in the other cycles, and
 * are over. Cycles are the longest season's. Rows are taken in blocks of the shorter one, if there is one.
 */
export function findShocks(values: Float64Array, periods: readonly number[], calendar?: Calendar): Shock[] {
  const usable = periods.filter((period) => values.length >= LEAST_CYCLES * period);
  if (usable.length === 0) return [];
  const block = usable.length > 1 ? Math.round(usable[0]) : 1;
  const period = usable[usable.length - 1] / block;
  const count = Math.min(Math.floor(values.length / block), Math.ceil(MOST_CYCLES * period));
  const from = values.length - count * block;
  const recent = values.subarray(from);
  const means = block === 1 ? recent : blockMeans(recent, block);
  if (isOftenZero(means)) return [];
  const scale = scaleOf(means);
  const { deviations, season } = deviationsOf(levelsOf(means, scale), period);
  // With few cycles each value has a hand in its own season, which flatters the deviations.
  const lag = Math.round(period);
  const swings = deviations.map((deviation, at) => deviation + season[at]);
  const noise = Math.max(spreadOf(deviations), spreadOf(subtract(swings.subarray(lag), swings)) / Math.SQRT2);
  if (!(noise > 1e-9 * Math.abs(scale.proportional ? 1 : mean(means)))) return [];
  const peak = Math.max(PEAK * noise, scale.proportional ? LEAST_SIZE : 0);

  // A peak that is higher in one year than in another is still the season.
  const margin = count < 3 * period ? FEW_CYCLES_MARGIN : 1;
  const sideOf = (at: number) =>
    Math.abs(deviations[at]) > Math.max(peak, margin * Math.abs(season[at])) ? Math.sign(deviations[at]) : 0;

  const shocks: Shock[] = [];
  const isUsual = (at: number) => !(Math.abs(deviations[at]) > EDGE * noise);
  for (let start = 0; start < count; start++) {
    if (isUsual(start)) continue;
    let end = start + 1;
    while (end < count && !(isUsual(end) && isUsual(end + 1))) end++;
    const run = deviations.subarray(start, end);
    const isShock =
      start > 0 &&
      end + RECOVERY <= count &&
      run.length <= Math.max(2, LONGEST * period) &&
      run.some((_, at) => sideOf(start + at) * sideOf(start + at + 1) > 0);
    if (isShock) {
      const { from: first, sizes } = trimShock(values, from + start * block, block, run, scale);
      const name = nameRows(first, first + sizes.length - 1, calendar);
      shocks.push({
        kind: "shock",
        name,
        ...scale,
        size: mean(sizes),
        standardError: noise / Math.sqrt(run.length),
        from: first,
        sizes,
      });
    }
    start = end;
  }
  return shocks;
}

/** Each block's mean, allowing for the places in it that are missing. */
function blockMeans(values: Float64Array, block: number): Float64Array {
  const totals = new Float64Array(block);
  const counts = new Float64Array(block);
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(values[row])) continue;
    totals[row % block] += values[row];
    counts[row % block]++;
  }
  const usual = totals.map((total, place) => total / counts[place]);
  const overall = mean(usual);
  const places = counts.filter((count) => count > 0).length;
  const isPositive = usual.every((level) => !(level < 0));
  return new Float64Array(values.length / block).map((_, at) => {
    let [total, expected, seen] = [0, 0, 0];
    for (let place = 0; place < block; place++) {
      if (Number.isNaN(values[at * block + place])) continue;
      total += values[at * block + place];
      expected += usual[place];
      seen++;
    }
    if (seen <= places / 2) return Number.NaN;
    return isPositive ? (overall * total) / expected : overall + (total - expected) / seen;
  });
}

/** What is left once a robust level and season are out. The level looks a cycle each way, so no shock can carry it off. */
function deviationsOf(levels: Float64Array, period: number) {
  const slope = slopeOf(levels, Math.round(period));
  const flat = levels.map((level, at) => level - slope * at);
  const reach = Math.round(period);
  const roughSeason = seasonOf(subtract(flat, runningMedian(flat, reach)), period);
  const swings = subtract(flat, runningMedian(subtract(flat, roughSeason), reach));
  const season = seasonOf(swings, period);
  return { deviations: subtract(swings, season), season };
}

function slopeOf(levels: Float64Array, lag: number): number {
  const window = new SortedWindow(levels.length);
  for (let at = lag; at < levels.length; at++) window.add((levels[at] - levels[at - lag]) / lag);
  return window.median() || 0;
}

/** The median of the same place in the other cycles. Where they are split evenly, the nearer to no season wins. */
function seasonOf(swings: Float64Array, period: number): Float64Array {
  const cycles = Math.ceil(swings.length / period);
  const window = new SortedWindow(2 * cycles + 2);
  const season = new Float64Array(swings.length);
  for (let at = 0; at < swings.length; at++) {
    window.count = 0;
    for (let away = -Math.floor(at / period); Math.round(at + away * period) < swings.length; away++) {
      if (away !== 0) window.add(swings[Math.round(at + away * period)]);
    }
    // With few other cycles a shock in one of them would pass for the season, so this one has a say too.
    if (window.count < 3) window.add(swings[at]);
    if (window.count === 2) window.add(0);
    season[at] = window.median();
  }
  return season;
}

function nameRows(first: number, last: number, calendar?: Calendar): string {
  if (!calendar) return `rows ${first + 1} to ${last + 1}`;
  return [first, last].map((row) => calendarTimes(calendar, row, row + 1)[0]).join(" to ");
}
