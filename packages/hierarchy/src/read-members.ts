import type { Regressors } from "@pathcast/core";
import { invalidOption, isRecord, mapColumns, readRegressor } from "@pathcast/core/kit";
import type { Columns } from "./types";

/** Reads each series' `keys` as cells under shared columns, which are in the order of the first's. */
export function readKeys(given: readonly unknown[]): { columns: string[]; keys: string[][] } {
  const records = given.map((keys) => {
    if (isRecord(keys)) return keys;
    throw invalidOption("A series' keys", 'an object such as { shop: "north" }', keys);
  });
  const columns = [...new Set(records.flatMap(Object.keys))];
  const cellOf = (keys: Record<string, unknown>, column: string) => {
    const cell = keys[column];
    if (typeof cell === "string") return cell;
    throw invalidOption(`Every series' key ${JSON.stringify(column)}`, "a string", cell);
  };
  return { columns, keys: records.map((keys) => columns.map((column) => cellOf(keys, column))) };
}

/** A key's cells under their columns' names. */
export function keysOf(columns: readonly string[], key: readonly string[]): Record<string, string> {
  return Object.fromEntries(columns.map((column, index) => [column, key[index]]));
}

/** Checks the future values of regressors. */
export function readFutureColumns(regressors: Regressors | undefined): Columns | undefined {
  if (regressors === undefined) return undefined;
  if (!isRecord(regressors))
    throw invalidOption("regressors", "an object with an array under each name", regressors);
  return mapColumns(regressors, (column, name) => readRegressor(name, column));
}
