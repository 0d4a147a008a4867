import { DAY, type Moment, parseMoment } from "@pathcast/core/kit";
import { monthOf } from "./months";
import { plainTime } from "./plain-time";

export const HOUR = 3_600_000;

export type DateOrder = "dmy" | "mdy" | "ymd";

/** What one cell leaves open, and its column settles. */
export interface DateStyle {
  order: DateOrder;
  /** The latest year that two digits can mean. */
  lastYear: number;
  /** Whether 2024-05 is a week. */
  weeks?: boolean;
}

/** A time as it was written. */
export interface WrittenTime {
  /** A letter for each part of the date: Y for four digits, N for fewer, M for a month's name, and q, w, m or h for the word before a quarter, week, month or half. */
  shape: string;
  numbers: number[];
  /** Milliseconds since midnight; absent if there is no time of day. */
  clock?: number;
  /** Moves the date on to this day of the week, from 1 for Monday, or back to it if negative. */
  weekday?: number;
  offset?: number;
}

const ZONE_HOURS: Record<string, number> = {
  z: 0,
  utc: 0,
  gmt: 0,
  cet: 1,
  cest: 2,
  est: -5,
  edt: -4,
  cst: -6,
  cdt: -5,
  mst: -7,
  mdt: -6,
  pst: -8,
  pdt: -7,
  wet: 0,
  west: 1,
  bst: 1,
  mez: 1,
  mesz: 2,
  eet: 2,
  eest: 3,
  msk: 3,
  sgt: 8,
  hkt: 8,
  jst: 9,
  kst: 9,
  aest: 10,
  aedt: 11,
  nzst: 12,
  nzdt: 13,
};
const CLOCK =
  /(?:(?<=\d)t|,? (?:at |um )?|_)(\d\d?)(?::(\d\d)(?::(\d\d)([.,]\d+)?)?|(?= ?[ap]\.?m))(?: ?([ap])\.? ?m\.?| uhr)? ?([a-z]{1,4})? ?(?:([+-])(\d\d?):?(\d\d)?)?(?: ?[([].*[)\]])?$/;
const WEEKDAY =
  /^((mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?|mo|di|mi|do|fr|sa|so|(mon|diens|donners|frei|sams|sonn)tag|mittwoch|(lun|mar|mercre|jeu|vendre|same)di|dimanche|lunes|martes|miércoles|jueves|viernes|s[aá]bado|domingo|(lune|marte|mercole|giove|vener)dì|sabato|domenica|(maan|dins|woens|donder|vrij|zater|zon)dag)$/;
const FILLER = /^(st|nd|rd|th|er|of|de|del|fy|[年月日년월일])$/;
const MARKERS: [RegExp, string][] = [
  [/^(q|qtr|quarter|quartal|t|trim|trimestre|k|kv)$/, "q"],
  [/^(w|wk|week|kw|cw)$/, "w"],
  [/^mm?$/, "m"],
  [/^h$/, "h"],
];

/** The meaning of each number, by shape: year, month, day, quarter, half, week, e for the day of the week, and - for the end of a range. */
const FIELDS: Record<string, string> = {
  Y: "y",
  YNN: "ymd",
  YN: "ym",
  NY: "my",
  YmN: "ym",
  NMY: "dmy",
  MNY: "mdy",
  YMN: "ymd",
  YNM: "ydm",
  NMN: "dmy",
  MNN: "mdy",
  MYN: "myd",
  NYN: "myd",
  MY: "my",
  MMY: "m-y",
  YM: "ym",
  MN: "my",
  NM: "ym",
  YqN: "yq",
  qNY: "qy",
  NqY: "qy",
  YNq: "yq",
  qNN: "qy",
  NqN: "qy",
  YhN: "yh",
  hNY: "hy",
  YwN: "yw",
  wNY: "wy",
  YwNN: "ywe",
};

/** For a word in lower case. */
export function isWeekdayName(word: string): boolean {
  return WEEKDAY.test(word);
}

/** Whether the order of day and month is left open. */
export function needsOrder({ shape }: WrittenTime): boolean {
  return shape === "NNY" || shape === "NNN";
}

/** Whether text has the form of a date, even an impossible one. */
export function looksLikeDate(text: string): boolean {
  if (/^\d{4}-\d\d-\d\d/.test(text) && parseMoment(text)) return true;
  const written = splitTime(text);
  if (!written) return false;
  // Codes such as 1001-07 have the form of a month.
  const years = written.numbers.filter((number) => number >= 100);
  return written.numbers.length > 2 || years.every((year) => year >= 1600 && year <= 2300);
}

/** Takes a time apart. Undefined if it has none of the known forms. */
export function splitTime(cell: string): WrittenTime | undefined {
  if (cell.length > 100) return undefined;
  // A table with a row for each week and a column for each day is turned into such cells.
  const [, week, direction, weekday] = /^([^<>]+) ([<>])([1-7])$/.exec(cell) ?? [];
  const moved = week && splitTime(week);
  if (moved) return { ...moved, weekday: Number(weekday) * (direction === "<" ? -1 : 1) };
  const text = plainTime(cell);
  const time = CLOCK.exec(text);
  const date = time ? text.slice(0, time.index) : text;
  if (!/^[\p{L}\p{M}\d\-–/., '’_]+$/u.test(date) || /^[\d\-/.]+,[\d\-/.]+$/.test(date)) return undefined;

  const written: WrittenTime = { shape: "", numbers: [] };
  for (const token of date.match(/\d+|[\p{L}\p{M}]+/gu) ?? []) {
    const isNumber = token[0] <= "9";
    const number = isNumber ? Number(token) : monthOf(token);
    if (isNumber && token.length !== 4 && token.length > 2) return undefined;
    if (number !== undefined) {
      written.shape += !isNumber ? "M" : token.length === 4 ? "Y" : "N";
      written.numbers.push(number);
    } else if (!WEEKDAY.test(token) && !FILLER.test(token)) {
      written.shape += MARKERS.find(([pattern]) => pattern.test(token))?.[1] ?? "?";
    }
  }
  if (!(Object.hasOwn(FIELDS, written.shape) || needsOrder(written))) return undefined;
  return time ? withClock(written, time) : written;
}

function withClock(written: WrittenTime, match: RegExpExecArray): WrittenTime | undefined {
  const [, hours, minutes = 0, seconds = 0, fraction = "", half, zone, sign, zoneHours, zoneMinutes = 0] =
    match;
  if (zone && !Object.hasOwn(ZONE_HOURS, zone)) return undefined;
  const hour = half ? (Number(hours) % 12) + (half === "p" ? 12 : 0) : Number(hours);
  const second = Number(seconds) + Number(fraction.replace(",", "."));
  const clock = Math.round(((hour * 60 + Number(minutes)) * 60 + second) * 1000);
  const valid =
    clock <= DAY &&
    Number(minutes) < 60 &&
    second < 60 &&
    !(half && Number(hours) > 12) &&
    !(Number(zoneHours) > 18);
  const ahead = sign
    ? Number(`${sign}1`) * (Number(zoneHours) * 60 + Number(zoneMinutes))
    : zone
      ? ZONE_HOURS[zone] * 60
      : undefined;
  return { ...written, clock: valid ? clock : Number.NaN, offset: ahead && ahead * 60_000 };
}

/** The moment at which the time or period starts. Undefined if there is no such date. */
export function momentOf(written: WrittenTime, { order, lastYear, weeks }: DateStyle): Moment | undefined {
  const { shape, numbers, clock, offset } = written;
  const usual = needsOrder(written) || (shape === "NMN" && order === "ymd") ? order : FIELDS[shape];
  const fields = weeks && (shape === "YN" || shape === "NY") ? usual.replace("m", "w") : usual;
  const field = (letter: string): number | undefined => numbers[fields.indexOf(letter)];
  const given = field("y") ?? 0;
  if (shape === "NNY" && order === "ymd") return undefined;
  const year = shape.includes("Y") ? given : lastYear - ((lastYear - given) % 100);
  const week = field("w");
  const month = field("m") ?? 3 * (field("q") ?? 2 * (field("h") ?? 1) - 1) - 2;
  const date =
    week === undefined ? dateOf(year, month, field("d") ?? 1) : weekDateOf(year, week, field("e") ?? 1);
  const { weekday = 0 } = written;
  const days = weekday && (Math.abs(weekday) + 6 - (date - mondayOf(date)) / DAY) % 7;
  const wall = date + (weekday < 0 && days ? days - 7 : days) * DAY + (clock ?? 0);
  return Number.isNaN(wall) ? undefined : { wall, offset, dateOnly: clock === undefined };
}

/** Midnight of a date, or NaN if there is no such date. */
export function dateOf(year: number, month: number, day: number): number {
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : Number.NaN;
}

export function mondayOf(wall: number): number {
  return (Math.floor((wall / DAY + 3) / 7) * 7 - 3) * DAY;
}

/** ISO 8601: week 1 holds 4 January, and a week belongs to the year of its Thursday. */
export function weekDateOf(year: number, week: number, weekday: number): number {
  const monday = mondayOf(dateOf(year, 1, 4)) + 7 * (week - 1) * DAY;
  const exists = new Date(monday + 3 * DAY).getUTCFullYear() === year && weekday >= 1 && weekday <= 7;
  return exists ? monday + (weekday - 1) * DAY : Number.NaN;
}
