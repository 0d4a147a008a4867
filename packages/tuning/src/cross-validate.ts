import type { MinimalModel, Series, Values } from "@pathcast/core";
import { checkFunction, checkOptions, invalidOption, isRecord } from "@pathcast/core/kit";
import type { Setting } from "./grid";
import { type CrossValidateOptions, type TunableFit, VALIDATION_OPTIONS } from "./options";
import { makePlan } from "./plan";
import type { ValidationResult } from "./results";
import { trackProgress } from "./run";
import { collectScores, describeSetup, failureWarnings, runFolds } from "./run-folds";
import { neverDefined } from "./undefined-metric";

/**
 * Scores one setting of a model by rolling origin. Unlike a search, it reserves no rows and refits nothing.
 * @example crossValidate(fitTulip, sales, { options: { period: 12 }, horizon: 12 }).score
 */
export function crossValidate<Options>(
  fit: TunableFit<Options>,
  series: Values | Series,
  options: CrossValidateOptions<NoInfer<Options>> = {},
): ValidationResult {
  checkFunction("The fit of crossValidate", fit);
  const { options: setting = {} } = checkOptions("crossValidate", options, [
    "options",
    ...VALIDATION_OPTIONS,
  ]);
  if (!isRecord(setting)) throw invalidOption("options", "an object with the model's options", setting);
  if (options.maxSplits === 0) throw invalidOption("maxSplits", "at least 1", 0);
  const plan = makePlan(series, [setting], { ...options, testHorizon: 0 });
  const track = trackProgress(options, plan.splits.length);
  const [trials] = runFolds(fit as TunableFit<Setting, MinimalModel>, [setting], plan, track);
  const scores = collectScores(trials, plan);
  if (scores.error === undefined && Number.isNaN(scores.score)) throw neverDefined(plan);
  return { ...scores, ...describeSetup(plan, failureWarnings("The fit", trials)) };
}
