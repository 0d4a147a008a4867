import { createRandom } from "@pathcast/core";
import { expect } from "vitest";

export const alphas = (alpha, alphaSeasonal, alphaSeasonalDecay) => ({
  alpha,
  alphaSeasonal,
  alphaSeasonalDecay,
});
export const repeat = (length, value) => Array.from({ length }, (_, row) => value(row));
export const sum = (values) => values.reduce((total, value) => total + value, 0);

/** Each value within `relative` of the expected one, plus `absolute`. null and NaN match each other. */
export function expectClose(actual, expected, relative, absolute = 0) {
  expect(actual).toHaveLength(expected.length);
  const misses = Array.from(actual, (got, index) => ({
    index,
    got,
    wanted: expected[index] ?? Number.NaN,
  })).filter(({ got, wanted }) =>
    Number.isNaN(wanted)
      ? !Number.isNaN(got)
      : !(Math.abs(got - wanted) <= relative * Math.abs(wanted) + absolute),
  );
  expect(misses.slice(0, 3)).toEqual([]);
}

export function seasonalSeries(rows, period, seed = 1) {
  const random = createRandom(seed);
  return repeat(rows, (row) => 50 + row / 10 + 10 * Math.sin((2 * Math.PI * row) / period) + 5 * random());
}

/** The weights straight from their formula, as the yardstick for the recurrences. */
export function directWeights({ alpha, alphaSeasonal, alphaSeasonalDecay }, period, history) {
  const weights = history.map((value, row) => {
    const lag = history.length - row;
    const distance = Math.min(lag % period, period - (lag % period));
    const periods = Math.floor((lag - 1) / period);
    const weight =
      (1 - alpha) ** (lag - 1) * (1 - alphaSeasonal) ** distance * (1 - alphaSeasonalDecay) ** periods;
    return value === null ? 0 : weight;
  });
  const total = sum(weights);
  const latest = history.findLastIndex((value) => value !== null);
  return weights.map((weight, row) => (total > 0 ? weight / total : Number(row === latest)));
}

export function directMean(params, period, history) {
  if (history.every((value) => value === null)) return Number.NaN;
  return sum(directWeights(params, period, history).map((weight, row) => weight * history[row]));
}
