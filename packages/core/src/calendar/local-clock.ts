// Rows of an hour or less are elapsed time, but people keep the local clock, which daylight saving moves.
import { mapColumns, placeRows } from "../series/columns";
import type { RegularSeries, Series } from "../series/types";
import { parseTimes } from "./align";
import { type Calendar, startOf, UNIT_LENGTH } from "./calendar";
import { DAY, formatMoment, HOUR, MINUTE, parseMoment } from "./iso";
import type { TimeColumn } from "./time-column";

/** From an instant on, the clock is `offset` ahead of UTC. */
interface Setting {
  instant: number;
  offset: number;
}

/** A known zone's changes are listed this far past the last time. */
const DAYS_AHEAD = 1100;

/**
 * The calendar with the changes of offset among some of its times, after any that it lists already.
 * Offsets that change by over an hour, or twice in a week, are those of several places, and are ignored.
 */
export function withClockChanges(calendar: Calendar, { walls, offsets, offsetAt }: TimeColumn): Calendar {
  const step = calendar.step * UNIT_LENGTH[calendar.unit];
  const start = startOf(calendar);
  if (!offsets || start.offset === undefined || step > HOUR || calendar.minutesOfWeek) return calendar;
  if (calendar.clockChanges?.length === 0) return calendar;
  const seen = Array.from(walls, (wall, index) => ({
    instant: wall - offsets[index],
    offset: offsets[index],
  }))
    .filter(({ instant }) => !Number.isNaN(instant))
    .sort((a, b) => a.instant - b.instant);
  if (seen.length === 0) return calendar;
  if (offsetAt) seen.push(...changesAfter(seen[seen.length - 1].instant, offsetAt));
  const first = start.wall - start.offset;
  const settings = calendar.clockChanges
    ? settingsOf(calendar)
    : [seen[0].instant > first + step ? { instant: first, offset: start.offset } : seen[0]];
  for (const setting of seen) {
    const latest = settings[settings.length - 1];
    const change = setting.offset - latest.offset;
    if (change === 0 || setting.instant <= latest.instant) continue;
    const isSudden = settings.length > 1 && setting.instant - latest.instant < 7 * DAY;
    if (isSudden || Math.abs(change) > HOUR || change % step !== 0) return calendar;
    settings.push(setting);
  }
  if (settings.length === 1) return calendar;
  const clockChanges = settings.map(({ instant, offset }) =>
    formatMoment({ wall: instant + offset, offset, dateOnly: false }),
  );
  return { ...calendar, clockChanges };
}

/** Looks a week at a time, and then for the quarter of an hour. */
function changesAfter(last: number, offsetAt: (instant: number) => number): Setting[] {
  const changes: Setting[] = [];
  for (let week = last - (last % HOUR); week < last + DAYS_AHEAD * DAY; week += 7 * DAY) {
    const offset = offsetAt(week + 7 * DAY);
    if (offset === offsetAt(week)) continue;
    let instant = week;
    for (const stride of [DAY, HOUR, 15 * MINUTE])
      while (offsetAt(instant + stride) !== offset) instant += stride;
    changes.push({ instant: instant + 15 * MINUTE, offset });
  }
  return changes;
}

/** The calendar with the clock changes that some further rows bring. */
export function withNewClockChanges(calendar: Calendar, { times }: Pick<Series, "times">): Calendar {
  return times ? withClockChanges(calendar, parseTimes(times)) : calendar;
}

function settingsOf({ clockChanges = [] }: Calendar): Setting[] {
  return clockChanges.flatMap((time) => {
    const { wall = 0, offset } = parseMoment(time) ?? {};
    return offset === undefined ? [] : [{ instant: wall - offset, offset }];
  });
}

/** A calendar's rows as they fall on the local clock, which skips some readings and repeats others. */
export interface LocalClock {
  /** Its rows are the clock's readings, from that of row 0. */
  calendar: Calendar;
  /** For each row, its row on that calendar. */
  rows: Int32Array;
  /** The last of those, plus 1. */
  length: number;
}

/** For the first `count` rows. Undefined if the calendar lists no changes. */
export function localClockOf(calendar: Calendar | undefined, count: number): LocalClock | undefined {
  const settings = calendar ? settingsOf(calendar) : [];
  if (!calendar || settings.length < 2) return undefined;
  const { wall, offset = 0 } = startOf(calendar);
  const step = calendar.step * UNIT_LENGTH[calendar.unit];
  const rows = new Int32Array(count);
  let [index, first, length] = [0, 0, 0];
  for (let row = 0; row < count; row++) {
    while (settings[index + 1]?.instant <= wall - offset + row * step) index++;
    if (row === 0) first = settings[index].offset;
    // A series that starts in a repeated hour has no earlier row to go back to.
    rows[row] = Math.max(0, row + Math.round((settings[index].offset - first) / step));
    length = Math.max(length, rows[row] + 1);
  }
  const start = formatMoment({ wall: wall - offset + first, dateOnly: false });
  return { calendar: { start, unit: calendar.unit, step: calendar.step }, rows, length };
}

/** The series with a row for each reading of the local clock. A skipped one is missing, and a repeated one has its later value. */
export function onLocalClock(series: RegularSeries): RegularSeries {
  const clock = localClockOf(series.calendar, series.values.length);
  if (!clock) return series;
  const { calendar, rows, length } = clock;
  return {
    calendar,
    values: placeRows(series.values, rows, length),
    regressors: series.regressors && mapColumns(series.regressors, (cells) => placeRows(cells, rows, length)),
  };
}
