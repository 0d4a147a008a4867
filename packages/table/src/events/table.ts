import { PathcastError } from "@pathcast/core";
import { invalidOption } from "@pathcast/core/kit";
import { columnsOfRows, type PlainTable, type RowOptions } from "@pathcast/io/rows";
import { EVENT_FIELDS, type ForecastEvent } from "./event";

const YES = ["true", "yes", "y", "1", "x"];
const NO = ["false", "no", "n", "0", ""];

/** The events of a table that has a column for each field, and id columns in place of `where`. */
export function eventsIn(table: PlainTable, { decimal }: Pick<RowOptions, "decimal"> = {}): ForecastEvent[] {
  const fieldOf = (column: string) =>
    EVENT_FIELDS.find((field) => field !== "where" && field === column.toLowerCase());
  const columnOf = (field: string) => table.columns.find((column) => fieldOf(column) === field);
  function cellsOf<Cell>(
    field: string,
    read: (column: string) => ArrayLike<Cell>,
  ): ArrayLike<Cell | undefined> {
    const column = columnOf(field);
    return column === undefined || table.kind(column) === "empty" ? [] : read(column);
  }
  if (!columnOf("name") || !columnOf("from")) {
    throw new PathcastError(
      "UNKNOWN_COLUMN",
      `A table of events needs the columns "name" and "from"; it has ${table.columns.map((column) => JSON.stringify(column)).join(", ")}.`,
    );
  }
  const [names, effects, ignores] = ["name", "effect", "ignore"].map((field) => cellsOf(field, table.texts));
  const [firsts, lasts] = ["from", "to"].map((field) => cellsOf(field, table.times));
  const totals = cellsOf("total", table.numbers);
  const ids = table.columns
    .filter((column) => !fieldOf(column))
    .map((column) => [column, table.texts(column)] as const);
  const given = (number: number | undefined) => (Number.isNaN(number) ? undefined : number);

  return Array.from({ length: table.size }, (_, row) => {
    const ignore = ignores[row]?.toLowerCase() ?? "";
    if (!YES.includes(ignore) && !NO.includes(ignore))
      throw invalidOption(
        `"ignore" in row ${table.rowNumber(row)} of the events`,
        "true, false or empty",
        ignores[row],
      );
    const where = ids.flatMap(([column, cells]) => (cells[row] === "" ? [] : [[column, cells[row]]]));
    return {
      name: names[row] ?? "",
      from: firsts[row] ?? "",
      to: lasts[row] ?? undefined,
      effect: effectIn(effects[row], decimal),
      total: given(totals[row]),
      ignore: YES.includes(ignore),
      where: where.length > 0 ? Object.fromEntries(where) : undefined,
    };
  });
}

/** Each cell is read by itself, since one column holds both percentages and amounts. Other text is left for `checkEvents` to refuse. */
function effectIn(text = "", decimal: RowOptions["decimal"]): ForecastEvent["effect"] {
  if (text === "") return undefined;
  const cell = columnsOfRows([{ effect: text }], { decimal });
  if (cell.kind("effect") !== "number") return text;
  const [amount] = cell.numbers("effect");
  return text.includes("%") ? `${Number((100 * amount).toPrecision(12))}%` : amount;
}
