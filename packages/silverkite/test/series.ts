import { createRandom } from "@pathcast/core";
import { randomNormal } from "@pathcast/core/kit";

export const repeat = (length, value) => Array.from({ length }, (_, row) => value(row));
export const wave = (cycles) => Math.sin(2 * Math.PI * cycles);

/** Row 0 is Monday 2018-01-01. */
export const dateOf = (row) => new Date(Date.UTC(2018, 0, 1 + row)).toISOString().slice(0, 10);
export const daily = (values) => ({ values, calendar: { start: dateOf(0), unit: "day", step: 1 } });

/** `rows` values of `truth`, plus normal noise in which each row keeps `memory` of the one before. */
export function noisy(rows, truth, { sd = 1, memory = 0, seed = 1 } = {}) {
  const random = createRandom(seed);
  let noise = 0;
  return repeat(rows, (row) => {
    noise = memory * noise + sd * randomNormal(random);
    return truth(row) + noise;
  });
}

/** The largest distance of `values` from `truth`, whose rows start at `from`. */
export function worstError(values, truth, from = 0) {
  return Math.max(...Array.from(values, (value, index) => Math.abs(value - truth(from + index))));
}

export const NO_SEASONS = {
  yearlySeasonality: false,
  quarterlySeasonality: false,
  weeklySeasonality: false,
  featureSets: false,
};
