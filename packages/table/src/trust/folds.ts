// The forecasts that a check replays: the same task, on the series as they stood some whole horizons ago.
import { type DatasetEntry, entryTimes } from "@pathcast/io/rows";
import { entryBefore } from "../read/before";
import { type EntryItem, entryItem } from "../read/entries";
import type { ForecastTask } from "../tasks/forecast";
import { rowsAsked } from "../tasks/horizon";
import { rowAt } from "../tasks/origin";

/** Where a replay starts, and how far it reaches. */
export interface Window {
  from: string | number;
  horizon: number;
}

/** No forecast is replayed from fewer rows than this, or than its horizon. */
const FEWEST_ROWS = 3;

/** An item that was read. */
export type ReadItem = EntryItem & { context: DatasetEntry };

export function isRead(item: EntryItem): item is ReadItem {
  return item.context !== undefined && !item.error;
}

/** The window that ends `back` horizons before the series' last value; undefined if too few rows come before it. */
export function windowOf(item: ReadItem, task: ForecastTask, back: number): Window | undefined {
  const { series } = item.context;
  const horizon = rowsAsked(series, item, task).asked;
  const origin = series.values.length - (back + 1) * horizon;
  const first = series.values.findIndex((value) => !Number.isNaN(value));
  if (origin - first < Math.max(FEWEST_ROWS, horizon)) return undefined;
  return { from: entryTimes(item.context, origin, origin + 1)[0], horizon };
}

/** Grouped and pooled series share their windows, so that none borrows from another's future: those of the longest that ends last. */
export function leaderOf(items: readonly ReadItem[]): ReadItem | undefined {
  return items.reduce<ReadItem | undefined>((leader, item) => {
    if (!leader) return item;
    const { series, rowNumbers } = leader.context;
    const rows = item.context.series.values.length;
    const [end] = entryTimes(item.context, rows - 1, rows);
    const lead = rowAt(series.calendar ?? rowNumbers, end) - (series.values.length - 1);
    return lead > 0 || (lead === 0 && rows > series.values.length) ? item : leader;
  }, undefined);
}

/** The item as it stood before a window, with its whole entry as `context`. Undefined if it had no value yet. */
export function itemBefore(item: ReadItem, window: Window): ReadItem | undefined {
  const entry = entryBefore(item.context, window.from);
  if (entry.series.values.length === 0) return undefined;
  const { series, bounds } = entryItem(entry);
  return {
    ...item,
    series,
    bounds,
    regressors: entry.future.regressors,
    futureRows: undefined,
    from: undefined,
  };
}
