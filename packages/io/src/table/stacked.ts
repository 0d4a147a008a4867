import { counted } from "@pathcast/core/kit";
import { kindOf } from "../cells/kind";
import { monthOf } from "../cells/months";
import { ambiguous } from "../errors";
import type { Settings } from "../options";
import { isKnownName, isTotalLabel } from "../roles/names";
import { columnsOfKind } from "../roles/profile";
import { listed } from "../words";
import { Column } from "./column";
import { type Table, uniqueNames } from "./table";

const MOST_TABLES = 100_000;

/** One of several tables that stand above each other. */
interface Section {
  title?: string;
  names: string[];
  /** The row of its header, or -1 for the first table. */
  header: number;
  /** Its rows, without the next one's title. */
  from: number;
  to: number;
}

/**
 * Joins tables that stand above each other, if their columns match or only the values' names differ. A column
 * "table" then says where each row came from. Tables without dates below a dated one are left out.
 */
export function joinStacked(table: Table, settings: Settings, notes: string[]): Table {
  const sections = findSections(table);
  if (sections.length < 2) return table;
  const [first] = sections;
  const figures = columnsOfKind(table.columns, "number");
  const only = figures.length === 1 ? table.columns.indexOf(figures[0]) : -1;
  /** For each column of the first table, its place in a section. */
  const placesIn = ({ names, from, to }: Section) => {
    const places = first.names.map((name, index) => (names[index] === name ? index : names.indexOf(name)));
    if (places[only] < 0 && names[only] !== "" && !places.includes(only)) places[only] = only;
    const overflows = [...(table.overflow?.keys() ?? [])].some((row) => row === from && row < to);
    return places.includes(-1) || overflows ? undefined : places;
  };
  const places = sections.map((section, index) =>
    index === 0 ? first.names.map((_, place) => place) : placesIn(section),
  );
  const foreign = sections.filter((_, index) => !places[index]);
  const hasDates = ({ from }: Section) => table.columns.some((column) => kindOf(column.at(from)) === "date");
  const other = foreign.find(hasDates);
  const rowOf = ({ header }: Section) => table.rowNumber(header);
  if (other && settings.header === undefined) {
    throw ambiguous(
      `The file has tables with different columns, one above the other. Pick one by the row of its header: \`header: ${table.headerRow ?? 0}\` or \`header: ${rowOf(other)}\`.`,
    );
  }
  if (foreign.length > 0)
    notes.push(
      `Skipped ${counted(foreign.length, "other table")}, from row ${rowOf(foreign[0])}; \`header: ${rowOf(foreign[0])}\` reads that one.`,
    );

  const kept = sections.filter((_, index) => places[index]);
  const isRenamed = kept.some(({ names }) => only >= 0 && !names.includes(first.names[only]));
  const hasTitles = kept.every(({ title }) => title) && new Set(kept.map(({ title }) => title)).size > 1;
  const isReordered = places.some((order) => order?.some((place, index) => place !== index));
  // A header that is merely repeated, as on each page of a report, is skipped with the other rows that are not data.
  if (foreign.length === 0 && !isRenamed && !hasTitles && !isReordered) return table;

  const names = table.columns.map(({ name }, index) => (isRenamed && index === only ? "value" : name));
  const columns = uniqueNames([...names, "table"]).map((name) => new Column(name));
  const label = columns[names.length];
  const sources: number[] = [];
  for (const [index, { title, names: own, from, to }] of sections.entries()) {
    const order = places[index];
    const text = [hasTitles ? title : "", isRenamed && !hasTitles ? own[order?.[only] ?? 0] : ""].join("");
    for (let row = from; order && row < to; row++) {
      const cells = order.map((place) => table.columns[place].at(row));
      if (cells.every((cell) => cell === "")) continue;
      for (const [place, cell] of cells.entries()) columns[place].push(cell);
      label.push(text);
      sources.push(row);
    }
  }
  for (const [index, column] of table.columns.entries())
    columns[index].isPercent = column.isPercent && !isRenamed;
  const isLabelled = label.size > 1;
  if (isLabelled)
    notes.push(
      `Joined ${kept.length} tables, such as ${listed([label.cell(1)])}; the column ${listed([label.name])} tells them apart.`,
    );
  const rowsByOld = new Map(sources.map((source, row) => [source, row]));
  return {
    ...table,
    columns: isLabelled ? columns : columns.slice(0, -1),
    labels: isLabelled ? [label] : undefined,
    // Different quantities are different series, even if their times do not overlap.
    records: isRenamed || (isLabelled && !kept.some(({ title }) => namesPeriod(title))) ? label : undefined,
    rows: sources.length,
    rowNumber: (row) => table.rowNumber(sources[row]),
    comments: table.comments?.flatMap((row) => rowsByOld.get(row) ?? []),
    overflow: new Map([...(table.overflow ?? [])].map(([row, cell]) => [rowsByOld.get(row) ?? -1, cell])),
  };
}

/** Titles such as "January" or "Page 2" head pieces of one table. */
function namesPeriod(title = ""): boolean {
  return (
    /\d/.test(title) ||
    title
      .toLowerCase()
      .split(/\s+/)
      .some((word) => monthOf(word))
  );
}

function findSections(table: Table): Section[] {
  const { columns, rows } = table;
  const names = columns.map(({ name }) => name.replace(/^column \d+$| \(\d+\)$/, ""));
  const sections: Section[] = [{ title: table.title, names, header: -1, from: 0, to: rows }];
  if (columns.length < 2 || table.headerRow === undefined) return sections;
  const cellsOf = (row: number) => columns.map((column) => String(column.at(row)));
  const filledIn = (row: number) => cellsOf(row).filter(Boolean);
  const hasFigures = (row: number) => row < rows && cellsOf(row).some((cell) => kindOf(cell) === "number");

  for (const row of possibleHeaders(table, names)) {
    const cells = cellsOf(row);
    const previous = sections[sections.length - 1];
    const isRepeat = cells.every((cell, index) => cell === names[index]);
    const isWords = filledIn(row).length > 1 && cells.every((cell) => /text|empty/.test(kindOf(cell)));
    const isSetApart =
      filledIn(row - 1).length <= 1 && (!hasFigures(row - 1) || kindOf(filledIn(row - 1)[0]) !== "number");
    const isHeader =
      isRepeat ||
      (isWords &&
        !isTotalLabel(cells[0]) &&
        (isSetApart || names.includes(cells[0]) || cells.every(isKnownName)));
    if (
      !isHeader ||
      !hasFigures(row + 1) ||
      (!hasFigures(previous.from) && !hasFigures(previous.from + 1)) ||
      row <= previous.from
    )
      continue;
    let end = row;
    while (
      end > previous.from &&
      filledIn(end - 1).length <= 1 &&
      kindOf(filledIn(end - 1)[0] ?? "") !== "date"
    )
      end--;
    const titles = Array.from({ length: row - end }, (_, index) => filledIn(end + index)).flat();
    previous.to = end;
    sections.push({ title: titles.at(-1), names: cells, header: row, from: row + 1, to: rows });
  }
  return sections;
}

/** The rows that have a word where dates belong, or the first column's own name. Each distinct cell is judged once. */
function possibleHeaders({ columns, rows }: Table, names: readonly string[]): number[] {
  const [key = columns[0]] = columnsOfKind(columns, "date");
  const isDated = columnsOfKind([key], "date").length > 0;
  const name = names[columns.indexOf(key)];
  const isWord = Uint8Array.from({ length: key.size }, (_, code) => {
    if (code === 0 || key.startsWithFigure(code)) return 0;
    const text = String(key.cell(code));
    return Number(text === name || (isDated && kindOf(text) === "text"));
  });
  const { codes } = key;
  const found: number[] = [];
  for (let row = 1; row < rows && found.length < MOST_TABLES; row++) if (isWord[codes[row]]) found.push(row);
  return found;
}
