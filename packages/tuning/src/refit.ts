// What a search does with its winner.
import { type MinimalModel, PathcastError } from "@pathcast/core";
import { forecastFold, openFold } from "./fold";
import type { Setting } from "./grid";
import type { TunableFit } from "./options";
import type { Plan } from "./plan";
import type { SearchResult, Split } from "./results";
import { failureMessage } from "./run";
import { runTrial } from "./trial";

/** Scores the winner on the reserved window. */
export function testWinner(
  fit: TunableFit<Setting>,
  setting: Setting,
  plan: Plan,
  split: Split,
): Pick<SearchResult, "backtest" | "backtestSplit" | "warnings"> {
  const { test, failure } = runTrial(fit, setting, openFold(plan.series, split, plan.whole), plan);
  if (failure) return { warnings: [`The winner failed on the reserved window: ${failure.message}`] };
  const backtest = Object.fromEntries(plan.metrics.map(({ name }, metric) => [name, test[metric]]));
  return { backtest, backtestSplit: split, warnings: [] };
}

/** Fits the winner on every row up to the last value, and forecasts from there. */
export function refitWinner<Fitted extends MinimalModel>(
  fit: TunableFit<Setting, Fitted>,
  setting: Setting,
  { series, rows, whole }: Plan,
): Pick<SearchResult<Setting, Fitted>, "model" | "pointForecast" | "warnings"> {
  const fold = openFold(series, { train: [0, rows], test: [rows, rows + whole.horizon] }, whole);
  const warnings =
    rows < series.values.length
      ? [`The series ends in missing values, which were cut, so the model's forecast starts at row ${rows}.`]
      : [];
  let model: Fitted;
  try {
    model = fold.fit(fit, { ...setting });
  } catch (cause) {
    throw new PathcastError(
      "FIT_FAILED",
      `The winner failed when refitted on all ${rows} rows: ${failureMessage(cause)}`,
      { cause },
    );
  }
  try {
    return { model, pointForecast: Array.from(forecastFold(model, fold).point()), warnings };
  } catch (error) {
    // Usually for want of future regressors, which the caller can still give to the model.
    return { model, warnings: [...warnings, `The result has no pointForecast: ${failureMessage(error)}`] };
  }
}
