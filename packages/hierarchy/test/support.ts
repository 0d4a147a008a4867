import { calendarTimes, createRandom, Forecast } from "@pathcast/core";
import { mean, observed, randomNormal, standardDeviation } from "@pathcast/core/kit";

/**
 * A model whose forecasts can be worked out by hand: the mean of the rows at the same point of the
 * season (or of all rows, before it has seen one), plus independent normal noise as large as its errors.
 */
export const seasonalMean =
  (period = 1) =>
  (series) => {
    const { values, calendar } = series;
    const at = (row) =>
      values.length < period ? mean(values) : mean(values.filter((_, other) => (row - other) % period === 0));
    const expected = Array.from({ length: period }, (_, row) => at(row));
    const deviation =
      standardDeviation(observed(values.map((value, row) => value - expected[row % period]))) || 0;
    return {
      series,
      predict({ horizon, samples = 1000, seed }) {
        const random = createRandom(seed);
        const paths = new Float64Array(horizon * samples).map(
          (_, index) =>
            expected[(values.length + Math.floor(index / samples)) % period] +
            deviation * randomNormal(random),
        );
        const times = calendar && calendarTimes(calendar, values.length, values.length + horizon);
        return new Forecast({ paths, horizon, times });
      },
    };
  };

/** A model that gives the paths that `draw(random, series)` makes, one path at a call. */
export const drawing = (draw) => (series) => ({
  predict({ horizon, samples = 1000, seed }) {
    const random = createRandom(seed);
    const paths = new Float64Array(horizon * samples);
    for (let path = 0; path < samples; path++) {
      for (const [step, value] of draw(random, series, horizon).entries())
        paths[step * samples + path] = value;
    }
    return new Forecast({ paths, horizon });
  },
});

export function noise(seed, length, deviation = 1) {
  const random = createRandom(seed);
  return Array.from({ length }, () => deviation * randomNormal(random));
}

export const dated = (values, start, unit = "day") => ({ values, calendar: { start, unit, step: 1 } });

export const named = (results, id) => results.find(({ keys }) => Object.values(keys).join("/") === id);

export function correlation(left, right) {
  const [a, b] = [mean(left), mean(right)];
  const cross = left.reduce((sum, value, index) => sum + (value - a) * (right[index] - b), 0);
  return cross / (left.length - 1) / standardDeviation(left) / standardDeviation(right);
}

/** The largest difference, over all totals and paths, between a total and the sum of its members. */
export function largestIncoherence(results) {
  const isMember = ({ keys }) => !Object.values(keys).includes("(all)");
  let largest = 0;
  for (const total of results.filter((result) => !isMember(result))) {
    const within = ({ keys }) =>
      Object.entries(total.keys).every(([column, cell]) => cell === "(all)" || cell === keys[column]);
    const members = results.filter((result) => isMember(result) && within(result));
    for (const [index, value] of total.forecast.paths.entries()) {
      const sum = members.reduce((all, { forecast }) => all + forecast.paths[index], 0);
      largest = Math.max(largest, Math.abs(value - sum));
    }
  }
  return largest;
}
