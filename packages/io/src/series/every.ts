// The periods that rows are combined into.
import { DAY, invalidOption } from "@pathcast/core/kit";
import { dateOf, HOUR } from "../cells/time-text";

/** A length of time, in the largest unit that holds it whole. */
export interface Period {
  /** As the setting is written: "day" or "5 minutes". */
  name: string;
  /** What messages call one of them. */
  noun: string;
  unit: "second" | "minute" | "hour" | "day" | "week" | "month" | "year";
  step: number;
  /** The most milliseconds that it can last. */
  longest: number;
  /** Set if it counts months, which differ in length. */
  months?: number;
}

const LENGTHS = { week: 7 * DAY, day: DAY, hour: HOUR, minute: 60_000, second: 1000 };
const MONTHS = { month: 1, quarter: 3, year: 12 };
const WRITTEN =
  /^([1-9]\d{0,3})?[ -]?(?:(month|quarter|year)s?|(?:(s)(?:ec|econd)?|(m)(?:in|inute)?|(h)(?:r|our)?|(d)(?:ay)?|(w)(?:eek)?)(?:(?<!\b[a-z]|\d[a-z])s)?)$/;

/** Reads the setting `every`: a unit, after any count, such as "day", "5 minutes" or "6h". */
export function readPeriod(given: unknown): Period {
  const [, count = 1, long, ...initials] = WRITTEN.exec(typeof given === "string" ? given.trim() : "") ?? [];
  const named = (word: string, times: number) =>
    times > 1 ? { name: `${times} ${word}s`, noun: "period" } : { name: word, noun: word };
  if (long) {
    const months = Number(count) * MONTHS[long as keyof typeof MONTHS];
    const [unit, step] = months % 12 ? (["month", months] as const) : (["year", months / 12] as const);
    return { ...named(long, Number(count)), unit, step, months, longest: Math.ceil(30.5 * months) * DAY };
  }
  const units = Object.keys(LENGTHS) as (keyof typeof LENGTHS)[];
  const written = units.find((unit) => initials.includes(unit[0]));
  if (!written) {
    const expected = 'a period such as "hour", "day", "week", "month", "quarter", "year" or "5 minutes"';
    throw invalidOption("every", expected, given);
  }
  const longest = Number(count) * LENGTHS[written];
  const unit = units.find((other) => longest % LENGTHS[other] === 0) ?? written;
  return { ...named(written, Number(count)), unit, step: longest / LENGTHS[unit], longest };
}

/** The start of the period that holds a clock reading. It does not depend on the rows, so newer ones fit a saved model. */
export function startOf(wall: number, { unit, months, longest }: Period): number {
  // 1970 began on a Thursday.
  const origin = unit === "week" ? -3 * DAY : 0;
  if (!months) return origin + Math.floor((wall - origin) / longest) * longest;
  const date = new Date(wall);
  const month = Math.floor((12 * date.getUTCFullYear() + date.getUTCMonth()) / months) * months;
  return dateOf(Math.floor(month / 12), (month % 12) + 1, 1);
}

/** The differences between distinct times, smallest first. */
export function sortedWaits(walls: Float64Array): Float64Array {
  const sorted = walls.filter((wall) => !Number.isNaN(wall)).sort();
  return sorted
    .subarray(1)
    .map((wall, index) => wall - sorted[index])
    .filter(Boolean)
    .sort();
}

const ROUND = "1s 5s 10s 15s 30s 1m 2m 5m 10m 15m 20m 30m 1h 2h 3h 4h 6h 12h day week month quarter year";

/** The shortest round period that holds about one of some uneven times. Bursts must not leave most periods empty. */
export function likelyPeriod(walls: Float64Array): Period {
  const waits = sortedWaits(walls);
  const mean = waits.reduce((sum, wait) => sum + wait, 0) / waits.length;
  const usual = waits.length > 0 ? Math.max(0.8 * waits[waits.length >> 1], mean / 4) : DAY;
  const periods = ROUND.split(" ").map(readPeriod);
  return periods.find(({ longest }) => longest >= usual) ?? periods[periods.length - 1];
}
