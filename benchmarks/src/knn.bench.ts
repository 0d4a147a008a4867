// The time and peak memory of knn on 20,000 rows, where one similarity matrix would take 3,200 MB.
// usage: npm run bench -- knn
import { createRandom, fitKnn, type KnnOptions, tuneKnn } from "pathcast";
import { cpuMilliseconds, printTable } from "./support/measure";

const [ROWS, PERIOD, HORIZON] = [20_000, 24, 48];
const MEMORY_LIMIT_MB = 200;

const random = createRandom(ROWS);
const column = (value: (row: number) => number) =>
  Array.from({ length: ROWS + HORIZON }, (_, row) => value(row));
const price = column(() => 10 * random());
const warmth = column((row) => 10 * Math.sin(row / 1400) + 3 * random());
const values = column(
  (row) => 100 + 20 * Math.sin((2 * Math.PI * row) / PERIOD) - 2 * price[row] + warmth[row] + 5 * random(),
).slice(0, ROWS);
const regressorsOf = (from: number, to?: number) => ({
  price: price.slice(from, to),
  warmth: warmth.slice(from, to),
});
const series = { values, regressors: regressorsOf(0, ROWS) };

function forecast(input: typeof values | typeof series, options: KnnOptions): void {
  fitKnn(input, { period: PERIOD, ...options }).predict({ horizon: HORIZON, regressors: regressorsOf(ROWS) });
}

const tasks = {
  "Fit and 1,000 paths, k = 10, no regressors": () => forecast(values, { k: 10 }),
  "With two regressors": () => forecast(series, { k: 10 }),
  "With two regressors, self-tuned": () => forecast(series, {}),
  "By regressors alone, which compares every pair": () =>
    forecast(series, { k: 10, weights: { regressors: 1 } }),
  "With two regressors, k = 4,000": () => forecast(series, { k: 4000 }),
  "tuneKnn, 100 candidates on 24 test rows": () => tuneKnn(series, { period: PERIOD, testHorizon: 24 }),
};

const peakMegabytes = () => process.resourceUsage().maxRSS / 1024;
const before = peakMegabytes();
printTable(
  Object.entries(tasks).map(([name, task]) => ({
    "20,000 rows": name,
    "CPU seconds": (cpuMilliseconds(task) / 1000).toFixed(2),
    "Peak MB of the process so far": peakMegabytes().toFixed(0),
  })),
);
console.log(
  `The process took ${before.toFixed(0)} MB before the first fit. The limit is ${MEMORY_LIMIT_MB} MB.`,
);
if (peakMegabytes() > MEMORY_LIMIT_MB) process.exitCode = 1;
