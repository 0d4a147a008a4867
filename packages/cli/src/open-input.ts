import { type Dataset, type ReadOptions, readSeries } from "@pathcast/io";
import { blamingGroups, readingFor, readSource, type Source } from "@pathcast/table/kit";
import { readEvents } from "./events-file";
import { badCall, checkOneStdin } from "./flags/checks";
import { readOptionsOf } from "./flags/reading";
import { byteSourceOf } from "./input";
import type { Invocation } from "./invocation";
import { openSavedFile } from "./saved-file";

/** The flags that say which series a subcommand runs on. */
type SourceFlags = ReadOptions &
  Omit<Parameters<typeof readSource>[1], "events"> & {
    loadModels?: string;
    future?: string;
    events?: string;
  };

/** The series of a run, and the table that they came from unless all are saved models. */
export interface Input {
  source: Source;
  dataset?: Dataset;
}

/** Opens the files of a run, and tells what the reader chose and skipped. */
export async function openInput(
  command: string,
  file: string | undefined,
  flags: SourceFlags,
  invocation: Invocation,
): Promise<Input> {
  const { loadModels, future } = flags;
  checkOneStdin(file, "--load-models", loadModels);
  checkOneStdin(file, "--future", future);
  if (future !== undefined && file === undefined)
    throw badCall("--future needs the file of the history beside it.");
  checkOneStdin(file, "--events", flags.events);
  const events = flags.events === undefined ? undefined : await readEvents(flags.events, flags, invocation);
  const saved = loadModels === undefined ? undefined : await openSavedFile(loadModels, invocation);
  const dataset =
    file === undefined
      ? undefined
      : await readDataset(file, readingFor({ ...flags, future: undefined }, saved), flags, invocation);
  const given = saved ? { dataset, saved } : dataset && { dataset };
  if (!given) {
    throw badCall(
      `${command} needs a file, such as "pathcast ${command} sales.csv", or "-" for stdin, or --load-models.`,
    );
  }
  const source = readSource(given, { ...flags, events, looksBack: command !== "forecast" });
  for (const note of source.notes) invocation.messages.note(note);
  return { source, dataset };
}

export async function readDataset(
  file: string,
  reading: ReadOptions,
  flags: SourceFlags,
  invocation: Invocation,
): Promise<Dataset> {
  const future = flags.future === undefined ? undefined : await byteSourceOf(flags.future, invocation);
  return readSeries(await byteSourceOf(file, invocation), { ...readOptionsOf(reading), future }).catch(
    (thrown) => {
      throw blamingGroups(thrown, flags);
    },
  );
}
