import { decodeText } from "../bytes/decode";
import { gunzip } from "../bytes/gunzip";
import { type Chunks, collect, evenChunks, peek } from "../bytes/source";
import { unreadable } from "../errors";
import type { Settings } from "../options";
import type { Table } from "../table/table";
import { readDelimited } from "./csv";
import { isJson, readJson } from "./json";
import { isMonash, readMonash } from "./monash";
import { readParquet } from "./parquet/read";
import { readWorkbook } from "./xlsx/read";

/** Reads a file of any format, which its first bytes tell: a name may be wrong, and stdin has none. `again` reads it afresh. */
export async function readTable(
  source: Chunks,
  settings: Settings,
  notes: string[],
  again?: () => Chunks,
  unpacked = false,
): Promise<Table> {
  const [head, chunks] = await peek(source);
  if (!head) throw unreadable("The file is empty.");
  const startsWith = (magic: string) =>
    [...magic].every((letter, index) => head[index] === letter.charCodeAt(0));
  if (startsWith("\x1f\x8b") && !unpacked) {
    const unpack = (packed: Chunks) => evenChunks(gunzip(packed));
    return readTable(unpack(chunks), settings, notes, again && (() => unpack(again())), true);
  }
  if (startsWith("PK\x03\x04")) return readWorkbook(await collect(chunks), settings, notes);
  if (startsWith("PAR1") && head[4] < 32) return readParquet(await collect(chunks), notes);
  if (startsWith("PARE") && head[4] < 32)
    throw unreadable("The Parquet file is encrypted. Save it without that.");
  if (startsWith("%PDF-")) throw unreadable("The file is a PDF. Save its table as CSV or xlsx.");
  if (startsWith("\xd0\xcf\x11\xe0")) {
    throw unreadable(
      "The file is an old .xls workbook, or has a password. Save it as xlsx or CSV, without a password.",
    );
  }
  if (settings.sheet !== undefined) notes.push("The file is not a workbook, so `sheet` has no effect.");

  const [text = "", texts] = await peek(decodeText(chunks, head, settings.encoding, notes));
  if (/^\s*<(!doctype|html|\?xml|table)/i.test(text))
    throw unreadable("The file is HTML or XML. Save its table as CSV or xlsx.");
  if (isMonash(text)) return readMonash(texts, notes);
  return isJson(text) && !settings.delimiter
    ? readJson(texts, text, settings, notes)
    : readDelimited(
        texts,
        settings,
        notes,
        again && (() => decodeText(again(), head, settings.encoding, [])),
      );
}
