import { dot, mean, median, observed } from "@pathcast/core/kit";
import { clip, runningMean, runningMedian, spreadOf } from "../robust";
import { LEAST_SCORE } from "../thresholds";
import type { CycleEffect } from "../types";
import { cyclePlaces, DAYS_PER_YEAR, dateOf, MONTHS, weekdayOf } from "./civil";
import type { Timeline } from "./timeline";

const WEEKS = 52;
/** The weeks that must have been seen twice, and the score that their likeness must reach, for the whole year to count. */
const LEAST_OVERLAP = 10;
const LEAST_LIKENESS = 3.3;
const MOST_TRUST = 0.85;
/** Otherwise only a peak counts: one far beyond the year's other swings, and this large as a log ratio. */
const LEAST_PEAK = 0.2;
const LEAST_PEAK_WEEKS = 3;
/** The share of such a peak that is expected again, but for the most trust in November and December, when many businesses have one. */
const PEAK_TRUST = 0.5;

/** A yearly pattern in a series of between one and two years, which is too short for a model of seasons to trust. */
export function findFirstYear(timeline: Timeline, special: Uint8Array): CycleEffect[] {
  const { scale, width } = timeline;
  const count = Math.floor((timeline.levels.length * width) / 7);
  if (count < WEEKS || count >= 2 * WEEKS || !scale.proportional) return [];
  const start = timeline.levels.length - (count * 7) / width;
  const first = timeline.first + start * width;
  const weekly = weeklyLevels(timeline, special, start, count);
  if (observed(weekly).length < 0.9 * count) return [];
  const overlap = count - WEEKS;
  const yearlyRise = median(weekly.subarray(WEEKS).map((level, week) => level - weekly[week])) || 0;
  const smooth = runningMedian(weekly, 1).map((level, week) => level - (yearlyRise * week) / WEEKS);
  // Where two years were seen, the first fades into the second, so that the pattern has no step.
  const year = smooth.slice(0, WEEKS).map((level, week) => {
    const later = week < overlap ? 1 - (week + 0.5) / overlap : 0;
    return later > 0 ? level + later * (smooth[week + WEEKS] - level) : level;
  });
  const centre = median(year);
  const swings = year.map((level) => level - centre || 0);

  const trust = likeness(weekly, overlap);
  const monthOf = (week: number) => dateOf(first + 7 * week + 3).month;
  const pattern = trust > 0 ? swings.map((swing) => trust * swing) : peakOf(swings, smooth, monthOf);
  if (!pattern) return [];
  const offset = cyclePlaces("year", first + 3, 1)[0];
  const sizes = Array.from({ length: 2 * WEEKS }, (_, index) => {
    const week = (((index / (2 * WEEKS) - offset + 1) % 1) * DAYS_PER_YEAR) / 7;
    const before = Math.floor(week);
    return (
      pattern[before % WEEKS] + (week - before) * (pattern[(before + 1) % WEEKS] - pattern[before % WEEKS])
    );
  });
  const size = pattern.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  const name = `last year's ${size > 0 ? "peak" : "dip"} in ${MONTHS[monthOf(pattern.indexOf(size)) - 1]}`;
  const relativeError = trust > 0 ? 0.25 : 0.4;
  return [
    {
      kind: "cycle",
      cycle: "year",
      name,
      ...scale,
      size,
      standardError: Math.abs(size) * relativeError,
      sizes,
      relativeError,
    },
  ];
}

function weeklyLevels(
  { levels, first, width, weekdayGaps }: Timeline,
  special: Uint8Array,
  start: number,
  count: number,
): Float64Array {
  const even = levels.map((level, slot) =>
    special[slot] ? Number.NaN : level - weekdayGaps[weekdayOf(first + slot * width)],
  );
  const stride = 7 / width;
  const weekly = new Float64Array(count).map((_, week) =>
    median(even.subarray(start + week * stride, start + (week + 1) * stride)),
  );
  const around = runningMean(weekly, 1);
  return weekly.map((level, week) => (Number.isNaN(level) ? around[week] : level));
}

/** How far the second year's changes have followed the first's: 0 unless beyond chance. */
function likeness(weekly: Float64Array, overlap: number): number {
  if (overlap < LEAST_OVERLAP) return 0;
  const lag = 3;
  const [before, after] = [0, WEEKS].map((from) => {
    const changes = new Float64Array(overlap - lag).map(
      (_, week) => weekly[from + week + lag] - weekly[from + week],
    );
    const drift = mean(changes);
    return changes.map((change) => change - drift || 0);
  });
  const correlation = dot(before, after) / Math.sqrt(dot(before, before) * dot(after, after));
  // Changes over several weeks overlap, so they count for half their number.
  const score = Math.atanh(Math.min(correlation, 0.999)) * Math.sqrt(before.length / 2);
  return score > LEAST_LIKENESS ? clip(correlation, 0, MOST_TRUST) : 0;
}

/** The highest stretch of the year alone, if it stands far above the rest, and was seen both to rise and to fall. */
function peakOf(
  swings: Float64Array,
  smooth: Float64Array,
  monthOf: (week: number) => number,
): Float64Array | undefined {
  const top = swings.indexOf(Math.max(...swings));
  const height = swings[top];
  let [from, to] = [top, top];
  while (from > 0 && swings[from] > height / 8) from--;
  while (to < WEEKS - 1 && swings[to] > height / 8) to++;
  const rest = swings.filter((_, week) => week <= from || week >= to);
  const peak = swings.map((swing, week) => (week > from && week < to ? swing : 0));
  const isPeak =
    height > Math.max(LEAST_PEAK, LEAST_SCORE * spreadOf(rest)) &&
    smooth[top] - Math.max(smooth[from], smooth[to]) > height / 2 &&
    peak.filter((swing) => swing > height / 2).length >= LEAST_PEAK_WEEKS &&
    to - from < WEEKS / 2;
  if (!isPeak) return undefined;
  return peak.map((swing) => swing * (monthOf(top) >= 11 ? MOST_TRUST : PEAK_TRUST));
}
