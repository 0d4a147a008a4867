import type { Series, Values } from "@pathcast/core";
import { checkOptions, mean, observed, prepareUnivariate, resolvePeriod } from "@pathcast/core/kit";
import { buildTemplate, KIND, type TemplateModel } from "./model";

/** The options of `fitTemplate`. */
export interface TemplateOptions {
  /** The rows in a season. By default from the series' times, else 1. */
  period?: number;
}

/**
 * A seasonal random walk with drift: each row is the one a period before it, plus the mean change.
 * @example fitTemplate(sales, { period: 12 }).predict({ horizon: 6 })
 */
export function fitTemplate(input: Values | Series, options: TemplateOptions = {}): TemplateModel {
  checkOptions("fitTemplate", options, ["period"]);
  const { series, warnings } = prepareUnivariate(input, KIND);
  const { values } = series;
  const period = Math.min(resolvePeriod(options.period, series), values.length);
  const changes = observed(values.subarray(period).map((value, row) => value - values[row]));
  if (changes.length === 0)
    warnings.push("No two values are a period apart, so there is no drift or spread.");
  const drift = mean(changes) || 0;
  const sigma = Math.sqrt(mean(changes.map((change) => (change - drift) ** 2))) || 0;
  return buildTemplate({ series, warnings, period, drift, sigma });
}
