import { PathcastError } from "@pathcast/core";
import { type ReadOptions, readColumns } from "@pathcast/io";
import { eventsIn } from "@pathcast/table/kit";
import { byteSourceOf, fileLabel } from "./input";
import type { Invocation } from "./invocation";

/** The events of `--events`, whose dates and numbers are written as the series' are. */
export async function readEvents(file: string, { dateOrder, decimal }: ReadOptions, invocation: Invocation) {
  const label = `--events ${fileLabel(file)}`;
  try {
    const table = await readColumns(await byteSourceOf(file, invocation), { dateOrder, decimal });
    const events = eventsIn(table, { decimal });
    for (const note of table.notes) invocation.messages.note(`${label}: ${note}`);
    return events;
  } catch (thrown) {
    if (!(thrown instanceof PathcastError)) throw thrown;
    throw new PathcastError(thrown.code, `${label}: ${thrown.message}`, { cause: thrown });
  }
}
