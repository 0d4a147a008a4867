import { type MinimalModel, PathcastError, type Series, type Values } from "@pathcast/core";
import { checkNumber, checkOptions, invalidOption, observed, resolvePeriod } from "@pathcast/core/kit";
import { maseScale } from "@pathcast/loss";
import { checkSampling, failureMessage, openFold, readHistory, trackProgress } from "@pathcast/tuning/kit";
import { BASELINE_ONLY, type Catalogue, readContenders } from "./contenders";
import { scoreFold } from "./fold";
import type { BacktestOptions, CustomBacktestModel } from "./options";
import type { BacktestResult } from "./results";
import { checkFolds, chooseSplits } from "./splits";
import { Tally, withRanks } from "./tally";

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
  const scales = folds.map(({ history }) => maseScale({ history, period }));
  if (scales.some(Number.isNaN)) {
    warnings.push(
      `MASE is undefined: the training rows of a fold show no change over a period of ${period}.`,
    );
    // A mean over only some of the folds would not be comparable with the MAE beside it.
    scales.fill(Number.NaN);
  }

  const track = trackProgress(options, contenders.length * folds.length);
  const entries = contenders.map(({ name, fit, options: own }) => {
    const tally = new Tally();
    const heard = new Set<string>();
    let error: string | undefined;
    for (const [index, fold] of folds.entries()) {
      track(() => {
        if (error !== undefined) return;
        try {
          const model = fold.fit(fit, { ...own });
          for (const warning of warningsOf(model)) heard.add(warning);
          tally.add(scoreFold(model, fold, scales[index], levels, sampling), observed(fold.actual).length);
        } catch (thrown) {
          error = failureMessage(thrown);
          warnings.push(`${name} failed: ${error}`);
        }
      });
    }
    const figures = (error === undefined ? tally : new Tally()).figures(horizon, levels);
    return { name, ...figures, warnings: [...heard], ...(error !== undefined && { error }) };
  });
  if (entries.every(({ error }) => error !== undefined)) {
    throw new PathcastError("FIT_FAILED", `Every model failed. ${entries[0].name} said: ${entries[0].error}`);
  }
  const ranked = withRanks(entries, ({ error }) => Number(error !== undefined));
  return { models: ranked, horizon, period, levels, splits, warnings };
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
