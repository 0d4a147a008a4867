import { PathcastError } from "@pathcast/core";
import { respellTimes } from "../cells/respell";
import { readTimeColumn, type Times } from "../cells/time-column";
import { unreadable } from "../errors";
import type { Settings } from "../options";
import type { Column } from "../table/column";
import type { Table } from "../table/table";
import { listed } from "../words";
import { type Groups, groupRows, rowsOf } from "./groups";
import { chooseIds } from "./ids";
import { findColumns, namesOf } from "./names";
import { RowFilter } from "./skip";
import { chooseTime, joinTime } from "./time";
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
          `--${other} and --${role} both name the column ${listed([column.name])}. Give each its own.`,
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

  const time = take("time", chooseTime(table, free(), settings));
  const filter = new RowFilter(table);
  const { skipped } = filter;
  const timeColumn = time.length > 0 ? respellTimes(joinTime(time, table.rows), notes) : undefined;
  filter.skipFinalTotals(time[0]);
  const times = timeColumn && readTimeColumn(table, timeColumn, skipped, settings, notes);
  const figures = givenValue?.length ? givenValue : measurements(free());
  if (times) filter.skipUntimed(times, figures);
  else filter.skipAround(figures, notes);
  filter.finish(notes);

  const id = givenId ?? take("id", chooseIds(free(), timeColumn, skipped));
  const groups = groupRows(id, skipped);
  if (groups.count === 0) throw unreadable("The file has no rows of data.");
  const lastRows = latestRows(groups, times);
  const single = id.length > 0 || Boolean(givenRegressors?.length);
  const value = givenValue?.length
    ? givenValue
    : take("value", chooseValues(table, free(), lastRows, single));
  // In a list of transactions, a last row without a debit is no future row.
  const mayHaveFuture = value.length === 1 && !settings.every;
  const regressors =
    givenRegressors ?? take("regressors", mayHaveFuture ? chooseRegressors(free(), value[0], lastRows) : []);

  const roles = { id, time, value, regressors, times, groups, skipped };
  notes.push(describeRoles(roles));
  const unused = free().filter((column) => column.size > 1 || !/^column \d+$/.test(column.name));
  if (unused.length > 0) {
    notes.push(
      `Skipped the ${unused.length > 1 ? "columns" : "column"} ${listed(namesOf(unused))}; --id, --value and --regressors choose columns.`,
    );
  }
  return roles;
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
