import type { Calendar } from "@pathcast/core";
import { calendarClock, daysPerRow } from "@pathcast/core/kit";
import { DAY } from "./timeline";

/** How long and how fine the whole series is. Every `"auto"` choice follows from this. */
export interface Extent {
  rows: number;
  /** The days that it covers, its last step included; 0 without times. */
  days: number;
  /** The usual days from one row to the next; 0 without times. */
  step: number;
  frequency: "subDaily" | "daily" | "weekly" | "coarse" | "undated";
}

export function measureExtent(calendar: Calendar | undefined, rows: number): Extent {
  if (!calendar) return { rows, days: 0, step: 0, frequency: "undated" };
  const step = calendar.unit === "businessDay" ? calendar.step : daysPerRow(calendar);
  const readingAt = (row: number) => calendarClock(calendar, row, row + 1)[0];
  const days = (readingAt(rows - 1) - readingAt(0) + Math.round(step * DAY)) / DAY;
  const frequency =
    step <= 6.05 / 24 ? "subDaily" : step <= 2.05 ? "daily" : step <= 14.35 ? "weekly" : "coarse";
  return { rows, days, step, frequency };
}

export function isDailyOrFiner({ frequency }: Extent): boolean {
  return frequency === "subDaily" || frequency === "daily";
}
