import type { Dataset } from "@pathcast/io/rows";
import { TogetherDrawer } from "./groups/draw-together";
import type { ForecastOptions } from "./options";
import type { ForecastResult } from "./result";
import { forecastWith } from "./route";
import { EVERY_MODEL } from "./tasks/every-model";

/**
 * Forecasts every series in an array of objects, or in a dataset from `readSeries`. It finds the id, time
 * and value columns as the command does. A series that fails goes to `failures`; if all do, it throws.
 * In a browser's bundle, `groups`, `pool` and a `model` other than auto or naive need `pathcast/table`.
 * @example
 * const rows = sales.map((value, row) => ({ date: times[row], value }));
 * forecast(rows, { horizon: 6 }).rows({ totals: "quarter" });
 */
export function forecast(input: readonly object[] | Dataset, options: ForecastOptions = {}): ForecastResult {
  return forecastWith(
    { models: EVERY_MODEL, openTogether: (...given) => new TogetherDrawer(...given) },
    input,
    options,
  );
}
