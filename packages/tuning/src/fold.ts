import {
  calendarTimes,
  Forecast,
  type MinimalModel,
  PathcastError,
  type PointForecastOptions,
  type RegularSeries,
} from "@pathcast/core";
import { checkReturnedNumbers, describeValue, sliceSeries } from "@pathcast/core/kit";
import type { SamplingOptions, TrainingSeries, TunableFit } from "./options";
import type { Split } from "./results";

/** One split of a series, ready for any number of models. */
export interface Fold {
  /** The rows that it covers. */
  split: Split;
  /** The training values. */
  history: Float64Array;
  /** The test values. */
  actual: Float64Array;
  /** Fits a model to a fresh copy of the training rows. */
  fit<Options, Fitted extends MinimalModel>(fit: TunableFit<Options, Fitted>, options: Options): Fitted;
  /** What to ask a model for: the rows from the end of training to the end of the test. */
  future(): PointForecastOptions;
}

/** A model's forecast of a fold's test rows, without those of the gap. */
export interface FoldForecast {
  /** Calls the model's `pointForecast`. */
  point(): Float64Array;
  /** Calls the model's `predict`; undefined if it has none. */
  paths(sampling: SamplingOptions): Forecast | undefined;
}

/** Cuts a split out of `series`. Each fit is told `whole` as its series' `fold`. */
export function openFold(series: RegularSeries, split: Split, whole: TrainingSeries["fold"]): Fold {
  const [from, origin] = split.train;
  let times: readonly string[] | undefined;

  function training(): TrainingSeries {
    const rows = { ...sliceSeries(series, from, origin), fold: { ...whole } };
    const { calendar } = rows;
    if (!calendar) return rows;
    return {
      ...rows,
      get times() {
        times ??= Object.freeze(calendarTimes(calendar, 0, origin - from));
        return times;
      },
    };
  }

  return {
    split,
    history: series.values.subarray(from, origin),
    actual: series.values.subarray(...split.test),
    fit(fit, options) {
      const model = fit(training(), options);
      if (typeof model?.pointForecast === "function") return model;
      const got = model instanceof Promise ? "a promise, but fits are synchronous" : describeValue(model);
      throw new PathcastError(
        "INVALID_CALLBACK_RESULT",
        `A fit must return an object with a pointForecast method; got ${got}.`,
      );
    },
    future() {
      const horizon = split.test[1] - origin;
      if (!series.regressors) return { horizon };
      return { horizon, regressors: sliceSeries(series, origin, origin + horizon).regressors };
    },
  };
}

/** Asks `model`, which was fitted on `fold`, for the test rows, and checks what it returns. */
export function forecastFold(model: MinimalModel, fold: Fold): FoldForecast {
  const { train, test } = fold.split;
  const gap = test[0] - train[1];
  const horizon = test[1] - train[1];
  return {
    point() {
      const point = checkReturnedNumbers("pointForecast", model.pointForecast(fold.future()), horizon);
      return Float64Array.from(point).subarray(gap);
    },
    paths(sampling) {
      if (!model.predict) return undefined;
      const forecast = model.predict({ ...fold.future(), ...sampling });
      if (!(forecast instanceof Forecast) || forecast.horizon !== horizon) {
        const got = forecast instanceof Forecast ? `one of ${forecast.horizon}` : describeValue(forecast);
        throw new PathcastError(
          "INVALID_CALLBACK_RESULT",
          `predict must return a Forecast of ${horizon} steps, as new Forecast({ paths, horizon }) makes; got ${got}.`,
        );
      }
      if (gap === 0) return forecast;
      const paths = forecast.paths.subarray(gap * forecast.samples);
      return new Forecast({ paths, horizon: horizon - gap, times: forecast.times?.slice(gap) });
    },
  };
}
