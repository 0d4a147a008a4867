import { calendarTimes, createRandom } from "@pathcast/core";
import { randomNormal } from "@pathcast/core/kit";
import { expect } from "vitest";
import { describeEffects, findEffects, layOutEffects, putBackEffects } from "../src/index";

export const WEEK = [1, 1, 1, 1.05, 1.15, 1.3, 0.7];
const PERIODS = { minute: [288], hour: [24, 168], day: [7, 365.25], week: [365.25 / 7], month: [12] };

export function near(value, expected, tolerance) {
  expect(Math.abs(value - expected), `${value} against ${expected}`).toBeLessThan(tolerance);
}

/** A series whose values come from each row's `{ row, time, date, weekday, noise, random }`. Monday is 0. */
export function make(start, unit, rows, valueAt, seed = 1) {
  const random = createRandom(seed);
  const calendar = { start, unit, step: 1 };
  const values = Float64Array.from(calendarTimes(calendar, 0, rows), (time, row) => {
    const date = time.slice(0, 10);
    return valueAt({
      row,
      time,
      date,
      weekday: (new Date(date).getUTCDay() + 6) % 7,
      noise: randomNormal(random),
      random,
    });
  });
  return { values, calendar };
}

/** Daily sales of about 200 with a week and 5% of noise, times a factor for each day. */
export function shop(start, days, factorOf = (_day) => 1, seed = 1) {
  return make(
    start,
    "day",
    days,
    (day) => 200 * WEEK[day.weekday] * (1 + 0.05 * day.noise) * factorOf(day),
    seed,
  );
}

/** What is found in a series, and what that makes of a remainder of `level` at each time to come. */
export function study(series, { horizon = 400, level = 200, holidays, regressors } = {}) {
  const effects = findEffects(series, { periods: PERIODS[series.calendar.unit], holidays });
  const rows = series.values.length;
  const stepOf = (time) =>
    calendarTimes(series.calendar, rows, rows + horizon).findIndex((own) => own.startsWith(time));
  const ahead = () =>
    putBackEffects(
      layOutEffects(effects, series, { horizon, regressors }),
      new Float64Array(horizon).fill(level),
    );
  const found = describeEffects(effects);
  return {
    effects,
    ahead,
    found,
    names: found.map(({ name }) => name),
    factorAt: (time) => ahead()[stepOf(time)] / level,
  };
}
