// How often Silverkite's intervals hold the values that followed: those of its paths, for single rows
// and for the total of the horizon, and the regression interval that Greykite gives.
// usage: npm run bench -- silverkite-coverage DATA_FOLDER [EVERY_NTH_SERIES]
import { fileURLToPath } from "node:url";
import { fitSilverkite, prepareSeries, type Series } from "pathcast";
import { dataFolder, readLongTable } from "./support/data";
import { readDatedSeries } from "./support/dated-series";
import { printTable } from "./support/measure";

const folder = dataFolder("peyton-manning.csv");
const samples = fileURLToPath(new URL("../../samples", import.meta.url));
const stride = Number(process.argv[3] ?? 5);
const ORIGINS = 12;

interface Trial {
  series: Series;
  period?: number;
  actual: ArrayLike<number>;
}

/** Origins spread evenly over the second half of one series. */
function rolling(from: string, file: string, horizon: number): Trial[] {
  const { values, calendar } = prepareSeries(readDatedSeries(from, file)).series;
  const [first, last] = [values.length / 2, values.length - horizon];
  return Array.from({ length: ORIGINS }, (_, index) => {
    const origin = Math.floor(first + ((last - first) * index) / (ORIGINS - 1));
    return {
      series: { values: values.slice(0, origin), calendar },
      actual: values.slice(origin, origin + horizon),
    };
  });
}

function competition(name: string, period: number): Trial[] {
  const tests = readLongTable(folder, `${name}-test.csv`);
  return [...readLongTable(folder, `${name}-train.csv`)]
    .filter((_, index) => index % stride === 0)
    .map(([id, values]) => ({ series: { values }, period, actual: tests.get(id) ?? [] }));
}

function coverage(name: string, trials: Trial[]) {
  const hits: Record<string, boolean[]> = {};
  function check(
    column: string,
    actual: ArrayLike<number>,
    bounds: { lower: Float64Array; upper: Float64Array },
  ) {
    hits[column] ??= [];
    Array.from(actual).forEach((value, step) => {
      if (!Number.isNaN(value)) hits[column].push(value >= bounds.lower[step] && value <= bounds.upper[step]);
    });
  }
  for (const { series, period, actual } of trials) {
    const horizon = actual.length;
    const model = fitSilverkite(series, { period });
    const forecast = model.predict({ horizon });
    // A missing row adds its forecast to the total.
    const means = forecast.mean();
    const total = means.reduce(
      (sum, mean, step) => sum + (Number.isNaN(actual[step]) ? mean : actual[step]),
      0,
    );
    check("Paths, 80%", actual, forecast.interval(0.8));
    check("Paths, 95%", actual, forecast.interval(0.95));
    check("Totals, 80%", [total], forecast.sum(0, horizon).interval(0.8));
    check("Regression, 80%", actual, model.regressionInterval({ horizon, coverage: 0.8 }));
  }
  const shares = Object.entries(hits).map(([column, all]) => [
    column,
    ((100 * all.filter(Boolean).length) / all.length).toFixed(0),
  ]);
  return {
    Data: name,
    Horizon: trials[0].actual.length,
    Forecasts: trials.length,
    ...Object.fromEntries(shares),
  };
}

printTable([
  coverage("Peyton Manning", rolling(folder, "peyton-manning.csv", 30)),
  coverage("Peyton Manning", rolling(folder, "peyton-manning.csv", 365)),
  coverage("Seattle temperature", rolling(samples, "seattle-temperature.csv", 90)),
  coverage("Boston fires, weekly", rolling(folder, "boston-fire-weekly.csv", 26)),
  coverage("M3 monthly", competition("m3-monthly", 12)),
  coverage("M3 quarterly", competition("m3-quarterly", 4)),
  coverage("M4 weekly", competition("m4-weekly", 52)),
  coverage("M4 hourly", competition("m4-hourly", 24)),
]);
