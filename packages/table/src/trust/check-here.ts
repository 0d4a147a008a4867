// `result.check()`: the replays run on the calling thread.
import { checkOptions } from "@pathcast/core/kit";
import type { KeyReader } from "../answers/records";
import type { ItemResult } from "../plan/plan";
import type { EntryItem } from "../read/entries";
import type { SeriesResult } from "../result";
import { type DrawOutcome, drawHere, type Run } from "../run";
import { toFailure } from "../tasks/failure";
import { type ForecastTask, type SeriesForecast, toSeriesForecast } from "../tasks/forecast";
import { Check } from "./check";
import { columnsOf } from "./ledger";
import type { Grouping, PastForecast, TrackRecord } from "./types";

/** The options of a result's `check`. */
export interface CheckOptions extends Grouping {
  /** How many windows to replay, each of one horizon: the latest 6 by default, or as many as the history allows. */
  folds?: number;
}

/** What `check` returns. With `totals`, its rows judge the totals. */
export interface CheckResult extends TrackRecord {
  /** The share that the intervals should hold. */
  readonly level: number;
  /** Each series' past forecasts, oldest first, as `plotTrackRecord` takes them. */
  readonly series: readonly (Pick<SeriesResult, "id" | "keys"> & { folds: PastForecast[] })[];
}

export function checkHere(
  run: Run,
  series: readonly SeriesResult[],
  readKey: KeyReader,
  options: CheckOptions = {},
): CheckResult {
  const { folds } = checkOptions("check", options, ["folds", "by"]);
  const columns = run.source.header.labels.id;
  columnsOf(options, columns, columns);
  const checked = {
    columns,
    series: series.map(({ id }) => id),
    items: () => run.items,
    task: run.task,
    level: run.options.level,
  };
  const check = new Check(checked, folds, () => true);
  for (const { task, items, take } of check.replays) {
    for (const outcome of drawHere({ ...run, items: [...items] as EntryItem[], models: new Map() }, task)) {
      take(answered(outcome, task));
    }
  }

  const restore = (column: string, cell: string) =>
    readKey(columns.map(() => cell))[columns.indexOf(column)] ?? cell;
  const rows = (view: Grouping = {}) =>
    check.rows({ ...options, ...checkOptions("rows", view, ["by"]) }, restore);
  const notes = check.notes();
  return {
    rows,
    notes,
    level: check.level,
    series: series.map(({ id, keys }) => ({ id, keys, folds: check.of(id).folds })),
    toJSON: () => ({ rows: rows(), notes }),
  };
}

function answered({ item, value, error }: DrawOutcome, task: ForecastTask): ItemResult<SeriesForecast> {
  try {
    return error ? { item, error } : { item, value: toSeriesForecast(value.drawn, task) };
  } catch (thrown) {
    return { item, error: toFailure(thrown) };
  }
}
