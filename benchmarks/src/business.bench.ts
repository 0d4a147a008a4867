// The default's scaled quantile loss on daily, hourly and weekly business data, beside its peers'.
// usage: npm run bench -- business DATA_FOLDER [TASK,TASK|all] [EVERY_NTH_PROBLEM] [MODEL]
// The peers' scores are for whole tasks, so with a stride only runs of the same stride compare.
import { join } from "node:path";
import { fitModel, type ModelName, seriesSeed } from "pathcast";
import { geometricMean, readTasks, type Scores, scoreWindows, windowsOf } from "./support/business";
import { dataFolder } from "./support/data";
import { cpuMilliseconds, printTable } from "./support/measure";

const PEERS = ["released", "chronos-2", "prophet", "augurs"];
const folder = join(dataFolder("business/tasks.json"), "business");
const [names = "all", stride = "1", model = "auto"] = process.argv.slice(3);
const percent = (share: number) => `${(100 * share).toFixed(1)}%`;

const results = readTasks(folder)
  .filter(({ name }) => names === "all" || names.split(",").includes(name))
  .map((task) => {
    const windows = windowsOf(folder, task, Number(stride));
    let scores: Scores = { mase: 0, sql: 0, cover80: 0 };
    const milliseconds = cpuMilliseconds(() => {
      scores = scoreWindows(windows, ({ id, series, horizon, regressors }) =>
        fitModel(series, { model: model as ModelName }).predict({
          horizon,
          regressors,
          seed: seriesSeed(undefined, id),
        }),
      );
    });
    const over = (peer: string) => scores.sql / (task.peers[peer]?.sql ?? Number.NaN);
    return { name: task.name, ...scores, over, perFit: milliseconds / windows.flat().length };
  });

printTable(
  results.map(({ name, mase, sql, cover80, over, perFit }) => ({
    Task: name,
    MASE: mase.toFixed(4),
    Loss: sql.toFixed(4),
    ...Object.fromEntries(PEERS.map((peer) => [`÷ ${peer}`, over(peer) ? over(peer).toFixed(3) : ""])),
    "80% covers": percent(cover80),
    "ms per series": perFit.toFixed(1),
  })),
);

const ratiosTo = (peer: string) => results.map(({ over }) => over(peer)).filter(Number.isFinite);
const coverage = results.reduce((total, { cover80 }) => total + cover80, 0) / results.length;
printTable([
  ...PEERS.filter((peer) => ratiosTo(peer).length > 0).map((peer) => ({
    Measure: `loss over ${peer}, geometric mean of ${ratiosTo(peer).length} tasks`,
    Value: geometricMean(ratiosTo(peer)).toFixed(3),
  })),
  { Measure: "loss over released, the worst task", Value: Math.max(...ratiosTo("released")).toFixed(3) },
  { Measure: "coverage of the 80% interval, mean of the tasks", Value: percent(coverage) },
]);
