/** Control characters, and the marks that break a line or reorder the text around them. */
const INVISIBLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Spells out what a terminal would act on, so that a series' name cannot move the cursor or fake a line. */
export function spelledOut(text: string): string {
  return text.replace(INVISIBLE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** JSON that is safe to show and still parses to `options`, since `spelledOut` writes JSON's own escapes. */
export function optionsText(options: object): string {
  return spelledOut(JSON.stringify(options));
}

/** The line above the table of the series at `position` in the output; none for a series without an id. */
export function seriesHeading(id: string, position: number): string {
  return `${position > 0 ? "\n" : ""}${id === "" ? "" : `Series ${spelledOut(JSON.stringify(id))}\n`}`;
}

/** One argument of a POSIX shell, which expands nothing in it. */
export function shellWord(text: string): string {
  if (spelledOut(text) !== text) {
    // Only $'…' can spell out a tab or a line break, here byte by byte.
    const escaped = (mark: string) =>
      Array.from(Buffer.from(mark), (byte) => `\\${byte.toString(8).padStart(3, "0")}`).join("");
    return `$'${text.replace(/['\\!]/g, escaped).replace(INVISIBLE, escaped)}'`;
  }
  return /^[\w@%+:,./-][\w@%+=:,./-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** Lines up rows of cells under their header: numbers to the right, text to the left. */
export function alignedTable(header: readonly string[], rows: readonly (string | number)[][]): string {
  const cells = [header, ...rows].map((row) => row.map(cellText));
  const widths = header.map((_, column) =>
    cells.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  const numeric = header.map((_, column) => rows.some((row) => isFigure(row[column])));
  const pad = (cell: string, column: number) =>
    numeric[column] ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return cells.map((row) => `${row.map(pad).join("  ").trimEnd()}\n`).join("");
}

/** Four significant digits, for reading; a dash where there is no number. */
export function shortNumber(value: number): string {
  if (!Number.isFinite(value)) return "-";
  if (Number.isInteger(value) || Math.abs(value) >= 1000) return String(Math.round(value));
  return value.toPrecision(4);
}

/** An ISO time without its T, and without seconds that are 0. */
export function shortTime(time: string | number): string {
  return String(time).replace(/T(\d\d:\d\d)(?::00)?/, " $1");
}

function isFigure(cell: string | number): boolean {
  return typeof cell === "number" || /^-?[\d.,]+%?$/.test(cell);
}

function cellText(cell: string | number): string {
  return typeof cell === "number" ? shortNumber(cell) : spelledOut(cell);
}
