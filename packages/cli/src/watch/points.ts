// Which fields of a record are its time, its ids and its values.
import { describeValue, parseMoment } from "@pathcast/core/kit";
import type { WatchFlags } from "../flags/declared";
import { badLine, type Fields, numberIn } from "./records";

const TIME_NAME = /^[@_]?(time|timestamp|datetime|date|ds|ts|t|epoch)$/i;
const VALUE_NAME = /^_?(value|y)$/i;
/** Records of so many sets of fields have their roles remembered. */
const MOST_SHAPES = 1000;
/** Seconds since 1970 stay below this until the year 5138. Larger numbers count thousandths, millionths or billionths. */
const MOST_SECONDS = 1e11;

interface Roles {
  time?: string;
  ids: string[];
  values: string[];
}

/** One value of a record. */
export interface Reading {
  /** What tells its series from the others: the ids, and the value's name as `metric` unless it is just "value". */
  labels: Fields;
  time: string | number;
  name: string;
  field: unknown;
}

export class ReadingFinder {
  private readonly rolesByShape = new Map<string, Roles>();

  constructor(private readonly chosen: Pick<WatchFlags, "id" | "time" | "value">) {}

  readingsIn(fields: Fields): Reading[] {
    const shape = JSON.stringify(Object.keys(fields));
    const roles = this.rolesByShape.get(shape) ?? this.chooseRoles(fields);
    if (this.rolesByShape.size < MOST_SHAPES) this.rolesByShape.set(shape, roles);
    const time = roles.time === undefined ? Date.now() : timeIn(fields[roles.time]);
    const ids = Object.fromEntries(roles.ids.map((name) => [name, fields[name]]));
    return roles.values.map((name) => ({
      labels: VALUE_NAME.test(name) ? ids : { ...ids, ["metric" in ids ? "metric_" : "metric"]: name },
      time,
      name,
      field: fields[name],
    }));
  }

  private chooseRoles(fields: Fields): Roles {
    const { id, time: givenTime, value } = this.chosen;
    const given = [...(id ?? []), ...(value ?? []), ...(givenTime === undefined ? [] : [givenTime])];
    const absent = given.find((name) => !Object.hasOwn(fields, name));
    if (absent !== undefined) throw badLine(`It has no field ${describeValue(absent)}.`);
    const isNumber = (name: string) => !Number.isNaN(numberIn(fields[name]));
    const free = Object.keys(fields).filter((name) => !given.includes(name));
    const time =
      givenTime ??
      free.find((name) => TIME_NAME.test(name)) ??
      free.find((name) => !isNumber(name) && parseMoment(fields[name]));
    const rest = free.filter((name) => name !== time);
    const named = rest.filter((name) => VALUE_NAME.test(name));
    const values = value ?? (named.length > 0 ? named : rest.filter(isNumber));
    if (values.length === 0) throw badLine("It has no number to watch.");
    // Beside a field called "value" a number is an id. Beside another metric it is one more metric.
    const isId = (name: string) =>
      !values.includes(name) &&
      (VALUE_NAME.test(values[0]) || (!isNumber(name) && fields[name] !== "" && fields[name] !== null));
    return { time, values, ids: id ?? rest.filter(isId) };
  }
}

/** The monitor refuses what is no time. */
function timeIn(field: unknown): string | number {
  let seconds = numberIn(field);
  if (!Number.isFinite(seconds)) return field as string;
  while (Math.abs(seconds) >= MOST_SECONDS) seconds /= 1000;
  return Math.round(1000 * seconds);
}
