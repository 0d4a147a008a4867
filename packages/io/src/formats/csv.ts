import Papa from "papaparse";
import type { Texts } from "../bytes/decode";
import { unreadable } from "../errors";
import { checkLimit } from "../limits";
import type { Settings } from "../options";
import { TableBuilder } from "../table/builder";
import type { Table } from "../table/table";
import { countRows } from "./count-rows";
import { findDelimiter, NO_DELIMITER } from "./delimiter";

const DELIMITER_NAMES: Record<string, string> = {
  ";": "semicolons",
  "\t": "tabs",
  "|": "pipes",
  " ": "spaces",
};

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
    if (text.includes("\n") && (reader || pending.split("\n", 5).length === 5)) {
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

function createReader(head: string, settings: Settings, notes: string[]) {
  const delimiter = settings.delimiter ?? findDelimiter(head);
  if (!settings.delimiter && DELIMITER_NAMES[delimiter])
    notes.push(`The cells are separated by ${DELIMITER_NAMES[delimiter]}.`);
  if (delimiter === NO_DELIMITER && /\d,\d/.test(head)) {
    notes.push("Read each line as one number; --delimiter , splits the lines at their commas.");
  }
  const builder = new TableBuilder(notes, settings.header, delimiter);
  const parser = new Papa.Parser({ delimiter, newline: "\n" });
  const padsQuotes =
    delimiter !== " " &&
    head.replaceAll('""', "").includes(`${delimiter} "`) &&
    !head.includes(`${delimiter}"`);

  /** Adds the whole rows of `lines`, and returns what is left inside an open quote. */
  function take(lines: string, last: boolean): string {
    const text =
      delimiter === " "
        ? lines.replace(/[ \t]+/g, " ").replace(/^ | $/gm, "")
        : padsQuotes
          ? lines.replaceAll(`${delimiter} "`, `${delimiter}"`)
          : lines;
    const { data, errors, meta }: Papa.ParseResult<string[]> = parser.parse(text, 0, !last);
    if (errors.length > 0) {
      const { row = 0, index = 1 } = errors[0];
      const [start] = text.slice(index - 1, index + 40).split("\n");
      throw unreadable(
        `In row ${builder.seen + row + 1}, the quote that opens ${start} is not closed at the end of its cell. Close it, and double any quote within a cell.`,
      );
    }
    builder.add(data);
    return text.slice(meta.cursor);
  }
  return { builder, take };
}
