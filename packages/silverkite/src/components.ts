import type { Future } from "@pathcast/core/kit";
import type { Group } from "./design/design";
import { predictRows, type Trained } from "./prediction";

/**
 * The parts of a prediction, each with a value per row and a mean of 0 on the training rows. With the
 * intercept they add up to the prediction. A part is absent if the model has no columns for it.
 */
export interface SilverkiteComponents {
  /** The mean of the training rows. */
  intercept: number;
  /** Growth and changepoints. */
  trend?: Float64Array;
  /** Harmonics, weekdays and hours, and their products with the trend. */
  seasonality?: Float64Array;
  /** Holidays and other events. */
  events?: Float64Array;
  /** The series' regressors. */
  regressors?: Float64Array;
  /** Lags of the series. */
  autoregression?: Float64Array;
  /** `seasonality`, split by cycle. */
  seasons: Partial<Record<"yearly" | "quarterly" | "monthly" | "weekly" | "daily" | "period", Float64Array>>;
}

/** The components of the rows of `future`, or without it of the series' rows. */
export function decompose(trained: Trained, future?: Future): SilverkiteComponents {
  const { intercept, coefficients, means } = trained.regression;
  const { design, predicted } = predictRows(trained, future);
  const firstRow = future ? trained.series.values.length : 0;
  const groups: Partial<Record<Group, Float64Array>> = {};
  const targets = design.columns.map(({ group }) => {
    groups[group] ??= new Float64Array(predicted.length);
    return groups[group];
  });
  for (let index = 0; index < predicted.length; index++) {
    const values = design.row(firstRow + index);
    for (let column = 0; column < values.length; column++) {
      targets[column][index] += coefficients[column] * (values[column] - means[column]);
    }
  }
  const { trend, events, regressors, autoregression, ...seasons } = groups;
  const cycles = Object.values(seasons);
  const seasonality = cycles
    .at(0)
    ?.map((_, index) => cycles.reduce((total, cycle) => total + cycle[index], 0));
  const parts = Object.entries({ trend, seasonality, events, regressors, autoregression });
  return { intercept, ...Object.fromEntries(parts.filter(([, part]) => part)), seasons };
}
