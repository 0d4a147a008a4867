// The items of a task as the members of a hierarchy, and its totals as items.
import { PathcastError, type RegularSeries } from "@pathcast/core";
import { checkInteger, prepareWorkingSeries } from "@pathcast/core/kit";
import { type FailedMember, keysOf, type Member, readFutureColumns, readKeys } from "@pathcast/hierarchy/kit";
import type { Dataset, DatasetEntry } from "@pathcast/io/rows";
import { type EntryItem, itemsOf } from "../read/entries";
import { toFailure } from "../tasks/failure";
import { type BatchItem, checkItem, seriesOf } from "../tasks/item";
import type { TogetherSettings } from "./settings";

/** A member, with what had to be done to its rows. */
export type ReadMember = (Member & { warnings: readonly string[] }) | FailedMember;

/** A dataset's items, with the keys and row numbers that relate them to one another. */
export function keyedItemsOf(dataset: Dataset): Generator<EntryItem> {
  return withKeys(itemsOf(dataset), dataset.labels.id);
}

/** Gives any items those keys and row numbers. */
export function* withKeys(items: Iterable<EntryItem>, columns: readonly string[]): Generator<EntryItem> {
  for (const item of items) {
    const key = item.context?.key ?? item.id.split(" / ");
    if (item.error && key.length !== columns.length) {
      throw new PathcastError(item.error.code, `${JSON.stringify(item.id)}: ${item.error.message}`);
    }
    yield Object.assign(item, { keys: keysOf(columns, key), rowNumbers: item.context?.rowNumbers });
  }
}

/** Checks the items' keys and rows. An item's `horizon` counts as its future rows unless it is the task's. */
export function readMembers(
  items: readonly BatchItem[],
  task: TogetherSettings & { horizon?: number },
): { columns: string[]; members: ReadMember[] } {
  if (items.map(checkItem).some(({ saved }) => saved !== undefined)) {
    throw new PathcastError(
      "INVALID_OPTION",
      "With groups or pool, an item needs its whole series. Give its saved model beside that as `fit`, not as `saved`.",
    );
  }
  const { columns, keys } = readKeys(items.map(({ id, keys = { id } }) => keys));
  const members = items.map((item, index): ReadMember => {
    const { id, error, horizon = task.horizon, rowNumbers, bounds } = item;
    const key = keys[index];
    if (error) return { id, key, error };
    try {
      const inTable = horizon === undefined ? item.futureRows : 0;
      const futureRows = horizon === task.horizon ? inTable : checkInteger("horizon", horizon, { min: 1 });
      const regressors = readFutureColumns(item.regressors);
      const whatIf = readFutureColumns(item.whatIf);
      return {
        id,
        key,
        whatIf,
        ...prepareWorkingSeries(seriesOf(item)),
        regressors,
        futureRows,
        rowNumbers,
        bounds,
      };
    } catch (thrown) {
      return { id, key, error: toFailure(thrown) };
    }
  });
  return { columns, members };
}

/** The item that stands for a total. */
export function totalItem(
  columns: readonly string[],
  total: Pick<Member, "id" | "key" | "rowNumbers"> & { history?: RegularSeries },
): BatchItem {
  const { id, key, history, rowNumbers } = total;
  return { id, keys: keysOf(columns, key), series: history, rowNumbers };
}

/** What a table says of an item, or would say if it is a total's. */
export function entryOf(
  { id, keys = {}, series, rowNumbers, context }: EntryItem,
  columns: readonly string[],
): DatasetEntry {
  const key = columns.map((column) => keys[column]);
  return (
    context ?? { id, key, series: series as RegularSeries, rowNumbers, future: { rows: 0 }, warnings: [] }
  );
}
