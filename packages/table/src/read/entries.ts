// The series of a table, as the items of a task.
import { PathcastError } from "@pathcast/core";
import type { Dataset, DatasetEntry } from "@pathcast/io/rows";
import { toFailure } from "../tasks/failure";
import type { BatchItem } from "../tasks/item";

/** A series on its way through a task. `context` is absent only beside an `error`. */
export interface EntryItem extends BatchItem {
  /** What the table says of it. */
  context?: DatasetEntry;
}

/** One series of a dataset, or the reason that it cannot be read. */
export function itemAt(dataset: Dataset, index: number): EntryItem {
  return unlessRefused(dataset.id(index), () => entryItem(dataset.get(index)));
}

/** Every series of a dataset, each built when its turn comes. */
export function* itemsOf(dataset: Dataset): Generator<EntryItem> {
  for (let index = 0; index < dataset.size; index++) yield itemAt(dataset, index);
}

/** The item that fits a model to an entry's rows. */
export function entryItem(entry: DatasetEntry): EntryItem {
  const { id, series, percent } = entry;
  const isShare = percent && !series.values.some((value) => value < 0 || value > 1);
  return { id, series, context: entry, ...(isShare && { bounds: { min: 0, max: 1 } }) };
}

/** A refusal becomes one series' failure. Anything else is a fault of the program, and goes on up. */
export function unlessRefused<Made = EntryItem>(id: string, make: () => Made): Made | EntryItem {
  try {
    return make();
  } catch (error) {
    if (error instanceof PathcastError) return { id, error: toFailure(error) };
    throw error;
  }
}
