import type { MinimalModel, Series, Values } from "@pathcast/core";
import { checkNumber, checkOptions, invalidOption, resolvePeriod } from "@pathcast/core/kit";
import {
  checkSampling,
  failureMessage,
  forecastFold,
  openFold,
  readHistory,
  trackProgress,
} from "@pathcast/tuning/kit";
import { BASELINE_ONLY, type Catalogue, readContenders } from "./contenders";
import type { BacktestOptions, CustomBacktestModel } from "./options";
import type { BacktestResult } from "./results";
import { Scorecard } from "./scorecard";
import { checkFolds, chooseSplits } from "./splits";

/**
 * Compares fits of your own by rolling origin, with the naive baseline: each is fitted afresh before every
 * test window. A model that throws is recorded and ranked last; an unknown option refuses the call.
 * @example backtest(sales, { models: [{ name: "tulip", fit: fitTulip }], horizon: 6 })
 */
export function backtest(input: Values | Series, options: BacktestOptions = {}): BacktestResult {
  return runBacktest(input, options, BASELINE_ONLY);
}

/** A backtest whose models may also be those of a catalogue. */
export function runBacktest<Model>(
  input: Values | Series,
  options: BacktestOptions<Model | CustomBacktestModel>,
  catalogue: Catalogue,
): BacktestResult {
  const { contenders, levels, sampling } = readBacktestOptions(options, catalogue);
  const { gap = 0 } = options;
  const { series, rows, warnings } = readHistory(input);
  const period = resolvePeriod(options.period, series);
  const { horizon, splits } = chooseSplits(series, rows, period, options);
  const folds = splits.map((split) => openFold(series, split, { totalRows: rows, horizon: gap + horizon }));
  const card = new Scorecard({ names: contenders.map(({ name }) => name), horizon, period, levels });
  const track = trackProgress(options, contenders.length * folds.length);
  for (const { name, fit, options: own } of contenders) {
    for (const fold of folds) {
      track(() => {
        if (card.hasFailed(name)) return;
        try {
          const model = fold.fit(fit, { ...own });
          const forecast = forecastFold(model, fold);
          card.add(name, fold, forecast.paths(sampling) ?? forecast.point(), warningsOf(model));
        } catch (thrown) {
          card.fail(name, failureMessage(thrown));
        }
      });
    }
  }
  return card.result(splits, warnings);
}

/** Refuses what is wrong with the options whatever the series. */
export function readBacktestOptions(options: BacktestOptions<unknown>, catalogue: Catalogue) {
  checkOptions("backtest", options, [
    "models",
    "horizon",
    "period",
    "maxSplits",
    "step",
    "gap",
    "minTrainPeriods",
    "expanding",
    "levels",
    "samples",
    "seed",
    "postprocess",
    "onProgress",
    "signal",
  ]);
  const { models = catalogue.defaults } = options;
  const contenders = readContenders(models, options.period, catalogue);
  const levels = readLevels(options.levels);
  const sampling = checkSampling(options);
  checkFolds(options);
  resolvePeriod(options.period, { values: new Float64Array() });
  return { contenders, levels, sampling };
}

function readLevels(levels: readonly number[] = [0.8, 0.95]): number[] {
  if (!Array.isArray(levels)) throw invalidOption("levels", "an array such as [0.8, 0.95]", levels);
  return Array.from(levels, (level) => checkNumber("Each of levels", level, { above: 0, below: 1 }));
}

function warningsOf(model: MinimalModel): string[] {
  return "warnings" in model && Array.isArray(model.warnings) ? model.warnings.map(String) : [];
}
