// What `crossValidate` and the searches share: trials on every fold, gathered into scores and warnings.
import { PathcastError } from "@pathcast/core";
import { openFold } from "./fold";
import { summarizeFolds } from "./fold-scores";
import type { Setting } from "./grid";
import type { TunableFit } from "./options";
import type { Plan } from "./plan";
import type { ValidationScores, ValidationSetup } from "./results";
import { runTrial, type Trial } from "./trial";
import { checkSelectable } from "./undefined-metric";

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
