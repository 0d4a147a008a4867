import { type Dataset, readSeries } from "pathcast/io";
import { answerRequests, messageOf } from "./answer-requests";
import type { ReadRequest, ReadResult } from "./messages";

/** Choosing another series must not read the whole file again. */
let latest: { key: number; dataset: Dataset } | undefined;

answerRequests(async ({ key, bytes, options, index }: ReadRequest): Promise<ReadResult> => {
  if (latest?.key !== key) latest = { key, dataset: await readSeries(await opened(bytes), options) };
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

/** A browser refuses a folder, or a file that has changed since it was chosen, as a "network error". */
async function opened(bytes: Blob): Promise<Blob> {
  try {
    await bytes.slice(0, 1).arrayBuffer();
    return bytes;
  } catch {
    throw new Error("It is a folder, or has changed or moved since it was chosen. Choose the file again.");
  }
}
