import { unreadable } from "../errors";
import { checkLimit } from "../limits";
import { splitLongSheets } from "./xlsx-pieces";

const SCAN_BYTES = 1 << 20;
/** Longer than any tag that the scan looks for. */
const OVERLAP = 200;

/** A workbook that is safe to read, and what its reader does not tell. */
export interface CheckedWorkbook {
  archive: ArrayBuffer;
  /** For each sheet, in order. */
  hidden: boolean[];
  /** Whether some formula was saved without its result, as programs other than spreadsheets do. */
  uncomputed: boolean;
}

/**
 * The XML parts of a workbook, measured against the limits and packed again without compression.
 * The reader unpacks and lays out whatever it is given, so a small file could exhaust its memory.
 */
export async function checkedWorkbook(bytes: Uint8Array): Promise<CheckedWorkbook> {
  const { unzipSync, zipSync } = await import("fflate");
  const isXml = (name: string) => /\.(xml|rels)$/.test(name);
  let total = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      total += isXml(name) ? originalSize : 0;
      return false;
    },
  });
  checkLimit("workbookBytes", total, "The workbook");
  const parts = unzipSync(bytes, { filter: ({ name }) => isXml(name) });
  if (!parts["xl/workbook.xml"]) {
    throw unreadable(
      "The file is a zip archive, but not an xlsx workbook. Unpack it, or save it as xlsx or CSV.",
    );
  }
  let [cells, uncomputed] = [0, false];
  for (const [name, part] of Object.entries(parts)) {
    if (!/sheet|strings/i.test(name)) continue;
    const found = scanPart(part);
    cells += found.cells;
    uncomputed ||= found.uncomputed;
    checkLimit("sheetCells", cells, "The workbook");
  }
  const sheets = new TextDecoder().decode(parts["xl/workbook.xml"]).match(/<(\w+:)?sheet [^<]*/g) ?? [];
  const hidden = sheets.map((tag) => / state=["'](veryH|h)idden/.test(tag));
  splitLongSheets(parts);
  return { archive: zipSync(parts, { level: 0 }).buffer as ArrayBuffer, hidden, uncomputed };
}

/** `cells` counts from A1 to the last row and column in use. */
function scanPart(part: Uint8Array): { cells: number; uncomputed: boolean } {
  // One character for each byte, so that an index into the text is one into the bytes.
  const decoder = new TextDecoder("latin1");
  let [rows, columns, uncomputed] = [0, 0, false];
  for (let from = 0; from < part.length; from += SCAN_BYTES) {
    const xml = decoder.decode(part.subarray(from, from + SCAN_BYTES + OVERLAP));
    if (xml.length > SCAN_BYTES && !xml.includes("<"))
      checkLimit("cellLength", xml.length, "A cell of the workbook");
    for (const [, letters, digits] of xml.matchAll(/ r=["']([A-Z]+)(\d+)["'](?![^<>]{0,99}\/>)/g)) {
      rows = Math.max(rows, Number(digits));
      let column = 0;
      for (const letter of letters) column = 26 * column + letter.charCodeAt(0) - 64;
      columns = Math.max(columns, column);
    }
    // The reader makes every row up to the last, even if that is empty and beyond what Excel allows.
    if (/<(\w+:)?row [^<>]{0,99}r=["'](\d{8}|[2-9]\d{6})/.test(xml)) return { cells: Infinity, uncomputed };
    uncomputed ||= /<c (?![^<>]{0,99}t="str")[^<>]{0,99}><f>[^<]*<\/f>(<v ?\/>|<v><\/v>)?<\/c>/.test(xml);
    for (const { index } of xml.matchAll(/ t="d"(?=[^<>]{0,99}><(\w+:)?v>)/g)) keepAsText(part, from + index);
  }
  return { cells: rows * columns, uncomputed };
}

/**
 * The reader would parse a cell of type "d" in the host's time zone. This makes it text, in
 * place: "str" is two bytes longer, so the date gives up its hyphens and becomes 20240131T12:00.
 */
function keepAsText(part: Uint8Array, at: number): void {
  const tail = new TextDecoder("latin1").decode(part.subarray(at, at + OVERLAP));
  const match = /^ t="d"([^<>]*><(?:\w+:)?v>)(\d{4})-(\d\d)-(\d\d)/.exec(tail);
  if (match) part.set(new TextEncoder().encode(` t="str"${match.slice(1).join("")}`), at);
}
