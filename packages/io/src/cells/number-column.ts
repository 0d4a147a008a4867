import { ambiguous } from "../errors";
import type { Settings } from "../options";
import { columnsOfKind, profileOf } from "../roles/profile";
import type { Column } from "../table/column";
import { describeCode, type Table, usedCodes } from "../table/table";
import { listed } from "../words";
import type { CellKind } from "./kind";
import { isMissing } from "./missing";
import { type DecimalMark, FOOTNOTE_MARK, numberOf, splitNumber } from "./number";

/** Stands for a cell that is not a number, since no number may be infinite. */
export const NOT_A_NUMBER = Infinity;
const MOST_NOTES = 5;

/** What the cells of a column say about how it is written. Codes point at an example. */
interface Survey {
  column: Column;
  /** By code. Cells that depend on the decimal mark are still to be filled in. */
  values: Float64Array;
  marks: Record<DecimalMark, { count: number; code: number }>;
  /** The codes of cells such as 1,234, whose value depends on the decimal mark. */
  open: number[];
  /** How many numbers have no mark, and how many of those have three digits. */
  whole: number;
  hundreds: number;
  units: Map<string, number>;
  missing: Set<string>;
  /** A number with a mark for a footnote. */
  marked?: string;
  /** The code of a number such as 1.2K. */
  scaled?: number;
}

export interface NumberColumn {
  /** The value of each code: NaN if it is missing, and `NOT_A_NUMBER` if it cannot be read. */
  values: Float64Array;
  percent: boolean;
}

export function readNumberColumns(
  table: Table,
  columns: readonly Column[],
  skipped: Uint8Array,
  settings: Settings,
  notes: string[],
): NumberColumn[] {
  const surveys = columns.map((column) => survey(column, skipped, settings));
  const shown = new Set(surveys.flatMap((found) => evidentMark(table, found) ?? []));
  const remarks = new Map<string, string[]>();
  const remark = (text: string, column: Column) =>
    remarks
      .set(text, remarks.get(text) ?? [])
      .get(text)
      ?.push(column.name);

  let guesses = 0;
  for (const found of surveys) {
    const { column, values, open, units } = found;
    const mark =
      settings.decimal ??
      evidentMark(table, found) ??
      (open.length === 0 ? "." : shown.size === 1 ? [...shown][0] : likelyMark(table, found));
    for (const code of open) {
      const written = splitNumber(String(column.cell(code)));
      if (written) values[code] = numberOf(written, mark);
    }
    checkUnits(table, found);
    const example = open.length > 0 ? String(column.cell(open[0])) : "";
    const isGuess = !settings.decimal && example !== "" && !evidentMark(table, found);
    if (isGuess && !(mark === "." && example.includes(".")) && guesses++ < MOST_NOTES) {
      notes.push(
        `Read ${listed([example])} in ${listed([column.name])} as ${values[open[0]]}; \`decimal\` sets the decimal mark.`,
      );
    }
    if (!settings.decimal && mark === "," && found.marks[","].count > 0)
      remark("Read a decimal comma", column);
    if (units.has("%")) remark("Read percentages as fractions (5% is 0.05)", column);
    const filler = findFiller(values);
    if (filler)
      remark(`Read ${filler} as a number, though \`missing: "${filler}"\` may be what is meant,`, column);
    if (found.scaled)
      remark(`Read ${listed([column.cell(found.scaled)])} as ${values[found.scaled]}`, column);
    if (found.marked) remark(`Ignored marks such as that of ${listed([found.marked])}`, column);
    if (found.missing.size > 0) remark(`Read ${listed([...found.missing])} as missing`, column);
  }
  for (const [text, names] of [...remarks].slice(0, MOST_NOTES))
    notes.push(`${text} in ${listed(names, 4)}.`);
  return surveys.map(({ column, values, units }) => ({
    values,
    percent: column.isPercent || units.has("%"),
  }));
}

function survey(column: Column, skipped: Uint8Array, { decimal, missing = [] }: Settings): Survey {
  const values = new Float64Array(column.size).fill(Number.NaN);
  const marks = { ".": { count: 0, code: 0 }, ",": { count: 0, code: 0 } };
  const found: Survey = {
    column,
    values,
    marks,
    open: [],
    whole: 0,
    hundreds: 0,
    units: new Map(),
    missing: new Set(),
  };
  const ownMissing = new Set(
    missing.flatMap((text) => [text, ...text.split(",")]).map((text) => text.trim().toLowerCase()),
  );
  for (const code of usedCodes(column, skipped)) {
    const cell = column.cell(code);
    if (
      ownMissing.size > 0 &&
      (ownMissing.has(String(cell).toLowerCase()) || ownMissing.has(String(Number(cell) || "")))
    )
      continue;
    if (typeof cell === "number") {
      values[code] = Math.abs(cell) === Infinity ? NOT_A_NUMBER : cell;
      continue;
    }
    const written = splitNumber(cell);
    if (!written) {
      if (isMissing(cell)) found.missing.add(cell);
      else values[code] = NOT_A_NUMBER;
      continue;
    }
    const { mark, unit, digits } = written;
    if (cell !== digits && FOOTNOTE_MARK.test(cell)) found.marked ??= cell;
    if (written.exponent > 0 && !/\de/i.test(cell)) found.scaled ??= code;
    if (/[1-9]/.test(digits) && !found.units.has(unit)) found.units.set(unit, code);
    if (mark === "either") found.open.push(code);
    else if (mark === "none") {
      found.whole++;
      found.hundreds += Number(digits.length === 3);
    } else {
      marks[mark].count++;
      marks[mark].code ||= code;
    }
    const value = numberOf(written, mark === "," ? "," : ".");
    const clashes = decimal && (mark === "." || mark === ",") && mark !== decimal;
    values[code] = clashes || !Number.isFinite(value) ? NOT_A_NUMBER : value;
  }
  if (decimal) found.marks = { ".": { count: 0, code: 0 }, ",": { count: 0, code: 0 } };
  return found;
}

/** A number such as -999 that lies far below all others, as weather services write where they have none. */
function findFiller(values: Float64Array): number | undefined {
  const lowest = values.reduce((low, value) => Math.min(low, value || 0), 0);
  const isApart = () => values.every((value) => !(value > lowest && value < lowest / 2));
  return /^-99+(\.9+)?$/.test(String(lowest)) && isApart() ? lowest : undefined;
}

/** The decimal mark that some cell proves, such as 1,5 or 1,234.5. */
function evidentMark(table: Table, { column, marks }: Survey): DecimalMark | undefined {
  if (marks["."].count > 0 && marks[","].count > 0) {
    const [point, comma] = [marks["."], marks[","]].map(({ code }) => describeCode(table, column, code));
    throw ambiguous(
      `One column has a decimal point in ${point} and a decimal comma in ${comma}. Correct one of them; \`decimal\` says which mark is right.`,
    );
  }
  return marks["."].count > 0 ? "." : marks[","].count > 0 ? "," : undefined;
}

/** The decimal mark of a column in which every mark is followed by exactly three digits. */
function likelyMark(table: Table, { column, open, whole, hundreds, units }: Survey): DecimalMark {
  const used = ([".", ","] as const).filter((mark) =>
    open.some((code) => String(column.cell(code)).includes(mark)),
  );
  const [seen] = used;
  const other = seen === "." ? "," : ".";
  // Beside 987, 1.012 is a thousand and twelve: three decimals would show in 987.000 too.
  const groupsThousands = hundreds > 0 && (hundreds >= whole / 2 || hundreds >= 5);
  const { delimiter } = table;
  if (used.length === 1) {
    const hasUnit = (pattern: RegExp) => [...units.keys()].some((unit) => pattern.test(unit));
    if (hasUnit(/^(US)?\$|[£¥₹]|USD|GBP|CHF/)) return ".";
    // Where dates have dots or prices are in euros, a point mostly groups thousands. Either alone is no proof.
    const { hasCommas, hasDottedDates } = habitsOf(table);
    const isEuropean = hasUnit(/€|EUR|kr|zł|Kč|Ft|lei|R\$|TL|₺|Rp|₫/);
    if (hasCommas || (seen === "." && hasDottedDates && isEuropean)) return ",";
    const isInDoubt = isEuropean || (hasDottedDates && delimiter !== ",");
    if (groupsThousands && (seen === "," || (delimiter !== "," && (delimiter === ";" || hundreds >= 3))))
      return other;
    if (seen === "," && delimiter === ",") return ".";
    if (seen === "." && delimiter !== ";" && !isInDoubt && !(groupsThousands && hundreds >= 3)) return ".";
  }
  throw ambiguous(
    `The number ${describeCode(table, column, open[0])} may have decimals or a thousands separator, and no other cell settles it. Name the decimal mark: \`decimal: "."\` or \`decimal: ","\``,
  );
}

const habits = /* @__PURE__ */ new WeakMap<Table, { hasCommas: boolean; hasDottedDates: boolean }>();

/** How the rest of a table is written: with decimal commas and no points, or with dates such as 31.01.2024. */
function habitsOf(table: Table) {
  const cellsOf = (kind: CellKind) =>
    columnsOfKind(table.columns, kind).flatMap((column) =>
      profileOf(column).sample.filter((cell) => typeof cell === "string"),
    );
  const find = () => {
    const marks = new Set(cellsOf("number").map((cell) => splitNumber(cell)?.mark));
    const hasDottedDates = cellsOf("date").some((cell) => /^(\D{2,12} )?\d\d?\. ?[\d\p{L}]/u.test(cell));
    return { hasCommas: marks.has(",") && !marks.has("."), hasDottedDates };
  };
  const found = habits.get(table) ?? find();
  habits.set(table, found);
  return found;
}

function checkUnits(table: Table, { column, units }: Survey): void {
  // A currency is often written on the first row alone, but a percent sign changes the value.
  const clashing = [...units].filter(([unit]) => unit !== "" || units.has("%"));
  if (clashing.length < 2) return;
  const [first, second] = clashing.map(([, code]) => describeCode(table, column, code));
  throw ambiguous(
    `One column has numbers in different units: ${first} and ${second}. Write them all in one unit.`,
  );
}
