import { counted } from "@pathcast/core/kit";
import type { OutputLabels } from "@pathcast/io";
import { figureNames, figuresOf, leadingNames, type Sheet } from "@pathcast/table/kit";
import { roundingFor } from "../terminal/rounding";
import { alignedTable, shortTime } from "../terminal/text";

/** Whole series are shown until they have filled this many rows. */
const MOST_ROWS = 500;
/** A longer forecast is shown by evenly spaced rows. */
const MOST_STEPS = 200;

/** The rows of all series in one table, rounded for reading. */
export class PeopleTable {
  private readonly shown: { sheet: Sheet; percent?: boolean }[] = [];
  private rows = 0;
  private omitted = 0;
  private thinned = false;

  constructor(private readonly labels: OutputLabels) {}

  add(whole: Sheet, percent?: boolean): void {
    if (whole.times.length === 0) return;
    const isForecast = whole.columns[0].name === "mean";
    const sheet = isForecast && whole.times.length > MOST_STEPS ? thin(whole) : whole;
    this.thinned ||= sheet !== whole;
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
      const writers = figures.map((name, index) => {
        if (name === "chance" && sheet.columns.some((column) => column.name === name && !column.kind))
          return asChance;
        const values = Array.from(columns[index]);
        return !percent && values.every(Number.isInteger) ? roundingFor(values) : round;
      });
      return sheet.times.map((time, row) => [
        ...sheet.key,
        shortTime(time),
        ...columns.map((column, index) => writers[index](column[row])),
      ]);
    });
    const omitted = this.omitted > 0 ? `${counted(this.omitted, "more series")} left out. ` : "";
    const cuts = (this.thinned ? "Only some of the rows are shown. " : "") + omitted;
    const table = alignedTable([...leadingNames(this.labels, figures), ...figures], rows);
    return cuts ? `${table}${cuts}--format csv, or --out FILE, writes them all.\n` : table;
  }
}

function asChance(share: number): string {
  return `${Math.round(100 * share)}%`;
}

/** Keeps the last row, and rows at even steps before it. */
function thin({ key, times, columns }: Sheet): Sheet {
  const step = Math.ceil(times.length / (MOST_STEPS / 2));
  const kept = <Cell>(cells: ArrayLike<Cell>) =>
    Array.from(cells).filter((_, row) => (times.length - 1 - row) % step === 0);
  return {
    key,
    times: kept(times),
    columns: columns.map((column) => ({ ...column, values: kept(column.values) })),
  };
}
