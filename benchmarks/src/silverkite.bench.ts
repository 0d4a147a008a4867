// The grid search of Greykite's documentation, on Peyton Manning's page views: our errors and CPU time
// beside Greykite's, with and without its holidays. It fails if a figure is outside its tolerance.
// usage: npm run bench -- silverkite DATA_FOLDER
import { readFileSync } from "node:fs";
import { fitSilverkite, gridSearch, type SilverkiteOptions } from "pathcast";
import { dataFolder } from "./support/data";
import { readDatedSeries } from "./support/dated-series";
import { cpuMilliseconds, printTable } from "./support/measure";

type Figures = { testMape: number[]; holdOutMape: number }[];
const greykite: {
  cpuSeconds: number;
  winner: number;
  withHolidays: Figures;
  withoutHolidays: Figures;
  holidays: Record<string, string[]>;
} = JSON.parse(readFileSync(new URL("../fixtures/greykite-peyton-manning.json", import.meta.url), "utf8"));

const FILE = "peyton-manning.csv";
const series = readDatedSeries(dataFolder(FILE), FILE);

function search(events: NonNullable<SilverkiteOptions["events"]>) {
  return gridSearch(fitSilverkite, series, {
    grid: {
      yearlySeasonality: [10, 20],
      quarterlySeasonality: false,
      monthlySeasonality: false,
      weeklySeasonality: false,
      dailySeasonality: false,
      changepoints: null,
      fitAlgorithm: "linear",
      events,
    },
    overrides: [{}, { changepoints: { method: "auto" }, fitAlgorithm: "ridge" }],
    horizon: 365,
    testHorizon: 365,
    minTrainPeriods: 1460,
    maxSplits: 3,
    selectionMetric: "mape",
    reportMetrics: ["mape", "mse"],
  });
}

function compare(title: string, events: Parameters<typeof search>[0], theirs: Figures): void {
  let result!: ReturnType<typeof search>;
  const seconds =
    cpuMilliseconds(() => {
      result = search(events);
    }) / 1000;
  const { candidates, winner, backtest } = result;
  const figures = candidates.flatMap(({ options, foldScores }, index) =>
    foldScores.map((ours, fold) => ({
      name: `${options.fitAlgorithm}, yearly order ${options.yearlySeasonality}, fold ${fold}`,
      ours,
      expected: theirs[index].testMape[fold],
      tolerance: options.fitAlgorithm === "linear" ? 0.01 : 0.4,
    })),
  );
  const expected = theirs[greykite.winner].holdOutMape;
  figures.push({
    name: "the winner's hold-out",
    ours: backtest?.mape ?? Number.NaN,
    expected,
    tolerance: 0.01,
  });

  const agrees = (figure: (typeof figures)[number]) =>
    Math.abs(figure.ours - figure.expected) <= figure.tolerance;
  console.log(
    `${title}: candidate ${winner} wins (in Greykite, ${greykite.winner}), in ${seconds.toFixed(2)} s of CPU.\n`,
  );
  printTable(
    figures.map((figure) => ({
      MAPE: figure.name,
      Pathcast: figure.ours.toFixed(6),
      Greykite: figure.expected.toFixed(6),
      Agrees: agrees(figure) ? "yes" : "NO",
    })),
  );
  if (winner !== greykite.winner || !figures.every(agrees)) process.exitCode = 1;
}

const holidays = Object.entries(greykite.holidays).map(([name, dates]) => [
  name,
  { dates, preDays: 2, postDays: 2 },
]);
// The larger search runs first, so that its time includes the warm-up.
compare("With holidays", Object.fromEntries(holidays), greykite.withHolidays);
compare("Without holidays", {}, greykite.withoutHolidays);
console.log(
  `Greykite took ${greykite.cpuSeconds} s of CPU with holidays, on one thread of a 2-core AMD EPYC machine.`,
);
