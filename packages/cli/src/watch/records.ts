// A line of CSV or JSON becomes a record of named fields. No later line can be waited for, so io's readers are no use here.
import { PathcastError } from "@pathcast/core";
import { counted, isRecord, parseMoment } from "@pathcast/core/kit";
import { numberOrPercent } from "../flags/values";
import { parseJson } from "../json";
import { LONGEST_LINE } from "./lines";

export type Fields = Record<string, unknown>;

const DELIMITERS = ["\t", ";", ","];

export const badLine = (message: string) => new PathcastError("INVALID_SERIES", message);

/** NaN unless the field is a number, or the text of one. */
export function numberIn(field: unknown): number {
  if (typeof field === "number") return field;
  return typeof field === "string" ? numberOrPercent(field) : Number.NaN;
}

export class RecordReader {
  /** The columns of the CSV, once a line has shown them. */
  private names?: string[];
  /** Whether the last line of CSV was a header, which the next must fit. */
  private isAfterHeader = false;

  /** `header` is the last one seen. That of an earlier run serves if this one starts in the middle of its stream. */
  constructor(public header?: string[]) {}

  /** Gives nothing for a header or a blank line. */
  read(line: string): Fields | undefined {
    if (line.length > LONGEST_LINE) throw badLine(`It is longer than ${counted(LONGEST_LINE, "character")}.`);
    if (line.trim() === "") return undefined;
    if (!/^\s*[{[]/.test(line)) return this.readCells(cellsOf(line));
    const fields = parseJson(line, (fault) => badLine(`${fault}.`));
    if (isRecord(fields)) return fields;
    throw badLine("A line of JSON must be one object.");
  }

  private readCells(cells: string[]): Fields | undefined {
    const isText = (cell: string) => Number.isNaN(numberIn(cell)) && !parseMoment(cell);
    const fitsHeader = this.header?.length === cells.length;
    const { isAfterHeader } = this;
    // Until a line has fitted it, a header may have been a banner, and one of another length can take its place.
    const isHeader = this.names
      ? String(cells) === String(this.names)
      : !(isAfterHeader && fitsHeader) && cells.every(isText);
    this.isAfterHeader = isHeader;
    if (isHeader) {
      this.header = cells;
      return undefined;
    }
    const isBound = fitsHeader || (isAfterHeader && this.header?.length !== 1);
    const names = this.names ?? (isBound && this.header ? this.header : namesFor(cells));
    if (cells.length !== names.length)
      throw badLine(`It has ${counted(cells.length, "cell")}, where ${names.length} were expected.`);
    if (!Number.isNaN(numberIn(cells.at(-1))) || names === this.header) this.names = names;
    return Object.fromEntries(
      names.map((name, index) => [name, cells[index]]).filter(([name]) => name !== ""),
    );
  }
}

function cellsOf(line: string): string[] {
  const delimiter = DELIMITERS.find((one) => line.replace(/"[^"]*"/g, "").includes(one)) ?? ",";
  const cells = [""];
  // Quotes part the line into pieces, of which every second one is quoted. Two quotes within quotes stand for one.
  const pieces = line.split('"');
  for (const [index, piece] of pieces.entries()) {
    const [first, ...more] = index % 2 === 0 ? piece.split(delimiter) : [piece];
    const isDoubled = index > 0 && index % 2 === 0 && piece === "" && index < pieces.length - 1;
    cells[cells.length - 1] += isDoubled ? '"' : first;
    cells.push(...more);
  }
  const withPoint = (cell: string) =>
    delimiter === ";" ? cell.replace(/^([+-]?\d+),(\d+%?)$/, "$1.$2") : cell;
  return cells.map((cell) => withPoint(cell.trim()));
}

/** Without a header, the last cell is the value, and the rest are the time and the ids. */
function namesFor(cells: readonly string[]): string[] {
  const others = cells.slice(0, -1);
  const isNumber = (cell: string) => !Number.isNaN(numberIn(cell));
  const written = others.findIndex((cell) => !isNumber(cell) && parseMoment(cell));
  const largest = Math.max(...others.filter(isNumber).map(numberIn));
  const time = written >= 0 ? written : others.findIndex((cell) => numberIn(cell) === largest);
  let ids = 0;
  return [...others.map((_, index) => (index === time ? "time" : ++ids > 1 ? `id${ids}` : "id")), "value"];
}
