// How a fit's time grows with the rows, and whether memory stays level over many fits.
// usage: npm run bench -- scaling [MODEL,MODEL]
import { createRandom, fitModel, type ModelName } from "pathcast";
import { cpuMilliseconds, printTable, retainedMegabytes } from "./support/measure";

const PERIOD = 12;
const [models = "threedx,tulip,auto"] = process.argv.slice(2);

function seasonalWalk(rows: number): number[] {
  const random = createRandom(rows);
  let level = 1000;
  return Array.from({ length: rows }, (_, row) => {
    level += 2 * (random() - 0.5);
    return level + 20 * Math.sin((2 * Math.PI * row) / PERIOD) + 10 * random();
  });
}

printTable(
  (models.split(",") as ModelName[]).map((model) => {
    const fit = (values: number[]) => fitModel(values, { model, period: PERIOD });
    const [short, long] = [3000, 30_000].map((rows) => {
      const values = seasonalWalk(rows);
      return Math.min(...[1, 2, 3].map(() => cpuMilliseconds(() => fit(values))));
    });
    const small = seasonalWalk(60);
    const [early, late] = [1000, 9000].map((fits) => {
      for (let count = 0; count < fits; count++) fit(small);
      return retainedMegabytes();
    });
    return {
      Model: model,
      "3,000 rows, ms": short.toFixed(0),
      "30,000 rows, ms": long.toFixed(0),
      Ratio: (long / short).toFixed(1),
      "MB after 1,000 fits": early.toFixed(1),
      "MB after 10,000": late.toFixed(1),
    };
  }),
);
