import type { Calendar } from "@pathcast/core";
import { daysPerRow, isOftenZero } from "@pathcast/core/kit";
import type { Layout } from "../layer";
import { subtract } from "../robust";
import type { CalendarEffect, Holiday } from "../types";
import { absentHolidays } from "./absent";
import { findBreaks, withoutBreaks } from "./breaks";
import { DAY, daysOfRows } from "./civil";
import { findFirstYear } from "./first-year";
import { findHolidays, markSlots } from "./holidays";
import { withHours } from "./hours";
import { layOutCalendar } from "./layers";
import { findMonthSwell } from "./month-swell";
import { findCounts } from "./months";
import { findRamadan } from "./ramadan";
import { type Timeline, timelineOf, widthOf } from "./timeline";
import { findWeekShares } from "./week-shares";

const LEAST_DAYS = 21;

/** What the dates of the rows add to `values`, which other effects have left of the `original` ones. */
export function findCalendarEffects(
  values: Float64Array,
  original: Float64Array,
  calendar: Calendar,
  given: readonly Holiday[],
): CalendarEffect[] {
  if (calendar.unit === "month")
    return calendar.step === 1 || calendar.step === 3 ? findCounts(values, calendar) : [];
  const width = widthOf(calendar);
  if (!width || values.length * daysPerRow(calendar) < LEAST_DAYS) return [];
  const absent = width === 1 ? absentHolidays(original, calendar, given) : new Set<number>();
  const days = absent.size > 0 ? daysOfRows(calendar, 0, values.length) : undefined;
  const whole = timelineOf(
    days ? values.map((value, row) => (absent.has(days[row]) ? 0 : value)) : values,
    calendar,
    width,
  );
  const breaks = findBreaks(whole);
  const timeline = withoutBreaks(whole, breaks);
  const searches = !isOftenZero(timeline.values);
  if (!searches && given.length === 0) return breaks;
  const effects: CalendarEffect[] = [];
  let left = timeline;
  for (const find of !searches ? [] : width === 1 ? [findRamadan, findMonthSwell] : [findWeekShares]) {
    const found = find(left);
    effects.push(...found);
    left = without(left, found);
  }
  const holidays = findHolidays(left, given, searches, absent);
  if (searches) effects.push(...findFirstYear(left, markSlots(left, holidays)));
  return [
    ...breaks,
    ...(daysPerRow(calendar) < 1 ? withHours(holidays, timeline, values, calendar) : holidays),
    ...effects,
  ];
}

/** The smooth pattern through the month alone. */
export function findSwell(values: Float64Array, calendar: Calendar): CalendarEffect[] {
  return widthOf(calendar) === 1 ? findMonthSwell(timelineOf(values, calendar, 1)) : [];
}

function without(timeline: Timeline, effects: CalendarEffect[]): Timeline {
  if (effects.length === 0) return timeline;
  const { first, width, levels } = timeline;
  const layout: Layout = {
    layers: [],
    closed: new Uint8Array(levels.length),
    setAside: new Uint8Array(levels.length),
  };
  const start = new Date(first * DAY).toISOString().slice(0, 10);
  layOutCalendar(layout, effects, { start, unit: "day", step: width }, 0);
  return { ...timeline, levels: layout.layers.reduce((left, { sizes }) => subtract(left, sizes), levels) };
}
