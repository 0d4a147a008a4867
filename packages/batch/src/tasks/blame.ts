import { PathcastError } from "@pathcast/core";
import type { SeriesFailure } from "../types";
import type { Perform } from "./item";

const OPTION_CODES = ["UNKNOWN_OPTION", "INVALID_OPTION", "LIMIT_EXCEEDED"];
/** Two lengths, so that a complaint about a series' length cannot match both. */
const PROBE_ROWS = [97, 797];

export function toFailure(error: unknown): SeriesFailure {
  if (error instanceof PathcastError) return { code: error.code, message: error.message };
  return { code: "FIT_FAILED", message: String(error) };
}

/**
 * Gives a test of whether an error is the task's fault rather than one series'. A model checks its
 * options only when it fits, and an option may suit one series and not the next, so the code alone
 * cannot tell. The task is to blame if ordinary series fail in the very same words.
 */
export function taskFaultTest(perform: Perform<unknown>): (error: unknown) => boolean {
  const complaints = new Map<number, string | undefined>();
  function complaintAbout(rows: number): string | undefined {
    if (!complaints.has(rows)) complaints.set(rows, probe(perform, rows));
    return complaints.get(rows);
  }
  return (error) =>
    isAboutOptions(error) && PROBE_ROWS.every((rows) => complaintAbout(rows) === toFailure(error).message);
}

/** A search whose every fit failed gives the first failure as its cause. */
function isAboutOptions(error: unknown): boolean {
  return error instanceof PathcastError && (OPTION_CODES.includes(error.code) || isAboutOptions(error.cause));
}

function probe(perform: Perform<unknown>, rows: number): string | undefined {
  const values = Array.from({ length: rows }, (_, row) => 100 + row + ((row * row) % 7));
  const times = values.map((_, row) => new Date(Date.UTC(2000, 0, 1 + row)));
  try {
    perform({ id: "", series: { values, times } });
    return undefined;
  } catch (error) {
    return toFailure(error).message;
  }
}
