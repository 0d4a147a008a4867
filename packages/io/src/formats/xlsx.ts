import { formatMoment, invalidOption } from "@pathcast/core/kit";
import { kindOf } from "../cells/kind";
import { orDamaged, unreadable } from "../errors";
import type { Settings } from "../options";
import { TableBuilder } from "../table/builder";
import type { Cell } from "../table/column";
import type { Table } from "../table/table";
import { listed } from "../words";
import { checkedWorkbook } from "./xlsx-archive";
import { joinPieces, type Sheet } from "./xlsx-pieces";

/** A cover sheet has a date or a version, but not this many rows of figures. */
const ENOUGH_ROWS = 5;

export async function readWorkbook(bytes: Uint8Array, settings: Settings, notes: string[]): Promise<Table> {
  const { default: readXlsxFile } = await import("read-excel-file/universal");
  const { archive, hidden, uncomputed } = await orDamaged("workbook", () => checkedWorkbook(bytes));
  const sheets = joinPieces(await orDamaged("workbook", () => readXlsxFile(archive)));
  if (sheets.length === 0) throw unreadable("The workbook has no sheets.");
  if (uncomputed) {
    notes.push(
      "Some formulas were saved without their results, and count as empty. Open the workbook in a spreadsheet and save it to compute them.",
    );
  }
  const visibleFirst = [false, true].flatMap((state) =>
    sheets.filter((_, index) => Boolean(hidden[index]) === state),
  );
  const chosen =
    settings.sheet === undefined ? firstWithFigures(visibleFirst) : namedSheet(sheets, settings.sheet);
  if (settings.sheet === undefined && sheets.length > 1) {
    const others = sheets.filter((other) => other !== chosen).map(({ sheet }) => sheet);
    notes.push(
      `Read the sheet ${listed([chosen.sheet])}; --sheet picks one of the others: ${listed(others)}.`,
    );
  }
  const builder = new TableBuilder(notes, settings.header);
  const width = chosen.data.reduce((widest, row) => Math.max(widest, row.length), 0);
  for (const row of chosen.data) {
    const cells = row.map(cellOf);
    while (cells.length < width) cells.push("");
    builder.add([cells]);
  }
  return builder.finish();
}

function firstWithFigures(sheets: Sheet[]): Sheet {
  const isFigure = (value: unknown) => kindOf(cellOf(value)) === "number";
  const counts = sheets.map(({ data }) =>
    Math.min(ENOUGH_ROWS, data.slice(0, 300).filter((row) => row.some(isFigure)).length),
  );
  return sheets[counts.indexOf(Math.max(...counts))];
}

function namedSheet(sheets: Sheet[], wanted: string | number): Sheet {
  const name = String(wanted).trim().toLowerCase();
  const byName =
    typeof wanted === "string" ? sheets.find(({ sheet }) => sheet.trim().toLowerCase() === name) : undefined;
  const found = byName ?? sheets[Number(wanted) - 1];
  if (found) return found;
  throw invalidOption(
    "sheet",
    `one of ${listed(
      sheets.map(({ sheet }) => sheet),
      20,
    )}, or a position from 1`,
    wanted,
  );
}

/** Excel's day 1. An earlier date is a bare time of day. */
const FIRST_DAY = -2_209_075_200_000;

function cellOf(value: unknown): Cell {
  if (!(value instanceof Date)) return typeof value === "number" ? value : String(value ?? "");
  // A time is stored as a fraction of a day, which is off by up to a millisecond, and more if it was summed.
  const exact = value.getTime();
  const second = Math.round(exact / 1000) * 1000;
  const wall = Math.abs(exact - second) < 10 ? second : exact;
  if (!(Math.abs(wall) < 8e15)) return "(a date out of range)";
  if (wall < FIRST_DAY && wall >= FIRST_DAY - 86_400_000)
    return formatMoment({ wall, dateOnly: false }).slice(11);
  return formatMoment({ wall, dateOnly: wall % 86_400_000 === 0 });
}
