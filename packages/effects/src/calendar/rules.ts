import type { Rule } from "../types";
import { DAYS_PER_YEAR, dayOf, FRIDAY, modulo, weekdayOf } from "./civil";
import { feastDays } from "./feasts";

/** The days of some rules that lie in [from, to). */
export function daysOf(rules: readonly Rule[], from: number, to: number): number[] {
  const days: number[] = [];
  for (const rule of rules) {
    const { shift = 0, on } = rule;
    const add = (anchor: number) => {
      const day = anchor + shift;
      if (day >= from && day < to && (on === undefined || weekdayOf(day) === on)) days.push(day);
    };
    if ("days" in rule) {
      rule.days.forEach(add);
      continue;
    }
    const last = yearNear(to - shift + 2);
    for (let year = yearNear(from - shift - 2); year <= last; year++) {
      if ("feast" in rule) feastDays(rule.feast, year).forEach(add);
      else if ("monthDay" in rule) {
        for (let month = 1; month <= 12; month++) add(dayInMonth(year, month, rule.monthDay, rule.working));
      } else if ("date" in rule) add(dayInMonth(year, rule.month, rule.date));
      else add(nthWeekday(year, rule.month, rule.weekday, rule.nth));
    }
  }
  return days;
}

/** Right but for the two days around New Year. */
function yearNear(day: number): number {
  return 1970 + Math.floor(day / DAYS_PER_YEAR);
}

/** NaN if the month is too short. A working day moves off a weekend: the first forward, and any other back. */
function dayInMonth(year: number, month: number, date: number, working = false): number {
  const next = dayOf(year, month + 1, 1);
  const day = date > 0 ? dayOf(year, month, date) : next + date;
  if (day >= next) return Number.NaN;
  if (!working || weekdayOf(day) <= FRIDAY) return day;
  return day - weekdayOf(day) + (date === 1 ? 7 : FRIDAY);
}

function nthWeekday(year: number, month: number, weekday: number, nth: number): number {
  const earliest = nth > 0 ? dayOf(year, month, 7 * nth - 6) : dayOf(year, month + 1, 1) - 7;
  return earliest + modulo(weekday - weekdayOf(earliest), 7);
}

/** The rule for the day after or before. A date stays a date, so that equal rules look alike. */
export function shifted(rule: Rule, days: number): Rule {
  if ("date" in rule && !rule.shift) {
    const moment = new Date(Date.UTC(2001, rule.month - 1, rule.date + days));
    return { month: moment.getUTCMonth() + 1, date: moment.getUTCDate() };
  }
  return { ...rule, shift: (rule.shift ?? 0) + days || undefined };
}

/** The same text for rules that are the same. */
export function keyOf(rule: Rule): string {
  return JSON.stringify(rule);
}
