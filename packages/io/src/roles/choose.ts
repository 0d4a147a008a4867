import { PathcastError } from "@pathcast/core";
import { respellFiscal } from "../cells/fiscal";
import { respellTimes } from "../cells/respell";
import { readTimeColumn, type Times } from "../cells/time-column";
import { ambiguous, attempt, unreadable } from "../errors";
import type { Settings } from "../options";
import { sortedWaits } from "../series/every";
import type { Column } from "../table/column";
import type { Table } from "../table/table";
import { listed } from "../words";
import { type Groups, groupRows, latestFirst } from "./groups";
import { checkEmptyIds, chooseIds } from "./ids";
import { tally } from "./ledger";
import { findColumns, isNamed, namesOf } from "./names";
import { columnsOfKind } from "./profile";
import { chooseRegressors } from "./regressors";
import { RowFilter } from "./skip";
import { chooseTime } from "./time";
import { joinTime, type TimePart } from "./time-parts";
import { chooseValues, measurements } from "./values";

/** What each column of a table is for, and which rows belong to which series. */
export interface Roles {
  id: Column[];
  time: Column[];
  value: Column[];
  regressors: Column[];
  times?: Times;
  groups: Groups;
  /** 1 for each row that is not data. */
  skipped: Uint8Array;
}

/**
 * Gives each column its role, by the options where they say and otherwise by its name and its cells.
 * `known` are the columns whose coming values a second table gives.
 */
export function chooseRoles(
  table: Table,
  settings: Settings,
  notes: string[],
  known: readonly Column[],
): Roles {
  const { columns } = table;
  if (columns.every((column) => column.size === 1)) {
    throw unreadable(
      columns.length > 0
        ? `The file has no rows of data below ${listed(namesOf(columns))}.`
        : "The file has no rows.",
    );
  }
  const taken = new Map<Column, string>();
  const take = (role: string, chosen: Column[]) => {
    for (const column of chosen) {
      const other = taken.get(column) ?? role;
      if (other !== role)
        throw new PathcastError(
          "INVALID_OPTION",
          `\`${other}\` and \`${role}\` both name the column ${listed([column.name])}. Give each its own.`,
        );
      taken.set(column, role);
    }
    return chosen;
  };
  const free = () => columns.filter((column) => !taken.has(column));
  const [givenId, givenValue, givenRegressors] = (["id", "value", "regressors"] as const).map((role) => {
    const wanted = settings[role];
    return wanted && take(role, findColumns(columns, role, wanted));
  });

  const parts = chooseTime(table, free(), settings);
  const time = take(
    "time",
    parts.map(({ column }) => column),
  );
  const measured = () => free().filter((column) => !table.labels?.includes(column));
  const filter = new RowFilter(table);
  const { skipped } = filter;
  filter.skipFinalTotals(time[0]);
  const times = time.length > 0 ? readTimes(table, parts, skipped, settings, notes) : undefined;
  const timeColumn = times?.column;
  const figures = givenValue?.length ? givenValue : measurements(measured());
  if (times) filter.skipUntimed(times, figures);
  else filter.skipAround(figures, notes);
  filter.finish(notes);

  // The lines of one order share its time, which does not make each product a series.
  const counts = settings.aggregate === "count";
  const isLedger = (counts || (settings.every && times && areEvents(times))) && !table.labels;
  const idCandidates = free().filter((column) => !isLedger || isNamed(column, "seriesId"));
  const id = givenId ?? take("id", chooseIds(table, idCandidates, timeColumn, skipped));
  if (timeColumn && !settings.every && !settings.aggregate && settings.id?.[0] !== "none")
    checkEmptyIds(table, id, free(), timeColumn, skipped);
  const groups = groupRows(id, skipped);
  if (groups.count === 0) throw unreadable("The file has no rows of data.");
  const single = id.length > 0 || Boolean(givenRegressors?.length);
  const value = givenValue?.length
    ? givenValue.map((column) => (counts ? tally(table.rows, column) : column))
    : counts
      ? [tally(table.rows)]
      : take(
          "value",
          chooseValues(table, withoutKnown(measured(), known), latestFirst(groups, 0, times), single),
        );
  // In a list of transactions, a last row without a debit is no future row.
  const mayHaveFuture = value.length === 1 && !settings.every && !counts;
  const regressors =
    givenRegressors ??
    take(
      "regressors",
      chooseRegressors(measured(), known, mayHaveFuture ? value[0] : undefined, groups, times),
    );

  const roles = { id, time, value, regressors, times, groups, skipped };
  if (!settings.time) checkSideBySide(table, roles);
  if (time.length === 0) noteBackwards(table, notes);
  notes.push(describeRoles(counts && !givenValue?.length ? { ...roles, value: [] } : roles));
  const unused = free().filter((column) => column.size > 1 || !/^column \d+$/.test(column.name));
  if (unused.length > 0) {
    notes.push(
      `Skipped the ${unused.length > 1 ? "columns" : "column"} ${listed(namesOf(unused))}; \`id\`, \`value\` and \`regressors\` choose columns.`,
    );
  }
  return roles;
}

/** The times that some columns give together. */
export function readTimes(
  table: Table,
  parts: readonly TimePart[],
  skipped: Uint8Array,
  settings: Settings,
  notes: string[],
): Times {
  const joined = joinTime(parts, table.rows);
  const column = respellFiscal(joined, settings.fiscalStart, notes) ?? respellTimes(joined, notes);
  return readTimeColumn(table, column, skipped, settings, notes);
}

/** What is known ahead is not what to forecast, unless it alone has numbers or a telling name. */
function withoutKnown(free: Column[], known: readonly Column[]): Column[] {
  const others = free.filter((column) => !known.includes(column));
  const isTelling = (column: Column) => isNamed(column, "target", "quantity");
  if (!others.some(isTelling) && free.some(isTelling)) return [...others, ...free.filter(isTelling)];
  return measurements(free).some((column) => others.includes(column)) ? others : free;
}

/** Rows that are taken in order must start with the oldest. */
function noteBackwards(table: Table, notes: string[]): void {
  const [column] = columnsOfKind(table.columns, "date");
  const times = column && attempt(() => readTimeColumn(table, column, new Uint8Array(table.rows), {}, []));
  if (!times || times instanceof PathcastError) return;
  const walls = times.walls.filter(Number.isFinite);
  if (walls[0] > walls[walls.length - 1])
    notes.push(
      `The dates in ${listed([column.name])} run from newest to oldest, so the forecast goes back in time. Leave \`time\` out, or reverse the rows.`,
    );
}

/** Two tables side by side each have their own times, under the same name. */
function checkSideBySide({ columns }: Table, { time, value, skipped }: Roles): void {
  const twin = columns.findIndex(({ name }) => name === `${time[0]?.name} (2)`);
  const beyond = value.find((column) => twin >= 0 && columns.indexOf(column) > twin);
  if (!beyond || skipped.every((isSkipped, row) => isSkipped || columns[twin].at(row) === time[0].at(row)))
    return;
  const choice = (times: Column, values: Column) =>
    `\`time: "${columns.indexOf(times) + 1}"\` and \`value: "${columns.indexOf(values) + 1}"\``;
  throw ambiguous(
    `Two columns are called ${listed([time[0].name])}, and their times differ. Read one table at a time, with ${choice(time[0], value[0])}, or with ${choice(columns[twin], beyond)}.`,
  );
}

/** Whether times are those at which something happened: neither whole quarter hours nor evenly spaced. */
function areEvents({ walls, steps }: Times): boolean {
  if (steps || !walls.some((wall) => wall % 900_000)) return false;
  const waits = sortedWaits(walls);
  const usual = waits[waits.length >> 1];
  return waits.filter((wait) => Math.abs(wait - usual) <= 0.1 * usual).length < 0.6 * waits.length;
}

function describeRoles({ id, time, value, regressors }: Roles): string {
  const parts = Object.entries({
    "ids from": id,
    "times from": time,
    [value.length > 1 ? "a series each from" : "values from"]: value,
    "regressors from": regressors,
  });
  const phrases = parts
    .filter(([, columns]) => columns.length > 0)
    .map(([words, columns]) => `${words} ${listed(namesOf(columns))}`);
  return `Took ${phrases.join("; ")}.${time.length > 0 ? "" : " There are no times, so the rows count in order."}`;
}
