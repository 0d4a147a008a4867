import { Forecast } from "@pathcast/core";
import type { SeriesFailure } from "../tasks/failure";
import { toFailure } from "../tasks/failure";
import { type ForecastTask, type SeriesForecast, toSeriesForecast } from "../tasks/forecast";
import type { BatchItem } from "../tasks/item";
import { type JobResult, Round, type Settled } from "./round";

/** What became of a member or a total. */
export type ItemResult<Value> = { item: BatchItem } & (
  | { value: Value; error?: undefined }
  | { value?: undefined; error: SeriesFailure }
);

/** A task over series that depend on one another, as batches of series that do not. */
export interface BatchPlan<Value> {
  /** How many rounds there are. */
  size: number;
  /** Each is done in full before the next is asked for. */
  rounds: Iterable<{ round: Round<undefined>; take(settled: Settled<undefined>): ItemResult<Value>[] }>;
  /** The results that need every round. */
  rest(): Iterable<ItemResult<Value>>;
}

/** A grouped or pooled forecast, which is one round. */
export function planForecast(task: ForecastTask, items: readonly BatchItem[]): BatchPlan<SeriesForecast> {
  function take({ item, ...settled }: Settled<undefined>): ItemResult<SeriesForecast>[] {
    if (settled.error) return [{ item, error: settled.error }];
    try {
      return [{ item, value: toSeriesForecast(settled.drawn, task) }];
    } catch (thrown) {
      return [{ item, error: toFailure(thrown) }];
    }
  }
  return { size: 1, rounds: [{ round: new Round(items, task), take }], rest: () => [] };
}

/** A batch's result for a round's `jobTask`, as the round takes it. */
export function jobResultOf({ value, error }: ItemResult<SeriesForecast>): JobResult<undefined> {
  if (error) return { error };
  const {
    kind,
    description,
    period,
    rows,
    effects,
    warnings,
    paths = [],
    mean,
    times,
    parts,
    charts,
  } = value;
  const forecast = new Forecast({ paths, horizon: mean.length, times });
  const facts = { kind, description, period, rows, effects, warnings };
  return { drawn: { facts, forecast, parts, anomalies: charts?.anomalies }, extra: undefined };
}
