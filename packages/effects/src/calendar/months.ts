import type { Calendar } from "@pathcast/core";
import { dot, largestMagnitude, mean } from "@pathcast/core/kit";
import { errorFilter } from "../regressors/error-filter";
import { observedRows, tamed } from "../robust";
import { levelsOf, scaleOf } from "../scale";
import { LEAST_SCORE } from "../thresholds";
import type { CountEffect } from "../types";
import { dateOf, dayOf, daysOfRows, workingDaysIn } from "./civil";
import { feastDays } from "./feasts";

const COUNTED: CountEffect["counted"][] = ["working days", "days", "Easter", "Lunar New Year"];
/** The days of a feast that are counted, from the first to before the last: its shopping and its days off. */
const FEAST_DAYS = [-6, 4];
const LEAST_YEARS = 3;
const MOST_YEARS = 20;
/** One odd row must not pass for the effect of a leap day. */
const LEAST_OCCASIONS = 2.5;
/** A row is a lone spike if its error is this many times any other's. */
const SPIKE_RATIO = 2.5;

/** On rows of months or quarters: the effects of their working days, of a leap day, and of feasts that change month. */
export function findCounts(all: Float64Array, calendar: Calendar): CountEffect[] {
  const period = 12 / calendar.step;
  const from = Math.max(0, all.length - MOST_YEARS * period);
  const values = all.subarray(from);
  const seen = observedRows(values);
  if (seen.length < LEAST_YEARS * period || values.includes(0)) return [];
  const scale = scaleOf(values);
  const levels = levelsOf(values, scale);
  const rows = rowsWithoutSpike(seen, levels, period);
  const smooth = errorFilter(rows, [period]);
  // What is counted swings from row to row, so changes show it best.
  const filter = (column: Float64Array) => {
    const errors = smooth(column.subarray(rows[0]));
    return errors.subarray(1).map((error, at) => error - errors[at] / 2);
  };
  let target = filter(levels);
  const months = monthsOfRows(calendar, from, all.length);
  const effects: CountEffect[] = [];
  for (const counted of COUNTED) {
    const counts = months.map((month) => countIn(counted, month, calendar.step));
    const column = filter(counts);
    const squares = dot(column, column);
    if (!(squares > Math.max(1, LEAST_OCCASIONS * largestMagnitude(column) ** 2))) continue;
    let size = 0;
    let left: Float64Array = target;
    for (let round = 0; round < 4; round++) {
      left = tamed(target.map((value, at) => value - size * column[at]));
      size += dot(column, left) / squares;
    }
    const standardError = Math.sqrt(dot(left, left) / (left.length - period - 1) / squares);
    if (
      !(
        Math.abs(size) > LEAST_SCORE * standardError &&
        Math.abs(size) > 1e-9 * Math.abs(scale.proportional ? 1 : mean(values))
      )
    )
      continue;
    target = target.map((value, at) => value - size * column[at]);
    const usual = Array.from(
      { length: 12 },
      (_, own) => mean(counts.filter((_, row) => months[row] % 12 === own)) || 0,
    );
    const name = counted.endsWith("days")
      ? `each extra ${counted.slice(0, -1)}`
      : `each day around ${counted}`;
    effects.push({ kind: "count", name, ...scale, size, standardError, counted, usual });
  }
  return effects;
}

/** The rows but for a lone spike, whose echoes in the rows after it and in other years would pass for an effect. */
function rowsWithoutSpike(rows: Int32Array, levels: Float64Array, period: number): Int32Array {
  const sizes = errorFilter(rows, [period])(levels.subarray(rows[0])).map(Math.abs);
  const [second, largest] = sizes.slice().sort().subarray(-2);
  return largest > SPIKE_RATIO * second ? rows.filter((_, at) => sizes[at] < largest) : rows;
}

/** The first month of each of the rows [from, to), as 12 × year + month − 1. A quarter may be dated by its end. */
export function monthsOfRows(calendar: Calendar, from: number, to: number): Float64Array {
  const { year, month, date } = dateOf(daysOfRows(calendar, 0, 1)[0]);
  const first = 12 * year + month - 1 - (date > 20 || month % 3 === 0 ? calendar.step - 1 : 0);
  return new Float64Array(to - from).map((_, index) => first + (from + index) * calendar.step);
}

export function countIn(counted: CountEffect["counted"], month: number, months: number): number {
  const [from, to] = [dayOf(0, month + 1, 1), dayOf(0, month + 1 + months, 1)];
  if (counted === "days") return to - from;
  if (counted === "working days") return workingDaysIn(from, to);
  const [feast] = feastDays(counted, Math.floor((month + months - 1) / 12));
  return Math.max(0, Math.min(to, feast + FEAST_DAYS[1]) - Math.max(from, feast + FEAST_DAYS[0]));
}
