import { statSync } from "node:fs";
import { StringDecoder } from "node:string_decoder";
import { loadModel } from "@pathcast/auto";
import { type SavedModels, type SavedSeries, savedSeriesIn, scanSavedModels } from "@pathcast/table/kit";
import { fileLabel, readBytes } from "./input";
import type { Invocation } from "./invocation";

/** An intact file of saved models. */
export interface SavedFile extends SavedModels {
  /** Reads the models one at a time, since all of them may not fit in memory. */
  series(): AsyncIterable<SavedSeries>;
}

type Lines = () => AsyncIterable<string> | Iterable<string>;

/** Goes through the whole file once, so that damage is found before any work starts. */
export async function readSavedModels(file: string, invocation: Invocation): Promise<SavedFile> {
  const lines = await repeatableLines(file, invocation);
  const scan = scanSavedModels(fileLabel(file), loadModel);
  for await (const text of lines()) scan.add(text);
  const models = scan.end();
  return {
    ...models,
    async *series() {
      if (models.lone) return yield models.lone;
      for await (const text of lines()) {
        const line = savedSeriesIn(text);
        if (line) yield line;
      }
    },
  };
}

/** A pipe can be read only once, so its lines are kept. */
async function repeatableLines(file: string, invocation: Invocation): Promise<Lines> {
  const read = () => splitLines(readBytes(file, invocation));
  if (file !== "-" && isRegularFile(file)) return read;
  const kept = await collect(read());
  return () => kept;
}

function isRegularFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    // Reading it will say what is wrong.
    return false;
  }
}

/** Trimming also removes a byte order mark and carriage returns. */
async function* splitLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  const decoder = new StringDecoder();
  let open = "";
  for await (const chunk of chunks) {
    const pieces = decoder.write(chunk).split("\n");
    pieces[0] = open + pieces[0];
    open = pieces.pop() ?? "";
    for (const piece of pieces) yield piece.trim();
  }
  yield open.trim();
}

async function collect(lines: ReturnType<Lines>): Promise<string[]> {
  const all: string[] = [];
  for await (const line of lines) all.push(line);
  return all;
}
