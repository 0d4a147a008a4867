import { kindOf } from "../cells/kind";
import { monthOf } from "../cells/months";
import { checkLimit } from "../limits";
import { isTotalLabel } from "../roles/names";
import { profileOf } from "../roles/profile";
import { listed } from "../words";
import { Column } from "./column";
import { type Table, uniqueNames } from "./table";

/** Such as "Week 3" or "d_1913". */
const STEP_NAME = /^(?:d_|(?:day|week|wk|month|period|step)[ _]?)(\d+)$/i;

/**
 * A table whose times run along the header, as a long table. It has either a row per series, or a
 * row per year and a column per month or quarter. Any other table is returned as it is.
 */
export function turnTable(table: Table, notes: string[]): Table {
  const { columns } = table;
  if (isLineOfNumbers(table)) return standUp(table, notes);
  const isYear = (text: string) => /^(1[7-9]|2[01])\d\d$/.test(text);
  const countsSteps = columns.length > 0 && profileOf(columns[0]).kind === "text";
  const stepOf = (name: string) => (countsSteps ? STEP_NAME.exec(name)?.[1] : undefined);
  const periods = columns.filter(
    ({ name }) => monthOf(name.toLowerCase().replace(".", "")) || /^q(tr)?[1-4]$/i.test(name),
  );
  const years =
    periods.length >= 4 ? columns.find((column) => isYear(String(profileOf(column).sample[0]))) : undefined;
  const across =
    years && !periods.includes(years)
      ? periods
      : columns.filter(
          ({ name }) => isYear(name.replace(/ \[YR\d+\]$/, "")) || kindOf(name) === "date" || stepOf(name),
        );
  if (across.length < 3) return table;
  const left = columns.slice(0, columns.indexOf(across[0])).filter((column) => column !== years);
  if (left.some((column) => profileOf(column).kind === "date") && across.every(({ name }) => isYear(name)))
    return table;
  if (
    across !== periods &&
    left.some(
      (column) => profileOf(column).kind === "date" && column.size > table.rows / 2 && left.length === 1,
    )
  )
    return table;
  checkLimit("rows", table.rows * across.length, "With a row for each time, the table");

  const labels = left.filter((column) => column.size > 1);
  const names = uniqueNames([
    ...labels.map(({ name }) => name.replace(/^column 1$/, "series")),
    "time",
    "value",
  ]);
  const turned = names.map((name) => new Column(name));
  const [time, value] = turned.slice(-2);
  const headings = across.map(({ name }) => stepOf(name) ?? name);
  const sources: number[] = [];
  const dropped: string[] = [];
  for (let row = 0; row < table.rows; row++) {
    const cells = labels.map((column) => column.at(row));
    const year = across === periods ? String(years?.at(row)) : undefined;
    const isLast = row === table.rows - 1;
    const hasFigures = across.some((column) => kindOf(column.at(row)) === "number");
    if (!hasFigures || isTotalLabel(year ?? "") || (isLast && row > 0 && cells.some(isTotalLabel))) {
      dropped.push([...cells, year ?? ""].join(" ").trim());
      continue;
    }
    sources.push(row);
    for (const [at, column] of across.entries()) {
      for (const [index, cell] of cells.entries()) turned[index].push(cell);
      time.push(year === undefined ? headings[at] : `${year} ${column.name}`);
      value.push(column.at(row));
    }
  }
  notes.push(
    `Took the times from the header, ${listed([across[0].name])} to ${listed([across.at(-1)?.name])}.`,
  );
  const unused = columns.filter(
    (column) => column !== years && column.size > 1 && !labels.includes(column) && !across.includes(column),
  );
  const skipped = [...unused.map(({ name }) => name), ...dropped.filter(Boolean)];
  if (skipped.length > 0) notes.push(`Skipped ${listed(skipped)}.`);
  return {
    columns: turned,
    rows: sources.length * across.length,
    delimiter: table.delimiter,
    overflow: new Map(
      [...(table.overflow ?? [])].map(([row, cell]) => [sources.indexOf(row) * across.length, cell]),
    ),
    rowNumber: (row) => table.rowNumber(sources[Math.floor(row / across.length)]),
    origin: (row) => across[row % across.length].name,
  };
}

function isLineOfNumbers({ columns, rows }: Table): boolean {
  const isValue = (column: Column) =>
    /^column \d+$/.test(column.name) && /number|empty/.test(kindOf(column.at(0)));
  return rows === 1 && columns.length > 2 && columns.every(isValue);
}

/** A single line of numbers as a column. */
function standUp(table: Table, notes: string[]): Table {
  const { columns, delimiter } = table;
  const values = new Column("value");
  for (const column of columns) values.push(column.at(0));
  notes.push("Read the one line of numbers as one series.");
  return {
    columns: [values],
    rows: columns.length,
    delimiter,
    rowNumber: () => table.rowNumber(0),
    origin: (row) => columns[row].name,
  };
}
