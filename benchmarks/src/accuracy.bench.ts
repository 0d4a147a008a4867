// Hold-out accuracy and coverage on public sets, beside the best peer on each.
// usage: npm run bench -- accuracy DATA_FOLDER [MODEL] [SET,SET]
import { type Forecast, fitModel, type ModelName, seriesSeed } from "pathcast";
import { dataFolder, readLongTable } from "./support/data";
import { printTable } from "./support/measure";
import { SETS } from "./support/peers";

const DECILES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];
const [model = "auto", only] = process.argv.slice(3);
const sets = SETS.filter(({ name }) => !only || only.split(",").includes(name));
const folder = dataFolder(`${sets[0].name}-train.csv`);

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);
const mean = (values: number[]) => sum(values) / values.length;
const percent = (share: number) => `${(100 * share).toFixed(1)}%`;

function coverage(actual: number[], forecast: Forecast, level: number): number {
  const { lower, upper } = forecast.interval(level);
  return mean(actual.map((value, step) => Number(value >= lower[step] && value <= upper[step])));
}

// Scored here rather than with @pathcast/loss, so that the product does not mark its own work.
function score(train: number[], actual: number[], forecast: Forecast, period: number) {
  const scale = mean(train.slice(period).map((value, row) => Math.abs(value - train[row])));
  const scaledPinball = (probability: number) => {
    const quantile = forecast.quantile(probability);
    const errors = actual.map((value, step) => value - quantile[step]);
    return (2 * mean(errors.map((error) => error * (probability - Number(error < 0))))) / scale;
  };
  return {
    mase: scaledPinball(0.5),
    quantileLoss: mean(DECILES.map(scaledPinball)),
    cover80: coverage(actual, forecast, 0.8),
    cover95: coverage(actual, forecast, 0.95),
    totalCover80: coverage([sum(actual)], forecast.sum(), 0.8),
  };
}

const results = sets.map(({ name, period, peer }) => {
  const test = readLongTable(folder, `${name}-test.csv`);
  const scores = Array.from(readLongTable(folder, `${name}-train.csv`), ([id, train]) => {
    const actual = test.get(id) ?? [];
    const fitted = fitModel(train, { model: model as ModelName, period });
    return score(
      train,
      actual,
      fitted.predict({ horizon: actual.length, seed: seriesSeed(undefined, id) }),
      period,
    );
  });
  const average = (key: keyof (typeof scores)[number]) => mean(scores.map((row) => row[key]));
  const ratios = {
    mase: average("mase") / peer.mase,
    quantileLoss: average("quantileLoss") / peer.quantileLoss,
  };
  const row = {
    Set: name,
    MASE: average("mase").toFixed(3),
    "÷ peer's MASE": ratios.mase.toFixed(3),
    "Quantile loss": average("quantileLoss").toFixed(3),
    "÷ peer's loss": ratios.quantileLoss.toFixed(3),
    "80% covers": percent(average("cover80")),
    "95% covers": percent(average("cover95")),
    "80% of total covers": percent(average("totalCover80")),
    "Best peer": peer.name,
  };
  return { name, ratios, row };
});

printTable(results.map(({ row }) => row));
const groups = { "all sets": results, "without M4": results.filter(({ name }) => !name.startsWith("m4")) };
printTable(
  Object.entries(groups)
    .filter(([, group]) => group.length > 0)
    .map(([name, group]) => {
      const geometricMean = (key: "mase" | "quantileLoss") =>
        Math.exp(mean(group.map(({ ratios }) => Math.log(ratios[key])))).toFixed(3);
      return {
        "Geometric mean over the best peer": name,
        MASE: geometricMean("mase"),
        "Quantile loss": geometricMean("quantileLoss"),
      };
    }),
);
