import { PathcastError } from "@pathcast/core";
import { invalidOption } from "@pathcast/core/kit";
import { evenness } from "../../cells/date-order";
import { kindOf } from "../../cells/kind";
import { attempt, orDamaged, unreadable } from "../../errors";
import type { Settings } from "../../options";
import { readTimes } from "../../roles/choose";
import { chooseTime } from "../../roles/time";
import type { TimePart } from "../../roles/time-parts";
import { TableBuilder } from "../../table/builder";
import type { Cell } from "../../table/column";
import type { Table } from "../../table/table";
import { turnTable } from "../../table/turn";
import { listed } from "../../words";
import { Archive } from "./archive";
import { SheetReader, UNCOMPUTED } from "./sheet";
import { openWorkbook, type Sheet, type Workbook } from "./workbook";

/** A cover sheet has a date or a version, but not this many rows of figures. */
const ENOUGH_ROWS = 5;
/** A sheet is judged by this many rows. */
const SAMPLE_ROWS = 300;
/** Times that keep to no calendar must be this many, as those of transactions are. */
const ENOUGH_TIMES = 30;
/** How well a sheet is dated, from worst to best. */
const DATING = { none: 0, some: 1, series: 2 };

export async function readWorkbook(bytes: Uint8Array, settings: Settings, notes: string[]): Promise<Table> {
  const { Inflate } = await import("fflate");
  return orDamaged("workbook", async () => {
    const workbook = openWorkbook(new Archive(bytes, Inflate));
    const grids = workbook.sheets.filter(({ part }) => part);
    if (grids.length === 0) throw unreadable("The workbook has no sheet of cells.");
    const chosen =
      settings.sheet === undefined
        ? likeliestSheet(workbook, grids)
        : namedSheet(workbook.sheets, settings.sheet);
    if (settings.sheet === undefined && grids.length > 1) {
      const others = grids.filter((other) => other !== chosen).map(({ name }) => name);
      notes.push(
        `Read the sheet ${listed([chosen.name])}; \`sheet\` picks one of the others: ${listed(others)}.`,
      );
    }
    if (!chosen.part)
      throw unreadable(`The sheet ${listed([chosen.name])} has no cells. Pick another with \`sheet\`.`);
    return readSheet(workbook, chosen.part, settings, notes, workbook.computesOnLoad);
  });
}

function readSheet(
  workbook: Workbook,
  part: string,
  settings: Settings,
  notes: string[],
  zerosAreBlank: boolean,
): Table {
  const own: string[] = [];
  const builder = new TableBuilder(own, settings.header);
  const reader = new SheetReader(workbook, zerosAreBlank, settings.showsPercent);
  for (const rows of reader.rows(part)) builder.add(rows);
  const { empty, zero, other } = reader.formulas;
  // A writer that keeps a place with 0 does so for every formula, so another result shows that the zeros are real.
  if (zerosAreBlank && zero > 0 && other > 0) return readSheet(workbook, part, settings, notes, false);
  const table = builder.finish();
  for (const [index, column] of table.columns.entries()) column.isPercent = reader.percentLead[index] > 0;
  if (empty > 0 || (zerosAreBlank && zero > 0))
    table.flaw =
      "Some formulas were saved without their results. Open the workbook in a spreadsheet and save it to compute them.";
  notes.push(...own);
  return table;
}

/** The first sheet with enough rows of figures, and with times if any such has them. Hidden sheets come last. */
function likeliestSheet(workbook: Workbook, sheets: Sheet[]): Sheet {
  let best = { sheet: sheets[0], worth: -1 };
  for (const sheet of sheets.length > 1 ? sheets : []) {
    const { rows, dating } = sampleSheet(workbook, sheet.part ?? "");
    const worth = Math.min(ENOUGH_ROWS, rows) + (sheet.hidden ? 0 : 0.5) + dating / 8;
    if (worth > best.worth) best = { sheet, worth };
    if (rows >= ENOUGH_ROWS && dating === DATING.series && !sheet.hidden) break;
  }
  return best.sheet;
}

function sampleSheet(workbook: Workbook, part: string): { rows: number; dating: number } {
  const sample = attempt(() => {
    const builder = new TableBuilder([]);
    for (const rows of new SheetReader(workbook, false).rows(part)) {
      builder.add(rows.slice(0, SAMPLE_ROWS));
      if (builder.seen >= SAMPLE_ROWS) break;
    }
    const table = turnTable(builder.finish(), {}, []);
    const parts = chooseTime(table, table.columns, {});
    const time = parts.map(({ column }) => column);
    const others = table.columns.filter((column) => !time.includes(column));
    const isFigure = (cell: Cell) => kindOf(cell) === "number" || cell === UNCOMPUTED;
    let rows = 0;
    for (let row = 0; row < table.rows && rows < ENOUGH_ROWS; row++)
      rows += Number(others.some((column) => isFigure(column.at(row))));
    return { rows, dating: datingOf(table, parts) };
  });
  // A sheet that is too large to sample has figures enough, and reading it gives the reason.
  return sample instanceof PathcastError ? { rows: ENOUGH_ROWS, dating: DATING.none } : sample;
}

/** An index of the other sheets has dates too, such as each series' first, but they are few and follow no calendar. */
function datingOf(table: Table, parts: readonly TimePart[]): number {
  if (parts.length === 0) return DATING.none;
  const times = attempt(() => readTimes(table, parts, new Uint8Array(table.rows), {}, []));
  if (times instanceof PathcastError || times.steps) return DATING.series;
  const walls = [...new Set(times.walls)].filter(Number.isFinite);
  const isSeries = walls.length >= ENOUGH_TIMES || (walls.length >= ENOUGH_ROWS && evenness(walls) >= 0.6);
  return isSeries ? DATING.series : DATING.some;
}

function namedSheet(sheets: Sheet[], wanted: string | number): Sheet {
  const plain = String(wanted).trim().toLowerCase();
  const byName =
    typeof wanted === "string" ? sheets.find(({ name }) => name.trim().toLowerCase() === plain) : undefined;
  const found = byName ?? sheets[Number(wanted) - 1];
  if (found) return found;
  const names = sheets.map(({ name }) => name);
  throw invalidOption("sheet", `one of ${listed(names, 20)}, or a position from 1`, wanted);
}
