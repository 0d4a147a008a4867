import { PathcastError } from "@pathcast/core";
import { formatCount } from "@pathcast/core/kit";

const MEGABYTE = 2 ** 20;

const LIMITS = {
  rows: [10_000_000, "rows", "Split it, or aggregate its rows."],
  columns: [20_000, "columns", "Save it as a long table with an id, a time and a value."],
  cells: [100_000_000, "cells", "Split it, or leave out columns."],
  sheetCells: [20_000_000, "cells up to its last row and column", "Delete stray cells, or save it as CSV."],
  series: [1_000_000, "series", "Check the id column, or split the file."],
  cellLength: [32_767, "characters", "Is a closing quote missing?"],
  lineLength: [4_000_000, "characters", "Is a closing quote missing, or is this not a table?"],
  jsonValue: [64_000_000, "characters", "Save it as an array of records or as JSON lines."],
  textBytes: [2048 * MEGABYTE, "bytes", "Split it."],
  packedBytes: [512 * MEGABYTE, "bytes", "Split it, or save it as CSV."],
  unpackedBytes: [1024 * MEGABYTE, "bytes when unpacked", "Split it."],
  workbookBytes: [256 * MEGABYTE, "bytes when unpacked", "Save the sheet as CSV."],
} as const;

type Limit = keyof typeof LIMITS;

export function limitOf(limit: Limit): number {
  return LIMITS[limit][0];
}

/** Refuses a `count` above the limit. `subject` is what has that many. */
export function checkLimit(limit: Limit, count: number, subject = "The file"): void {
  const [most, what, advice] = LIMITS[limit];
  if (count <= most) return;
  const message = `${subject} has more than ${formatCount(most)} ${what}, which is the limit. ${advice}`;
  throw new PathcastError("LIMIT_EXCEEDED", message);
}
