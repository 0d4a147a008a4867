import type { Cell } from "../table/column";
import { isMissing } from "./missing";
import { splitNumber } from "./number";
import { looksLikeDate } from "./time-text";

export type CellKind = "empty" | "number" | "date" | "text";

/** What a cell could be, before its column has been looked at. A missing value counts as empty. */
export function kindOf(cell: Cell): CellKind {
  if (typeof cell === "number") return Number.isNaN(cell) ? "empty" : "number";
  if (isMissing(cell)) return "empty";
  if (splitNumber(cell)) return "number";
  return looksLikeDate(cell) ? "date" : "text";
}
