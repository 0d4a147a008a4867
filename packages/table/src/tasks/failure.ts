import { type ErrorCode, PathcastError } from "@pathcast/core";

/** Why one series has no result. */
export interface SeriesFailure {
  /** The `code` of the `PathcastError`, or `"FIT_FAILED"` for any other error. */
  code: ErrorCode;
  /** What was wrong. It does not repeat the series' id. */
  message: string;
}

/** Whatever was thrown for one series, as plain data. */
export function toFailure(error: unknown): SeriesFailure {
  if (error instanceof PathcastError) return { code: error.code, message: error.message };
  return { code: "FIT_FAILED", message: String(error) };
}
