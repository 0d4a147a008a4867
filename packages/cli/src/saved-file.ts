import { closeSync, openSync, readSync, statSync } from "node:fs";
import { StringDecoder } from "node:string_decoder";
import { readSavedFile } from "@pathcast/table/kit";
import { fileLabel, readBytes } from "./input";
import type { Invocation } from "./invocation";
import { readFailure } from "./output/system-errors";
import { AS_BIGINT } from "./stat-options";

const CHUNK_BYTES = 65_536;

/** A file is read again for each pass, since its models may not fit in memory. A pipe's bytes have to be kept. */
export async function openSavedFile(file: string, invocation: Invocation) {
  if (file !== "-" && isRegularFile(file))
    return readSavedFile(fileLabel(file), () => splitLines(chunksOf(file)));
  const kept: Buffer[] = [];
  for await (const chunk of readBytes(file, invocation)) kept.push(chunk);
  return readSavedFile(fileLabel(file), () => splitLines(kept));
}

function isRegularFile(file: string): boolean {
  try {
    return statSync(file, AS_BIGINT).isFile();
  } catch {
    // Reading it will say what is wrong.
    return false;
  }
}

function* chunksOf(file: string): Generator<Buffer> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    const buffer = Buffer.alloc(CHUNK_BYTES);
    for (let size = readSync(descriptor, buffer); size > 0; size = readSync(descriptor, buffer)) {
      yield buffer.subarray(0, size);
    }
  } catch (error) {
    throw readFailure(fileLabel(file), error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function* splitLines(chunks: Iterable<Buffer>): Generator<string> {
  const decoder = new StringDecoder();
  let open = "";
  for (const chunk of chunks) {
    const pieces = decoder.write(chunk).split("\n");
    pieces[0] = open + pieces[0];
    open = pieces.pop() ?? "";
    yield* pieces;
  }
  yield open;
}
