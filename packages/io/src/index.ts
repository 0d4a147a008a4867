export type { ByteSource, ByteStream } from "./bytes/source";
export type { ChosenColumns, Dataset, DatasetEntry, OutputLabels } from "./dataset";
export type { ReadOptions } from "./options";
export { readSeries } from "./read-series";
export { formatCsv, type OutputCell } from "./write/csv";
export {
  createForecastWriter,
  entryTimes,
  type ForecastSummary,
  type ForecastWriter,
  type ForecastWriterOptions,
  summarizeForecast,
} from "./write/forecast";
