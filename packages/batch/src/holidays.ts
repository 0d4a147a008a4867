// A task may name a country's calendar. It is looked up here, so that threads and workers get plain dates.
import { prepareSeries } from "@pathcast/core";
import { calendarClock } from "@pathcast/core/kit";
import { type Holiday, loadHolidays } from "@pathcast/holidays";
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

export function supplyHolidays(task: BatchTask): HolidaySupply {
  if (task.kind === "tune" || typeof task.holidays !== "string" || task.holidays === "none") {
    return { task, check: async () => {} };
  }
  const code = task.holidays;
  const horizon = (task.kind === "forecast" && task.horizon) || 0;
  const byYear = new Map<number, Holiday[]>();
  async function ofYear(year: number): Promise<Holiday[]> {
    const holidays = byYear.get(year) ?? (await loadHolidays(code, { from: year, to: year }));
    byYear.set(year, holidays);
    return holidays;
  }
  return {
    task: { ...task, holidays: [] },
    check: () => ofYear(new Date().getUTCFullYear()),
    async holidaysOf(item) {
      const holidays: Holiday[] = [];
      for (const year of yearsOf(item, item.horizon ?? horizon)) holidays.push(...(await ofYear(year)));
      return holidays.length > 0 ? holidays : undefined;
    },
  };
}

/** None for a saved model, which has its own, and for a series that is undated or that its fit will refuse. */
function yearsOf({ series, saved }: BatchItem, horizon: number): number[] {
  if (series === undefined || saved !== undefined) return [];
  try {
    const { calendar, values } = prepareSeries(series).series;
    if (!calendar) return [];
    const yearAt = (row: number) => new Date(calendarClock(calendar, row, row + 1)[0]).getUTCFullYear();
    const now = yearAt(values.length - 1);
    const first = Math.max(1, yearAt(0), now - MOST_YEARS);
    const last = Math.min(9999, yearAt(values.length + horizon) + YEARS_AHEAD, now + MOST_YEARS);
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  } catch {
    return [];
  }
}
