// Numbers and counts as the page shows them.
import type { Calendar } from "pathcast";

const LOCALE = "en-US";
const DIGITS = 4;

/** One format for a set of numbers, so that their digits line up. */
export function numberFormat(values: Iterable<number>): (value: number) => string {
  let largest = 0;
  for (const value of values) if (Math.abs(value) > largest) largest = Math.abs(value);
  const decimals = largest === 0 ? 0 : Math.max(0, DIGITS - 1 - Math.floor(Math.log10(largest)));
  const format = new Intl.NumberFormat(
    LOCALE,
    decimals > 8 || largest >= 1e15
      ? { notation: "scientific", maximumSignificantDigits: DIGITS }
      : { minimumFractionDigits: decimals, maximumFractionDigits: decimals },
  );
  const withMinus = (text: string) => text.replace(/^-(?=.*[1-9])/, "−").replace(/^-/, "");
  return (value) => (Number.isFinite(value) ? withMinus(format.format(value)) : "–");
}

export function formatPercent(share: number): string {
  return Number.isFinite(share) ? `${Math.round(100 * share)}%` : "–";
}

/** Like a percentage, but never rounded to a certainty, which a finite number of paths cannot show. */
export function formatChance(share: number): string {
  return share < 0.01 ? "<1%" : share > 0.99 ? ">99%" : formatPercent(share);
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

/** "method: additive, k: 3". */
export function formatOptions(options: object): string {
  return Object.entries(options)
    .map(([name, value]) => `${name}: ${value}`)
    .join(", ");
}
