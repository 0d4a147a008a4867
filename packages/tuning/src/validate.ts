import { type MinimalModel, PathcastError, type Series, type Values } from "@pathcast/core";
import { checkFunction, checkOptions, invalidOption, isRecord } from "@pathcast/core/kit";
import { openFold } from "./fold";
import { summarizeFolds } from "./fold-scores";
import type { Setting } from "./grid";
import { type CrossValidateOptions, type TunableFit, VALIDATION_OPTIONS } from "./options";
import { makePlan, type Plan } from "./plan";
import type { ValidationResult, ValidationScores, ValidationSetup } from "./results";
import { trackProgress } from "./run";
import { runTrial, type Trial } from "./score";
import { checkSelectable, neverDefined } from "./undefined-metric";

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

/** Each setting's trial on each fold. Throws if every one of them fails. */
export function runFolds(
  fit: TunableFit<Setting>,
  settings: readonly Setting[],
  plan: Plan,
  track: (work: () => Trial) => Trial,
): Trial[][] {
  checkSelectable(plan);
  // Fold by fold, so that an unknown option in the last setting shows early, on the shortest window.
  const byFold = plan.splits.map((split) => {
    const fold = openFold(plan.series, split, plan.whole);
    return settings.map((setting) => track(() => runTrial(fit, setting, fold, plan)));
  });
  const first = byFold[0]?.[0].failure;
  if (first && byFold.every((trials) => trials.every(({ failure }) => failure))) {
    throw new PathcastError("FIT_FAILED", `Every fit failed. The first said: ${first.message}`, {
      cause: first.cause,
    });
  }
  return settings.map((_, setting) => byFold.map((trials) => trials[setting]));
}

export function collectScores(trials: readonly Trial[], plan: Plan): ValidationScores {
  const metrics = Object.fromEntries(
    plan.metrics.map(({ name }, metric) => {
      const over = (rows: "test" | "train") => summarizeFolds(trials.map((trial) => trial[rows][metric]));
      return [name, { test: over("test"), train: over("train") }];
    }),
  );
  const { mean, spread, folds } = metrics[plan.selection.name].test;
  const failure = trials.find((trial) => trial.failure)?.failure;
  return { score: mean, spread, foldScores: [...folds], metrics, ...(failure && { error: failure.message }) };
}

/** One warning for a setting that failed on any fold. */
export function failureWarnings(subject: string, trials: readonly Trial[]): string[] {
  const failures = trials.flatMap(({ failure }) => failure ?? []);
  if (failures.length === 0) return [];
  return [`${subject} failed on ${failures.length} of ${trials.length} folds: ${failures[0].message}`];
}

export function describeSetup(plan: Plan, moreWarnings: readonly string[]): ValidationSetup {
  return {
    selectionMetric: plan.selection.name,
    better: Object.fromEntries(plan.metrics.map(({ name, better }) => [name, better])),
    splits: plan.splits,
    warnings: [...plan.warnings, ...moreWarnings],
  };
}
