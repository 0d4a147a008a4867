import { counted } from "@pathcast/core/kit";
import { ordinal } from "../calendar/catalogue";
import { dateOf, dayOf, MONTHS, WEEKDAYS } from "../calendar/civil";
import type { Clock, Input } from "../types";
import { formatNumber } from "../wording";
import { QUARTER_HOUR } from "./clocks";

type Phrase = (first: number, last: number) => string;

const stretch =
  (say: (value: number) => string): Phrase =>
  (first, last) =>
    first === last ? say(first) : `${say(first)} to ${say(last)}`;
const nth = (value: number) => `the ${ordinal(value)}`;
const timeOf = (quarters: number) => new Date(quarters * QUARTER_HOUR).toISOString().slice(11, 16);
const rowsFrom: Phrase = (first, last) => (first === last ? `row ${first}` : `rows ${first} to ${last}`);

const fromStart =
  (unit: string, whole: string): Phrase =>
  (first, last) =>
    last < 0 ? "weekends" : `${stretch(nth)(Math.max(1, first), last)}${unit} of the ${whole}`;
const fromEnd =
  (unit: string, whole: string): Phrase =>
  (first, last) => {
    if (last < 0) return "weekends";
    if (first <= 0) return `the last ${last > 0 ? counted(last + 1, unit) : unit} of the ${whole}`;
    return `${first < last ? `${first} to ` : ""}${counted(last, unit)} before the ${whole}'s last`;
  };

function phraseOf(clock: Clock): Phrase {
  const phrases: Record<Clock, Phrase> = {
    "time of day": stretch(timeOf),
    weekday: stretch((weekday) => WEEKDAYS[weekday]),
    date: fromStart("", "month"),
    "to month end": fromEnd("day", "month"),
    "working day": fromStart(" working day", "month"),
    "working days to month end": fromEnd("working day", "month"),
    "day of quarter": fromStart(" day", "quarter"),
    "to quarter end": fromEnd("day", "quarter"),
    "day of year": stretch((place) => {
      const { month, date } = dateOf(dayOf(2000, 1, 1) + place);
      return `${date} ${MONTHS[month - 1]}`;
    }),
  };
  return phrases[clock];
}

const WRAPPING: Clock[] = ["time of day", "weekday", "date", "day of year"];

/** Those of an input's sorted values at which a test holds, in words. Undefined unless they are one stretch. */
export function nameValues(
  input: Input,
  values: Float64Array,
  holds: (value: number) => boolean,
): string | undefined {
  const starts = values.filter((value, index) => holds(value) && (index === 0 || !holds(values[index - 1])));
  const last = values.find(
    (value, index) => holds(value) && (index === values.length - 1 || !holds(values[index + 1])),
  );
  const [isLow, isHigh] = [values[0], values[values.length - 1]].map(holds);
  const wraps = isLow && isHigh && "clock" in input && WRAPPING.includes(input.clock);
  if (last === undefined || starts.length !== (wraps ? 2 : 1)) return undefined;
  const first = starts[starts.length - 1];

  if ("clock" in input) return phraseOf(input.clock)(first, last);
  if ("period" in input) return `${rowsFrom(first + 1, last + 1)} of every ${input.period}`;
  if ("effectOf" in input)
    return `the effect of ${input.effectOf.join(" and ")} is ${isLow ? "low" : isHigh ? "high" : "middling"}`;
  const { regressor } = input;
  if ("run" in input) {
    if (last === 0) return input.run === "on" ? `no ${regressor}` : regressor;
    const side = { on: isHigh ? "into" : "of", off: "after", until: "before" }[input.run];
    if (first > 0) return `${isHigh ? `${first} or more rows` : rowsFrom(first, last)} ${side} ${regressor}`;
    return input.run === "on" ? undefined : `${regressor} and ${rowsFrom(1, last)} ${side} it`;
  }
  const subject = input.memory
    ? `${regressor} less its recent mean`
    : `${regressor}${input.lag ? ` ${counted(input.lag, "row")} before` : ""}`;
  const [from, to] = [first, last].map(formatNumber);
  return `${subject} is ${isLow ? `at most ${to}` : isHigh ? `at least ${from}` : `${from} to ${to}`}`;
}
