// What a monitor costs and how often it is wrong. With a folder, also its score on the Numenta Anomaly Benchmark.
// usage: npm run bench -- monitor [FOLDER]
import { createRandom, fitAuto, type MonitorPoint, monitor } from "pathcast";
import { dataFolder } from "./support/data";
import { cpuMilliseconds, printTable, retainedMegabytes } from "./support/measure";
import { nabScore, readStreams } from "./support/nab";

const MINUTE = 60_000;
const SENSITIVITIES = ["low", "normal", "high"] as const;

/** A daily cycle from 70 to 130, with normal noise of standard deviation 3. */
function steadyCycle(length: number, minutes: number, seed = 1) {
  const random = createRandom(seed);
  return Array.from({ length }, (_, row) => {
    const noise = Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
    return {
      time: row * minutes * MINUTE,
      value: 100 + 30 * Math.sin((2 * Math.PI * row * minutes) / 1440) + 3 * noise,
    };
  });
}

function watched(points: readonly MonitorPoint[]) {
  const watch = monitor();
  for (const point of points) watch.push(point);
  return watch;
}

function alertRows(points: readonly MonitorPoint[], sensitivity: (typeof SENSITIVITIES)[number]): number[] {
  const watch = monitor({ sensitivity });
  return points.flatMap((point, row) => (watch.push(point).alert ? row : []));
}

const bestOfThree = (work: () => void) => Math.min(...[1, 2, 3].map(() => cpuMilliseconds(work)));

function anomaliesCost(rows: number, minutes: number): number {
  const points = steadyCycle(rows, minutes);
  const model = fitAuto({
    times: points.map(({ time }) => new Date(time)),
    values: points.map(({ value }) => value),
  });
  return bestOfThree(() => model.anomalies());
}

const million = steadyCycle(1_000_000, 5);
const [short, long] = [million.slice(0, 100_000), million].map((points) =>
  bestOfThree(() => watched(points)),
);
const [tenth, year, fortnight] = [
  anomaliesCost(52_560, 1),
  anomaliesCost(525_600, 1),
  anomaliesCost(4032, 5),
];
const month = million.slice(0, 10_000);
const before = retainedMegabytes();
const kept = Array.from({ length: 50 }, () => watched(month));
const memory = ((retainedMegabytes() - before) * 2 ** 20) / kept.length;
printTable(
  Object.entries({
    "A point, µs": (long / 1000).toFixed(2),
    "`anomalies()` on two weeks of five-minute rows, in points": ((1e6 * fortnight) / long).toFixed(0),
    "A million points over 100,000": (long / short).toFixed(1),
    "A series in memory, kB": (memory / 1000).toFixed(0),
    "A series as JSON, kB": (JSON.stringify(kept[0]).length / 1000).toFixed(0),
    "`anomalies()` on a year of minutes, s": (year / 1000).toFixed(1),
    "The same over a tenth of a year": (year / tenth).toFixed(1),
  }).map(([Figure, Measured]) => ({ Figure, Measured })),
);

const steady = [1, 5, 60].flatMap((minutes) =>
  Array.from({ length: 20 }, (_, seed) => steadyCycle(4000, minutes, seed)),
);
const streams = process.argv[2] ? readStreams(dataFolder("streams.json")) : undefined;
printTable(
  SENSITIVITIES.map((sensitivity) => {
    const alerts = steady.flatMap((points) => alertRows(points, sensitivity)).length;
    return {
      Sensitivity: sensitivity,
      "False alerts in 2,000 steady points": ((2000 * alerts) / steady.flat().length).toFixed(2),
      ...(streams && nabScore(streams, (points) => alertRows(points, sensitivity))),
    };
  }),
);
