// `--out plan.xlsx`: the rows on one sheet, as real dates and numbers, and the run's notes on another.
import { PathcastError } from "@pathcast/core";
import { formatCount, parseMoment } from "@pathcast/core/kit";
import type { OutputLabels } from "@pathcast/io";
import { figureNames, figuresOf, leadingNames, type Sheet } from "@pathcast/table/kit";
import type { Cell } from "write-excel-file/universal";
import type { Output } from "../output/output";
import type { SheetWriter } from "./sheets";

/** Excel's limits. A sheet also has its header. */
const MOST_ROWS = 1_048_575;
const LONGEST_CELL = 32_767;
/** Spreadsheets disagree about the days before this one, since Excel counts a 29 February 1900. */
const FIRST_DATE = Date.UTC(1900, 2, 1);

/** One series' rows, and whether its values are percentages. */
type Part = { sheet: Sheet; percent?: boolean };

export function openWorkbook(out: Output, labels: OutputLabels): SheetWriter {
  const parts: Part[] = [];
  let rows = 0;
  return {
    add(sheet, percent) {
      parts.push({ sheet, percent });
      rows += sheet.times.length;
      if (rows <= MOST_ROWS) return;
      const message = `A workbook holds at most ${formatCount(MOST_ROWS)} rows. End the name of --out in .csv.`;
      throw new PathcastError("LIMIT_EXCEEDED", message);
    },
    end: async () => out.endWith((notes) => workbookOf(parts, labels, notes)),
  };
}

async function workbookOf(
  parts: readonly Part[],
  labels: OutputLabels,
  notes: readonly string[],
): Promise<Uint8Array> {
  const { default: writeWorkbook } = await import("write-excel-file/universal");
  const figures = figureNames(parts.map(({ sheet }) => sheet));
  const names = [...leadingNames(labels, figures), ...figures];
  const rows = parts.flatMap(({ sheet, percent }) => {
    const [key, columns] = [sheet.key.map(textCell), figuresOf(sheet, figures)];
    const formats = columns.map((values, index) =>
      percent || figures[index] === "chance" ? "0.0%" : numberFormat(values),
    );
    return sheet.times.map((time, row) => [
      ...key,
      timeCell(time),
      ...columns.map((values, index) =>
        Number.isFinite(values[row]) ? { value: values[row], format: formats[index] } : null,
      ),
    ]);
  });
  const widths = names.map((name, column) =>
    parts.reduce(
      (most, { sheet }) =>
        Math.max(
          most,
          String(sheet.key[column] ?? (column === sheet.key.length ? sheet.times[0] : "")).length,
        ),
      Math.max(12, name.length),
    ),
  );
  const offsets = new Set(
    parts.flatMap(({ sheet }) => /T.*(Z|[+-]\d\d:\d\d)$/.exec(String(sheet.times[0]))?.[1] ?? []),
  );
  const clock = [...offsets].map((offset) => `UTC${offset.replace("Z", "")}`).join(" or ");
  const told = clock ? [...notes, `A workbook has no time zones. Its times are in ${clock}.`] : notes;
  const header = (titles: readonly string[]) =>
    titles.map((title) => ({ ...textCell(title), fontWeight: "bold" as const }));
  const blob = await writeWorkbook([
    {
      sheet: "Results",
      data: [header(names), ...rows],
      columns: widths.map((width) => ({ width: Math.min(50, width + 2) })),
      stickyRowsCount: 1,
    },
    {
      sheet: "Notes",
      data: told.map((note) => [{ ...textCell(note), wrap: true }]),
      columns: [{ width: 120 }],
    },
  ]).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

/** The format keeps it text when the cell is edited. A spreadsheet would read _x0041_ as an A. */
function textCell(text: string) {
  const value = text
    .slice(0, LONGEST_CELL)
    .replace(
      /_(?=x[\da-f]{4}_)|[^\P{Cc}\t\n]/giu,
      (character) => `_x${character.charCodeAt(0).toString(16).padStart(4, "0")}_`,
    );
  return { value, type: String, ...(text.length <= 255 && { format: "@" }) };
}

function timeCell(time: string | number): Cell {
  if (typeof time === "number") return time;
  const moment = parseMoment(time);
  if (!moment || moment.wall < FIRST_DATE) return textCell(time);
  const clock = moment.dateOnly ? "" : moment.wall % 60_000 ? " hh:mm:ss" : " hh:mm";
  return { value: new Date(moment.wall), format: `yyyy-mm-dd${clock}` };
}

/** Shows about five digits, and keeps them all. */
function numberFormat(values: ArrayLike<number>): string | undefined {
  const largest = Array.from(values).reduce((most, value) => Math.max(most, Math.abs(value) || 0), 0);
  const decimals = largest === 0 ? 0 : Math.max(0, 4 - Math.floor(Math.log10(largest)));
  return decimals > 8 ? undefined : `#,##0${decimals > 0 ? "." : ""}${"0".repeat(decimals)}`;
}
