// Exports of the kit that released programs may call, and that no run uses.
import { Forecast } from "@pathcast/core";
import type { Dataset } from "@pathcast/io/rows";
import { forecast } from "./forecast";
import type { JobResult } from "./groups/round";
import type { ForecastOptions } from "./options";
import type { ItemResult } from "./plan/plan";
import type { EntryItem } from "./read/entries";
import type { ForecastResult } from "./result";
import type { SeriesForecast } from "./tasks/forecast";

/** The same as `forecast`, which is to be preferred. */
export function lightForecast(input: readonly object[] | Dataset, options?: ForecastOptions): ForecastResult {
  return forecast(input, options);
}

/** Gives an item its entry's future regressors and, unless one is given, their horizon. Prefer `readSource`. */
export function withFuture(item: EntryItem, horizon: number | undefined): EntryItem {
  const { rows, regressors } = item.context?.future ?? {};
  return Object.assign(item, { regressors, horizon: horizon ?? (rows || undefined) });
}

/** A batch's result for a round's `jobTask`, as the round takes it. Prefer `followWith`. */
export function jobResultOf({ value, error }: ItemResult<SeriesForecast>): JobResult<undefined> {
  if (error) return { error };
  const { kind, description, period, rows, effects, warnings, paths = [], mean, times } = value;
  const drawn = {
    facts: { kind, description, period, rows, effects, warnings },
    forecast: new Forecast({ paths, horizon: mean.length, times }),
    parts: value.parts,
    anomalies: value.charts?.anomalies,
  };
  return { drawn, extra: undefined };
}
