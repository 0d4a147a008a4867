// What a what-if asks for, and the future regressors that it gives each series.
import { PathcastError, type RegressorColumn } from "@pathcast/core";
import { describeValue, invalidOption, isRecord, readRegressor } from "@pathcast/core/kit";
import { entryTimes } from "@pathcast/io/rows";
import type { KeyReader } from "../answers/records";
import { shareIn } from "../events/event";
import type { EntryItem } from "../read/entries";
import type { SavedHeader } from "../saved/format";
import type { ForecastTask } from "../tasks/forecast";
import { reachOf } from "../tasks/reach";
import { areEqual } from "./idle";

/**
 * What becomes of a regressor on the future rows: a number to set, a percentage such as `"+10%"`, the text
 * to set in a column of text, or a function of its value and the row, which has the ids, the time and the regressors.
 */
export type WhatIfChange =
  | number
  | string
  | ((value: number, row: Readonly<Record<string, string | number | null>>) => number | string);

/** The changes of a what-if, by the regressors' names. */
export type WhatIfChanges = Readonly<Record<string, WhatIfChange>>;

type Cell = number | string | null;
type Header = Pick<SavedHeader, "labels" | "regressors">;

interface ChangeSettings {
  task: ForecastTask;
  header: Header;
  /** Called with a sentence for the user. */
  onNotice(note: string): void;
  readKey?: KeyReader;
}

/** Refuses changes that no series could take, and gives notes on how they are read. */
export function checkChanges(changes: WhatIfChanges, { regressors }: Header): string[] {
  if (!isRecord(changes)) throw invalidOption("`whatIf`", 'an object such as { price: "+10%" }', changes);
  return Object.entries(changes).flatMap(([name, change]) => {
    if (!regressors.includes(name)) {
      const known =
        regressors.length > 0
          ? `They are ${regressors.map(describeValue).join(", ")}.`
          : "This forecast has none: name them with `regressors`.";
      throw new PathcastError("INVALID_REGRESSORS", `${describeValue(name)} is not a regressor. ${known}`);
    }
    if (!["string", "function"].includes(typeof change) && !Number.isFinite(change))
      throw badChange(name, change);
    const isUnsigned = typeof change === "string" && /^[\d.]/.test(change) && shareIn(change);
    return isUnsigned
      ? `${describeValue(name)} is raised by ${change}. To set it to that, give ${shareIn(change)}.`
      : [];
  });
}

/** Gives each item its changed regressors, as far as the task reaches. */
export function* withChanges(
  items: Iterable<EntryItem>,
  changes: WhatIfChanges,
  { task, header, onNotice, readKey = (key) => [...key] }: ChangeSettings,
): Generator<EntryItem> {
  const carried = new Set<string>();
  for (const item of items) {
    const entry = item.context;
    const reach = reachOf(item, task);
    if (!entry || !reach) {
      yield item;
      continue;
    }
    const { gap, horizon } = reach;
    const { series, future } = entry;
    const rows = Math.max(horizon, future.rows);
    const times = entryTimes(entry, series.values.length, series.values.length + rows);
    const ids = readKey(entry.key).map((cell, column) => [header.labels.id[column], cell]);
    const cellAt = (name: string, step: number): Cell => {
      const cell = future.regressors?.[name]?.[step] ?? null;
      return Number.isNaN(cell) ? null : cell;
    };
    const rowAt = (step: number) =>
      Object.fromEntries([
        ...ids,
        [header.labels.time, times[step]],
        ...header.regressors.map((name) => [name, cellAt(name, step)]),
      ]);
    const [usual, changed] = [{ ...future.regressors }, { ...future.regressors }];
    for (const [name, change] of Object.entries(changes)) {
      const past = series.regressors?.[name];
      if (!past) continue;
      const { apply, isRelative } = changerOf(name, change, past);
      const given = times.map((_, step) => cellAt(name, step));
      const cells = isRelative && past instanceof Float64Array ? carriedOn(given, past) : given;
      const after = cells.map((cell, step) => (step < gap ? cell : apply(cell, () => rowAt(step))));
      // Filling in a column that stays as it was would make this another forecast than the one it is compared with.
      if (after.every((cell, step) => cell === cells[step])) continue;
      if (!carried.has(name) && !areEqual(given.slice(0, horizon), cells.slice(0, horizon))) {
        carried.add(name);
        onNotice(
          `Where ${describeValue(name)} has no future value, the what-if starts from its last known one.`,
        );
      }
      usual[name] = readRegressor(name, cells);
      changed[name] = readRegressor(name, after);
    }
    yield Object.assign(item, { regressors: series.regressors && usual, whatIf: changed });
  }
}

/** The cells, each unknown one being the last that is known, since a relative change needs a value to start from. */
function carriedOn(cells: readonly Cell[], past: Float64Array): Cell[] {
  // A column that holds one number among empty cells marks its rows with it.
  if (new Set(past).size <= 2 && past.includes(Number.NaN)) return [...cells];
  let last: Cell = past.reduce((known, value) => (Number.isNaN(value) ? known : value), Number.NaN);
  return cells.map((cell) => (last = cell ?? last));
}

function changerOf(name: string, change: WhatIfChange, past: RegressorColumn) {
  const isText = !(past instanceof Float64Array);
  const share = isText ? undefined : shareIn(change);
  function checked(value: unknown): Cell {
    if (isText && (typeof value === "string" || typeof value === "number")) return String(value);
    // "+2" would be set to 2, which is seldom what is meant.
    const number = typeof value === "string" && /^-?[\d.]/.test(value) ? Number(value) : value;
    if (typeof number === "number" && Number.isFinite(number)) return number;
    throw badChange(name, value);
  }
  function apply(cell: Cell, row: () => Record<string, Cell>): Cell {
    if (share !== undefined) return cell === null ? null : Number(cell) * (1 + share);
    if (typeof change !== "function") return checked(change);
    const value = change(cell as number, row());
    return value === cell ? cell : checked(value);
  }
  return { apply, isRelative: share !== undefined || typeof change === "function" };
}

function badChange(name: string, change: unknown): PathcastError {
  return invalidOption(
    `The what-if for ${describeValue(name)}`,
    'a number to set, such as 2.5, or a percentage, such as "+10%"',
    change,
  );
}
