import { checkFunction, checkInteger, checkReturnedNumbers } from "../checks";
import { PathcastError } from "../errors";
import { createRandom, type Random } from "../random";
import { readFutureRegressors } from "../series/regressors";
import type { RegressorColumn, RegularSeries } from "../series/types";
import type { PointForecastOptions, PredictOptions } from "./contract";

/** The checked options of `pointForecast`. */
export interface Future {
  horizon: number;
  /** `horizon` rows of each regressor of the model's series. */
  regressors?: Record<string, RegressorColumn>;
}

/** One call of `predict`. For each step in order, a model fills `step(i)` and then calls `record(i)`. */
export interface Simulation extends Future {
  samples: number;
  random: Random;
  /** All the samples, a step's side by side. */
  paths: Float64Array;
  /** Whether `record` may change the samples. */
  postprocessed: boolean;
  /** The part of `paths` that holds one step. */
  step(index: number): Float64Array;
  /** Postprocesses one step in place and returns it: what the model should feed back. */
  record(index: number): Float64Array;
}

const MAX_VALUES = 268_435_456;

/** Refuses more paths than can be held. */
export function checkPathCount(horizon: number, samples: number): void {
  if (horizon * samples <= MAX_VALUES) return;
  throw new PathcastError(
    "LIMIT_EXCEEDED",
    `horizon × samples must be at most 2^28 (${MAX_VALUES}); got ${horizon} × ${samples}. Lower either one.`,
  );
}

/** Checks the horizon and the future regressors, as `pointForecast` does. */
export function readFuture(series: RegularSeries, options: PointForecastOptions): Future {
  const horizon = checkInteger("horizon", options.horizon, { min: 1 });
  checkPathCount(horizon, 1);
  return { horizon, regressors: readFutureRegressors(series, options.regressors, horizon) };
}

export function startSimulation(
  kind: string,
  series: RegularSeries,
  options: PredictOptions,
  defaultSamples: number,
): Simulation {
  const future = readFuture(series, options);
  const { seed, postprocess, samples = defaultSamples } = options;
  checkPathCount(future.horizon, checkInteger("samples", samples, { min: 1 }));
  if (postprocess !== undefined) checkFunction("postprocess", postprocess);
  const random = createRandom(seed);
  const paths = new Float64Array(future.horizon * samples);
  const step = (index: number) => paths.subarray(index * samples, (index + 1) * samples);

  function record(index: number): Float64Array {
    const drawn = step(index);
    checkFiniteForecast(kind, drawn, index);
    if (postprocess) {
      drawn.set(
        checkReturnedNumbers("postprocess", postprocess(drawn.slice(), { step: index, random }), samples),
      );
    }
    return drawn;
  }

  return { ...future, samples, random, paths, postprocessed: postprocess !== undefined, step, record };
}

/** Refuses one step's samples, or without `step` a point forecast, unless all of it is finite. */
export function checkFiniteForecast(kind: string, values: Float64Array, step?: number): void {
  for (let index = 0; index < values.length; index++) {
    if (Number.isFinite(values[index])) continue;
    throw new PathcastError(
      "FIT_FAILED",
      `The ${kind} forecast reached ${values[index]} at step ${step ?? index}. Shorten the horizon, or rescale the series.`,
    );
  }
}
