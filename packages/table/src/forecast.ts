import { resultOf } from "./answers/result";
import type { ForecastOptions } from "./options";
import type { ForecastInput } from "./read/objects";
import type { ForecastResultOf, Only } from "./row-types";
import { drawHere, openRun } from "./run";

/**
 * Forecasts every series in an array of objects, or in a dataset from `readSeries`. It finds the id, time
 * and value columns as the command does. A series that fails goes to `failures`; if all do, it throws.
 * @example
 * const rows = sales.map((value, row) => ({ date: times[row], value }));
 * forecast(rows, { horizon: 6 }).rows({ totals: "quarter" });
 */
export function forecast<Row extends object = object, Options extends ForecastOptions = ForecastOptions>(
  input: ForecastInput<Row>,
  options?: Only<Options, ForecastOptions>,
): ForecastResultOf<Row, Options>;
export function forecast(input: ForecastInput, options: ForecastOptions = {}): unknown {
  const run = openRun("forecast", input, options);
  const notices: string[] = [];
  const outcomes = drawHere(run, run.task, {
    onProgress: options.onProgress,
    onNotice: (note) => notices.push(note),
  });
  return resultOf(run, outcomes, notices);
}
