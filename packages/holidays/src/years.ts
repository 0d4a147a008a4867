// The years that a calendar covers, and those that are asked of it.
import { PathcastError } from "@pathcast/core";
import { checkInteger } from "@pathcast/core/kit";
import type Holidays from "date-holidays";
import { rulesOf, type Years } from "./days";

/** A year in which the calendars were checked, for where the clock will not do. */
export const KNOWN_YEAR = 2026;

const YEARS_BACK = 15;
const YEARS_AHEAD = 5;
const WRITABLE = { min: 1, max: 9999 };
const GREGORIAN = { from: 1583, to: 9999 };

/** The library leaves out, in silence, a holiday that lies beyond its tables. Its rules tell which tables a calendar needs. */
const LIMITS: readonly (Years & { rule: RegExp })[] = [
  { from: 1970, to: 2076, rule: /\d (Muharram|Safar|Rabi|Jumada|Rajab|Shaban|Ramadan|Shawwal|Dhu)\b/ },
  {
    from: 1969,
    to: 2099,
    rule: /\d (Nisan|Iyyar|Sivan|Tamuz|Av|Elul|Tishrei|Cheshvan|Kislev|Tevet|Shvat|Adar(II)?)\b/,
  },
  // Worked out from the sky, whose formulas drift.
  { from: 1583, to: 2999, rule: /chinese|korean|vietnamese|equinox|solstice|Farvardin/ },
];

/** Of the selected place. */
export function coveredYears(calendars: Holidays): Years {
  const rules = rulesOf(calendars);
  const limits = [GREGORIAN, ...LIMITS.filter((limit) => rules.some(({ rule }) => limit.rule.test(rule)))];
  return {
    from: Math.max(...limits.map(({ from }) => from)),
    to: Math.min(...limits.map(({ to }) => to)),
  };
}

/** Fills in the years that were left out, and refuses any that the calendar `code` does not cover. */
export function askedYears(given: Partial<Years>, covered: Years, code: string): Years {
  for (const name of ["from", "to"] as const) {
    const year = checkInteger(name, given[name] ?? covered[name], WRITABLE);
    if (year < covered.from || year > covered.to) {
      throw new PathcastError(
        "INVALID_OPTION",
        `The calendar ${code} covers the years ${covered.from} to ${covered.to}, so it has no holidays for ${year}.`,
      );
    }
  }
  const { earliest, latest } = presentYear();
  const from = given.from ?? Math.max(covered.from, Math.min(earliest, given.to ?? covered.to) - YEARS_BACK);
  const to = given.to ?? Math.min(covered.to, Math.max(latest, from) + YEARS_AHEAD);
  return { from, to: checkInteger("to", to, { ...WRITABLE, min: from }) };
}

/** In workerd the clock reads 1970 until a request comes, and all that is known then is when this was written. */
function presentYear(): { earliest: number; latest: number } {
  const year = new Date().getUTCFullYear();
  return year === 1970
    ? { earliest: KNOWN_YEAR, latest: KNOWN_YEAR + YEARS_BACK }
    : { earliest: year, latest: year };
}
