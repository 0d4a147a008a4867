import { PathcastError } from "@pathcast/core";
import { respellFiscal } from "../cells/fiscal";
import { respellTimes } from "../cells/respell";
import { readTimeColumn, type Times } from "../cells/time-column";
import { ambiguous, unreadable } from "../errors";
import type { Settings } from "../options";
import { sortedWaits } from "../series/every";
import type { Column } from "../table/column";
import type { Table } from "../table/table";
import { listed } from "../words";
import { type Groups, groupRows, rowsOf } from "./groups";
import { checkEmptyIds, chooseIds } from "./ids";
import { tally } from "./ledger";
import { findColumns, isNamed, namesOf } from "./names";
import { RowFilter } from "./skip";
import { chooseTime } from "./time";
import { joinTime } from "./time-parts";
import { chooseRegressors, chooseValues, measurements } from "./values";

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

/** Gives each column its role, by the options where they say and otherwise by its name and its cells. */
export function chooseRoles(table: Table, settings: Settings, notes: string[]): Roles {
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
  const joined = time.length > 0 ? joinTime(parts, table.rows) : undefined;
  const timeColumn =
    joined && (respellFiscal(joined, settings.fiscalStart, notes) ?? respellTimes(joined, notes));
  filter.skipFinalTotals(time[0]);
  const times = timeColumn && readTimeColumn(table, timeColumn, skipped, settings, notes);
  const figures = givenValue?.length ? givenValue : measurements(measured());
  if (times) filter.skipUntimed(times, figures);
  else filter.skipAround(figures, notes);
  filter.finish(notes);

  // The lines of one order share its time, which does not make each product a series.
  const isLedger = settings.every && times && areEvents(times) && !table.labels;
  const idCandidates = free().filter((column) => !isLedger || isNamed(column, "seriesId"));
  const id = givenId ?? take("id", chooseIds(table, idCandidates, timeColumn, skipped));
  if (timeColumn && !settings.every && !settings.aggregate && settings.id?.[0] !== "none")
    checkEmptyIds(table, id, free(), timeColumn, skipped);
  const groups = groupRows(id, skipped);
  if (groups.count === 0) throw unreadable("The file has no rows of data.");
  const lastRows = latestRows(groups, times);
  const single = id.length > 0 || Boolean(givenRegressors?.length);
  const counts = settings.aggregate === "count";
  const value = givenValue?.length
    ? givenValue.map((column) => (counts ? tally(table.rows, column) : column))
    : counts
      ? [tally(table.rows)]
      : take("value", chooseValues(table, measured(), lastRows, single));
  // In a list of transactions, a last row without a debit is no future row.
  const mayHaveFuture = value.length === 1 && !settings.every;
  const regressors =
    givenRegressors ??
    take("regressors", mayHaveFuture ? chooseRegressors(measured(), value[0], lastRows) : []);

  const roles = { id, time, value, regressors, times, groups, skipped };
  if (!settings.time) checkSideBySide(table, roles);
  notes.push(describeRoles(counts && !givenValue?.length ? { ...roles, value: [] } : roles));
  const unused = free().filter((column) => column.size > 1 || !/^column \d+$/.test(column.name));
  if (unused.length > 0) {
    notes.push(
      `Skipped the ${unused.length > 1 ? "columns" : "column"} ${listed(namesOf(unused))}; \`id\`, \`value\` and \`regressors\` choose columns.`,
    );
  }
  return roles;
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

function latestRows(groups: Groups, times: Times | undefined): number[] {
  const codes = times?.column.codes;
  return Array.from({ length: groups.count }, (_, group) =>
    rowsOf(groups, group).reduce((latest, row) =>
      times && codes && times.walls[codes[row]] < times.walls[codes[latest]] ? latest : row,
    ),
  );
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
