// Events as a user gives them, and their checks.
import { PathcastError } from "@pathcast/core";
import {
  checkBoolean,
  checkNumber,
  checkOptions,
  describeValue,
  formatMoment,
  invalidOption,
  isRecord,
  parseMoment,
} from "@pathcast/core/kit";
import { momentOf, type Origin } from "../tasks/origin";

/**
 * Something that happened or will happen on some rows. With none of `effect`, `total` and `ignore`,
 * its effect is learnt from the past events of its name.
 */
export interface ForecastEvent {
  /** Events of one name share an effect, and a part of `explain`. */
  name: string;
  /** Its first time: a date, or the number of a row where the rows are counted. */
  from: Origin;
  /** Its last time, which is included; a date stands for its whole day. `from` by default. */
  to?: Origin;
  /** What it does to each row: a percentage such as `"+30%"`, or a number to add. */
  effect?: string | number;
  /** What the mean adds up to over its rows, with what they already hold. With `groups`, the series that it matches share it. */
  total?: number;
  /** Leaves its past rows out of the fit, as for days when something was sold out. */
  ignore?: boolean;
  /** The series that it holds for, by their id columns, such as `{ shop: "north" }`. All by default. */
  where?: Readonly<Record<string, string | number>>;
}

/** An event that has been checked, as JSON. */
export interface CheckedEvent extends ForecastEvent {
  from: string | number;
  to: string | number;
}

export const EVENT_FIELDS = ["name", "from", "to", "effect", "total", "ignore", "where"] as const;

const PERCENTAGE = /^([+−-]?)(\d+\.?\d*|\.\d+) ?%$/;

/** The share that text such as "+30%" stands for; undefined for anything else. */
export function shareIn(text: unknown): number | undefined {
  const [, sign, digits] = PERCENTAGE.exec(String(text).trim()) ?? [];
  return digits === undefined ? undefined : Number(`${sign.replace("−", "-")}${digits}e-2`);
}

/** Such as `The event "Fair" from 2025-09-20`. */
export function describeEvent({ name, from }: CheckedEvent): string {
  return `The event ${describeValue(name)} from ${from}`;
}

/** Checks a list of events. One that repeats another in every field counts once. */
export function checkEvents(events: readonly ForecastEvent[]): CheckedEvent[] {
  if (!Array.isArray(events)) throw invalidOption("`events`", "an array of { name, from }", events);
  return [...new Map(events.map(checkEvent).map((event) => [JSON.stringify(event), event])).values()];
}

function checkEvent(event: ForecastEvent, index: number): CheckedEvent {
  const { name } = checkOptions(`Event ${index + 1}`, event, EVENT_FIELDS);
  // Rows from a database have null for what is not given.
  const { effect, total, ignore, where }: Partial<ForecastEvent> = Object.fromEntries(
    Object.entries(event).filter(([, value]) => value !== null),
  );
  if (typeof name !== "string" || name.trim() === "")
    throw invalidOption(`The name of event ${index + 1}`, "some text", name);
  const field = (key: string) => `The "${key}" of the event ${describeValue(name)}`;
  const from = checkTime(field("from"), event.from);
  const to = checkTime(field("to"), event.to ?? from);
  if (isBefore(to, from)) throw invalidOption(field("to"), `${from} or later`, to);
  if (effect !== undefined && !Number.isFinite(effect) && !((shareIn(effect) ?? -2) >= -1))
    throw invalidOption(field("effect"), 'a number to add, or a percentage from "-100%" up', effect);
  if (total !== undefined) checkNumber(field("total"), total);
  if (ignore !== undefined) checkBoolean(field("ignore"), ignore);
  if (where !== undefined && !isRecord(where))
    throw invalidOption(field("where"), 'an object such as { shop: "north" }', where);
  const checked = { name, from, to, effect, total, ignore: ignore || undefined, where };
  const given = (["effect", "total", "ignore"] as const).filter((key) => checked[key] !== undefined);
  if (given.length <= 1) return checked;
  throw new PathcastError(
    "INVALID_OPTION",
    `${describeEvent(checked)} has ${given.join(" and ")}. Give only one.`,
  );
}

/** A time as JSON. `label` names it in a refusal. */
export function checkTime(label: string, time: Origin): string | number {
  const moment = momentOf(time);
  if (moment && time instanceof Date) return formatMoment(moment);
  if (!(time instanceof Date) && (moment || /^-?\d+$/.test(String(time)))) return time;
  throw invalidOption(label, 'a date such as "2025-12-01", or the number of a row', time);
}

/** The first time that a stretch which ends with `last` does not include. A date stands for its whole day. */
export function timeAfter(last: string | number, isDated: boolean): string | number {
  const moment = isDated && parseMoment(String(last));
  if (!moment) return Number.isNaN(Number(last)) ? last : Number(last) + 1;
  if (!moment.dateOnly) return formatMoment({ ...moment, wall: moment.wall + 1 });
  // So does a month or a year that is written without a day.
  const unit = String(last).trim().split("-").length;
  const date = new Date(moment.wall);
  const [years, months, days] = [1, 2, 3].map((place) => Number(place === unit));
  date.setUTCFullYear(date.getUTCFullYear() + years, date.getUTCMonth() + months, date.getUTCDate() + days);
  return formatMoment({ wall: date.getTime(), dateOnly: true });
}

/** Whether a stretch that ends with `last` is over before `first`. */
export function isBefore(last: string | number, first: string | number): boolean {
  if (Number.isFinite(Number(last) - Number(first))) return Number(last) < Number(first);
  const [end, start] = [timeAfter(last, true), first].map((time) => parseMoment(String(time)));
  return !!end && !!start && end.wall - (end.offset ?? 0) <= start.wall - (start.offset ?? 0);
}
