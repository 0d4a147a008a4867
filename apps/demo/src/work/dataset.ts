import { type Dataset, readSeries } from "pathcast/io";
import type { FileRequest } from "./messages";

/** Choosing another series or setting must not read the whole file again. */
let latest: { key: number; dataset: Dataset } | undefined;

export async function datasetOf({ key, bytes, options }: FileRequest): Promise<Dataset> {
  if (latest?.key !== key) latest = { key, dataset: await readSeries(await opened(bytes), options) };
  return latest.dataset;
}

/** A browser refuses a folder, or a file that has changed since it was chosen, as a "network error". */
async function opened(bytes: Blob): Promise<Blob> {
  try {
    await bytes.slice(0, 1).arrayBuffer();
    return bytes;
  } catch {
    throw new Error("It is a folder, or has changed or moved since it was chosen. Choose the file again.");
  }
}
