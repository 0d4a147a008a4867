// Every day that is tried as a holiday, with the odds that it is one before the data is seen.
import type { Feast, Rule } from "../types";
import { dayOf, MONDAY, MONTHS, SUNDAY, THURSDAY, WEEKDAYS } from "./civil";
import { keyOf } from "./rules";

/** Days that might share an effect. */
export interface Suspect {
  rules: Rule[];
  odds: number;
  /** If the rule's own name will not do. */
  name?: string;
}

/** Kept in much of the world, kept in some large country, and any other day. */
export const WIDESPREAD = 0.15;
export const NATIONAL = 0.004;
const UNHEARD_OF = 0.0001;

/** Month × 100 + day. */
const WIDESPREAD_DATES = [101, 501, 1224, 1225, 1226, 1231];
const NATIONAL_DATES = [
  102, 103, 106, 126, 206, 211, 214, 223, 308, 317, 421, 425, 427, 429, 502, 503, 504, 505, 508, 509, 517,
  602, 606, 612, 619, 624, 701, 704, 714, 721, 801, 811, 815, 907, 916, 928, 1001, 1002, 1003, 1012, 1026,
  1028, 1031, 1101, 1102, 1103, 1111, 1115, 1117, 1123, 1206, 1208, 1223, 1227, 1228, 1229, 1230,
];
const DATE_NAMES: Record<number, string> = {
  101: "New Year's Day",
  106: "Epiphany",
  214: "Valentine's Day",
  501: "May Day",
  1031: "Halloween",
  1101: "All Saints' Day",
  1224: "Christmas Eve",
  1225: "Christmas Day",
  1226: "Boxing Day",
  1231: "New Year's Eve",
};
const THANKSGIVING = { month: 11, weekday: THURSDAY, nth: 4 };
const THANKSGIVING_NAMES: Record<number, string> = {
  0: "Thanksgiving",
  1: "Black Friday",
  4: "Cyber Monday",
};
const WIDESPREAD_EASTER = [-2, 0, 1];

/** For each feast: the first and the last day tried, counted from it, and the days that have names. */
const FEASTS: Record<Feast, [first: number, last: number, names?: Record<number, string>]> = {
  Easter: [
    -52,
    64,
    {
      "-48": "Carnival Monday",
      "-47": "Shrove Tuesday",
      "-46": "Ash Wednesday",
      "-21": "Mothering Sunday",
      "-3": "Maundy Thursday",
      "-2": "Good Friday",
      "-1": "Holy Saturday",
      0: "Easter Sunday",
      1: "Easter Monday",
      39: "Ascension Day",
      49: "Whit Sunday",
      50: "Whit Monday",
      60: "Corpus Christi",
    },
  ],
  "Orthodox Easter": [
    -3,
    2,
    {
      "-48": "Clean Monday",
      "-2": "Orthodox Good Friday",
      1: "Orthodox Easter Monday",
      50: "Orthodox Whit Monday",
    },
  ],
  "Lunar New Year": [-7, 14, { "-1": "Lunar New Year's Eve", 14: "Lantern Festival" }],
  "Dragon Boat Festival": [-1, 1],
  "Mid-Autumn Festival": [-1, 1],
  Diwali: [-2, 2, { "-20": "Dussehra" }],
  "Eid al-Fitr": [-2, 3],
  "Eid al-Adha": [-2, 3, { 20: "Islamic New Year", 29: "Ashura", 90: "Mawlid" }],
  "Rosh Hashanah": [-1, 1, { 9: "Yom Kippur", 14: "Sukkot", 21: "Shemini Atzeret" }],
  Passover: [-1, 7, { "-30": "Purim", 50: "Shavuot" }],
};

let catalogue: Map<string, Suspect> | undefined;

/** By the key of each one's rule. */
export function allSuspects(): ReadonlyMap<string, Suspect> {
  catalogue ??= new Map(
    [...dates(), ...weekdays(), ...feasts()].map(([rule, odds]) => [keyOf(rule), { rules: [rule], odds }]),
  );
  return catalogue;
}

function* dates(): Generator<[Rule, number]> {
  for (let month = 1; month <= 12; month++) {
    for (let date = 1; date <= dayOf(2001, month + 1, 1) - dayOf(2001, month, 1); date++) {
      const code = 100 * month + date;
      const odds = WIDESPREAD_DATES.includes(code)
        ? WIDESPREAD
        : NATIONAL_DATES.includes(code)
          ? NATIONAL
          : 2 * UNHEARD_OF;
      yield [{ month, date }, odds];
    }
  }
}

function* weekdays(): Generator<[Rule, number]> {
  for (let month = 1; month <= 12; month++) {
    for (const nth of [1, 2, 3, 4, -1]) {
      for (let weekday = 0; weekday < 7; weekday++) {
        // Most countries put such holidays on Mondays, and Mother's Day and the like on Sundays.
        const usual =
          weekday === MONDAY
            ? NATIONAL * (nth === 4 ? 0.5 : 0.9)
            : weekday === SUNDAY
              ? 4 * UNHEARD_OF
              : UNHEARD_OF;
        yield [{ month, weekday, nth }, usual];
      }
    }
  }
  yield [THANKSGIVING, WIDESPREAD / 2];
  yield [{ ...THANKSGIVING, shift: 1 }, WIDESPREAD / 2];
  yield [{ ...THANKSGIVING, shift: 4 }, NATIONAL];
}

function* feasts(): Generator<[Rule, number]> {
  for (const feast of Object.keys(FEASTS) as Feast[]) {
    const [first, last, names = {}] = FEASTS[feast];
    const shifts = Array.from({ length: last - first + 1 }, (_, index) => first + index);
    for (const shift of new Set([...shifts, ...Object.keys(names).map(Number)])) {
      const isEaster = feast === "Easter";
      const named = isEaster ? (WIDESPREAD_EASTER.includes(shift) ? WIDESPREAD : 2 * NATIONAL) : NATIONAL / 4;
      yield [{ feast, shift: shift || undefined }, shift === 0 || shift in names ? named : UNHEARD_OF];
    }
  }
}

/** Such as "Good Friday", "4 July" or "2 days after the last Monday of May". */
export function nameOf(rule: Rule): string {
  const shift = rule.shift ?? 0;
  const anchor = { ...rule, shift: undefined };
  const proper =
    "feast" in rule
      ? FEASTS[rule.feast][2]?.[shift]
      : keyOf(anchor) === keyOf(THANKSGIVING)
        ? THANKSGIVING_NAMES[shift]
        : undefined;
  if (proper) return proper;
  if (shift !== 0) {
    const days = Math.abs(shift) === 1 ? "the day" : `${Math.abs(shift)} days`;
    return `${days} ${shift > 0 ? "after" : "before"} ${nameOf(anchor)}`;
  }
  if ("feast" in rule) return rule.feast;
  if ("date" in rule)
    return DATE_NAMES[100 * rule.month + rule.date] ?? `${rule.date} ${MONTHS[rule.month - 1]}`;
  if ("nth" in rule) return `the ${ordinal(rule.nth)} ${WEEKDAYS[rule.weekday]} of ${MONTHS[rule.month - 1]}`;
  if ("days" in rule) return "a holiday";
  if (!rule.working) return `the ${ordinal(rule.monthDay)}${rule.monthDay < 0 ? " day" : ""} of the month`;
  return Math.abs(rule.monthDay) === 1
    ? `the ${ordinal(rule.monthDay)} working day of the month`
    : `the ${ordinal(rule.monthDay)} of the month, or the Friday before`;
}

export function ordinal(nth: number): string {
  if (nth < 0) return nth === -1 ? "last" : `${ordinal(-nth)} to last`;
  return nth + ((nth < 10 || nth > 20 ? ["st", "nd", "rd"][(nth % 10) - 1] : undefined) ?? "th");
}
