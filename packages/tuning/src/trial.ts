import { type Forecast, type MinimalModel, PathcastError } from "@pathcast/core";
import { describeValue, isArrayLike } from "@pathcast/core/kit";
import { scoredPairs } from "@pathcast/loss";
import { type Fold, forecastFold } from "./fold";
import type { Setting } from "./grid";
import type { Metric, MetricContext } from "./metric-types";
import type { TunableFit } from "./options";
import type { Plan } from "./plan";
import { failureMessage } from "./run";

// Node, browsers and workers all have it, but the language's own types do not.
declare const performance: { now(): number };

/** One setting on one fold. The scores follow the order of the plan's metrics. */
export interface Trial {
  test: number[];
  train: number[];
  fitSeconds: number;
  scoreSeconds: number;
  failure?: { message: string; cause: unknown };
}

/** What a model says about some rows. */
interface Predictions {
  point: Float64Array;
  paths?: Forecast;
}

/** Fits and scores one setting. A model's failure is recorded; a metric's is the caller's, and is thrown. */
export function runTrial(fit: TunableFit<Setting>, setting: Setting, fold: Fold, plan: Plan): Trial {
  const started = performance.now();
  let fittedAt: number | undefined;
  const seconds = () => {
    const now = performance.now();
    return {
      fitSeconds: ((fittedAt ?? now) - started) / 1000,
      scoreSeconds: (now - (fittedAt ?? now)) / 1000,
    };
  };
  let ahead: Predictions;
  let fitted: Float64Array;
  try {
    const model = fold.fit(fit, { ...setting });
    fittedAt = performance.now();
    ahead = predictTest(model, fold, plan);
    fitted = readFitted(model, fold.history.length);
  } catch (cause) {
    const unscored = plan.metrics.map(() => Number.NaN);
    return {
      test: unscored,
      train: unscored,
      ...seconds(),
      failure: { message: failureMessage(cause), cause },
    };
  }
  // A row without a fitted value is left out wherever it lies, as it is at the start.
  const explained = fold.history.map((value, row) => (Number.isNaN(fitted[row]) ? Number.NaN : value));
  const context = { history: fold.history, period: plan.scalePeriod };
  const test = scoreAll(plan.metrics, fold.actual, ahead, context);
  const train = scoreAll(plan.metrics, explained, { point: fitted }, context);
  return { test, train, ...seconds() };
}

function predictTest(model: MinimalModel, fold: Fold, { metrics, selection, sampling }: Plan): Predictions {
  if ("scorePaths" in selection && !model.predict) {
    throw new PathcastError(
      "INVALID_CALLBACK_RESULT",
      `${selection.name} scores sample paths, but the model has no predict method. Add one, or select by a point metric such as "mae".`,
    );
  }
  const forecast = forecastFold(model, fold);
  const needsPaths = metrics.some((metric) => "scorePaths" in metric);
  return { point: forecast.point(), paths: needsPaths ? forecast.paths(sampling) : undefined };
}

/** The model's fitted values, or all NaN unless it has one for each training row. */
function readFitted({ fitted }: MinimalModel, rows: number): Float64Array {
  const values = new Float64Array(rows).fill(Number.NaN);
  if (!isArrayLike(fitted) || fitted.length !== rows) return values;
  return values.map((missing, row) => (Number.isFinite(fitted[row]) ? fitted[row] : missing));
}

function scoreAll(
  metrics: readonly Metric[],
  actual: Float64Array,
  { point, paths }: Predictions,
  { history, period }: MetricContext,
): number[] {
  const [truth, guess] = scoredPairs(actual, point);
  return metrics.map((metric) => {
    if (truth.length === 0) return Number.NaN;
    // A user's metric gets copies, so that it may sort them without disturbing the others.
    const lend = (values: Float64Array) => (metric.isCustom ? values.slice() : values);
    const context = { history: lend(history), period };
    if ("score" in metric) return checkScore(metric, metric.score(lend(truth), lend(guess), context));
    return paths ? checkScore(metric, metric.scorePaths(lend(actual), paths, context)) : Number.NaN;
  });
}

function checkScore({ name }: Metric, score: unknown): number {
  if (typeof score === "number") return Number.isFinite(score) ? score : Number.NaN;
  throw new PathcastError(
    "INVALID_CALLBACK_RESULT",
    `The metric ${describeValue(name)} must return a number, or NaN if it is undefined; got ${describeValue(score)}.`,
  );
}
