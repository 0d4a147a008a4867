import type { ColumnData, SchemaElement, SchemaTree } from "hyparquet";
import { orDamaged } from "../../errors";
import { isNamed } from "../../roles/names";
import { checkSize } from "../../table/builder";
import { type Cell, Column } from "../../table/column";
import { RecordBuilder } from "../../table/records";
import { type Table, uniqueNames } from "../../table/table";
import { listed } from "../../words";
import { type CellReader, cellReaderOf } from "./cells";
import { loadCodecs } from "./codecs";
import { readHints } from "./hints";
import { checkPages } from "./pages";

/** A column of cells, or of lists of cells. */
interface Field {
  name: string;
  leaf: SchemaElement;
  isList: boolean;
  read: CellReader;
}

/** Reads one column of one row group at a time, so that only that much is ever unpacked. */
export async function readParquet(bytes: Uint8Array<ArrayBuffer>, notes: string[]): Promise<Table> {
  const { parquetMetadata, parquetRead, parquetSchema } = await import("hyparquet");
  return orDamaged("Parquet file", async () => {
    const file = bytes.buffer;
    const metadata = parquetMetadata(file);
    const groups = metadata.row_groups;
    const rows = groups.reduce((total, group) => total + Number(group.num_rows), 0);
    const trees = parquetSchema(metadata).children;
    checkSize(rows, trees.length);
    const { hints, ranges } = readHints(metadata.key_value_metadata);
    const readable = trees.flatMap((tree): Field[] => {
      const [{ name }, leaf] = [tree.element, leafOf(tree)];
      const read = leaf && cellReaderOf(leaf, hints.get(name));
      return read
        ? [{ name, leaf, read, isList: leaf !== tree.element || leaf.repetition_type === "REPEATED" }]
        : [];
    });
    const fields = holdsSeriesInLists(readable) ? readable : readable.filter(({ isList }) => !isList);
    const names = new Set(fields.map(({ name }) => name));
    const skipped = trees.map(({ element }) => element.name).filter((name) => !names.has(name));
    if (skipped.length > 0) notes.push(`Skipped ${listed(skipped)}: no series can use that type of column.`);

    const parts = groups
      .flatMap(({ columns }) => columns.flatMap(({ meta_data }) => meta_data ?? []))
      .filter(({ path_in_schema }) => names.has(path_in_schema[0]));
    if (fields.some(({ isList }) => isList))
      for (const name of names) checkSize(valuesUnder(name), names.size);
    await checkPages(file, parts);
    const compressors = await loadCodecs(new Set(parts.map(({ codec }) => codec)));

    function valuesUnder(name: string): number {
      return parts.reduce(
        (total, part) => total + (part.path_in_schema[0] === name ? Number(part.num_values) : 0),
        0,
      );
    }
    async function readValues(
      { name }: Field,
      rowStart: number,
      rowEnd: number,
    ): Promise<Iterable<unknown>[]> {
      const chunks: ColumnData[] = [];
      const onChunk = (chunk: ColumnData) => chunks.push(chunk);
      await parquetRead({
        file,
        metadata,
        compressors,
        rowStart,
        rowEnd,
        columns: [name],
        utf8: false,
        onChunk,
      });
      const count = chunks.reduce((total, { columnData }) => total + columnData.length, 0);
      if (count !== rowEnd - rowStart)
        throw new Error(`the column ${name} has ${count} of ${rowEnd - rowStart} rows`);
      return chunks.sort((a, b) => a.rowStart - b.rowStart).map(({ columnData }) => columnData);
    }
    let rowEnd = 0;
    const spans = groups.map(({ num_rows }): [number, number] => {
      rowEnd += Number(num_rows);
      return [rowEnd - Number(num_rows), rowEnd];
    });

    if (fields.some(({ isList }) => isList)) {
      const builder = new RecordBuilder(notes);
      for (const [from, to] of spans) {
        const records = Array.from({ length: to - from }, (): Record<string, unknown> => Object.create(null));
        for (const field of fields) {
          const values = (await readValues(field, from, to)).flatMap((chunk) => [...chunk]);
          for (const [row, value] of values.entries())
            records[row][field.name] = Array.isArray(value)
              ? value.map((item) => cellOf(item, field))
              : cellOf(value, field);
        }
        for (const record of records) builder.add(record);
      }
      return builder.finish();
    }

    const titles = [...fields, ...ranges].map(({ name }) => name.replace("__index_level_0__", "index"));
    const columns = uniqueNames(titles).map((name) => new Column(name));
    for (const [index, { name }] of fields.entries()) columns[index].zone = hints.get(name)?.zone;
    for (const [from, to] of spans) {
      for (const [index, field] of fields.entries()) {
        for (const chunk of await readValues(field, from, to))
          for (const value of chunk) columns[index].push(cellOf(value, field));
      }
    }
    for (const [index, { start, step }] of ranges.entries())
      for (let row = 0; row < rows; row++) columns[fields.length + index].push(start + row * step);
    return { columns, rows, rowNumber: (row) => row + 1 };
  });
}

function cellOf(value: unknown, { read }: Field): Cell {
  return value === null || value === undefined ? "" : read(value);
}

/** The element that holds the values of a plain column, or of a list of plain values. */
function leafOf({ element, children }: SchemaTree): SchemaElement | undefined {
  if (children.length === 0) return element;
  const isList = element.converted_type === "LIST" || element.logical_type?.type === "LIST";
  const [item, other] = children[0].children.length > 0 ? children[0].children : children;
  return isList && !other && item.children.length === 0 ? item.element : undefined;
}

/** Whether the numbers to forecast are in lists, and not beside them. */
function holdsSeriesInLists(fields: readonly Field[]): boolean {
  const numeric = fields.filter(
    ({ leaf }) =>
      /^(FLOAT|DOUBLE)$/.test(leaf.type ?? "") ||
      (/^INT(32|64)$/.test(leaf.type ?? "") &&
        !/^(DATE|TIME)/.test(leaf.logical_type?.type ?? leaf.converted_type ?? "")),
  );
  const measures = numeric.filter((field) => !isNamed(field, "id", "seriesId", "time"));
  const named = measures.filter((field) => isNamed(field, "target", "list"));
  return measures.length > 0 && (named.length > 0 ? named : measures).every(({ isList }) => isList);
}
