import { formatMoment } from "@pathcast/core/kit";
import type { ColumnData, SchemaElement } from "hyparquet";
import { orDamaged } from "../errors";
import { checkCell, checkSize } from "../table/builder";
import { type Cell, Column } from "../table/column";
import { type Table, uniqueNames } from "../table/table";
import { listed } from "../words";
import { checkPages } from "./parquet-pages";

/** Reads one column of one row group at a time, so that only that much is ever unpacked. */
export async function readParquet(bytes: Uint8Array<ArrayBuffer>, notes: string[]): Promise<Table> {
  const { parquetMetadata, parquetRead, parquetSchema } = await import("hyparquet");
  return orDamaged("Parquet file", async () => {
    const file = bytes.buffer;
    const metadata = parquetMetadata(file);
    const groups = metadata.row_groups;
    const parts = groups.flatMap(({ columns }) => columns.flatMap(({ meta_data }) => meta_data ?? []));
    const rows = groups.reduce((total, group) => total + Number(group.num_rows), 0);
    const fields = parquetSchema(metadata).children;
    checkSize(rows, fields.length);
    await checkPages(file, parts);
    const needsCodecs = parts.some(({ codec }) => codec !== "UNCOMPRESSED" && codec !== "SNAPPY");
    const compressors = needsCodecs ? (await import("hyparquet-compressors")).compressors : undefined;

    const nested = fields.filter(({ children }) => children.length > 0).map(({ element }) => element.name);
    if (nested.length > 0) notes.push(`Skipped the nested columns ${listed(nested)}.`);
    const flat = fields.filter(({ children }) => children.length === 0).map(({ element }) => element);
    const columns = uniqueNames(flat.map(({ name }) => name.replace("__index_level_0__", "index"))).map(
      (name) => new Column(name),
    );
    const periods = pandasPeriods(metadata.key_value_metadata?.find(({ key }) => key === "pandas")?.value);
    let rowStart = 0;
    for (const group of groups) {
      const rowEnd = rowStart + Number(group.num_rows);
      for (const [index, element] of flat.entries()) {
        const chunks: ColumnData[] = [];
        await parquetRead({
          file,
          metadata,
          compressors,
          rowStart,
          rowEnd,
          columns: [element.name],
          onChunk: (chunk) => chunks.push(chunk),
        });
        const period = periods.get(element.name);
        let row = rowStart;
        for (const { columnData } of chunks.sort((a, b) => a.rowStart - b.rowStart)) {
          for (const value of columnData)
            columns[index].push(
              checkCell(
                period && value !== null ? period(Number(value)) : cellOf(value, element),
                ++row,
                element.name,
              ),
            );
        }
        if (row !== rowEnd) throw new Error(`the column ${element.name} has ${row} of ${rowEnd} rows`);
      }
      rowStart = rowEnd;
    }
    return { columns, rows, rowNumber: (row) => row + 1 };
  });
}

/** The months in each of pandas' periods, which it stores as counts from 1970. */
const PERIOD_MONTHS: Record<string, number> = { M: 1, "Q-DEC": 3, "Y-DEC": 12, "A-DEC": 12 };

/** For each column of pandas' periods, what turns a count into its first day. */
function pandasPeriods(description = ""): Map<string, (count: number) => string> {
  const found = description.matchAll(
    /"field_name": "([^"]*)",[^{}]{0,99}"numpy_type": "period\[(D|M|[QYA]-DEC)\]"/g,
  );
  const reader = (unit: string) => (count: number) => {
    const wall = unit === "D" ? Date.UTC(1970, 0, 1 + count) : Date.UTC(1970, count * PERIOD_MONTHS[unit]);
    return Number.isNaN(wall) ? "" : formatMoment({ wall, dateOnly: true });
  };
  return new Map(Array.from(found, ([, name, unit]) => [name, reader(unit)]));
}

function cellOf(value: unknown, { type, logical_type: logical }: SchemaElement): Cell {
  if (typeof value === "number") return type === "FLOAT" ? shortestSingle(value) : value;
  if (!(value instanceof Date)) return String(value ?? "");
  if (Number.isNaN(value.getTime())) return "";
  const offset = logical?.type === "TIMESTAMP" && logical.isAdjustedToUTC ? 0 : undefined;
  return formatMoment({ wall: value.getTime(), offset, dateOnly: type === "INT32" });
}

/** The number that was stored in single precision: 12.8, not 12.800000190734863. */
function shortestSingle(value: number): number {
  const candidates = [6, 7, 8, 9].map((digits) => Number(value.toPrecision(digits)));
  return candidates.find((candidate) => Math.fround(candidate) === value) ?? value;
}
