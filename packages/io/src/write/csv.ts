import Papa from "papaparse";

/** A cell of a table to write. Null, undefined and NaN are written as an empty cell. */
export type OutputCell = string | number | boolean | null | undefined;

/** Text that a spreadsheet would run. A signed number is harmless, so an id such as -7 stays as typed. */
const FORMULA = /^(?![+-]\d+(\.\d+)?$)(\s*[=+\-@＝＋－＠]|[\t\r])/;

/**
 * Rows as comma-separated lines, each ending in a line feed. Text that a spreadsheet would run as a
 * formula gets a leading apostrophe.
 * @example formatCsv([["id", "mase"], ["=A1", 0.5]]) // id,mase⏎"'=A1",0.5⏎
 */
export function formatCsv(rows: readonly (readonly OutputCell[])[]): string {
  if (rows.length === 0) return "";
  const cells = rows.map((row) => row.map((cell) => (Number.isNaN(cell) ? null : cell)));
  return `${Papa.unparse(cells, { newline: "\n", escapeFormulae: FORMULA })}\n`;
}
