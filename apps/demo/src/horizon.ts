import { defaultHorizon } from "pathcast";
import type { DatasetEntry } from "pathcast/io";

/** The page holds every path, so it stops well short of the library's limit. */
export const MAX_HORIZON = 1000;

/** The horizon that `forecast` takes when it is given none. */
export function usualHorizon({ series, future }: DatasetEntry): number {
  return future.rows || defaultHorizon(series.values.length, series.calendar);
}
