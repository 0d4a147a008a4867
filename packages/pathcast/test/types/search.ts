// Compiled by `npm run typecheck`, never run. Each @ts-expect-error fails the check if its line compiles.
import {
  backtest,
  fitKnn,
  fitModel,
  fitThreedx,
  fitTulip,
  gridSearch,
  integer,
  lastPairs,
  randomSearch,
  type TrainingSeries,
} from "../../src";

declare const y: number[];

const tulips = gridSearch(fitTulip, y, {
  grid: { period: 12, method: ["additive", "multiplicative"], families: [["norm"], ["norm", "student"]] },
});
tulips.model.anomalies satisfies readonly number[];
gridSearch(fitThreedx, y, { grid: { loss: ["mae", lastPairs(12, "rmse")] } });
randomSearch(fitKnn, y, { grid: { k: integer(1, 9) } });
// @ts-expect-error a list that is not wrapped
gridSearch(fitTulip, y, { grid: { families: ["norm", "student"] } });
// @ts-expect-error another model's option
gridSearch(fitTulip, y, { grid: { period: 12, k: 3 } });

const models = gridSearch(fitModel, y, { grid: { model: ["tulip", "naive"], period: 12 } });
fitModel(y, models.candidates[models.winner].options);
gridSearch(fitModel, y, {
  grid: { period: 12 },
  overrides: [{ model: "tulip", method: ["additive", "multiplicative"] }, { model: "knn", k: [3, 5] }, {}],
});
// @ts-expect-error no such model
gridSearch(fitModel, y, { grid: { model: ["tulip", "tulp"] } });
// @ts-expect-error no model has this option
gridSearch(fitModel, y, { grid: { model: "tulip", methd: "additive" } });

declare function fitOwn(series: TrainingSeries, options: { window: number }): { pointForecast(): number[] };
backtest(y, {
  models: [
    "tulip",
    { model: "knn", k: 3, name: "three" },
    { name: "own", fit: fitOwn, options: { window: 3 } },
    { name: "direct", fit: fitTulip, options: { period: 12 } },
    { name: "inline", fit: (series) => fitTulip(series, { period: 12 }) },
  ],
});
// @ts-expect-error another model's option
backtest(y, { models: [{ model: "tulip", k: 3 }] });
