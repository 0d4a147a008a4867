// CPU time for a fit, 1,000 paths and an 80% interval, as a ratio to augurs: on months, days and hours.
// usage: npm run bench -- speed DATA_FOLDER [MODEL,MODEL] [EVERY_NTH_SERIES]
import { join } from "node:path";
import { calendarTimes, fitModel, type ModelName, type Regressors, type RegularSeries } from "pathcast";
import { forecastWithAugurs } from "./support/augurs";
import { readTasks, windowsOf } from "./support/business";
import { dataFolder, readLongTable } from "./support/data";
import { cpuMilliseconds, printTable } from "./support/measure";

const MONTHS = "m3-monthly-train.csv";
const ROUNDS = 6;
const WARM_UP = 30;
const folder = dataFolder(MONTHS);
const [chosen, stride = "1"] = process.argv.slice(3);

interface Job {
  series: RegularSeries;
  /** For augurs, which takes no missing value: each is the value before it. */
  complete: number[];
  horizon: number;
  regressors?: Regressors;
}

function monthlyJobs(): Job[] {
  const all = [...readLongTable(folder, MONTHS).values()];
  return all.map((complete) => ({ series: { values: Float64Array.from(complete) }, complete, horizon: 18 }));
}

/** The last `rows` rows before each window of a dated task, with their dates and regressors. */
function datedJobs(name: string, rows: number): Job[] {
  const business = join(folder, "business");
  const tasks = readTasks(business).filter((task) => task.name === name);
  return tasks.flatMap((task) =>
    windowsOf(business, task)
      .flat()
      .map(({ series: { values, calendar, regressors: past }, horizon, regressors }) => {
        const start = calendar && calendarTimes(calendar, values.length - rows, values.length)[0];
        const series = {
          values: values.slice(-rows),
          calendar: calendar && { ...calendar, start: start ?? calendar.start },
          regressors:
            past && Object.fromEntries(task.known.map((column) => [column, past[column].slice(-rows)])),
        };
        const complete = Array.from(series.values);
        for (const [row, value] of complete.entries())
          if (Number.isNaN(value)) complete[row] = complete[row - 1] ?? 0;
        return { series, complete, horizon, regressors };
      }),
  );
}

// The task has only twelve windows, too few to time.
const hours = Array<Job[]>(10).fill(datedJobs("london-bikes", 3000)).flat();
const alone = (job: Job) => ({
  ...job,
  series: { ...job.series, regressors: undefined },
  regressors: undefined,
});
const CASES = [
  { name: "M3 monthly", periods: [12], jobs: monthlyJobs(), models: "threedx,tulip,neural,auto" },
  { name: "1,461 days", periods: [7, 365], jobs: datedJobs("chicago-trains", 1461), models: "neural,auto" },
  { name: "3,000 hours", periods: [24, 168], jobs: hours.map(alone), models: "neural,auto" },
  { name: "3,000 hours, two regressors", periods: [24, 168], jobs: hours, models: "auto" },
];

printTable(
  CASES.flatMap(({ name, periods, jobs: all, models }) => {
    const jobs = all.filter((_, index) => index % +stride === 0);
    const contenders = [
      { name: "augurs", run: (job: Job) => forecastWithAugurs(job.complete, periods, job.horizon), total: 0 },
      ...((chosen ?? models).split(",") as ModelName[]).map((model) => ({
        name: model,
        run: ({ series, horizon, regressors }: Job) =>
          fitModel(series, { model, period: series.calendar ? undefined : periods[0] })
            .predict({ horizon, samples: 1000, regressors })
            .interval(0.8),
        total: 0,
      })),
    ];
    for (const { run } of contenders) jobs.slice(0, WARM_UP).forEach(run);
    // The contenders take turns, so that a change in the machine's load falls on all alike.
    for (let round = 0; round < ROUNDS; round++) {
      const share = jobs.filter((_, index) => index % ROUNDS === round);
      for (const contender of contenders)
        contender.total += cpuMilliseconds(() => share.forEach(contender.run));
    }
    return contenders.map(({ name: model, total }) => ({
      Data: name,
      Model: model,
      "ms per series": (total / jobs.length).toFixed(1),
      "× augurs": (total / contenders[0].total).toFixed(2),
    }));
  }),
);
