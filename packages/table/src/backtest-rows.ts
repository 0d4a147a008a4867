// `backtest`, for a table of series as well as for one series.
import {
  type BacktestOptions,
  type BacktestResult,
  backtest as backtestSeries,
  createBacktestPool,
  type PooledBacktest,
} from "@pathcast/auto";
import type { Series, Values } from "@pathcast/core";
import { checkFunction, isRecord } from "@pathcast/core/kit";
import { keyReader } from "./answers/records";
import { doPiece, workedOf } from "./forecast-on";
import { planBacktest } from "./groups/backtest";
import { entryOf } from "./groups/members";
import { isTogether, TOGETHER_SETTINGS } from "./groups/settings";
import { type ForecastOptions, pick, READING_OPTIONS } from "./options";
import { follow } from "./plan/follow";
import type { ItemResult } from "./plan/plan";
import type { EntryItem } from "./read/entries";
import { type ForecastInput, isDataset, lasting, sourceOf } from "./read/objects";
import type { FailedSeries, SeriesResult } from "./result";
import { refuse } from "./run";
import { type BacktestTask, prepareBacktest } from "./tasks/backtest";
import { toFailure } from "./tasks/failure";
import { PATH_SETTINGS } from "./tasks/paths";

const TASK_OPTIONS = ["holidays", ...PATH_SETTINGS, ...TOGETHER_SETTINGS] as const;

/** The options of `backtest` for rows: its own, and those of `forecast` that say how to read, group and bound them. */
export interface RowsBacktestOptions
  extends Omit<BacktestOptions, "postprocess" | "signal" | "onProgress">,
    Pick<ForecastOptions, (typeof TASK_OPTIONS | typeof READING_OPTIONS)[number] | "onProgress"> {}

/** What `backtest` returns for rows: the means over the series, each counting once, and each one's own scores. */
export interface RowsBacktest extends PooledBacktest {
  /** The series that could be tested, in the order of a forecast's. */
  results: (BacktestResult & Pick<SeriesResult, "id" | "keys">)[];
  /** How the rows were read. */
  notes: readonly string[];
  /** The series that could not be tested. If none can, the call throws. */
  failures: FailedSeries[];
}

/**
 * Compares models by rolling origin, the naive baseline always among them: each is fitted afresh before
 * every test window. A model that throws is recorded and ranked last; an unknown option refuses the call.
 * @example backtest(sales, { models: ["auto", { model: "tulip", method: "additive" }], horizon: 6 })
 */
export function backtest(input: Values | Series, options?: BacktestOptions): BacktestResult;
/**
 * Compares models on every series of some rows, which it reads as `forecast` does.
 * @example backtest(sales.map((value, row) => ({ date: times[row], value })), { models: ["tulip"], horizon: 6 }).models
 */
export function backtest(input: ForecastInput, options?: RowsBacktestOptions): RowsBacktest;
export function backtest(
  input: Values | Series | ForecastInput,
  options: BacktestOptions | RowsBacktestOptions = {},
) {
  return isRows(input)
    ? backtestRows(lasting(input), options as RowsBacktestOptions)
    : backtestSeries(input, options);
}

function isRows(input: unknown): input is ForecastInput {
  if (Array.isArray(input)) return isRecord(input.find((cell) => cell !== null && cell !== undefined));
  return isDataset(input) || (isRecord(input) && Symbol.iterator in input);
}

function backtestRows(input: ForecastInput, options: RowsBacktestOptions): RowsBacktest {
  const { onProgress } = options;
  if (onProgress !== undefined) checkFunction("onProgress", onProgress);
  const elsewhere: readonly string[] = [...TASK_OPTIONS, ...READING_OPTIONS, "onProgress"];
  const own = Object.fromEntries(Object.entries(options).filter(([name]) => !elsewhere.includes(name)));
  const task: BacktestTask = { kind: "backtest", options: own, ...pick(options, TASK_OPTIONS) };
  const prepared = prepareBacktest(task);
  prepared.checkOptions();
  const source = sourceOf(input, {
    ...pick(options, [...READING_OPTIONS, ...TOGETHER_SETTINGS]),
    looksBack: true,
  });
  const items = [...source.items()];

  function testAlone(item: EntryItem, index: number): ItemResult<BacktestResult> {
    try {
      return item.error ? { item, error: item.error } : { item, value: prepared.perform(item) };
    } catch (thrown) {
      return { item, error: toFailure(thrown) };
    } finally {
      onProgress?.({ done: index + 1, total: items.length });
    }
  }
  const outcomes = isTogether(task)
    ? [
        ...follow(planBacktest(task, items), (item, task) => workedOf(doPiece({ item, task })), {
          onProgress,
        }),
      ]
    : items.map(testAlone);

  const { labels } = source.header;
  const readKey = keyReader(labels, input);
  const pool = createBacktestPool();
  const results = outcomes.flatMap(({ item, value }) => {
    if (!value) return [];
    pool.add(value);
    const cells = readKey(entryOf(item as EntryItem, labels.id).key);
    return {
      id: item.id,
      keys: Object.fromEntries(labels.id.map((name, column) => [name, cells[column]])),
      ...value,
    };
  });
  if (results.length === 0) refuse(outcomes[0]);
  const failures = outcomes.flatMap(({ item, error }) => (error ? { id: item.id, ...error } : []));
  return { ...pool.result(), results, notes: source.notes, failures };
}
