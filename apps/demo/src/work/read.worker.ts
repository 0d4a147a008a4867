import { type Dataset, readSeries } from "pathcast/io";
import { answerRequests, messageOf } from "./answer-requests";
import type { ReadRequest, ReadResult } from "./messages";

/** Choosing another series must not read the whole file again. */
let latest: { key: number; dataset: Dataset } | undefined;

answerRequests(async ({ key, bytes, options, index }: ReadRequest): Promise<ReadResult> => {
  if (latest?.key !== key) latest = { key, dataset: await readSeries(bytes, options).catch(explain) };
  const { dataset } = latest;
  const { columns, chosen, labels, notes } = dataset;
  const ids = Array.from({ length: dataset.size }, (_, position) => dataset.id(position));
  const table = { columns, chosen, labels, notes, ids };
  try {
    return { table, entry: dataset.get(index) };
  } catch (error) {
    return { table, fault: messageOf(error) };
  }
});

/** A browser refuses to read a folder, or a file that has changed since it was chosen, in words that name neither. */
function explain(error: unknown): never {
  if (!(error instanceof DOMException || error instanceof TypeError)) throw error;
  throw new Error(
    `The browser could not read it (${error.message}). If it has changed or moved, choose it again.`,
  );
}
