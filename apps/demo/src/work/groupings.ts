// Columns that the reader skipped, but that sort the series into groups, as a category does products.
import { type Dataset, readSeries } from "pathcast/io";
import type { FileRequest } from "./messages";

/** Each column that is tried costs another reading of the file. */
const MOST_TRIED = 5;
const MOST_BYTES_READ = 20_000_000;

/** The skipped columns that hold one value for each series, and the same for some. */
export async function groupingColumns(dataset: Dataset, file: FileRequest): Promise<string[]> {
  const { columns, chosen, size } = dataset;
  if (chosen.id.length === 0 || size < 3) return [];
  const used = Object.values(chosen).flat();
  const tried = Math.min(MOST_TRIED, Math.floor(MOST_BYTES_READ / file.bytes.size));
  const found: string[] = [];
  for (const column of columns.filter((name) => !used.includes(name)).slice(0, tried)) {
    const groups = await countGroups(column, dataset, file).catch(() => 0);
    if (groups > 1 && groups < size) found.push(column);
  }
  return found;
}

/** 0 if the column would split a series. */
async function countGroups(column: string, { chosen, size }: Dataset, file: FileRequest): Promise<number> {
  const keyed = await readSeries(file.bytes, { ...file.options, id: [column, ...chosen.id] });
  if (keyed.size !== size) return 0;
  return new Set(Array.from({ length: size }, (_, index) => keyed.id(index).split(" / ")[0])).size;
}
