// Compiled by `npm run typecheck`, never run. Each @ts-expect-error fails the check if its line compiles.
import type { MinimalModel, Series, Values } from "@pathcast/core";
import { crossValidate, expandGrid, gridSearch, integer, randomSearch, uniform } from "../../src";

interface Options {
  window?: number;
  method?: "mean" | "median";
  lags?: readonly number[];
  trend?: { damping: number; dates?: string[] } | null;
  robust?: boolean;
  loss?: (actual: Float64Array) => number;
}
declare function fit(series: Values | Series, options?: Options): MinimalModel & { level: number };
declare const y: number[];

const search = gridSearch(fit, y, {
  grid: {
    window: [2, 3],
    method: "mean",
    lags: [[1], [1, 2]],
    trend: [null, { damping: 1, dates: ["2020-01-01"] }],
    robust: [true, false],
    loss: (actual) => actual.length,
  },
  overrides: [{}, { method: ["mean", "median"] }, { window: undefined }],
  selectionMetric: (actual, predicted) => actual[0] - predicted[0],
  reportMetrics: ["q90", "coverage", "coverage95", { name: "first", score: (actual) => actual[0] }],
});
search.model.level satisfies number;
search.candidates[0].options.method satisfies "mean" | "median" | undefined;
fit(y, search.candidates[search.winner].options);
gridSearch(fit, y, { grid: { window: [2, 3] } as const, overrides: { robust: true } });
gridSearch(fit, y, { overrides: [{ window: 2 }, { robust: true }] });
gridSearch(fit, y, { grid: {} });
randomSearch(fit, y, { grid: { window: integer(1, 5), method: ["mean"] } });

// @ts-expect-error a misspelt name
gridSearch(fit, y, { grid: { windw: [2, 3] } });
// @ts-expect-error a misspelt name beside a right one
gridSearch(fit, y, { grid: { method: "mean", windw: [2, 3] } });
const stored = { window: [2, 3], robst: true };
// @ts-expect-error a misspelt name in a grid that is not a literal
gridSearch(fit, y, { grid: stored });
// @ts-expect-error a misspelt name in an override
gridSearch(fit, y, { grid: { window: 2 }, overrides: [{}, { robust: true, metod: "mean" }] });
// @ts-expect-error a misspelt name inside a value
gridSearch(fit, y, { grid: { trend: { damping: 1, date: [] } } });
// @ts-expect-error a value that the option does not take
gridSearch(fit, y, { grid: { method: ["mean", "mode"] } });
// @ts-expect-error a list that is not wrapped
gridSearch(fit, y, { grid: { lags: [1, 2] } });
// @ts-expect-error a distribution outside randomSearch
gridSearch(fit, y, { grid: { window: uniform(0, 1) } });
// @ts-expect-error a distribution for an option that is not a number
randomSearch(fit, y, { grid: { method: uniform(0, 1) } });
// @ts-expect-error a misspelt name in a random search
randomSearch(fit, y, { grid: { robust: true, windw: integer(1, 5) } });
// @ts-expect-error an unknown metric
gridSearch(fit, y, { selectionMetric: "mapee" });

crossValidate(fit, y, { options: { lags: [1, 2] } });
// @ts-expect-error one setting has no axes
crossValidate(fit, y, { options: { window: [2, 3] } });

// A fit may need its options, and may be written in place.
gridSearch(
  (series, { shift }: { shift: number }) => ({
    pointForecast: ({ horizon }) => new Array<number>(horizon).fill(series.values[0] + shift),
  }),
  y,
  { grid: { shift: [0, 1] } },
);

expandGrid({ method: ["mean", "median"], window: 3 })[0] satisfies { method: "mean" | "median"; window: 3 };
