import { kindOf } from "../cells/kind";
import { monthOf } from "../cells/months";
import { checkLimit } from "../limits";
import { isTotalLabel } from "../roles/names";
import { profileOf } from "../roles/profile";
import { listed } from "../words";
import { Column } from "./column";
import { type Table, uniqueNames } from "./table";

/**
 * A table whose times run along the header, as a long table. It has either a row per series, or a
 * row per year and a column per month or quarter. Any other table is returned as it is.
 */
export function turnTable(table: Table, notes: string[]): Table {
  const { columns } = table;
  const isYear = (text: string) => /^(1[7-9]|2[01])\d\d$/.test(text);
  const periods = columns.filter(
    ({ name }) => monthOf(name.toLowerCase().replace(".", "")) || /^q(tr)?[1-4]$/i.test(name),
  );
  const years =
    periods.length >= 4 ? columns.find((column) => isYear(String(profileOf(column).sample[0]))) : undefined;
  const across =
    years && !periods.includes(years)
      ? periods
      : columns.filter(({ name }) => isYear(name) || kindOf(name) === "date");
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
    for (const column of across) {
      for (const [index, cell] of cells.entries()) turned[index].push(cell);
      time.push(year === undefined ? column.name : `${year} ${column.name}`);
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
