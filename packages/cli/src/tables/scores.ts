import type { ScoreRow } from "@pathcast/table";
import { alignedTable, shortNumber } from "../terminal/text";
import { RecordWriter } from "./records";

const share = (value: number) => `${(100 * value).toFixed(1).replace(/^-(?=0\.0$)/, "")}%`;

/** How each figure is written for people, and what a report calls it. */
const FIGURES = {
  count: { label: "Rows judged", write: (count: number) => count.toLocaleString("en-US") },
  mae: { label: "Mean absolute error", write: shortNumber },
  wape: { label: "Off by", write: share },
  bias: { label: "Bias", write: share },
  coverage: { label: "Inside the range", write: share },
  versusNaive: { label: "Error over naive", write: (ratio: number) => ratio.toFixed(2) },
};

/** The columns that any row has: those that say what was scored, and then the figures. */
function columnsOf(rows: readonly ScoreRow[]): string[] {
  const names = new Set(rows.flatMap(Object.keys));
  return [
    ...[...names].filter((name) => !Object.hasOwn(FIGURES, name)),
    ...Object.keys(FIGURES).filter((name) => names.has(name)),
  ];
}

function cellOf(row: ScoreRow, name: string): string {
  const cell = row[name];
  if (!Object.hasOwn(FIGURES, name)) return String(cell);
  return typeof cell === "number" ? FIGURES[name as keyof typeof FIGURES].write(cell) : "-";
}

export function scoresText(rows: readonly ScoreRow[], format: "table" | "csv" | "json"): string {
  const names = columnsOf(rows);
  if (format === "table")
    return alignedTable(
      names,
      rows.map((row) => names.map((name) => cellOf(row, name))),
    );
  const writer = new RecordWriter(format, []);
  const records = rows.map((row) => Object.fromEntries(names.map((name) => [name, row[name] ?? null])));
  return writer.rows([], records) + writer.end();
}

/** A row's figures under the labels of a report. */
export function labelledFigures(row: ScoreRow): Record<string, string> {
  const given = Object.entries(FIGURES).filter(([name]) => name in row);
  return Object.fromEntries(given.map(([name, { label }]) => [label, cellOf(row, name)]));
}
