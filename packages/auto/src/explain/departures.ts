// A row departs when it leaves the range around the level of the rows before it. If the series comes
// back, the rows between are an excursion. If not, its level has shifted.
import { mean, median } from "@pathcast/core/kit";

/** The level at a row is told by the median of this many rows from there on. */
const LOOK_ROWS = 5;
/** The series is back once it is within this share of its mean distance so far. */
const BACK_SHARE = 1 / 3;
/** So few rows at the end are an excursion that still lasts, and too few to be called a shift. */
const SHORT_ROWS = 7;
/** An excursion lasts at most this many rows, or this many cycles if they are more, and this share of the series. */
const LONGEST_ROWS = 60;
const LONGEST_CYCLES = 7;
const LONGEST_SHARE = 0.25;

/** The values from `from` to before `to` are away from the level, or on their way to a new one. */
export interface Departure {
  from: number;
  to: number;
  /** The lasting change of level, if there is one. */
  shift?: number;
}

export interface Search {
  /** How far the level moves toward each ordinary value, as in exponential smoothing. */
  gain: number;
  /** The shortest season's rows, or 1. */
  period: number;
  isOutside(index: number, level: number): boolean;
}

/** Takes values without gaps, trend or seasons. */
export function findDepartures(values: Float64Array, { gain, period, isOutside }: Search): Departure[] {
  const departures: Departure[] = [];
  let level = levelFrom(values, 0);
  for (let index = 0; index < values.length; index++) {
    if (!isOutside(index, level)) {
      level += gain * (values[index] - level);
      continue;
    }
    const last = departures.at(-1);
    const before = level;
    const isOnItsWay = index + 1 < values.length && isOutside(index + 1, level);
    if (last?.shift !== undefined && index < last.to + SHORT_ROWS && isOnItsWay) {
      level = levelFrom(values, index);
      last.shift += level - before;
      last.to = index + 1;
      continue;
    }
    const end = endOf(values, index, level, period);
    if (end === undefined) {
      level = levelFrom(values, index);
      departures.push({ from: index, to: index + 1, shift: level - before });
      continue;
    }
    // The level may have wandered during an excursion. The tail of one that fades is no new level, though.
    if (end > index + 1 && endsWithStep(values, index, end, level)) level = levelFrom(values, end);
    departures.push({ from: index, to: end });
    index = end - 1;
  }
  return departures;
}

const levelFrom = (values: Float64Array, from: number) => median(values.subarray(from, from + LOOK_ROWS));

/** Whether the last step of an excursion goes most of the way back from its mean. */
function endsWithStep(values: Float64Array, from: number, end: number, level: number): boolean {
  return (values[end - 1] - values[end]) / (mean(values.subarray(from, end)) - level) > 1 - BACK_SHARE;
}

/** The first value that is back at `level`, if the departure at `from` is an excursion. */
function endOf(values: Float64Array, from: number, level: number, period: number): number | undefined {
  const longest = Math.min(LONGEST_SHARE * values.length, Math.max(LONGEST_ROWS, LONGEST_CYCLES * period));
  const side = Math.sign(values[from] - level);
  const away = (value: number) => side * (value - level);
  let total = 0;
  for (let end = from + 1; end < values.length && end - from <= longest; end++) {
    total += away(values[end - 1]);
    const near = (BACK_SHARE * total) / (end - from);
    if (away(values[end]) > near) continue;
    const next = away(levelFrom(values, end));
    if (next > near) continue;
    // A series that drifts back over more than a cycle did shift, and has since moved on.
    if (end - from <= Math.max(SHORT_ROWS, period) || away(levelFrom(values, end - LOOK_ROWS)) - next > near)
      return end;
  }
  return values.length - from <= Math.min(SHORT_ROWS, longest) ? values.length : undefined;
}
