// Judges forecasts that were made earlier, by the values that came since.
import { checkChoice, checkInteger, checkNumber, checkOptions } from "@pathcast/core/kit";
import { columnsOfRows, type Dataset, type PlainTable, type RowOptions, readRows } from "@pathcast/io/rows";
import { TOTALS_PERIODS, type TotalsPeriod } from "../answers/question";
import { type KeyReader, keyReader } from "../answers/records";
import { pick, READING_OPTIONS } from "../options";
import { isDataset, lasting } from "../read/objects";
import { scoreTable } from "./score-table";
import type { Grouping, TrackRecord } from "./types";

const READING = /* @__PURE__ */ READING_OPTIONS.filter((name) => name !== "future");

/** The options of `score`. Those of the reader apply to the values. */
export interface ScoreOptions extends Grouping, Omit<RowOptions, "future"> {
  /** The share that `lower` to `upper` were meant to hold: 0.8 by default. Only the notes depend on it. */
  level?: number;
  /** The rows in the season that the naive forecast repeats. By default from the dates. */
  period?: number;
  /** What the stored rows are totals of. Several rows that each start a week, month, quarter or year are found to be so. */
  totals?: TotalsPeriod;
  /** With `totals: "all"`, how many rows each total covers. */
  horizon?: number;
}

/**
 * Scores stored forecasts, as `rows()` or the command wrote them, against the values that came. A date may occur
 * in several forecasts. If the values reach back before the forecasts, the naive forecast is scored too.
 * @param forecasts Objects, or a table from `readColumns`.
 * @param values Objects or a dataset, as `forecast` takes.
 * @example
 * const rows = sales.map((value, row) => ({ date: times[row], value }));
 * score(forecast(rows.slice(0, -6), { horizon: 6 }).rows(), rows).rows();
 */
export function score(
  forecasts: Iterable<object> | PlainTable,
  values: Iterable<object> | Dataset,
  options: ScoreOptions = {},
): TrackRecord {
  checkScoreOptions(options);
  const table = isPlainTable(forecasts) ? forecasts : columnsOfRows(forecasts, pick(options, ["timeZone"]));
  const came = lasting(values);
  const dataset = isDataset(came) ? came : readRows(came, pick(options, READING));
  const scoreBy = (grouping: Grouping) => scoreTable(table, dataset, { ...options, ...grouping });
  const first = scoreBy({});
  const readers = new Map<string, KeyReader>();
  function restore(column: string, cell: string) {
    const input = dataset.labels.id.includes(column) ? came : forecasts;
    const read = readers.get(column) ?? keyReader({ id: [column], time: "" }, input);
    readers.set(column, read);
    return read([cell])[0];
  }
  const rows = (view: Grouping = {}) =>
    (checkOptions("rows", view, ["by"]).by === undefined ? first : scoreBy(view)).ledger.rows(restore);
  const notes = [...dataset.notes, ...table.notes, ...first.notes];
  return { rows, notes, toJSON: () => ({ rows: rows(), notes }) };
}

function checkScoreOptions(options: ScoreOptions): void {
  const { level, period, totals, horizon } = checkOptions("score", options, [
    "by",
    "level",
    "period",
    "totals",
    "horizon",
    ...READING,
  ]);
  if (level !== undefined) checkNumber("level", level, { min: 0, max: 1 });
  if (period !== undefined) checkInteger("period", period, { min: 1 });
  if (totals !== undefined) checkChoice("totals", totals, TOTALS_PERIODS);
  if (totals === "all") checkInteger('With `totals: "all"`, `horizon`', horizon, { min: 1 });
}

function isPlainTable(input: Iterable<object> | PlainTable): input is PlainTable {
  return typeof input === "object" && input !== null && "texts" in input && typeof input.texts === "function";
}
