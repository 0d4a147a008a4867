// A task may name a country's calendar. It is looked up here, so that threads and workers get plain dates.
import { prepareSeries } from "@pathcast/core";
import { calendarClock } from "@pathcast/core/kit";
import { type Holiday, type HolidayList, holidayYears, loadHolidays } from "@pathcast/holidays";
import type { BatchItem, BatchTask } from "@pathcast/table/kit";

/** Beyond the horizon, so that a saved model stays of use. */
const YEARS_AHEAD = 10;
/** Lunar calendars are slow to work out, and older holidays say little. */
const MOST_YEARS = 60;

/** A task without a calendar's code, and what its items get in its place. */
export interface HolidaySupply {
  task: BatchTask;
  /** Refuses an unknown code. */
  check(): Promise<unknown>;
  /** The holidays of the item's own years, so that its result depends on no other item. */
  holidaysOf?(item: BatchItem): Promise<Holiday[] | undefined>;
}

/** `onWarning` is told once of each thing that the calendar lacks in the years that are forecast. */
export function supplyHolidays(task: BatchTask, onWarning?: (warning: string) => void): HolidaySupply {
  if (task.kind === "tune" || typeof task.holidays !== "string" || task.holidays === "none") {
    return { task, check: async () => {} };
  }
  const code = task.holidays;
  const horizon = (task.kind === "forecast" && task.horizon) || 0;
  const byYear = new Map<number, HolidayList>();
  const told = new Set<string>();
  let covered: Promise<Years> | undefined;
  const check = () => (covered ??= holidayYears(code));

  async function ofYear(year: number, isNeeded: boolean): Promise<Holiday[]> {
    const holidays = byYear.get(year) ?? (await loadHolidays(code, { from: year, to: year }));
    byYear.set(year, holidays);
    for (const warning of (isNeeded && holidays.warnings) || []) {
      if (!told.has(warning)) onWarning?.(warning);
      told.add(warning);
    }
    return holidays;
  }

  async function holidaysOf(item: BatchItem): Promise<Holiday[] | undefined> {
    const own = yearsOf(item, item.horizon ?? (horizon || item.futureRows) ?? 0);
    if (!own) return undefined;
    const { from, to } = await check();
    // Spare years give way to what the calendar covers. The forecast's own do not, and are refused.
    const first = Math.min(own.now, Math.max(from, own.first, own.now - MOST_YEARS));
    const last = Math.min(Math.max(own.last, Math.min(to, own.last + YEARS_AHEAD)), own.now + MOST_YEARS);
    const holidays: Holiday[] = [];
    for (let year = first; year <= last; year++)
      holidays.push(...(await ofYear(year, year >= own.now && year <= own.last)));
    return holidays.length > 0 ? holidays : undefined;
  }
  return { task: { ...task, holidays: [] }, check, holidaysOf };
}

type Years = Awaited<ReturnType<typeof holidayYears>>;

/** None for a saved model, which has its own, and for a series that is undated or that its fit will refuse. */
function yearsOf({ series, saved }: BatchItem, horizon: number) {
  if (series === undefined || saved !== undefined) return undefined;
  try {
    const { calendar, values } = prepareSeries(series).series;
    if (!calendar) return undefined;
    const yearAt = (row: number) => new Date(calendarClock(calendar, row, row + 1)[0]).getUTCFullYear();
    return { first: yearAt(0), now: yearAt(values.length - 1), last: yearAt(values.length + horizon) };
  } catch {
    return undefined;
  }
}
