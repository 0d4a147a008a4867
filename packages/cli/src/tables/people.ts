import { counted } from "@pathcast/core/kit";
import type { OutputLabels } from "@pathcast/io";
import { figureNames, figuresOf, leadingNames, type Sheet } from "@pathcast/table/kit";
import { roundingFor } from "../terminal/rounding";
import { alignedTable } from "../terminal/text";

/** Whole series are shown until they have filled this many rows. */
const MOST_ROWS = 500;

/** The rows of all series in one table, rounded for reading. */
export class PeopleTable {
  private readonly shown: { sheet: Sheet; percent?: boolean }[] = [];
  private rows = 0;
  private omitted = 0;

  constructor(private readonly labels: OutputLabels) {}

  add(sheet: Sheet, percent?: boolean): void {
    if (sheet.times.length === 0) return;
    if (this.rows >= MOST_ROWS) this.omitted++;
    else this.shown.push({ sheet, percent });
    this.rows += sheet.times.length;
  }

  text(): string {
    if (this.shown.length === 0) return "";
    const figures = figureNames(this.shown.map(({ sheet }) => sheet));
    const rows = this.shown.flatMap(({ sheet, percent }) => {
      const columns = figuresOf(sheet, figures);
      const own = sheet.columns.filter(({ name, kind }) => !kind && name !== "chance");
      const round = roundingFor(
        own.flatMap(({ values }) => Array.from(values)),
        percent,
      );
      const isChance = figures.map((name) =>
        sheet.columns.some((column) => column.name === name && name === "chance" && !column.kind),
      );
      return sheet.times.map((time, row) => [
        ...sheet.key,
        String(time).replace(/T(\d\d:\d\d)(?::00)?/, " $1"),
        ...columns.map((column, index) =>
          isChance[index] ? `${Math.round(100 * column[row])}%` : round(column[row]),
        ),
      ]);
    });
    const rest = `… and ${counted(this.omitted, "more series")}. --format csv, or --out FILE, writes them all.\n`;
    return (
      alignedTable([...leadingNames(this.labels, figures), ...figures], rows) + (this.omitted > 0 ? rest : "")
    );
  }
}
