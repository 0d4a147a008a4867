// Whether the ranges of impacts and what-ifs hold the truth as often as they claim.
// usage: npm run bench -- decisions DATA_FOLDER [PARTS] [TRIALS], where PARTS is "planted" or names of business sets
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type ChangeFigures, calendarTimes, createRandom, forecast, impact, type Random } from "pathcast";
import { readSeries } from "pathcast/io";
import { dataFolder } from "./support/data";
import { printTable } from "./support/measure";

const STRETCH = 28;
const LIFT = 0.15;
/** A stretch starts after at least this share of its series. */
const LEAST_HISTORY = 0.4;
const DAYS = 365;
const [parts = "rossmann,nn5,m5-departments,restaurants,planted", trials = "100"] = process.argv.slice(3);
const folder = dataFolder("rossmann.csv.gz");

/** An answer, the true change, and what that is a share of. */
type Trial = ChangeFigures & { truth: number; base: number };

const share = (all: Trial[], holds: (trial: Trial) => boolean) =>
  `${Math.round((100 * all.filter(holds).length) / all.length)}%`;

function summary(name: string, all: Trial[]) {
  const errors = all.map(({ change, truth, base }) => (change - truth) / base);
  const sizes = errors.map(Math.abs).sort((left, right) => left - right);
  return {
    case: name,
    trials: all.length,
    "80% range holds the truth": share(
      all,
      (one) => one.changeLower <= one.truth && one.truth <= one.changeUpper,
    ),
    "median error": `${(100 * sizes[sizes.length >> 1]).toFixed(1)}%`,
    "mean signed error": `${((100 * errors.reduce((sum, error) => sum + error, 0)) / all.length).toFixed(1)}%`,
  };
}

/** Stretches in which nothing was done, of one series after another, with all the others as controls and no regressors. */
async function placebos(name: string) {
  const bytes = readFileSync(join(folder, `${name}.csv.gz`));
  const dataset = await readSeries(bytes, { id: "unique_id", time: "ds", value: "y", regressors: "none" });
  const ids = Array.from({ length: dataset.size }, (_, index) => dataset.id(index));
  const random = createRandom(name);
  const all: Trial[] = [];
  for (let trial = 0; all.length < Number(trials); trial++) {
    const { id, series } = dataset.get(trial % ids.length);
    const last = series.values.length - STRETCH;
    const start = Math.floor(last * (LEAST_HISTORY + (1 - LEAST_HISTORY) * random()));
    const values = series.values.subarray(start, start + STRETCH);
    if (!series.calendar || values.filter((value) => value > 0).length < STRETCH / 2) continue;
    const times = calendarTimes(series.calendar, start, start + STRETCH);
    const controls = ids.filter((other) => other !== id);
    const [row] = impact(dataset, { from: times[0], to: times[STRETCH - 1], controls }).rows({
      totals: "all",
    });
    all.push({ ...row, truth: 0, base: row.value });
  }
  // Nothing from `from` on is fitted, so a lift there adds to the change and to both ends of its range.
  const found = share(all, ({ changeLower, base }) => changeLower + LIFT * base > 0);
  return { ...summary(`impact on ${name}`, all), "finds a lift of 15%": found };
}

const normal = (random: Random) => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
const dateOf = (day: number) => new Date(Date.UTC(2024, 0, 1 + day)).toISOString().slice(0, 10);

/** A year and four weeks of a shop's days with a drifting level, weekly prices and promotions, and 5 to 15% noise. */
function invent(seed: number) {
  const random = createRandom(seed);
  const [elasticity, uplift, noise] = [-0.8 - 1.7 * random(), 0.1 + 0.4 * random(), 0.05 + 0.1 * random()];
  let [level, price, promo] = [500, 10, 0];
  const rows = Array.from({ length: DAYS + STRETCH }, (_, day) => {
    if (day % 7 === 0) [price, promo] = day < DAYS - 1 ? [8 + 4 * random(), Number(random() < 0.2)] : [10, 0];
    level *= Math.exp(0.003 * normal(random));
    const usual = level * (1 + 0.2 * Math.sin((2 * Math.PI * day) / 7)) * (price / 10) ** elasticity;
    return {
      date: dateOf(day),
      price,
      promo,
      sales: usual * (1 + uplift * promo) * Math.exp(noise * normal(random)),
    };
  });
  return { rows, elasticity, uplift };
}

function planted() {
  const [dearer, promoted, lifted]: Trial[][] = [[], [], []];
  for (let seed = 0; seed < Number(trials); seed++) {
    const { rows, elasticity, uplift } = invent(seed);
    const options = { from: dateOf(DAYS), regressors: ["price", "promo"], totals: "all" } as const;
    const base = rows.slice(DAYS).reduce((sum, { sales }) => sum + sales, 0);
    const result = forecast(rows, options);
    dearer.push({
      ...result.whatIf({ price: "+10%" }).rows()[0],
      truth: base * (1.1 ** elasticity - 1),
      base,
    });
    promoted.push({ ...result.whatIf({ promo: 1 }).rows()[0], truth: base * uplift, base });
    const after = rows.map((row, day) => ({ ...row, sales: row.sales * (day < DAYS ? 1 : 1 + LIFT) }));
    lifted.push({ ...impact(after, options).rows()[0], truth: base * LIFT, base });
  }
  return [
    summary("what if the price is 10% higher", dearer),
    summary("what if there is a promotion", promoted),
    summary("impact of a lift, without controls", lifted),
  ];
}

for (const part of parts.split(",")) printTable(part === "planted" ? planted() : [await placebos(part)]);
