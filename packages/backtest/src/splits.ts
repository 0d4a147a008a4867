import { defaultHorizon, PathcastError, type RegularSeries } from "@pathcast/core";
import { checkBoolean, checkInteger } from "@pathcast/core/kit";
import { rollingSplits, type Split } from "@pathcast/tuning";
import type { BacktestOptions } from "./options";

const FEWEST_TRAINING_ROWS = 2;

/** Refuses the options of the folds that no series could make right. */
export function checkFolds(options: BacktestOptions<unknown>): void {
  for (const name of ["horizon", "gap", "maxSplits", "minTrainPeriods", "step"] as const) {
    if (options[name] !== undefined) checkInteger(name, options[name], { min: name === "gap" ? 0 : 1 });
  }
  if (options.expanding !== undefined) checkBoolean("expanding", options.expanding);
}

/** The latest folds between the series' first value and row `end`, with defaults that give way on a short series. */
export function chooseSplits(
  { values, calendar }: RegularSeries,
  end: number,
  period: number,
  options: BacktestOptions<unknown>,
): { horizon: number; splits: Split[] } {
  const start = values.findIndex((value) => !Number.isNaN(value));
  const rows = end - start;
  const usualHorizon = Math.max(1, Math.min(defaultHorizon(rows, calendar), Math.floor(rows / 3)));
  const { horizon = usualHorizon, gap = 0, maxSplits = 3, expanding = true } = options;

  const longestTraining = rows - gap - horizon;
  // MASE needs more than one period to scale by, and seasonal models need two to learn from.
  const ample = Math.max(2 * horizon, 2 * period + 1);
  const scant = Math.max(Math.ceil(rows / 2), period + 1);
  const usualTraining = Math.min(ample, Math.max(scant, longestTraining - (maxSplits - 1)), longestTraining);
  const { minTrainPeriods = Math.max(FEWEST_TRAINING_ROWS, usualTraining) } = options;
  const spare = longestTraining - minTrainPeriods;
  if (spare < 0) {
    throw new PathcastError(
      "SERIES_TOO_SHORT",
      `A backtest needs ${rows - spare} rows (${minTrainPeriods} to train on + gap ${gap} + horizon ${horizon}), but the series has ${rows}. Lower horizon${options.minTrainPeriods ? " or minTrainPeriods" : ""}, or give more rows.`,
    );
  }
  const { step = Math.max(1, Math.min(horizon, Math.floor(spare / Math.max(1, maxSplits - 1)))) } = options;
  const folds = { horizon, gap, maxSplits, minTrainPeriods, step, expanding, useMostRecentSplits: true };
  const shift = ([from, to]: Split["train"]): Split["train"] => [start + from, start + to];
  const splits = rollingSplits(rows, folds).map(({ train, test }) => ({
    train: shift(train),
    test: shift(test),
  }));
  return { horizon, splits };
}
