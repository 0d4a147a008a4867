import { isRecord } from "@pathcast/core/kit";
import type { KeyValue } from "hyparquet";
import { arrowHints } from "./arrow";

/** What a writer knew about a column, and Parquet's own types cannot say. */
export interface ColumnHint {
  zone?: string;
  /** Whether its times are readings of a clock, though stored as instants. */
  isLocal?: boolean;
  /** The frequency of pandas' periods, such as "W-SUN". */
  period?: string;
  isDuration?: boolean;
}

/** An index of pandas that has a name, and is stored as its first number and its step. */
export interface RangeIndex {
  name: string;
  start: number;
  step: number;
}

/** Reads what pandas and Arrow add to a file's metadata. */
export function readHints(metadata: readonly KeyValue[] = []): {
  hints: Map<string, ColumnHint>;
  ranges: RangeIndex[];
} {
  const [arrow, pandas] = ["ARROW:schema", "pandas"].map(
    (name) => metadata.find(({ key }) => key === name)?.value,
  );
  const hints = new Map<string, ColumnHint>(arrow ? arrowHints(arrow) : []);
  // Python writes NaN, which JSON lacks, for an index without a name, and anywhere in `attrs`.
  const description: unknown = JSON.parse(
    pandas?.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|NaN|-?Infinity/g, (_, text) => text ?? "null") ?? "{}",
  );
  const listOf = (key: string) => {
    const list = isRecord(description) ? description[key] : undefined;
    return Array.isArray(list) ? list.filter(isRecord) : [];
  };
  for (const { field_name, name, pandas_type, numpy_type, metadata: more } of listOf("columns")) {
    const key = String(field_name ?? name);
    const zone = isRecord(more) && typeof more.timezone === "string" ? more.timezone : undefined;
    hints.set(key, {
      zone: hints.get(key)?.zone ?? zone,
      isLocal: pandas_type === "datetime",
      period: /^period\[\d*(.+)\]$/.exec(String(numpy_type))?.[1],
      isDuration: hints.get(key)?.isDuration || /^timedelta/.test(String(numpy_type)),
    });
  }
  const ranges = listOf("index_columns").flatMap(({ kind, name, start, step }) =>
    kind === "range" && typeof name === "string" ? { name, start: Number(start), step: Number(step) } : [],
  );
  return { hints, ranges };
}
