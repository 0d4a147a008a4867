// A second table, with the regressors' coming values. It is read on its own, since it may be written another way.
import { PathcastError } from "@pathcast/core";
import { counted } from "@pathcast/core/kit";
import { type NumberColumn, readNumberColumns } from "../cells/number-column";
import type { Times } from "../cells/time-column";
import { attempt, unreadable } from "../errors";
import type { Settings } from "../options";
import { type Roles, readTimes } from "../roles/choose";
import { groupRows, labelsOf, rowsOf } from "../roles/groups";
import { columnNamed, namesOf } from "../roles/names";
import { holdsNumbers, profileOf } from "../roles/profile";
import { RowFilter } from "../roles/skip";
import { chooseTime } from "../roles/time";
import { givenParts, type TimePart } from "../roles/time-parts";
import { CellReader } from "../series/cells";
import type { Column } from "../table/column";
import { type Table, usedCodes } from "../table/table";
import { listed } from "../words";
import type { Coming } from "./join";

/** The columns of the history that the second table has cells for. */
export function knownAhead(history: Table, future: Table | undefined): Column[] {
  const filled = future?.columns.filter((column) => profileOf(column).kind !== "empty") ?? [];
  return history.columns.filter(({ name }) => columnNamed(filled, name));
}

/** A function from the key of one of the history's series to its rows in the second table. */
export function readFuture(
  future: Table,
  roles: Roles,
  keys: Iterable<readonly string[]>,
  settings: Settings,
  notes: string[],
): (key: readonly string[]) => Coming | undefined {
  const twinOf = ({ name }: Column) => columnNamed(future.columns, name);
  const regressors = roles.regressors.filter(twinOf);
  const sources = regressors.flatMap((column) => twinOf(column) ?? []);
  const places = roles.id.flatMap((column, place) => (twinOf(column) ? place : []));
  const id = roles.id.flatMap((column) => twinOf(column) ?? []);
  const own: string[] = [];
  const filter = new RowFilter(future);
  const { skipped } = filter;
  const free = future.columns.filter((column) => !sources.includes(column) && !id.includes(column));
  const parts = roles.times ? timeParts(future, free, roles.time.map(twinOf)) : [];
  const times = roles.times && readLike(roles.times, future, parts, skipped, settings, own);
  if (times) filter.skipUntimed(times, sources);
  else filter.skipAround(sources, own);
  filter.finish(own);

  const used = [...parts.map(({ column }) => column), ...roles.value.map(twinOf)];
  const unused = namesOf(free.filter((column) => column.size > 1 && !used.includes(column)));
  if (regressors.length === 0 && settings.regressors?.[0] !== "none") {
    throw new PathcastError(
      "UNKNOWN_COLUMN",
      `None of the columns ${listed(namesOf(future.columns))} is a regressor. A regressor needs its past too, in a column of the history with the same name.`,
    );
  }
  if (unused.length > 0) own.push(`Skipped ${listed(unused)}: the history has no such regressor.`);
  const numbers = new Map<Column, NumberColumn>();
  const numeric = sources.filter((_, index) => holdsNumbers(regressors[index]));
  readNumberColumns(future, numeric, skipped, settings, own).forEach(
    (read, index) => void numbers.set(numeric[index], read),
  );

  const groups = groupRows(id, skipped);
  const labelOf = (cells: readonly unknown[]) =>
    JSON.stringify(cells.map((cell) => String(cell).normalize()));
  const cellsAt = (row: number) => id.map((column) => column.cell(labelsOf(column, skipped)[row]));
  const byLabel = new Map(
    Array.from({ length: groups.count }, (_, group) => rowsOf(groups, group)).map((rows) => [
      labelOf(cellsAt(rows[0])),
      rows,
    ]),
  );
  const labelOfKey = (key: readonly string[]) => labelOf(places.map((place) => key[place]));
  const matched = new Set(Array.from(keys, labelOfKey));
  const strays = [...byLabel].flatMap(([label, rows]) =>
    matched.has(label) ? [] : cellsAt(rows[0]).join(" / "),
  );
  if (strays.length === byLabel.size)
    throw unreadable(
      strays.length > 0 ? `None of the ids ${listed(strays)} is in the history.` : "There are no rows.",
    );
  if (strays.length > 0)
    own.push(`Skipped ${counted(strays.length, "id")} that the history lacks: ${listed(strays)}.`);
  notes.push(...own.map((note) => `In \`future\`: ${note}`));

  const cells = new CellReader(future, settings);
  return (key) => {
    const rows = byLabel.get(labelOfKey(key));
    if (!rows) return undefined;
    const columns = sources.map((column, index) => {
      const read = numbers.get(column);
      return [
        regressors[index].name,
        read ? cells.numbers(column, read, rows) : cells.categories(column, rows),
      ];
    });
    return {
      rows: rows.length,
      times: times && cells.times(times, rows),
      regressors: Object.fromEntries(columns),
    };
  };
}

/** The columns that are called as the history's times are, or else those that hold times. */
function timeParts(future: Table, free: readonly Column[], twins: (Column | undefined)[]): TimePart[] {
  const found = twins.filter((twin) => twin !== undefined);
  const parts = found.length === twins.length ? givenParts(found) : chooseTime(future, free, {});
  if (parts.length > 0) return parts;
  throw new PathcastError(
    "UNKNOWN_COLUMN",
    `There is no column of times among ${listed(namesOf(future.columns))}.`,
  );
}

/** A few rows may not show whether the day comes first, or that 2001 is a step. The history does. */
function readLike(
  history: Times,
  future: Table,
  parts: readonly TimePart[],
  skipped: Uint8Array,
  settings: Settings,
  notes: string[],
): Times {
  const like = { ...settings, timeUnit: history.steps ? ("step" as const) : settings.timeUnit };
  const alike = attempt(() =>
    readTimes(future, parts, skipped, { ...like, dateOrder: history.order ?? like.dateOrder }, []),
  );
  const fits =
    !(alike instanceof PathcastError) &&
    usedCodes(alike.column, skipped).every((code) => !Number.isNaN(alike.walls[code]));
  const times = fits ? alike : readTimes(future, parts, skipped, like, notes);
  if (times.steps === history.steps) return times;
  const [own, other] = history.steps ? ["dates", "whole numbers"] : ["whole numbers", "dates"];
  throw new PathcastError("INVALID_TIMES", `The times are ${own}, but those of the history are ${other}.`);
}
