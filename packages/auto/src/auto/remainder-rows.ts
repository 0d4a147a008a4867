// The remainder's forecaster sees one row for each reading of the local clock at which the series is ever open.
import type { RegularSeries } from "@pathcast/core";
import { daysPerRow, localClockOf, mean, onLocalClock } from "@pathcast/core/kit";
import { type Effect, layOutEffects, takeOutEffects } from "@pathcast/effects";
import { type OpenHours, openRowsBefore, packRows } from "./open-hours";

/** The series as the remainder's forecaster sees it. */
export function remainderOf(
  series: RegularSeries,
  effects: readonly Effect[],
  openHours?: OpenHours,
): RegularSeries {
  const values = takeOutEffects(layOutEffects(effects, series), series.values);
  const left = onLocalClock({ ...series, values, regressors: undefined });
  return openHours ? { values: packRows(openHours, left.values) } : left;
}

/** How the rows [from, to) of a series lie in its remainder. */
export interface Stretch {
  /** The remainder's rows that they add, and at least 1. */
  length: number;
  /** Spreads those, each `width` numbers wide, over the series' rows. A closed row repeats the next open one. */
  unpack(packed: Float64Array, width?: number): Float64Array;
}

export function stretchOf(
  { calendar }: RegularSeries,
  hours: OpenHours | undefined,
  from: number,
  to: number,
): Stretch {
  const clock = localClockOf(calendar, to);
  const first = openRowsBefore(hours, localClockOf(calendar, from)?.length ?? from);
  const length = Math.max(1, openRowsBefore(hours, clock?.length ?? to) - first);
  function unpack(packed: Float64Array, width = 1): Float64Array {
    if (!hours && !clock) return packed;
    const rows = new Float64Array((to - from) * width);
    for (let row = from; row < to; row++) {
      const index = Math.max(0, Math.min(length - 1, openRowsBefore(hours, clock?.rows[row] ?? row) - first));
      rows.set(packed.subarray(index * width, (index + 1) * width), (row - from) * width);
    }
    return rows;
  }
  return { length, unpack };
}

/**
 * The series without its clock changes if it has plainly ignored them, as the sun and many machines do: in the week
 * after each, its rows were more like those 168 hours before than like those at the same reading of the clock.
 */
export function withClockItKeeps(series: RegularSeries): RegularSeries {
  const { values, calendar } = series;
  const clock = localClockOf(calendar, values.length);
  if (!calendar || !clock) return series;
  const week = Math.round(7 / daysPerRow(calendar));
  const [elapsed, local]: number[][] = [[], []];
  for (let row = week; row < values.length; row++) {
    const moved = clock.rows[row] - clock.rows[row - week] - week;
    if (moved === 0) continue;
    elapsed.push(Math.abs(values[row] - values[row - week]));
    local.push(Math.abs(values[row] - values[row - week + moved]));
  }
  // Each difference has about 3/4 of their mean as its standard deviation.
  const ignores = mean(elapsed) < mean(local) * (1 - 1.5 / Math.sqrt(local.length));
  return ignores ? { ...series, calendar: { ...calendar, clockChanges: [] } } : series;
}
