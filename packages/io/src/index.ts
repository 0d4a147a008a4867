export type { ByteSource, ByteStream } from "./bytes/source";
export type { ChosenColumns, Dataset, DatasetEntry, OutputLabels } from "./dataset";
export type { ReadOptions, RowOptions } from "./options";
export type { PlainTable } from "./plain-table";
export { columnsOfRows, readRows } from "./read-rows";
export { type FileOptions, readColumns, readSeries } from "./read-series";
export { entryTimes } from "./series/entry-times";
export { formatCsv, type OutputCell } from "./write/csv";
export {
  createForecastWriter,
  type ForecastSummary,
  type ForecastWriter,
  type ForecastWriterOptions,
  summarizeForecast,
} from "./write/forecast";
export { createRowWriter, type RowWriter, type RowWriterOptions, type SeriesRows } from "./write/rows";
