// CPU time for a fit, 1,000 paths and an 80% interval on M3 monthly, as a ratio to augurs.
// usage: npm run bench -- speed DATA_FOLDER [MODEL,MODEL] [EVERY_NTH_SERIES]
import { fitModel, type ModelName } from "pathcast";
import { forecastWithAugurs } from "./support/augurs";
import { dataFolder, readLongTable } from "./support/data";
import { cpuMilliseconds, printTable } from "./support/measure";

const FILE = "m3-monthly-train.csv";
const [PERIOD, HORIZON, ROUNDS] = [12, 18, 6];
const [models = "threedx,tulip,auto", stride = "1"] = process.argv.slice(3);
const series = [...readLongTable(dataFolder(FILE), FILE).values()].filter(
  (_, index) => index % +stride === 0,
);

const contenders = [
  { name: "augurs", run: (values: number[]) => forecastWithAugurs(values, PERIOD, HORIZON), total: 0 },
  ...(models.split(",") as ModelName[]).map((model) => ({
    name: model,
    run: (values: number[]) =>
      fitModel(values, { model, period: PERIOD }).predict({ horizon: HORIZON, samples: 1000 }).interval(0.8),
    total: 0,
  })),
];

for (const { run } of contenders) series.slice(0, 50).forEach(run);
// The contenders take turns, so that a change in the machine's load falls on all alike.
for (let round = 0; round < ROUNDS; round++) {
  const share = series.filter((_, index) => index % ROUNDS === round);
  for (const contender of contenders) contender.total += cpuMilliseconds(() => share.forEach(contender.run));
}

printTable(
  contenders.map(({ name, total }) => ({
    Model: name,
    "ms per series": (total / series.length).toFixed(2),
    "× augurs": (total / contenders[0].total).toFixed(2),
  })),
);
