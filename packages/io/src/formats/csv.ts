import { counted } from "@pathcast/core/kit";
import type { Texts } from "../bytes/decode";
import { unreadable } from "../errors";
import { checkLimit, limitOf } from "../limits";
import type { Settings } from "../options";
import { isKnownName } from "../roles/names";
import { TableBuilder } from "../table/builder";
import type { Table } from "../table/table";
import { alignerOf } from "./aligned";
import { isMarked, uncomment } from "./comments";
import { countRows } from "./count-rows";
import { findDelimiter, NO_DELIMITER } from "./delimiter";
import { parseRows } from "./quotes";

const DELIMITER_NAMES: Record<string, string> = {
  ";": "semicolons",
  "\t": "tabs",
  "|": "pipes",
  " ": "spaces",
};

/** The usual number of cells is judged by this many lines. */
const SAMPLE_LINES = 200;

/** A text longer than this has its rows counted ahead, so that too many are refused before they are read. */
const LONG_TEXT = 1 << 22;

/** Reads delimited text a chunk at a time. `again` gives the same text afresh. */
export async function readDelimited(
  texts: Texts,
  settings: Settings,
  notes: string[],
  again?: () => Texts,
): Promise<Table> {
  let reader: ReturnType<typeof createReader> | undefined;
  let pending = "";
  let length = 0;
  for await (const text of texts) {
    const builder = reader?.builder;
    if (again && builder && length < LONG_TEXT && length + text.length >= LONG_TEXT)
      await countRows(again(), (rows) => builder.checkTotal(rows));
    length += text.length;
    pending += text;
    // The delimiter is chosen from several whole lines, however long they are.
    if (
      (text.includes("\n") && (reader || hasLinesEnough(pending))) ||
      pending.length > limitOf("lineLength")
    ) {
      const end = pending.lastIndexOf("\n") + 1;
      reader ??= createReader(pending.slice(0, end), settings, notes);
      pending = reader.take(pending.slice(0, end), false) + pending.slice(end);
    }
    checkLimit("lineLength", pending.length, `Row ${(reader?.builder.seen ?? 0) + 1}`);
  }
  reader ??= createReader(pending, settings, notes);
  if (pending !== "") reader.take(pending.replace(/\n$/, ""), true);
  return reader.builder.finish();
}

function hasLinesEnough(text: string): boolean {
  const lines = text.split("\n");
  return lines.length > 20_000 || lines.filter((line) => !isMarked(line)).length >= 5;
}

function createReader(head: string, settings: Settings, notes: string[]) {
  const unmarked = head.split("\n").filter((line) => !isMarked(line));
  const body = unmarked.some((line) => /\d/.test(line)) ? unmarked.join("\n") : head;
  const delimiter = settings.delimiter ?? findDelimiter(body);
  if (!settings.delimiter && DELIMITER_NAMES[delimiter])
    notes.push(`The cells are separated by ${DELIMITER_NAMES[delimiter]}.`);
  if (delimiter === NO_DELIMITER && /\d,\d/.test(body)) {
    notes.push('Read each line as one number; `delimiter: ","` splits the lines at their commas.');
  }
  const builder = new TableBuilder(notes, settings.header, delimiter);
  const align = delimiter === " " ? alignerOf(body.split("\n", SAMPLE_LINES)) : undefined;
  const padsQuotes =
    delimiter !== " " &&
    head.replaceAll('""', "").includes(`${delimiter} "`) &&
    !head.includes(`${delimiter}"`);

  const tighten = (lines: string) => {
    if (align) return lines.replace(/.+/g, align);
    if (delimiter === " ") return lines.replace(/[ \t]+/g, " ").replace(/^ | $/gm, "");
    return padsQuotes ? lines.replaceAll(`${delimiter} "`, `${delimiter}"`) : lines;
  };
  const split = (lines: string): string[][] => parseRows(tighten(lines), delimiter).data;
  const lengths = split(body.split("\n", SAMPLE_LINES).filter(Boolean).join("\n")).map((row) => row.length);
  const width = lengths.sort((a, b) => a - b)[lengths.length >> 1];

  /** The comments at the top are taken line by line, as a quote in one need not be closed. */
  function takeTop(lines: string): string {
    let [from, comments] = [0, 0];
    for (const line of body === head ? [] : lines.split("\n")) {
      if (!isMarked(line) && (line !== "" || comments === 0)) break;
      if (from + line.length >= lines.length) break;
      from += line.length + 1;
      const [cells = [""]] = split(line);
      const row =
        builder.seen + 1 === settings.header
          ? (uncomment(cells, width, true) ?? cells)
          : uncomment(cells, width, true);
      if (row) builder.add([row]);
      else builder.addComment(line);
      comments += Number(!row);
    }
    if (comments > 0) notes.push(`Skipped ${counted(comments, "comment line")} at the top.`);
    return lines.slice(from);
  }

  function addRows(rows: string[][]): void {
    let from = 0;
    for (const [index, row] of rows.entries()) {
      const isComment =
        isMarked(row[0]) &&
        builder.seen + index - from > 0 &&
        !uncomment(row, width, false) &&
        !isHeader(row);
      if (!isComment) continue;
      builder.add(rows.slice(from, index));
      builder.addComment(row.join(delimiter));
      from = index + 1;
    }
    builder.add(from === 0 ? rows : rows.slice(from));
  }
  const isHeader = (row: string[]) => row.length === width && width > 1 && row.some(isKnownName);

  /** Adds the whole rows of `lines`, and returns what is left inside an open quote. */
  function take(lines: string, last: boolean): string {
    const tight = tighten(builder.seen === 0 ? takeTop(lines) : lines);
    const { data, errors, meta, text } = parseRows(tight, delimiter, last);
    if (errors.length > 0) {
      const { row = 0, index = 1 } = errors[0];
      const [start] = text.slice(index - 1, index + 40).split("\n");
      throw unreadable(
        `In row ${builder.seen + row + 1}, the quote that opens ${start} is not closed at the end of its cell. Close it, and double any quote within a cell.`,
      );
    }
    addRows(data);
    return text.slice(meta.cursor);
  }
  return { builder, take };
}
