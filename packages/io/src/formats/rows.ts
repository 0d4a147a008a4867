import { DAY, describeValue, formatMoment, isRecord } from "@pathcast/core/kit";
import { datesBegun, machineZone, offsetsIn } from "../cells/zones";
import { unreadable } from "../errors";
import type { Settings } from "../options";
import type { Column } from "../table/column";
import { arrowColumns, fieldsOf } from "../table/objects";
import { RecordBuilder } from "../table/records";
import type { Table } from "../table/table";

const EXAMPLE = 'such as { date: "2025-01-31", sales: 12 }';

/** The table of a program's objects, and those of its columns whose objects could not be understood. */
export function tableOfRows(
  rows: unknown,
  settings: Settings,
  notes: string[],
): Table & { opaque: Column[] } {
  if (typeof rows !== "object" || !(Symbol.iterator in Object(rows)))
    throw unreadable(`The rows must be an array of objects ${EXAMPLE}; got ${describeValue(rows)}.`);
  const { id = [], time = [], value = [], regressors = [], timeZone } = settings;
  const builder = new RecordBuilder(notes, [...id, ...time, ...value, ...regressors]);
  const typed = arrowColumns(rows);
  for (const row of rows as Iterable<unknown>) {
    const fields = fieldsOf(row);
    if (!isRecord(fields) || fields instanceof Date)
      throw unreadable(`Row ${builder.records + 1} must be an object ${EXAMPLE}; got ${describeValue(row)}.`);
    const record = typed.length > 0 ? { ...fields } : fields;
    for (const { name, read } of typed)
      if ((record[name] ?? null) !== null) record[name] = read(record[name]);
    builder.add(record);
  }
  if (builder.records === 0) throw unreadable("The array has no rows.");
  const table = builder.finish();
  const replace = (column: Column) => {
    column.zone ??= typed.find(({ name }) => name === column.name)?.zone;
    const isOwn = builder.dated.has(column) && !table.labels?.includes(column);
    return isOwn ? withPlainDates(column, timeZone) : column;
  };
  return { ...table, columns: table.columns.map(replace), isLocal: true, opaque: [...builder.opaque] };
}

/** A column whose Dates are all local midnights, as database drivers make them, as one of plain dates. */
function withPlainDates(column: Column, timeZone: string | undefined): Column {
  const cells = Array.from({ length: column.size }, (_, code) => column.cell(code));
  const instants = Float64Array.from(cells, (cell) =>
    /\.\d{3}Z$/.test(`${cell}`) ? Date.parse(`${cell}`) : Number.NaN,
  );
  const dates =
    instants.some((instant) => instant % DAY) &&
    datesBegun(instants, [machineZone, timeZone ? offsetsIn(timeZone) : undefined]);
  if (!dates) return column;
  const texts = cells.map((cell, code) =>
    Number.isNaN(dates[code]) ? cell : formatMoment({ wall: dates[code], dateOnly: true }),
  );
  return column.rewritten(texts);
}
