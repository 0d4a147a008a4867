import { createRandom, prepareSeries } from "@pathcast/core";
import { mean, randomNormal } from "@pathcast/core/kit";
import { describe, expect, test } from "vitest";
import { loadKernel } from "../src/algebra/kernel";
import { invertToeplitz } from "../src/algebra/precision";
import { fitStructural } from "../src/index";
import { pastForecasts } from "../src/kit";
import { findMode } from "../src/mode";
import { buildStructural } from "../src/model";
import { priorFor } from "../src/prior";
import { posteriorSurface } from "../src/surface";
import { autocovariance, cholesky, inner, profileLikelihood, range, sum, toeplitz, whitened } from "./dense";

const close = (values, digits) => Array.from(values, (value) => expect.closeTo(value, digits));
const changesOf = (values) => values.slice(1).map((value, row) => value - values[row]);
const runningTotals = (start, changes) => changes.map((change) => (start += change));

function drawSetting(periods, random, spread = 1) {
  const { means, deviations } = priorFor(periods);
  return means.map((centre, position) => centre + spread * deviations[position] * randomNormal(random));
}

const lagsOf = (settings, periods, rows, part = "whole") =>
  range(rows).map((lag) => mean(settings.map((setting) => autocovariance(setting, periods, lag)[part])));
const factorOf = (settings, periods, rows) => cholesky(toeplitz(lagsOf(settings, periods, rows)));

/** Changes with the factor's covariance. Uniform shocks have no outliers. */
function drawChanges(factor, shock) {
  const shocks = factor.map(shock);
  return factor.map((row) => inner(row, shocks));
}

const CASES = [
  { periods: [], rows: 2 },
  { periods: [], rows: 33 },
  { periods: [12], rows: 64 },
  { periods: [6.5], rows: 65 },
  { periods: [4, 28], rows: 130 },
];

describe.each(["simd", "plain"])("the %s kernel", (name) => {
  const kernel = loadKernel(name);

  test.each(CASES)(
    "has the dense likelihood and its slopes: $rows rows, periods $periods",
    ({ periods, rows }) => {
      const random = createRandom(rows);
      const settings = [0, 1].map(() => drawSetting(periods, random, 0.5));
      const changes = Float64Array.from(
        drawChanges(factorOf(settings, periods, rows), () => randomNormal(random)),
      );
      const dense = (setting) => profileLikelihood(factorOf([setting], periods, rows), changes);

      const prior = priorFor(periods);
      const surface = posteriorSurface(changes, periods, prior, kernel);
      const point = surface.at(settings[0]);
      expect(point.logLikelihood).toBeCloseTo(dense(settings[0]), 5);
      const slopes = settings[0].map((value, position) => {
        const at = (move) => dense(settings[0].with(position, value + move));
        return (
          (at(1e-4) - at(-1e-4)) / 2e-4 - (value - prior.means[position]) / prior.deviations[position] ** 2
        );
      });
      // The package's one-sided difference over 0.001 is off by about half that, relatively.
      for (const [position, slope] of surface.shapeAt(point).slopes.entries()) {
        expect(Math.abs(slope - slopes[position])).toBeLessThan(0.002 * (1 + Math.abs(slopes[position])));
      }
    },
  );

  test.each([1, 2, 3, 4, 5, 16, 17])("has the dense inverse of %d rows", (rows) => {
    const lags = lagsOf([drawSetting([4], createRandom(rows), 0.5)], [4], rows);
    const factor = cholesky(toeplitz(lags));
    const units = range(rows).map((index) => range(rows).map((row) => Number(row === index)));
    const white = units.map((unit) => whitened(factor, unit));
    const inverse = white.map((row) => white.map((column) => inner(row, column)));
    const precision = invertToeplitz(Float64Array.from(lags), kernel);
    const column = new Float64Array(rows);
    for (const [index, expected] of inverse.entries()) {
      expect([...precision.times(Float64Array.from(units[index]))]).toEqual(close(expected, 8));
      precision.column(index, index < rows - 1, column);
      expect([...column]).toEqual(
        close(
          expected.map((value, row) => value - (inverse[index + 1]?.[row] ?? 0)),
          8,
        ),
      );
      const band = inverse.map((entries, row) => entries[row + index] ?? 0);
      expect([...precision.band(index)]).toEqual(close(band, 8));
      expect(precision.diagonalSums()[index]).toBeCloseTo(sum(band), 8);
    }
  });
});

describe.each(CASES.slice(1))("a model of $rows rows with periods $periods", ({ periods, rows }) => {
  const HORIZON = 30;
  const random = createRandom(`model ${rows}`);
  const settings = [0, 1, 2].map(() => drawSetting(periods, random, 0.3));
  const factor = factorOf(settings, periods, rows - 1 + HORIZON);
  // Shocks of one size leave nothing that looks like an outlier.
  const changes = drawChanges(factor, () => (random() < 0.5 ? -1 : 1)).slice(0, rows - 1);
  const values = [100, ...runningTotals(100, changes)];
  const modelOf = (given) =>
    buildStructural({
      ...prepareSeries(given),
      ...{
        periods,
        settings,
        transform: "none",
        terms: [],
        coefficients: new Float64Array(0),
        kernel: "simd",
      },
    });
  const model = modelOf(values);
  const white = whitened(factor, changes);
  /** The expected values of `steps` rows from `origin` on. */
  const expectedFrom = (origin, steps) =>
    runningTotals(
      values[origin - 1],
      range(steps).map((step) => inner(white.slice(0, origin - 1), factor[origin - 1 + step])),
    );
  /** How much each future shock adds to each future value. */
  const loadings = range(HORIZON).map((step) =>
    range(HORIZON).map((shock) => sum(range(step + 1).map((at) => factor[rows - 1 + at][rows - 1 + shock]))),
  );

  test("has the dense likelihood, fitted values and past forecasts", () => {
    expect(model.logLikelihood).toBeCloseTo(profileLikelihood(factor, changesOf(values)), 5);
    expect([...model.fitted.subarray(1)]).toEqual(
      close(
        range(rows - 1).map((row) => expectedFrom(row + 1, 1)[0]),
        6,
      ),
    );
    expect(pastForecasts(model, [rows - 3, 1, 20, 0], 8).map((forecast) => [...forecast])).toEqual([
      close(expectedFrom(rows - 3, 3), 6),
      close(expectedFrom(1, 8), 6),
      close(expectedFrom(20, 8), 6),
      Array(8).fill(Number.NaN),
    ]);
  });

  test("forecasts the dense mean, less a share of the trend", () => {
    const trend = lagsOf(settings, periods, rows + HORIZON, "trend");
    const slopes = range(HORIZON).map((step) =>
      inner(
        white,
        whitened(
          factor,
          changes.map((_, row) => trend[rows - 1 + step - row]),
        ),
      ),
    );
    const heldBack = runningTotals(
      0,
      slopes.map((slope) => slope * (slope > 0 ? 0.05 : 0.3)),
    );
    // The model's variances are relative to the square of the series' reach from its last value.
    const unit = Math.max(...values.map((value) => Math.abs(value - values[rows - 1])));
    const expected = expectedFrom(rows, HORIZON).map((value, step) => {
      const most = 0.5 * unit * Math.hypot(...loadings[step]);
      return value - Math.max(-most, Math.min(heldBack[step], most));
    });
    expect([...model.pointForecast({ horizon: HORIZON })]).toEqual(close(expected, 6));
  });

  test("draws paths with the dense covariance between steps", () => {
    const samples = 20_000;
    const { paths } = model.predict({ horizon: HORIZON, samples });
    const point = model.pointForecast({ horizon: HORIZON });
    const at = (step) =>
      paths.subarray(step * samples, (step + 1) * samples).map((value) => value - point[step]);
    for (const [early, late] of [
      [0, 1],
      [3, 12],
      [0, 29],
      [29, 29],
    ]) {
      const drawn = inner(at(early), at(late)) / inner(at(0), at(0));
      const dense = (a, b) => inner(loadings[a], loadings[b]) / inner(loadings[0], loadings[0]);
      // About four standard errors of a ratio of second moments of 10,000 heavy-tailed pairs.
      expect(Math.abs(drawn - dense(early, late))).toBeLessThan(
        0.1 * Math.sqrt(dense(early, early) * dense(late, late)),
      );
    }
  });

  test("draws the same paths under a postprocessor that changes nothing", () => {
    const options = { horizon: 9, samples: 15 };
    expect(model.predict({ ...options, postprocess: (samples) => samples }).paths).toEqual(
      model.predict(options).paths,
    );
  });

  test("gives missing rows their dense conditional means", () => {
    const missing = [5, 6, rows - 2];
    // Each gap's value minimises the whitened length of the changes, which is least squares in three unknowns.
    const shapes = missing.map((gap) =>
      whitened(factor, changesOf(values.map((_, row) => Number(row === gap)))),
    );
    const normal = cholesky(shapes.map((a) => shapes.map((b) => inner(a, b))));
    const towards = whitened(
      normal,
      shapes.map((shape) => inner(shape, white)),
    );
    const moves = range(3).map((index) =>
      inner(
        whitened(
          normal,
          range(3).map((other) => Number(other === index)),
        ),
        towards,
      ),
    );
    const filled = values.map((value, row) => value - (moves[missing.indexOf(row)] ?? 0));
    const gappy = modelOf(values.map((value, row) => (missing.includes(row) ? null : value)));
    expect([...gappy.fitted.subarray(1)]).toEqual(close(modelOf(filled).fitted.subarray(1), 4));
  });
});

test("the search ends where no slope is left, above the setting that made the data", () => {
  const random = createRandom("mode");
  const truth = drawSetting([7], random);
  const changes = Float64Array.from(drawChanges(factorOf([truth], [7], 250), () => randomNormal(random)));
  const surface = posteriorSurface(changes, [7], priorFor([7]), loadKernel());
  const mode = findMode(surface, priorFor([7]).means, 1e-4);
  expect(mode.logPosterior).toBeGreaterThan(surface.at(truth).logPosterior);
  expect(Math.max(...surface.shapeAt(mode).slopes.map(Math.abs))).toBeLessThan(0.05);
});

test.each([
  { periods: [4], rows: 48, count: 400 },
  { periods: [7], rows: 210, count: 200 },
])(
  "on $rows rows, intervals cover series drawn from the prior as often as they say",
  ({ periods, rows, count }) => {
    const HORIZON = 8;
    const random = createRandom(`prior ${rows}`);
    const covered = range(count).map((seed) => {
      const factor = factorOf([drawSetting(periods, random)], periods, rows + HORIZON);
      const values = runningTotals(
        0,
        drawChanges(factor, () => randomNormal(random)),
      );
      const forecast = fitStructural(values.slice(0, rows), { period: periods }).predict({
        horizon: HORIZON,
        samples: 400,
        seed,
      });
      const future = values.slice(rows);
      const holds = ({ lower, upper }, step, value) => Number(lower[step] <= value && value <= upper[step]);
      return [0.8, 0.95].map((level) => [
        holds(forecast.interval(level), 0, future[0]),
        holds(forecast.interval(level), HORIZON - 1, future[HORIZON - 1]),
        holds(forecast.sum().interval(level), 0, sum(future)),
      ]);
    });
    for (const [index, level] of [0.8, 0.95].entries()) {
      for (const kind of range(3)) {
        const share = mean(covered.map((series) => series[index][kind]));
        expect(Math.abs(share - level)).toBeLessThan(3 * Math.sqrt((level * (1 - level)) / count));
      }
    }
  },
);
