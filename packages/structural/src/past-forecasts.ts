import { internalsOf, type StructuralModel } from "./model";

/**
 * For each origin, a row of the model's series, the point forecast of that row and the following
 * ones from the rows before it. Each has `horizon` values, or fewer where the series ends, and is NaN
 * outside the model's window. As with `fitted`, the settings, gaps and outliers come from the whole
 * window, and the trend is not held back. All origins together cost one pass over the window.
 */
export function pastForecasts(
  model: StructuralModel,
  origins: readonly number[],
  horizon: number,
): Float64Array[] {
  const { from, to, forecastsFrom } = internalsOf(model);
  const inside = origins.filter((origin) => origin > from && origin < to).sort((a, b) => a - b);
  const forecasts = forecastsFrom(
    inside.map((origin) => origin - from),
    horizon,
  );
  return origins.map((origin) => {
    const steps = Math.max(0, Math.min(horizon, model.series.values.length - origin));
    const forecast = new Float64Array(steps).fill(Number.NaN);
    forecast.set(forecasts[inside.indexOf(origin)] ?? []);
    return forecast;
  });
}
