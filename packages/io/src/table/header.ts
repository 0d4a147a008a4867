import { type CellKind, kindOf } from "../cells/kind";
import { monthOf } from "../cells/months";
import { isKnownName, isTotalLabel } from "../roles/names";
import type { Cell } from "./column";

/** Where a table starts among the first rows of a file. */
export interface Layout {
  /** Absent if the columns have no names. */
  header?: number;
  /** The first row below the header, or the first row of data. */
  start: number;
  /** The rows that are plainly data. */
  data: readonly (readonly Cell[])[];
}

/** Finds the header by what lies below it: it has words where its columns have dates or numbers. */
export function findLayout(rows: readonly (readonly Cell[])[]): Layout {
  const kinds = rows.map((row) => row.map(kindOf));
  const filled = kinds.map((row) => row.filter((kind) => kind !== "empty").length);
  const usual = usualKinds(kinds);
  const dated = usual.indexOf("date");
  const isData = rows.map((row, index) => {
    if (isRunOfTimes(row) && !isRunOfTimes(rows[index + 1] ?? [])) return false;
    // pandas calls unnamed columns 0, 1 and so on, and leaves the index without a name.
    if (index === 0 && row.length > 1 && row.every((cell, at) => `${cell}` === (at ? `${at - 1}` : "")))
      return false;
    if (dated >= 0) return kinds[index][dated] === "date" || /^\d+[-/.]\d/.test(String(row[dated]));
    const figures = kinds[index].filter((kind, column) => usual[column] === "number" && kind !== "empty");
    return figures.length > 0 && figures.every((kind) => kind === "number");
  });

  // A line such as "Exported, 2024-05-01" may look like data, but the header follows it.
  const occupied = rows.flatMap((_, index) => (filled[index] > 0 ? [index] : []));
  const run = (length: number) =>
    occupied.find((_, at) => Array.from({ length }).every((_, ahead) => isData[occupied[at + ahead]]));
  const body = run(3) ?? run(2) ?? run(1) ?? rows.length;
  const data = rows.filter((_, index) => index >= body && isData[index]);
  const width = usual.filter((kind) => kind !== "empty").length;

  const score = (index: number) => {
    const names = new Set(rows[index].filter((_, column) => kinds[index][column] !== "empty").map(String));
    const figures = kinds[index].some((kind) => kind === "number" || kind === "date");
    const known = [...names].some(isKnownName);
    const units = [...names].every((name) => /^[([]|^[yd]{2,4}[-/.]|^\P{L}*$|^°/iu.test(name));
    const apart = filled[index + 1] === 0;
    return (
      Math.min(names.size, width) +
      1.5 * Number(known) -
      0.6 * Number(figures) -
      0.3 * (Number(units) + Number(apart))
    );
  };
  const firstColumn = usual.findIndex((kind) => kind !== "empty");
  const isTitle = (index: number) =>
    filled[index] < width / 2 ||
    (width > 1 && filled[index] === 1 && kinds[index].findIndex((kind) => kind !== "empty") <= firstColumn) ||
    (/^```|^#(?!$)/.test(rows[index].join("")) && filled[index] === 1);
  const belowYears = occupied.find(
    (index) => index > 0 && withYears(rows[index].map(String), rows[index - 1]),
  );
  if (belowYears)
    return {
      header: belowYears,
      start: belowYears + 1,
      data: data.filter((row) => rows.indexOf(row) > belowYears),
    };
  const header = occupied
    .filter((index) => index < body && !isData[index] && !isTitle(index))
    .reduce<number | undefined>(
      (best, index) => (best === undefined || score(index) >= score(best) ? index : best),
      undefined,
    );
  if (header !== undefined) return { header, start: header + 1, data };
  const start = rows.findIndex((row, index) => isData[index] && !row.some(isTotalLabel));
  return { start: Math.max(0, start), data };
}

/** Names of months or quarters, each with the year that stands above it or in a merged cell before; else undefined. */
export function withYears(names: readonly string[], above: readonly Cell[]): string[] | undefined {
  const isPart = (name: string) => /^Q[1-4]$/i.test(name) || monthOf(name.toLowerCase());
  if (names.filter(isPart).length < 3) return undefined;
  let year = "";
  const dated = names.map((name, index) => {
    const cell = String(above[index] ?? "");
    if (/^(FY ?(\d\d)?|19|20)\d\d$/.test(cell)) year = cell;
    return isPart(name) ? year && `${year} ${name}` : name || cell;
  });
  return dated.every((name, index) => name !== "" || !isPart(names[index])) ? dated : undefined;
}

/** What each column mostly holds. Words count half, as a short table has as many titles as rows. */
function usualKinds(kinds: readonly CellKind[][]): CellKind[] {
  const width = Math.max(0, ...kinds.map((row) => row.length));
  const reach = kinds.filter((row) => row.includes("number") || row.includes("date")).length / 3;
  return Array.from({ length: width }, (_, column) => {
    const count = (kind: CellKind) => kinds.filter((row) => row[column] === kind).length;
    const [dates, numbers, texts] = [count("date"), count("number"), count("text")];
    if (dates + numbers + texts <= reach && numbers === 0) return "empty";
    if (dates + numbers === 0 || dates + numbers < texts / 3) return "text";
    return dates > numbers ? "date" : "number";
  });
}

/** Whether a row ends in three or more consecutive years, or counts from 1 after a name, as the header of a table with a row per series. */
function isRunOfTimes(row: readonly Cell[]): boolean {
  const numbers = row.filter((cell) => kindOf(cell) === "number").map(Number);
  const step = numbers[1] - numbers[0];
  if (
    numbers.length >= 6 &&
    kindOf(row[0]) === "text" &&
    numbers.every((number, index) => number === index + 1)
  )
    return true;
  return (
    numbers.length >= 3 &&
    Math.abs(step) === 1 &&
    numbers.every((year, index) => year === numbers[0] + index * step && year >= 1700 && year <= 2200)
  );
}
