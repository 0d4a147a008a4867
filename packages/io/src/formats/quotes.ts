import Papa from "papaparse";
import { kindOf } from "../cells/kind";

/**
 * Splits text into rows of cells. Unless it is the `last`, a row that is still open is left over. `text`
 * is what was split, to which the places of the errors refer.
 */
export function parseRows(
  given: string,
  delimiter: string,
  last = true,
): Papa.ParseResult<string[]> & { text: string } {
  const parse = (text: string) => ({
    ...new Papa.Parser({ delimiter, newline: "\n" }).parse(text, 0, !last),
    text,
  });
  const parsed = parse(given);
  if (parsed.errors.length === 0) return parsed;
  const mended = parse(doubleBareQuotes(given, delimiter, last));
  if (mended.errors.length === 0) return mended;
  // Where only footnotes follow, their quotes are of no account.
  const from = mended.text.lastIndexOf("\n", mended.errors[0].index) + 1;
  const rest = mended.text.slice(from).replaceAll('"', "");
  const isData = (line: string) =>
    line.split(delimiter).filter((cell) => /number|date/.test(kindOf(cell))).length > 1;
  return rest.split("\n").some(isData) ? mended : parse(mended.text.slice(0, from) + rest);
}

/**
 * Mends cells whose writer did not double the quotes within them, as in "see <a href="x">" or "Net" means
 * after tax. Such a cell must end on its own line, so that no row can be swallowed.
 */
function doubleBareQuotes(text: string, delimiter: string, last: boolean): string {
  const edge = `\\n\\u${delimiter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const closing = `"(?= *(?:[${edge}]|$))`;
  const sound = `"[^"]*(?:""[^"]*)*(?:${closing}${last ? "" : "|$"})`;
  const cell = new RegExp(`(?<![^${edge}])(?:${sound}|"(.*?)${closing}|("[^"\\n]*"[^${edge}]*))`, "g");
  return text.replace(cell, (whole, enclosed?: string, begun?: string) => {
    const inner = enclosed ?? begun;
    return inner === undefined ? whole : `"${inner.replaceAll('"', '""')}"`;
  });
}
