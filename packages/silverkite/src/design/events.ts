import { checkBoolean, checkInteger, checkOptions, invalidOption, isRecord } from "@pathcast/core/kit";
import type { SilverkiteOptions } from "../options";
import { DAY, needsTimes, readDates } from "./timeline";

/** A checked event. */
export interface EventDays {
  name: string;
  /** Days since 1970, ascending. */
  days: number[];
  preDays: number;
  postDays: number;
  major: boolean;
}

const WINDOW = { min: 0, max: 366 };

/** The events in order of name, so that the order of the keys never changes a result. */
export function readEvents(events: SilverkiteOptions["events"] = {}, dated: boolean): EventDays[] {
  if (!isRecord(events)) throw invalidOption("events", "an object with { dates } under each name", events);
  const names = Object.keys(events).sort();
  if (names.length > 0 && !dated) throw needsTimes("events", "mark the events in a regressor");
  return names.map((name) => {
    const owner = `events[${JSON.stringify(name)}]`;
    const event = checkOptions(owner, events[name], ["dates", "preDays", "postDays", "major"]);
    const days = readDates(`${owner}.dates`, event.dates).map(dayOf);
    return {
      name,
      days: [...new Set(days)].sort((a, b) => a - b),
      preDays: checkInteger(`${owner}.preDays`, event.preDays ?? 0, WINDOW),
      postDays: checkInteger(`${owner}.postDays`, event.postDays ?? 0, WINDOW),
      major: checkBoolean(`${owner}.major`, event.major ?? false),
    };
  });
}

export function dayOf(reading: number): number {
  return Math.floor(reading / DAY);
}

/** The days from an event's date that get a column, earliest first. */
export function offsetsOf({ preDays, postDays }: EventDays): number[] {
  return Array.from({ length: preDays + 1 + postDays }, (_, index) => index - preDays);
}

/** Warns of the events that touch none of the training rows, whose clock readings are given. */
export function warnOfUnseenEvents(
  events: readonly EventDays[],
  clock: Float64Array,
  warnings: string[],
): void {
  if (events.length === 0) return;
  const seen = new Set(clock.map(dayOf));
  for (const event of events) {
    const offsets = offsetsOf(event);
    if (event.days.some((day) => offsets.some((offset) => seen.has(day + offset)))) continue;
    warnings.push(
      `No training row has a date of the event ${JSON.stringify(event.name)}, so it has no effect.`,
    );
  }
}
