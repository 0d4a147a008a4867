// Cross-validation of the very forecast that was asked for. Whoever ran that one runs its replays too.
import { PathcastError } from "@pathcast/core";
import { checkInteger } from "@pathcast/core/kit";
import { type DatasetEntry, entryTimes } from "@pathcast/io/rows";
import { quantileColumns } from "../answers/records";
import { answerTimes } from "../answers/sheet";
import { entryOf } from "../groups/members";
import { isTogether } from "../groups/settings";
import type { ItemResult } from "../plan/plan";
import type { EntryItem } from "../read/entries";
import type { ForecastTask, SeriesForecast } from "../tasks/forecast";
import type { BatchItem } from "../tasks/item";
import { Actual, type Frame, timeOf, totalAt } from "./actuals";
import { isRead, itemBefore, leaderOf, type ReadItem, type Window, windowOf } from "./folds";
import type { Subject } from "./ledger";
import type { Outturn } from "./types";

/** One forecast of a check, for whoever does the work. */
export interface Replay {
  /** The task of the forecast, moved back. */
  task: ForecastTask;
  /** Its series, as they stood then. */
  items: Iterable<BatchItem>;
  /** Sets a series' result beside what happened. */
  judge(result: ItemResult<SeriesForecast>): Fold;
}

/** What one series' replay gave. */
export type Fold = Subject & ({ error: string } | ScoredFold);

export interface ScoredFold {
  error?: undefined;
  /** How many rows of the series came before it. */
  row: number;
  calendar: DatasetEntry["series"]["calendar"];
  steps: Required<Outturn>;
  /** If the task asks for totals. */
  totals?: Outturn;
}

/** What a check needs of the forecast that it replays. */
export interface Checked {
  /** The names of the id columns. */
  columns: readonly string[];
  /** The ids of the series that have a forecast, in its order. */
  series: readonly string[];
  items(): Iterable<EntryItem>;
  task: ForecastTask;
  /** As `forecast` was given it. */
  level?: number;
}

/** The probabilities at the ends of the interval that is judged: the widest pair that was asked for. */
export function intervalOf({
  task: { quantiles = [] },
  level,
}: Pick<Checked, "task" | "level">): [number, number] {
  if (new Set(quantiles).size > 1) return [Math.min(...quantiles), Math.max(...quantiles)];
  const [, lower, upper] = quantileColumns(level, undefined).quantiles;
  return [lower, upper];
}

/** The replays of the latest `folds` windows, oldest first. */
export function* replaysOf(checked: Checked, folds: number): Generator<Replay> {
  const { task: asked } = checked;
  checkInteger("folds", folds, { min: 1 });
  const unasked = {
    above: undefined,
    below: undefined,
    explain: undefined,
    save: undefined,
    from: undefined,
  };
  const task: ForecastTask = {
    ...asked,
    ...unasked,
    quantiles: [0.5, ...intervalOf(checked)],
    charts: "forecast",
  };
  const together = isTogether(task) ? [...readItems(checked)] : undefined;
  const leader = together && leaderOf(together);
  const period = typeof task.options?.period === "number" ? task.options.period : undefined;
  const members = together?.map(({ context }) => new Actual(context, period)) ?? [];

  function judge({ item, value, error }: ItemResult<SeriesForecast>, shared?: Window): Fold {
    const entry = entryOf(item as EntryItem, checked.columns);
    const { id, key, rowNumbers } = entry;
    if (error) return { id, key, error: error.message };
    const { charts, rows: row } = value;
    const horizon = shared?.horizon ?? item.horizon ?? 0;
    const own = item.context ? new Actual(entry, period) : undefined;
    const beside = (
      cells: readonly (string | number)[],
      frame: Frame,
      mean: Float64Array,
      quantiles: Float64Array[],
    ) => {
      const times = cells.map(timeOf);
      const [median, lower, upper] = quantiles.map((column) => column.slice(0, times.length));
      return {
        ...(own?.at(times, frame) ?? totalAt(key, members, times, frame)),
        mean,
        median,
        lower,
        upper,
      };
    };
    if (!charts) throw new PathcastError("FIT_FAILED", "A replay came back without its steps.");
    const stepTimes = entryTimes({ series: charts.history, rowNumbers }, row, row + horizon);
    const origin = timeOf(stepTimes[0]);
    const steps = beside(
      stepTimes,
      { origin },
      charts.mean,
      charts.quantiles.map(({ values }) => values),
    );
    const frame = { origin, totals: task.totals, horizon };
    const totals = task.totals && beside(answerTimes(entry, row, value), frame, value.mean, value.quantiles);
    return { id, key, row, calendar: charts.history.calendar, steps, totals };
  }

  function* itemsAt(back: number, shared: Window | undefined): Generator<BatchItem> {
    for (const item of together ?? readItems(checked)) {
      const window = shared ?? windowOf(item, asked, back);
      const before = window && itemBefore(item, window);
      if (before) yield shared ? before : { ...before, ...window };
    }
  }

  for (let back = mostFolds(checked, folds) - 1; back >= 0; back--) {
    const shared = leader && windowOf(leader, asked, back);
    if (leader && !shared) continue;
    yield {
      task: { ...task, ...shared },
      items: itemsAt(back, shared),
      judge: (result) => judge(result, shared),
    };
  }
}

/** No more than the longest series has room for, however many are asked for. */
function mostFolds(checked: Checked, asked: number): number {
  let most = 0;
  for (const item of readItems(checked)) {
    while (most < asked && windowOf(item, checked.task, most)) most++;
    if (most === asked) break;
  }
  return most;
}

function* readItems({ items, series }: Checked): Generator<ReadItem> {
  const ids = new Set(series);
  for (const item of items()) {
    if (item.saved) {
      throw new PathcastError(
        "INVALID_OPTION",
        "A check fits each series again to its own past, so it needs the rows rather than `loadModels`.",
      );
    }
    if (isRead(item) && ids.has(item.id)) yield item;
  }
}
