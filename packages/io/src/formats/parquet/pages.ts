import type { ColumnMetaData } from "hyparquet";
import { crc32 } from "../../bytes/crc32";
import { checkLimit } from "../../limits";

/** Thrift's names for the fields of a page's header. */
interface PageHeader {
  /** The sizes unpacked and packed. */
  field_2?: number;
  field_3?: number;
  /** The checksum of the packed bytes, which few writers add. */
  field_4?: number;
  /** A data page of version 1, a dictionary, or a data page of version 2. */
  field_5?: Page;
  field_7?: Page;
  field_8?: Page;
}

interface Page {
  /** The number of values. */
  field_1?: number;
  /** In version 2: the numbers of nulls and rows, and the lengths of the two kinds of levels. */
  field_2?: number;
  field_3?: number;
  field_5?: number;
  field_6?: number;
}

/**
 * Walks the page headers of some columns. The reader believes them, so a damaged one could keep it
 * busy for ever, and one that differs from the file's index could unpack past the limit.
 */
export async function checkPages(file: ArrayBuffer, columns: readonly ColumnMetaData[]): Promise<void> {
  const { deserializeTCompactProtocol } = await import("hyparquet/src/thrift.js");
  const isCount = (value: unknown): value is number => Number.isInteger(value) && Number(value) >= 0;
  let unpacked = 0;
  for (const column of columns) {
    const start = Number(column.dictionary_page_offset || column.data_page_offset);
    const reader = { view: new DataView(file, start, Number(column.total_compressed_size)), offset: 0 };
    let remaining = Number(column.num_values);
    while (remaining > 0) {
      const header: PageHeader = deserializeTCompactProtocol(reader);
      const { field_2: size, field_3: packed, field_7: dictionary, field_8: second } = header;
      const values = (header.field_5 ?? second ?? dictionary)?.field_1;
      const lengths = second ? [second.field_2, second.field_3, second.field_5, second.field_6] : [];
      const whole = isCount(size) && isCount(packed) && isCount(values) && lengths.every(isCount);
      if (!whole || values > (dictionary ? 8 * size + 1 : remaining)) {
        throw new Error(`a page of the column ${column.path_in_schema.join(".")} has a broken header`);
      }
      const bytes = new Uint8Array(file, start + reader.offset, packed);
      if (header.field_4 !== undefined && header.field_4 >>> 0 !== crc32(bytes))
        throw new Error(
          `a page of the column ${column.path_in_schema.join(".")} does not match its checksum`,
        );
      unpacked += size;
      checkLimit("unpackedBytes", unpacked);
      if (!dictionary) remaining -= values;
      reader.offset += packed;
    }
  }
}
