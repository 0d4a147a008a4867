import { checkNumber, invalidOption } from "@pathcast/core/kit";
import type { OutputLabels } from "@pathcast/io/rows";
import { figureNames, figuresOf, leadingNames, quantileNames, type Sheet } from "./sheet";

type Cell = string | number;

/** Turns the cells of a key back into what the input's objects held. */
export type KeyReader = (key: readonly string[]) => Cell[];

/** An id column whose cells were all numbers gives numbers, so that the rows join with the input's. */
export function keyReader({ id }: OutputLabels, input: unknown): KeyReader {
  const rows =
    id.length > 0 && Symbol.iterator in Object(input)
      ? [...(input as Iterable<Record<string, unknown>>)]
      : [];
  const numeric = id.map((name) => rows.length > 0 && rows.every((row) => typeof row[name] === "number"));
  return (key) =>
    key.map((cell, column) => (numeric[column] && String(Number(cell)) === cell ? Number(cell) : cell));
}

/** The quantiles behind the columns of `rows()`, and those columns' names. */
export function quantileColumns(level: number | undefined, quantiles: readonly number[] | undefined) {
  if (quantiles !== undefined) {
    if (level !== undefined) throw invalidOption("level", "left out when quantiles are given", level);
    return { quantiles, names: Array.isArray(quantiles) ? quantileNames(quantiles) : [] };
  }
  const share = checkNumber("level", level ?? 0.8, { min: 0, max: 1 });
  // Rounded so that a level of 0.8 is exactly the quantiles 0.1 and 0.9.
  const edges = [(1 - share) / 2, (1 + share) / 2].map((edge) => Number(edge.toFixed(15)));
  return { quantiles: [0.5, ...edges], names: ["median", "lower", "upper"] };
}

/** An object for each row of the sheets. All have the same fields. */
export function toRecords(
  sheets: readonly Sheet[],
  labels: OutputLabels,
  readKey: KeyReader,
): Record<string, Cell>[] {
  const figures = figureNames(sheets);
  const names = [...leadingNames(labels, figures), ...figures];
  return sheets.flatMap((sheet) => {
    const key = readKey(sheet.key);
    const columns = figuresOf(sheet, figures);
    return sheet.times.map((time, row) => {
      const cells = [...key, time, ...columns.map((column) => column[row])];
      return Object.fromEntries(names.map((name, index) => [name, cells[index]]));
    });
  });
}
