// Grouped and pooled forecasts beside each series by itself.
// usage: npm run bench -- groups DATA_FOLDER [PARTS] [LEAVES] [MODEL], where PARTS is any of accuracy,pool,size
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  calendarTimes,
  createRandom,
  type Forecast,
  fitModel,
  forecastGroups,
  type ModelName,
  type RegularSeries,
  seriesSeed,
} from "pathcast";
import { readSeries } from "pathcast/io";
import { geometricMean, scoreWindows } from "./support/business";
import { measureForecast } from "./support/command";
import { dataFolder } from "./support/data";
import { printTable } from "./support/measure";

const SETS = [
  { name: "tourism", groups: "state/region,purpose", horizon: 8, season: 4 },
  { name: "retail", groups: "state,industry", horizon: 12, season: 12 },
  { name: "m5", groups: "state/store,cat/dept", horizon: 28, season: 7 },
];
const WINDOWS = 3;
const NEW_MONTHS = 6;
const DAYS = 400;
const [parts = "accuracy,pool,size", leafCount = "20000", model = "auto"] = process.argv.slice(3);
const folder = dataFolder("retail.csv.gz");

type Keys = Record<string, string>;
type DataSet = (typeof SETS)[number];
interface Leaf {
  keys: Keys;
  series: RegularSeries;
}

const fit = (series: RegularSeries) => fitModel(series, { model: model as ModelName });
const average = (values: number[]) => values.reduce((total, value) => total + value, 0) / values.length;
const percent = (share: number) => `${(100 * share).toFixed(1)}%`;
const idOf = (keys: Keys) => Object.values(keys).join(" / ");

async function readLeaves({ name, groups }: DataSet): Promise<Leaf[]> {
  const id = groups.split(/[/,]/);
  const dataset = await readSeries(readFileSync(join(folder, `${name}.csv.gz`)), { id });
  return Array.from({ length: dataset.size }, (_, index) => {
    const { key, series } = dataset.get(index);
    return { keys: Object.fromEntries(id.map((column, place) => [column, key[place]])), series };
  });
}

function cut({ values, calendar }: RegularSeries, from: number, to: number): RegularSeries {
  const moved = calendar && { ...calendar, start: calendarTimes(calendar, from, from + 1)[0] };
  return { values: values.slice(from, to), calendar: moved };
}

/** A node's whole series, summed here so that the product does not supply its own truth. */
function sumWithin(leaves: Leaf[], keys: Keys): RegularSeries {
  const isWithin = (leaf: Leaf) =>
    Object.entries(keys).every(([column, cell]) => cell === "(all)" || cell === leaf.keys[column]);
  const members = leaves.filter(isWithin);
  const { values, calendar } = leaves[0].series;
  return {
    values: values.map((_, row) => members.reduce((sum, { series }) => sum + series.values[row], 0)),
    calendar,
  };
}

/** The scaled quantile loss and the coverage of a forecast of `whole` from row `origin`. */
function score(whole: RegularSeries, origin: number, { horizon, season }: DataSet, forecast: Forecast) {
  const past = whole.values.subarray(0, origin);
  const scale = average(Array.from(past.subarray(season), (value, row) => Math.abs(value - past[row])));
  const truth = whole.values.subarray(origin, origin + horizon);
  return scoreWindows([[{ id: "", series: whole, horizon, truth, scale }]], () => forecast);
}

type Pair = Record<"together" | "alone", ReturnType<typeof score>>;

function compare(pairs: Pair[]) {
  const meanOf = (way: keyof Pair, figure: "sql" | "cover80") =>
    average(pairs.map((pair) => pair[way][figure]));
  const loss = meanOf("together", "sql") / meanOf("alone", "sql");
  return { loss, covered: meanOf("together", "cover80"), coveredAlone: meanOf("alone", "cover80") };
}

function rowOf({ loss, covered, coveredAlone }: ReturnType<typeof compare>) {
  return {
    "Loss ÷ by itself": loss.toFixed(3),
    "80% covers": percent(covered),
    "By itself": percent(coveredAlone),
  };
}

function overall(all: ReturnType<typeof compare>[]): ReturnType<typeof compare> {
  return {
    loss: geometricMean(all.map(({ loss }) => loss)),
    covered: average(all.map(({ covered }) => covered)),
    coveredAlone: average(all.map(({ coveredAlone }) => coveredAlone)),
  };
}

/** Forecasts the leaves together from row `origin`, and scores each node both ways. */
function pairsOf(set: DataSet, leaves: Leaf[], members: Leaf[], origin: number, groups?: string) {
  const { horizon } = set;
  return forecastGroups(members, { fit, groups, horizon }).map(({ keys, history, forecast, model: own }) => {
    const whole = sumWithin(leaves, keys);
    const alone = (own ?? fit(history)).predict({ horizon, seed: seriesSeed(undefined, idOf(keys)) });
    return { keys, together: score(whole, origin, set, forecast), alone: score(whole, origin, set, alone) };
  });
}

async function accuracy(): Promise<void> {
  const results = [];
  for (const set of SETS) {
    const leaves = await readLeaves(set);
    const levels = new Map<string, Pair[]>();
    for (let window = 1; window <= WINDOWS; window++) {
      const origin = leaves[0].series.values.length - window * set.horizon;
      const members = leaves.map(({ keys, series }) => ({ keys, series: cut(series, 0, origin) }));
      for (const pair of pairsOf(set, leaves, members, origin, set.groups)) {
        const level =
          Object.keys(pair.keys)
            .filter((column) => pair.keys[column] !== "(all)")
            .join(", ") || "total";
        levels.set(level, [...(levels.get(level) ?? []), pair]);
      }
    }
    const byLevel = Array.from(levels, ([level, pairs]) => ({ level, ...compare(pairs) }));
    printTable(byLevel.map((figures) => ({ [set.name]: figures.level, ...rowOf(figures) })));
    results.push({ name: set.name, ...overall(byLevel) });
  }
  const rows = [...results, { name: "all three", ...overall(results) }];
  printTable(rows.map((figures) => ({ "Mean of the levels": figures.name, ...rowOf(figures) })));
}

/** Each two states of retail in turn have only their last months, and the last year is forecast. */
async function pool(): Promise<void> {
  const set = SETS[1];
  const leaves = await readLeaves(set);
  const origin = leaves[0].series.values.length - set.horizon;
  const states = [...new Set(leaves.map(({ keys }) => keys.state))].sort();
  const rows = [];
  for (let first = 0; first + 1 < states.length; first += 2) {
    const fresh = states.slice(first, first + 2);
    const isNew = ({ keys }: { keys: Keys }) => fresh.includes(keys.state);
    const members = leaves.map((leaf) => ({
      ...leaf,
      series: cut(leaf.series, isNew(leaf) ? origin - NEW_MONTHS : 0, origin),
    }));
    rows.push({
      "New states": fresh.join(" and "),
      ...rowOf(compare(pairsOf(set, leaves, members, origin).filter(isNew))),
    });
  }
  printTable(rows);
}

/** Daily sales of products in 20 stores of 4 regions, with 50 products to a department. */
function writeStores(file: string, leaves: number): void {
  const random = createRandom(1);
  const days = calendarTimes({ start: "2023-01-01", unit: "day", step: 1 }, 0, DAYS);
  const shared = days.map((_, day) => 1 + 0.3 * Math.sin((2 * Math.PI * day) / 7) + 0.2 * random());
  writeFileSync(file, "region,store,department,product,ds,y\n");
  for (let leaf = 0; leaf < leaves; leaf++) {
    const [store, product] = [leaf % 20, Math.floor(leaf / 20)];
    const keys = `r${store % 4},s${store},d${Math.floor(product / 50)},p${product}`;
    const level = 5 + 60 * random();
    const lines = days.map(
      (day, row) => `${keys},${day},${Math.round(level * shared[row] * (0.6 + 0.8 * random()))}\n`,
    );
    appendFileSync(file, lines.join(""));
  }
}

async function size(): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), "pathcast-bench-"));
  try {
    const [file, out] = [join(scratch, "stores.csv"), join(scratch, "out.csv")];
    writeStores(file, Number(leafCount));
    const flags = ["--horizon", "28", "--samples", "200", "--model", model];
    const alone = await measureForecast(file, out, [...flags, "--id", "region,store,department,product"]);
    const grouped = await measureForecast(file, out, [
      ...flags,
      "--groups",
      "region/store,department/product",
    ]);
    printTable(
      Object.entries({ "leaves alone": alone, "with --groups": grouped }).map(([name, run]) => ({
        [`${leafCount} leaves`]: name,
        "CPU seconds": run.cpuSeconds.toFixed(1),
        "÷ alone": (run.cpuSeconds / alone.cpuSeconds).toFixed(2),
        "By the clock, ÷ alone": (run.seconds / alone.seconds).toFixed(2),
        "Peak MB": run.peakMegabytes.toFixed(0),
      })),
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

for (const [name, part] of Object.entries({ accuracy, pool, size })) {
  if (parts.split(",").includes(name)) await part();
}
