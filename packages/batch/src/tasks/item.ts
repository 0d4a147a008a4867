import { PathcastError, type Series, type Values } from "@pathcast/core";
import { checkOptions, invalidOption, isArrayLike } from "@pathcast/core/kit";
import type { FitProgress } from "@pathcast/tuning";
import type { BatchItem } from "../types";

/** Does a task for one series. */
export type Perform<Value> = (item: BatchItem, onFit?: (progress: FitProgress) => void) => Value;

/** Refuses an item that could not even be named in a failure, or that has a misspelt field. */
export function checkItem(item: BatchItem): BatchItem {
  const known = ["id", "series", "saved", "horizon", "regressors", "save", "error", "context"] as const;
  checkOptions("An item of a batch", item, known);
  if (typeof item.id !== "string") throw invalidOption("An item's id", "a string", item.id);
  return item;
}

export function seriesOf({ series }: BatchItem): Values | Series {
  if (series !== undefined) return series;
  throw new PathcastError("INVALID_SERIES", "The item has no `series`. Give it an array of numbers.");
}

/** The rows that came with an item, however malformed it is. */
export function rowsOf({ series }: BatchItem): number {
  const values = isArrayLike(series) ? series : series?.values;
  return isArrayLike(values) ? values.length : 0;
}
