// A table as it stood before some time: the later values are gone, and the later regressors are its future.
import { PathcastError, type RegressorColumn } from "@pathcast/core";
import {
  counted,
  describeValue,
  mapColumns,
  placeRows,
  rowsThroughLastValue,
  sliceSeries,
} from "@pathcast/core/kit";
import type { Dataset, DatasetEntry } from "@pathcast/io/rows";
import { type Origin, rowAt } from "../tasks/origin";
import { itemAt } from "./entries";
import { subset } from "./subset";

/** A series whose first value comes later is left out, with a note. */
export function datasetBefore(dataset: Dataset, from: Origin): Dataset {
  const kept: number[] = [];
  const later: string[] = [];
  for (let index = 0; index < dataset.size; index++) {
    const { id, context: entry } = itemAt(dataset, index);
    if (entry && rowsBefore(entry, from) === 0) later.push(id);
    else kept.push(index);
  }
  if (kept.length === 0) {
    throw new PathcastError(
      "INVALID_OPTION",
      `No series has a value before ${describeValue(from)}. Give \`from\` a later time.`,
    );
  }
  const note = `Left out ${counted(later.length, "series")} with no value before \`from\`, such as ${describeValue(later[0])}.`;
  const started = subset(dataset, kept, note);
  return { ...started, get: (index) => entryBefore(started.get(index), from) };
}

/** How many rows there are up to the last value before `from`. */
function rowsBefore({ series, rowNumbers }: DatasetEntry, from: Origin): number {
  return rowsThroughLastValue(series.values.subarray(0, rowAt(series.calendar ?? rowNumbers, from)));
}

export function entryBefore(entry: DatasetEntry, from: Origin): DatasetEntry {
  const { series, future } = entry;
  const [end, length] = [rowsBefore(entry, from), series.values.length];
  if (end === length) return entry;
  const rows = length - end + future.rows;
  const onward = (column: RegressorColumn, name: string) => {
    const [held, coming] = [column.slice(end), future.regressors?.[name] ?? column.slice(0, 0)];
    const places = Array.from({ length: coming.length }, (_, row) => held.length + row);
    return placeRows(coming, places, rows, held);
  };
  return {
    ...entry,
    series: sliceSeries(series, 0, end),
    future: { rows, regressors: series.regressors && mapColumns(series.regressors, onward) },
  };
}
