import type { Calendar } from "@pathcast/core";
import { daysPerRow, observed } from "@pathcast/core/kit";
import type { Layout } from "../layer";
import { subtract } from "../robust";
import type { CalendarEffect, Holiday } from "../types";
import { findBreaks, withoutBreaks } from "./breaks";
import { DAY } from "./civil";
import { findFirstYear } from "./first-year";
import { findHolidays, markSlots } from "./holidays";
import { withHours } from "./hours";
import { layOutCalendar } from "./layers";
import { findMonthDays } from "./month-days";
import { findCounts } from "./months";
import { findRamadan } from "./ramadan";
import { type Timeline, timelineOf, widthOf } from "./timeline";

const LEAST_DAYS = 21;
/** With more zeros than this, a day without sales says nothing. */
const MOST_ZEROS = 0.25;

/** What the dates of the rows add to the values. */
export function findCalendarEffects(
  values: Float64Array,
  calendar: Calendar,
  given: readonly Holiday[],
): CalendarEffect[] {
  if (calendar.unit === "month")
    return calendar.step === 1 || calendar.step === 3 ? findCounts(values, calendar) : [];
  const width = widthOf(calendar);
  if (!width || values.length * daysPerRow(calendar) < LEAST_DAYS) return [];
  const whole = timelineOf(values, calendar, width);
  const breaks = findBreaks(whole);
  const timeline = withoutBreaks(whole, breaks);
  const seen = observed(timeline.values);
  const searches = seen.filter((value) => value === 0).length <= MOST_ZEROS * seen.length;
  if (!searches && given.length === 0) return breaks;
  const effects: CalendarEffect[] = [];
  let left = timeline;
  for (const find of width === 1 && searches ? [findRamadan, findMonthDays] : []) {
    const found = find(left);
    effects.push(...found);
    left = without(left, found);
  }
  const holidays = findHolidays(left, given, searches);
  if (searches) effects.push(...findFirstYear(left, markSlots(left, holidays)));
  return [
    ...breaks,
    ...(daysPerRow(calendar) < 1 ? withHours(holidays, timeline, values, calendar) : holidays),
    ...effects,
  ];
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
