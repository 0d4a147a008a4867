// Calendars that only a whole history shows. They stand apart from infer.ts, which every model bundles.
import { type Alignment, alignTimeColumn } from "./align";
import { weekNumber } from "./calendar";
import { alignHalfMonths } from "./half-months";
import { sortedSteps } from "./infer";
import { DAY, formatMoment, MINUTE } from "./iso";
import { withClockChanges } from "./local-clock";
import type { TimeColumn } from "./time-column";

const MINUTES_A_DAY = 1440;
const MINUTES_A_WEEK = 10_080;

// These shares are set by judgement, not tuned on data.
/** A time of the week is stray if it has a row in at most this share of the weeks. */
const STRAY_WEEKS = 0.2;
/** Stray rows are left out only if they are at most this share of all, and the rest fill their calendar this well. */
const STRAY_ROWS = 0.04;
const FILLED_WITHOUT_STRAYS = 0.85;
/** Opening hours must be filled this well, and leave at least an eighth of the week shut. */
const FILLED = 0.6;
const MOST_OPEN = 7 / 8;
/** The risk taken that some open time of the week has no row by chance alone. */
const SHUT_BY_CHANCE = 0.1;

/**
 * Aligns times that keep to opening hours, to two days a month, or to some days of the week but for a few stray rows, which
 * are left out with a warning, and times whose clock changes. Undefined for any other times, which `alignTimeColumn` takes.
 */
export function alignWorkingTimes(times: TimeColumn): Alignment | undefined {
  return alignWeeklyTimes(times) ?? alignChangingClock(times);
}

function alignChangingClock(times: TimeColumn): Alignment | undefined {
  const { offsets, offsetAt } = times;
  if (!offsetAt && !offsets?.some((offset) => Math.abs(offset - offsets[0]) > 0)) return undefined;
  const aligned = alignTimeColumn(times);
  return { ...aligned, calendar: aligned.calendar && withClockChanges(aligned.calendar, times) };
}

function alignWeeklyTimes(times: TimeColumn): Alignment | undefined {
  const { walls } = times;
  if (walls.length < 4 || walls.some((wall) => wall % MINUTE !== 0)) return undefined;
  const sorted = walls.slice().sort();
  const step = sortedSteps(sorted)[walls.length >> 2];
  const span = sorted[sorted.length - 1] - sorted[0];
  if (step > DAY) return alignHalfMonths(times, sorted);
  if (!step || DAY % step !== 0 || walls.length > 0.95 * (span / step)) return undefined;

  const week = new WeekTally(sorted);
  const strays = week.strays();
  const kept = [...walls.keys()].filter((index) => !strays.has(minuteOfWeek(walls[index])));
  const pick = (column: Float64Array) => Float64Array.from(kept, (index) => column[index]);
  const regular: TimeColumn = {
    ...times,
    walls: pick(walls),
    offsets: times.offsets && pick(times.offsets),
    describe: times.describe && ((index) => times.describe?.(kept[index]) ?? ""),
  };
  if (strays.size === 0) return step < DAY ? alignOpeningHours(times, week, step) : undefined;
  const aligned =
    step < DAY
      ? alignOpeningHours(regular, new WeekTally(regular.walls.slice().sort()), step)
      : alignTimeColumn(regular);
  if (!aligned) return undefined;

  const rows = new Array<number>(walls.length).fill(-1);
  for (const [at, index] of kept.entries()) rows[index] = aligned.rows[at];
  const count = walls.length - kept.length;
  const example = formatMoment({ wall: walls[rows.indexOf(-1)], dateOnly: times.dateOnly });
  const which = count > 1 ? `${count} rows, such as ${example},` : `the row for ${example},`;
  const warning = `Left out ${which} since that ${step < DAY ? "time" : "day"} of the week seldom has a row.`;
  return { ...aligned, rows, warnings: [warning, ...aligned.warnings] };
}

function minuteOfWeek(wall: number): number {
  return (wall + 3 * DAY) / MINUTE - weekNumber(wall) * MINUTES_A_WEEK;
}

/** How often each minute of the week has a row. */
class WeekTally {
  /** For each such minute, the clock readings of its rows, in order. */
  readonly seen = new Map<number, number[]>();
  readonly first: number;
  readonly last: number;
  readonly rows: number;

  constructor(sorted: Float64Array) {
    [this.first, this.last, this.rows] = [sorted[0], sorted[sorted.length - 1], sorted.length];
    for (const wall of sorted) {
      const minute = minuteOfWeek(wall);
      (this.seen.get(minute) ?? this.seen.set(minute, []).get(minute))?.push(wall);
    }
  }

  /** How often a minute of the week comes round between the first row and the last. */
  chances(minute: number): number {
    return weekNumber(this.last - minute * MINUTE) - weekNumber(this.first - minute * MINUTE - 1);
  }

  /** The share of their chances at which these minutes have a row. */
  filled(minutes: readonly number[]): number {
    const total = (count: (minute: number) => number) =>
      minutes.reduce((sum, minute) => sum + count(minute), 0);
    return total((minute) => this.seen.get(minute)?.length ?? 0) / total((minute) => this.chances(minute));
  }

  /** The minutes that seldom have a row. One that had a row in each of the last two weeks may be a new opening. */
  strays(): Set<number> {
    // Among days, one Saturday in three weeks is rare enough.
    const isDaily = this.seen.size <= 7;
    const rare = [...this.seen].filter(
      ([minute, walls]) =>
        walls.length <=
          Math.max(STRAY_WEEKS * this.chances(minute), Number(isDaily && this.chances(minute) > 2)) &&
        !(this.last - walls[walls.length - 2] < 14 * DAY),
    );
    const strays = new Set(rare.map(([minute]) => minute));
    const usual = [...this.seen.keys()].filter((minute) => !strays.has(minute));
    const areFew = rare.reduce((rows, [, walls]) => rows + walls.length, 0) <= STRAY_ROWS * this.rows;
    return areFew && usual.length >= 4 && this.filled(usual) >= FILLED_WITHOUT_STRAYS ? strays : new Set();
  }
}

/** Each time of day that has a row is open on every day, unless its absence there can hardly be chance. */
function openMinutes(week: WeekTally, clockTimes: readonly number[], roundTheClock: boolean): number[] {
  const absence = Math.max(1 / week.rows, 1 - week.filled([...week.seen.keys()]));
  return [0, 1, 2, 3, 4, 5, 6].flatMap((day) => {
    const minutes = clockTimes.map((time) => day * MINUTES_A_DAY + time);
    // One weekday without rows may be a holiday, but one weekend without rows is a weekend.
    const enough = day >= 5 && !roundTheClock ? 1 : 2;
    const hasRows = minutes.some((minute) => week.seen.has(minute));
    return minutes.filter((minute) => {
      const chances = week.chances(minute);
      const isShut =
        chances >= enough && (!hasRows || 7 * clockTimes.length * absence ** chances < SHUT_BY_CHANCE);
      return week.seen.has(minute) || !isShut;
    });
  });
}

function alignOpeningHours(times: TimeColumn, week: WeekTally, step: number): Alignment | undefined {
  const clockTimes = [...new Set([...week.seen.keys()].map((minute) => minute % MINUTES_A_DAY))];
  clockTimes.sort((a, b) => a - b);
  if (clockTimes.length < 2 || week.rows < 2.5 * clockTimes.length) return undefined;
  const minutesOfWeek = openMinutes(week, clockTimes, clockTimes.length * step >= DAY);
  if (minutesOfWeek.length * step > MOST_OPEN * 7 * DAY || week.filled(minutesOfWeek) < FILLED)
    return undefined;

  const offset = times.offsets?.[times.walls.indexOf(week.last)] ?? Number.NaN;
  const start = formatMoment({
    wall: week.first,
    offset: Number.isNaN(offset) ? (times.fromDates ? 0 : undefined) : offset,
    dateOnly: false,
  });
  const minutes = step / MINUTE;
  const spacing =
    minutes % 60 === 0
      ? { unit: "hour" as const, step: minutes / 60 }
      : { unit: "minute" as const, step: minutes };
  return alignTimeColumn(times, { calendar: { start, ...spacing, minutesOfWeek }, length: 0 });
}
