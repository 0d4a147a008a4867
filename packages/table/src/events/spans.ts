// Which rows of a series an event covers.
import type { RegularSeries } from "@pathcast/core";
import { calendarClock, daysPerRow, parseMoment } from "@pathcast/core/kit";
import type { BatchItem } from "../tasks/item";
import { rowAt } from "../tasks/origin";
import { type CheckedEvent, timeAfter } from "./event";

/** An event on the rows [from, to) of a series. Rows past its end are its future. */
export interface Occasion {
  event: CheckedEvent;
  from: number;
  to: number;
}

/** The least day of the month on which a row is taken to be dated by its month's end. */
const MONTH_END = 28;

/** The item's events that cover a row. One that falls within a week or a month covers that whole row. */
export function occasionsOf(
  { calendar }: RegularSeries,
  { events = [], rowNumbers }: Pick<BatchItem, "events" | "rowNumbers">,
): Occasion[] {
  return events.flatMap((event) => {
    let from = rowAt(calendar ?? rowNumbers, event.from);
    let to = rowAt(calendar ?? rowNumbers, timeAfter(event.to, calendar !== undefined));
    if (calendar && daysPerRow(calendar) >= 7) {
      const clockAt = (row: number) => calendarClock(calendar, row, row + 1)[0];
      const wallOf = (time: string | number) => parseMoment(String(time))?.wall ?? Number.NaN;
      if (calendar.unit !== "week" && new Date(clockAt(0)).getUTCDate() >= MONTH_END) {
        if (clockAt(to - 1) < wallOf(event.to)) to++;
      } else if (from > 0 && clockAt(from) > wallOf(event.from)) from--;
    }
    return from < to ? { event, from, to } : [];
  });
}

/** The occasions of each name, in the order in which the names first come. */
export function byName(occasions: readonly Occasion[]): Map<string, Occasion[]> {
  const names = new Map<string, Occasion[]>();
  for (const occasion of occasions) {
    const { name } = occasion.event;
    names.set(name, [...(names.get(name) ?? []), occasion]);
  }
  return names;
}
