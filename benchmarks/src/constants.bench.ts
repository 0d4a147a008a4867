// What each tuned constant is worth: the default's quantile loss with it changed, over the loss as it is.
// usage: npm run bench -- constants DATA_FOLDER [NAME,NAME|all] [SERIES_PER_SET]
import { join } from "node:path";
import { seriesSeed } from "pathcast";
import { geometricMean, type Problem, readTasks, scoreWindows, windowsOf } from "./support/business";
import { competitionProblems, spread } from "./support/competitions";
import { VARIANTS } from "./support/constants";
import { dataFolder } from "./support/data";
import { printTable } from "./support/measure";
import { SETS } from "./support/peers";
import { changedSource, loadVariant, type Variant } from "./support/variants";

/** A long series costs about this many short ones, so fewer are taken. */
const LONG_COST = 12;

interface Sample {
  problems: Problem[];
  period?: number;
}

const folder = dataFolder("m3-monthly-train.csv");
const [only = "all", most = "300"] = process.argv.slice(3);
const variants = VARIANTS.filter(({ name }) => only === "all" || only.split(",").includes(name));
// A constant that has gone fails now, not an hour on.
variants.forEach(changedSource);

const competition = (prefix: string, count: number): Sample[] =>
  SETS.filter(({ name }) => name.startsWith(prefix)).map(({ name, period }) => ({
    period,
    problems: competitionProblems(folder, name, period, count),
  }));
const business = join(folder, "business");
const groups: Record<string, Sample[]> = {
  M3: competition("m3", Number(most)),
  M4: competition("m4", Number(most) / LONG_COST),
  Business: readTasks(business).map((task) => ({
    problems: spread(windowsOf(business, task).flat(), Number(most) / LONG_COST / 2),
  })),
};

async function measure(variant?: Variant) {
  const fit = await loadVariant(variant);
  return Object.values(groups).map((samples) => {
    const scores = samples.map(({ problems, period }) =>
      scoreWindows([problems], ({ id, series, horizon, regressors }) =>
        fit(series, { period }).predict({ horizon, regressors, seed: seriesSeed(undefined, id) }),
      ),
    );
    const coverage = scores.reduce((total, { cover80 }) => total + cover80, 0) / scores.length;
    return { loss: geometricMean(scores.map(({ sql }) => sql)), coverage };
  });
}

const baseline = await measure();
const rows: Record<string, string>[] = [];
for (const variant of [undefined, ...variants]) {
  const results = variant ? await measure(variant) : baseline;
  const cells = Object.keys(groups).flatMap((group, index) => [
    [`${group} loss`, (results[index].loss / baseline[index].loss).toFixed(3)],
    [`${group} 80% covers`, `${(100 * results[index].coverage).toFixed(1)}%`],
  ]);
  rows.push({
    Constant: variant?.name ?? "none",
    "Changed to": variant?.value ?? "",
    ...Object.fromEntries(cells),
  });
  console.error(Object.values(rows[rows.length - 1]).join("  "));
}
printTable(rows);
