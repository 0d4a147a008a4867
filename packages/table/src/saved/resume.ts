import { PathcastError, type Series } from "@pathcast/core";
import { appendRows, describeValue } from "@pathcast/core/kit";
import type { Dataset, DatasetEntry, RowOptions } from "@pathcast/io/rows";
import { type EntryItem, entryItem, itemAt, unlessRefused } from "../read/entries";
import type { ModelTable } from "../tasks/model";
import { keepsHistories, openSeries, type SavedSeries } from "./format";
import { newerRows } from "./newer-rows";
import type { SavedModels } from "./scan";

/** The series of a run that starts from saved models. */
export interface Resumed {
  /** How many series there are in all. */
  total: number;
  /** The item that carries a saved series over the table's newer rows. */
  continued(line: SavedSeries): EntryItem;
  /** The series that only the table has. They come after the saved ones. */
  unsaved: Iterable<EntryItem>;
  /** The line that an item came from, so that a failure does not drop it from `--save-models`. */
  lines: WeakMap<EntryItem, SavedSeries>;
}

/** Fills in what a few newer rows cannot show: which columns are regressors, and that step 2001 is no year. */
export function readingLike<Options extends RowOptions>(
  { header, numbered }: SavedModels,
  given: Options,
): Options {
  return {
    ...given,
    regressors: given.regressors ?? (header.regressors.length > 0 ? header.regressors : undefined),
    timeUnit: given.timeUnit ?? (numbered ? "step" : undefined),
  };
}

/** Pairs saved models with the rows of the same id in `dataset`, if there is one. */
export function resume(models: SavedModels, dataset: Dataset | undefined, load: ModelTable["load"]): Resumed {
  const indexById = new Map(
    dataset && Array.from({ length: dataset.size }, (_, index) => [dataset.id(index), index]),
  );
  const unsaved = [...indexById].flatMap(([id, index]) => (models.ids.has(id) ? [] : index));
  if (
    dataset &&
    (unsaved.length === dataset.size || dataset.labels.id.length !== models.header.labels.id.length)
  ) {
    throw mismatch(models, dataset);
  }
  const lines = new WeakMap<EntryItem, SavedSeries>();

  function* fitted(): Generator<EntryItem> {
    if (dataset) for (const index of unsaved) yield newlyFitted(itemAt(dataset, index));
  }
  return {
    total: models.ids.size + unsaved.length,
    continued(line) {
      const item = unlessRefused(line.id, () =>
        continued(line, dataset, indexById.get(line.id), load, keepsHistories(models.header)),
      );
      lines.set(item, line);
      return item;
    },
    unsaved: { [Symbol.iterator]: fitted },
    lines,
  };
}

/** `isWhole` gives the item all its rows, and its model as a `fit` of the first of them. */
function continued(
  line: SavedSeries,
  dataset: Dataset | undefined,
  index: number | undefined,
  load: ModelTable["load"],
  isWhole: boolean,
): EntryItem {
  const { id, key, rowNumbers, percent, error } = line;
  if (error) return dataset && index !== undefined ? newlyFitted(itemAt(dataset, index)) : { id, error };
  const { series, fit } = openSeries(line, load);
  const seen = { id, key, rowNumbers, percent, series, future: futureOf(line) };
  const itemOf = (context: DatasetEntry, more?: Series): EntryItem =>
    isWhole
      ? { ...entryItem({ ...context, series: more ? appendRows(series, more).series : series }), fit }
      : { id, saved: fit, series: more, context };
  if (!dataset || index === undefined) {
    const warnings = dataset
      ? ["The file has no rows for it, so the forecast starts where the saved model ends."]
      : [];
    return itemOf({ ...seen, warnings });
  }
  const given = dataset.get(index);
  const { more, endsEarlier, warnings } = newerRows(seen, given, dataset.chosen.time.length > 0);
  const future = endsEarlier || (!more && given.future.rows === 0) ? seen.future : given.future;
  if (!more) warnings.push("The file has no rows after those that the saved model has seen.");
  return itemOf({ ...seen, percent: given.percent, future, warnings }, more);
}

function futureOf({ future }: SavedSeries) {
  const columns = Object.entries(future.regressors ?? {}).map(([name, cells]) => [
    name,
    cells.some((cell) => typeof cell === "string")
      ? cells
      : Float64Array.from(cells, (cell) => Number(cell ?? Number.NaN)),
  ]);
  return {
    rows: future.rows,
    from: future.from,
    regressors: future.regressors && Object.fromEntries(columns),
  };
}

function newlyFitted(item: EntryItem): EntryItem {
  if (!item.context) return item;
  const warnings = ["It has no saved model, so one was fitted to the file's rows.", ...item.context.warnings];
  return { ...item, context: { ...item.context, warnings } };
}

function mismatch(models: SavedModels, dataset: Dataset): PathcastError {
  const example = (id = "") => (id === "" ? "one series without an id" : `ids such as ${describeValue(id)}`);
  const [savedId] = models.ids;
  return new PathcastError(
    "INVALID_SERIES",
    `No series of the file has a saved model: the file has ${example(dataset.id(0))}, and the models have ${example(savedId)}. Read it with the \`id\` and \`value\` that the models were fitted with.`,
  );
}
