// `@pathcast/io/rows`: reading from objects, without the libraries that the file formats need.
export type { ChosenColumns, Dataset, DatasetEntry, OutputLabels } from "./dataset";
export type { RowOptions } from "./options";
export type { PlainTable } from "./plain-table";
export { columnsOfRows, readRows } from "./read-rows";
export { entryTimes } from "./series/entry-times";
