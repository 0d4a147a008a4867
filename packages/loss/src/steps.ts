import { Forecast, type Values } from "@pathcast/core";
import { invalidOption } from "@pathcast/core/kit";
import { average, toDoubles } from "./pairs";

/** `actual` as doubles, refused unless `forecast` is a Forecast with a step for each. */
export function actualSteps(actual: Values, forecast: Forecast): Float64Array {
  const truth = toDoubles("actual", actual);
  if (!(forecast instanceof Forecast)) {
    throw invalidOption("forecast", "a Forecast, as a model's predict returns", forecast);
  }
  if (truth.length === forecast.horizon) return truth;
  throw invalidOption("actual", `one value for each of the forecast's ${forecast.horizon} steps`, actual);
}

/** The mean of `score` over the steps whose actual value is known. */
export function meanOverSteps(truth: Float64Array, score: (value: number, step: number) => number): number {
  const known = Array.from(truth.keys()).filter((step) => Number.isFinite(truth[step]));
  return average(Float64Array.from(known, (step) => score(truth[step], step)));
}
