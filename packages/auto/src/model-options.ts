import { PathcastError, type Values } from "@pathcast/core";
import { checkNumber, resolvePeriod } from "@pathcast/core/kit";
import type { AutoOptions } from "./auto/fit";
import type { ModelOptions } from "./models";

/** What a caller knows about a forecast, of which each model can use a different part. */
export interface Circumstances {
  /** How far the forecast will reach. */
  horizon?: number;
  /** As the default takes them. */
  holidays?: AutoOptions["holidays"];
  /** What the values cannot leave. */
  bounds?: AutoOptions["bounds"];
}

/** `options`, joined by those circumstances that their model can use. What they already say stands. */
export function optionsFor(
  options: ModelOptions,
  { horizon, holidays, bounds }: Circumstances,
): ModelOptions {
  if (options.model === "silverkite") {
    const picksLags = options.autoregression === undefined || options.autoregression === "auto";
    return picksLags && horizon !== undefined ? { horizon, ...options } : options;
  }
  if (options.model !== undefined && options.model !== "auto") return options;
  return { ...(holidays && { holidays }), ...(bounds && { bounds }), ...options };
}

/**
 * Refuses options of `fitModel` that no series could make right. Every fit checks its own options before
 * it reads the series, so without rows it gets exactly as far as that check.
 */
export function checkModelOptions(
  fit: (series: Values, options: ModelOptions) => unknown,
  options: ModelOptions,
): void {
  try {
    fit([], options);
  } catch (error) {
    if (!(error instanceof PathcastError && error.code === "INVALID_SERIES")) throw error;
  }
  // The period's default depends on the series, so the fits come to it later. Two take several.
  if (options.model !== "structural" && options.model !== "neural")
    resolvePeriod(options.period, { values: new Float64Array() });
  else for (const period of [options.period ?? 1].flat()) checkNumber("period", period, { min: 1 });
}
