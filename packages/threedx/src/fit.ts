import type { KernelChoice, Series, Values } from "@pathcast/core";
import { checkNumber, checkOptions, prepareUnivariate, resolvePeriod } from "@pathcast/core/kit";
import { type LossName, type PointLoss, resolveLoss } from "@pathcast/loss";
import { alphasOf, checkGrid, defaultGrid, type ThreedxAlphas } from "./alphas";
import { gridLosses } from "./grid-losses";
import { buildThreedx, KIND, type ThreedxModel } from "./model";
import { createScoring } from "./scoring";
import { loadKernel } from "./simd";
import { chooseWinner } from "./winner";

/** The options of `fitThreedx`. */
export interface ThreedxOptions {
  /** The rows in a season. By default from the series' times, else 1. */
  period?: number;
  /** The parameters to choose among. By default `sampleAlphas({ count: 1000, includeEdgeCases: true })`. */
  alphasGrid?: readonly ThreedxAlphas[];
  /** Scores the one-step predictions of each row of the grid: any function, or a built-in's name. `"mae"` by default. */
  loss?: LossName | PointLoss;
  /** Accept a loss up to this many percent above the least for a simpler model, with more parameters at 0 or 1. */
  lossIncrease?: number;
  /** What scores the grid. `"auto"` by default. */
  kernel?: KernelChoice;
}

/**
 * Three-dimensional exponential smoothing, after Tim Radtke. A row is predicted by a weighted mean of
 * the rows before it, with weights that fall with age, with distance in the season and with whole
 * periods. The fit takes the row of the grid whose one-step predictions have the least loss.
 * @example fitThreedx(sales, { period: 12 }).predict({ horizon: 6 }).interval(0.8)
 */
export function fitThreedx(input: Values | Series, options: ThreedxOptions = {}): ThreedxModel {
  checkOptions("fitThreedx", options, ["period", "alphasGrid", "loss", "lossIncrease", "kernel"]);
  const { alphasGrid, loss = "mae", lossIncrease } = options;
  const grid = alphasGrid === undefined ? defaultGrid() : checkGrid(alphasGrid);
  if (lossIncrease !== undefined) checkNumber("lossIncrease", lossIncrease, { min: 0 });
  const kernel = loadKernel(options.kernel);
  const lossOf = resolveLoss(loss);
  const { series, warnings } = prepareUnivariate(input, KIND);
  const period = resolvePeriod(options.period, series);

  const rows = series.values.length;
  const scoring = createScoring(series.values, period, lossOf);
  const losses = gridLosses(scoring, grid, kernel);
  const scored = scoring.scoredRows.length;
  if (scored === 0)
    warnings.push("No row could be scored against earlier ones, so the model is a random walk.");
  else if (rows <= period) warnings.push(`${rows} rows are too few to show a season of ${period}.`);
  if (scored === 1)
    warnings.push("Only one row could be scored, so the parameters and the spread are a guess.");
  const winner = scored === 0 ? -1 : chooseWinner(grid, losses, lossIncrease);

  return buildThreedx(
    {
      series,
      warnings,
      period,
      params: grid[winner] ?? alphasOf(1, 0, 0),
      winner,
      loss: losses[winner] ?? Number.NaN,
      search: alphasGrid === undefined && typeof loss === "string" ? { rows, loss } : losses.slice(),
      kernel: kernel ? "simd" : "plain",
    },
    losses,
  );
}
