// The scores of augurs that support/peers.ts holds. ../peers.R gives those of R's forecasters.
// usage: npm run bench -- peers DATA_FOLDER [SET,SET]
import { Forecast } from "pathcast";
import { decilesFromAugurs } from "./support/augurs";
import { scoreWindows } from "./support/business";
import { competitionProblems } from "./support/competitions";
import { dataFolder } from "./support/data";
import { printTable } from "./support/measure";
import { SETS } from "./support/peers";

const only = process.argv[3];
const sets = SETS.filter(({ name }) => !only || only.split(",").includes(name));
const folder = dataFolder(`${sets[0].name}-train.csv`);

printTable(
  sets.map(({ name, period }) => {
    const periods = period === 24 ? [24, 168] : period === 1 ? [] : [period];
    const { mase, sql } = scoreWindows([competitionProblems(folder, name, period)], ({ series, horizon }) => {
      const deciles = decilesFromAugurs(series.values, periods, horizon);
      // With the outer two repeated, these eleven paths have exactly those deciles.
      const paths = [deciles[0], ...deciles, deciles[8]];
      return new Forecast({
        paths: deciles[0].flatMap((_, step) => paths.map((path) => path[step])),
        horizon,
      });
    });
    return { Set: name, MASE: mase.toFixed(4), "Quantile loss": sql.toFixed(4) };
  }),
);
