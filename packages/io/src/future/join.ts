import { PathcastError, type RegressorColumn } from "@pathcast/core";
import { checkGaps, DAY, daysPerRow, mapColumns, parseMoment, type TimeColumn } from "@pathcast/core/kit";
import type { DatasetEntry } from "../dataset";
import type { Settings } from "../options";
import { combineRegressor } from "../series/aggregate";
import { entryTimes } from "../series/entry-times";
import { readPeriod, startOf } from "../series/every";
import { countBefore } from "../series/periods";

/** The rows that a second table has for one series. Without `times` they follow its last value in order. */
export interface Coming {
  rows: number;
  times?: TimeColumn;
  regressors: Record<string, RegressorColumn>;
}

/** The entry, with the coming rows as future rows. Several within one row are averaged, and its own cells stand. */
export function withFuture(
  entry: DatasetEntry,
  coming: Coming | undefined,
  { every, aggregate }: Settings,
): DatasetEntry {
  const { times, rows: count = 0, regressors = {} } = coming ?? {};
  if (times && !every && !aggregate) checkDistinct(times);
  const steps = times ? stepsAhead(entry, times) : Array.from({ length: count }, (_, row) => row);
  const order = Uint32Array.from(steps.keys()).filter((row) => steps[row] >= 0);
  if (order.length === 0)
    return {
      ...entry,
      warnings: [...entry.warnings, "`future` has no row for the times after its last value."],
    };
  const rows = order.reduce((most, row) => Math.max(most, steps[row] + 1), entry.future.rows);
  const buckets = { size: rows, order, bucketOf: order.map((row) => steps[row]) };
  const joined = mapColumns(entry.future.regressors ?? {}, (own, name): RegressorColumn => {
    const given = Object.hasOwn(regressors, name) ? combineRegressor(regressors[name], buckets) : [];
    const cells = Array.from(
      { length: rows },
      (_, row) => (Number.isNaN(own[row]) ? null : own[row]) ?? given[row] ?? null,
    );
    return own instanceof Float64Array
      ? Float64Array.from(cells, (cell) => Number(cell ?? Number.NaN))
      : cells.map((cell) => (cell === null ? cell : String(cell)));
  });
  return { ...entry, future: { ...entry.future, rows, regressors: entry.future.regressors && joined } };
}

function checkDistinct({ walls, offsets, describe }: TimeColumn): void {
  const seen = new Set<number>();
  const twice = walls.findIndex((wall, row) => seen.size === seen.add(wall - (offsets?.[row] || 0)).size);
  if (twice < 0) return;
  throw new PathcastError(
    "DUPLICATE_TIME",
    `The time ${describe?.(twice)} occurs more than once. If the rows belong to several series, give them the id columns of the history.`,
  );
}

/** For each time, the row after the last value that holds it, from 0; negative if none does. */
function stepsAhead(entry: DatasetEntry, { walls, offsets, describe }: TimeColumn): number[] {
  const {
    calendar,
    values: { length },
  } = entry.series;
  const [first] = entryTimes(entry, length, length + 1);
  // Times are compared as instants only if both sides say which.
  const isElapsed = parseMoment(first)?.offset !== undefined && offsets;
  const month =
    calendar && /month|year/.test(calendar.unit) && calendar.step >= 1 ? readPeriod("month") : undefined;
  const position = (wall: number, offset = 0) =>
    month ? startOf(wall, month) : wall - ((isElapsed && offset) || 0);
  const positions = walls.map((wall, row) => position(wall, offsets?.[row]));
  const startOfRow = (time: string | number) => {
    const moment = typeof time === "string" ? parseMoment(time) : undefined;
    return moment ? position(moment.wall, moment.offset) : Number(time);
  };
  const last = positions.reduce((most, one) => Math.max(most, one));
  const spacing = calendar ? daysPerRow(calendar) * DAY : (entry.rowNumbers?.step ?? 1);
  const reach = Math.max(0, Math.floor((last - startOfRow(first)) / spacing));
  checkGaps(Float64Array.of(length + reach), length, () => describe?.(positions.indexOf(last)) ?? "", String);
  // Where the series is shut at times, a week's rows may come sooner than their average spacing says.
  const spare = 2 + (calendar?.minutesOfWeek?.length ?? 7);
  const starts = Float64Array.from<string | number>(
    entryTimes(entry, length, length + reach + spare),
    startOfRow,
  );
  const lasts =
    calendar?.unit === "businessDay"
      ? DAY
      : calendar?.minutesOfWeek
        ? daysPerRow({ ...calendar, minutesOfWeek: undefined }) * DAY
        : Infinity;
  return Array.from(positions, (one) => {
    const row = countBefore(starts, one + 1) - 1;
    return one - starts[row] < lasts ? row : -1;
  });
}
