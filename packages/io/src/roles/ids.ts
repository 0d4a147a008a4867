import { PathcastError } from "@pathcast/core";
import { counted } from "@pathcast/core/kit";
import { attempt } from "../errors";
import { limitOf } from "../limits";
import type { Column } from "../table/column";
import type { Table } from "../table/table";
import { listed } from "../words";
import { type Groups, groupRows, labelsOf, rowsOf } from "./groups";
import { isNamed } from "./names";
import { columnsOfKind, firstNumbers, profileOf } from "./profile";
import { isUnnamed } from "./time-parts";

/** Some columns as ids, and how well they do. */
interface Split {
  columns: Column[];
  groups: Groups;
  /** The rows whose time occurs earlier in their series. */
  repeats: number;
  /** Whether each series' rows stand together. */
  inBlocks: boolean;
}

const MOST_CANDIDATES = 8;

/**
 * The columns that tell the series apart: one with the usual name, or the fewest under which times
 * stop repeating. Customers in a list of sales may do that too, so the series must also be full.
 */
export function chooseIds(
  table: Table,
  free: readonly Column[],
  time: Column | undefined,
  skipped: Uint8Array,
): Column[] {
  const labels = free.filter((column) => table.labels?.includes(column));
  const ofRecords = table.records && labelRecords(table.records, labels, time, skipped);
  if (ofRecords) return ofRecords;
  const filled = free.filter((column) => column.size > 1);
  const declared = filled.find((column) => isNamed(column, "seriesId") && !isMeasurement(column));
  const start = measure(declared ? [declared] : [], time, skipped);
  const rows = start.groups.order.length;
  if (declared && start.repeats <= rows / 10) return [declared];

  // The last column of numbers holds the values, unless a name says that another does.
  const numeric = columnsOfKind(filled, "number");
  const lastNumeric =
    numeric.filter((column) => isNamed(column, "target", "quantity")).at(-1) ?? numeric.at(-1);
  const isNamedId = (column: Column) => isNamed(column, "id");
  const isLabel = (column: Column) =>
    profileOf(column).kind !== "number" ||
    (column !== lastNumeric && firstNumbers(column).every(Number.isInteger));
  const candidates = filled
    .filter((column) => column !== declared && column.size <= Math.min(limitOf("series"), rows / 2 + 4))
    .filter((column) =>
      isNamedId(column)
        ? column !== lastNumeric || filled.length > 1
        : isLabel(column) && !isNamed(column, "target", "quantity"),
    )
    .filter((column) => isFilled(column, start.groups, skipped))
    .sort((a, b) => Number(isNamedId(b)) - Number(isNamedId(a)))
    .slice(0, MOST_CANDIDATES);

  if (start.repeats <= rows / 10) {
    // No clash of times calls for an id, so it takes a telling name or, without times, plain blocks.
    const isId = (column: Column) => {
      if (!isNamedId(column) && (time || profileOf(column).kind !== "text")) return false;
      const { groups, inBlocks } = measure([column], time, skipped);
      return isNamedId(column)
        ? groups.count <= Math.max(1, rows / 2) && (inBlocks || !time)
        : inBlocks && groups.count > 1 && groups.count <= rows / 3;
    };
    return candidates.filter(isId).slice(0, 1);
  }

  const distinctTimes = time ? time.size - 1 : 1;
  const isFull = ({ groups, inBlocks }: Split) =>
    groups.count <= rows / 1.5 && (inBlocks || rows >= 0.4 * groups.count * distinctTimes);
  let best = start;
  while (best.repeats > rows / 10) {
    const { columns } = best;
    let next = best;
    for (const column of candidates) {
      if (columns.includes(column) || next.repeats === 0) continue;
      const split = attempt(() => measure([...columns, column], time, skipped));
      if (!(split instanceof PathcastError) && split.repeats < next.repeats && isFull(split)) next = split;
    }
    if (next === best) break;
    best = next;
  }
  if (best.repeats > start.repeats / 4 && !(best.inBlocks && best.repeats <= start.repeats / 2))
    return start.columns;
  return free.filter((column) => best.columns.includes(column));
}

/**
 * The fewest labels that tell apart records which each hold a series, or their numbers if no labels do.
 * Undefined if the rows within a record need telling apart too.
 */
function labelRecords(
  records: Column,
  labels: readonly Column[],
  time: Column | undefined,
  skipped: Uint8Array,
): Column[] | undefined {
  if (measure([records], time, skipped).repeats > skipped.length / 10) return undefined;
  const isId = (column: Column) => isNamed(column, "id", "seriesId");
  const likeliest = [
    ...labels.filter(isId),
    ...labels.filter((column) => profileOf(column).kind === "text" && !isId(column)),
  ];
  let best = measure(likeliest.slice(0, 1).filter(isId), time, skipped);
  for (const column of likeliest.slice(0, 4 * MOST_CANDIDATES)) {
    const split = measure([...new Set([...best.columns, column])], time, skipped);
    if (split.groups.count > best.groups.count) best = split;
  }
  // Records with the same labels may be pages of one series.
  const areApart = time ? best.repeats === 0 : best.groups.count >= records.size - 1;
  return areApart ? best.columns : [...best.columns, records];
}

/** Where times repeat, blames an id column that is not filled in, if there is one. */
export function checkEmptyIds(
  table: Table,
  id: readonly Column[],
  free: readonly Column[],
  time: Column,
  skipped: Uint8Array,
): void {
  const isAhead = (column: Column) =>
    table.columns.indexOf(column) < Math.max(1, table.columns.indexOf(time));
  const isSuspect = (column: Column) =>
    column.size <= limitOf("series") &&
    (isNamed(column, "id", "seriesId") || (column.size === 1 && isAhead(column) && !isUnnamed(column))) &&
    column.codes.includes(0);
  const suspects = [...id.filter((column) => column.size === 1), ...free.filter(isSuspect)];
  if (suspects.length === 0) return;
  const { groups, repeats } = measure([...id], time, skipped);
  const column =
    repeats > groups.order.length / 10 && suspects.find((suspect) => !isFilled(suspect, groups, skipped));
  if (!column) return;
  const labels = labelsOf(column, skipped);
  const blanks = groups.order.filter((row) => labels[row] === 0);
  throw new PathcastError(
    "INVALID_CELL",
    `The id column ${listed([column.name])} is empty in ${counted(blanks.length, "row")}, from row ${table.rowNumber(blanks[0])}, so the series cannot be told apart. Fill it in, name another column with \`id\`, or add up the rows of each time with \`id: "none"\` and \`aggregate: "sum"\`.`,
  );
}

/** Whether nearly every row has a label, unlike a column of remarks. */
function isFilled(column: Column, { order }: Groups, skipped: Uint8Array): boolean {
  const labels = labelsOf(column, skipped);
  return order.reduce((blank, row) => blank + Number(labels[row] === 0), 0) <= order.length / 4;
}

/** A column called "series" may hold the series itself. */
function isMeasurement(column: Column): boolean {
  return (
    !/id/i.test(column.name) && profileOf(column).kind === "number" && column.size > column.codes.length / 2
  );
}

function measure(columns: Column[], time: Column | undefined, skipped: Uint8Array): Split {
  const groups = groupRows(columns, skipped);
  const lastGroupAt = new Int32Array(time?.size ?? 0).fill(-1);
  const codes = time?.codes;
  let repeats = 0;
  for (let group = 0; codes && group < groups.count; group++) {
    for (const row of rowsOf(groups, group)) {
      if (lastGroupAt[codes[row]] === group) repeats++;
      lastGroupAt[codes[row]] = group;
    }
  }
  return {
    columns,
    groups,
    repeats,
    inBlocks: groups.order.every((row, index, order) => index === 0 || row > order[index - 1]),
  };
}

/** Points out ids that are probably one id typed in two ways. They stay apart, since ids are kept as typed. */
export function noteLookalikes(ids: Iterable<string>, notes: string[]): void {
  const firstSpellings = new Map<string, string>();
  for (const id of ids) {
    const plain = id.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").replace(/\.$/, "");
    const other = firstSpellings.get(plain);
    if (other !== undefined) {
      notes.push(`The ids ${listed([other])} and ${listed([id])} look alike, but are read as two series.`);
      return;
    }
    firstSpellings.set(plain, id);
  }
}
