// Numbers and counts as the page shows them.
import type { Calendar } from "pathcast";
import { type DatasetEntry, entryTimes } from "pathcast/io";
import type { Period } from "./question";

const LOCALE = "en-US";
const DIGITS = 4;
/** Of the differences among a set of numbers. */
const DETAIL_DIGITS = 2;

/** The least and the greatest of the finite values. */
export function extent(values: Iterable<number>): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (const value of values) {
    if (Number.isFinite(value)) [least, most] = [Math.min(least, value), Math.max(most, value)];
  }
  return least <= most ? [least, most] : [0, 0];
}

/**
 * One format for a set of numbers, so that their digits line up. It shows their size, and a `detail` that is
 * by default their range. With `percent`, 0.9 is 90%.
 */
export function numberFormat(
  values: Iterable<number>,
  percent = false,
  detail?: number,
): (value: number) => string {
  const scale = percent ? 100 : 1;
  const [least, most] = extent(values);
  const largest = scale * Math.max(-least, most);
  // Anything finer is the noise of rounding.
  const decimalsFor = (size: number, digits: number) =>
    size > 1e-9 * largest ? digits - 1 - Math.floor(Math.log10(size)) : 0;
  const decimals = Math.max(
    0,
    decimalsFor(largest, percent ? DIGITS - 1 : DIGITS),
    decimalsFor(scale * (detail ?? most - least), DETAIL_DIGITS),
  );
  const format = new Intl.NumberFormat(
    LOCALE,
    decimals > 8 || largest >= 1e15
      ? { notation: "scientific", maximumSignificantDigits: DIGITS }
      : { minimumFractionDigits: decimals, maximumFractionDigits: decimals },
  );
  const withMinus = (text: string) => text.replace(/^-(?=.*[1-9])/, "−").replace(/^-/, "");
  return (value) =>
    Number.isFinite(value) ? withMinus(format.format(scale * value)) + (percent ? "%" : "") : "–";
}

export function formatPercent(share: number): string {
  return Number.isFinite(share) ? `${Math.round(100 * share)}%` : "–";
}

/** Like a percentage, but never rounded to a certainty, which a finite number of paths cannot show. */
export function formatChance(share: number): string {
  return share < 0.01 ? "<1%" : share > 0.99 ? ">99%" : formatPercent(share);
}

/** A ratio of 0.8 as "20% less". */
export function formatLessOrMore(ratio: number): string {
  if (!Number.isFinite(ratio)) return "–";
  const change = Math.abs(ratio - 1);
  return change < 0.005 ? "the same" : `${formatPercent(change)} ${ratio < 1 ? "less" : "more"}`;
}

export function formatCount(count: number): string {
  return count.toLocaleString(LOCALE);
}

/** "1 row" or "1,200 rows". */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** "next month" or "next 12 months". */
export function nextSteps(count: number, noun: string): string {
  return `next ${count === 1 ? noun : counted(count, noun)}`;
}

/** What one row of a series is called, such as "month". */
export function stepNoun(calendar: Calendar | undefined): string {
  if (calendar?.unit === "month" && calendar.step === 3) return "quarter";
  if (calendar?.step !== 1) return "step";
  return calendar.unit === "businessDay" ? "business day" : calendar.unit;
}

/** The clock reading of an ISO time, whatever its zone and the reader's. */
function written(time: string, parts: Intl.DateTimeFormatOptions): string {
  const clock = new Date(time.includes("T") ? `${time.slice(0, 16)}Z` : time);
  if (Number.isNaN(clock.getTime())) return time;
  return clock.toLocaleString(LOCALE, { ...parts, year: "numeric", timeZone: "UTC" });
}

/** "UTC" or "UTC−08:00" for an ISO time that has a zone, and otherwise "". */
export function zoneOf(time: string): string {
  const offset = /T.*?(Z|[+-]\d\d:?\d\d)$/.exec(time)?.[1];
  return offset ? `UTC${offset.replace(/Z|[+-]00:?00/, "").replace("-", "−")}` : "";
}

/** A row's time for people, such as "Thu, Nov 27, 2014", no finer than its calendar. */
export function formatTime(time: string | number, calendar: Calendar | undefined): string {
  if (typeof time === "number" || !calendar) return `step ${time}`;
  if (calendar.unit === "year") return written(time, {});
  if (calendar.unit === "month" && calendar.step >= 1) return written(time, { month: "short" });
  const day = { month: "short", day: "numeric" } as const;
  if (calendar.unit === "hour" || calendar.unit === "minute")
    return `${written(time, { ...day, hour: "2-digit", minute: "2-digit", hourCycle: "h23" })} ${zoneOf(time)}`.trim();
  return calendar.unit.endsWith("second") ? time : written(time, { ...day, weekday: "short" });
}

/** The time of one of a series' rows, past or to come. */
export function formatRow(entry: DatasetEntry, row: number): string {
  return formatTime(entryTimes(entry, row, row + 1)[0], entry.series.calendar);
}

/** "November 2014" or "Q4 2014", for the period that starts at this time. */
export function periodName(period: Period, start: string): string {
  if (period === "week") return `Week of ${written(start, { month: "short", day: "numeric" })}`;
  if (period === "month") return written(start, { month: "long" });
  return `${period === "quarter" ? `Q${Math.ceil(Number(start.slice(5, 7)) / 3)} ` : ""}${written(start, {})}`;
}

/** "method: additive, k: 3". */
export function formatOptions(options: object): string {
  return Object.entries(options)
    .map(([name, value]) => `${name}: ${value}`)
    .join(", ");
}
