import { PathcastError } from "@pathcast/core";
import type { BatchItem, SeriesFailure } from "../types";

const OPTION_CODES = ["UNKNOWN_OPTION", "INVALID_OPTION", "LIMIT_EXCEEDED"];

export function toFailure(error: unknown): SeriesFailure {
  if (error instanceof PathcastError) return { code: error.code, message: error.message };
  return { code: "FIT_FAILED", message: String(error) };
}

/**
 * Whether a failure is the task's fault rather than one series'. A model checks its options only
 * when it fits, and an option may suit one series and not the next, so the code alone cannot tell.
 * The task is to blame if an ordinary series fails in the very same words.
 */
export function isTaskFault(failure: SeriesFailure, perform: (item: BatchItem) => unknown): boolean {
  if (!OPTION_CODES.includes(failure.code)) return false;
  const values = Array.from({ length: 97 }, (_, row) => 100 + row + ((row * row) % 7));
  const times = values.map((_, row) => new Date(Date.UTC(2000, 0, 1 + row)));
  try {
    perform({ id: "", series: { values, times } });
    return false;
  } catch (error) {
    return toFailure(error).message === failure.message;
  }
}
