import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import type { Readable } from "node:stream";
import type { ByteSource } from "@pathcast/io";
import type { Invocation } from "./invocation";
import { readFailure } from "./output/system-errors";

/** A file in a message. */
export function fileLabel(file: string): string {
  return file === "-" ? "stdin" : JSON.stringify(file);
}

/** The bytes of a file, or of stdin for "-". A failure to read them names the file. */
export async function* readBytes(file: string, { streams, messages }: Invocation): AsyncGenerator<Buffer> {
  if (file === "-" && streams.stdin.isTTY) messages.note("Reading from the terminal. End with Ctrl-D.");
  try {
    const source: Readable = file === "-" ? streams.stdin : createReadStream(file);
    for await (const chunk of source) yield typeof chunk === "string" ? Buffer.from(chunk) : chunk;
  } catch (error) {
    throw readFailure(fileLabel(file), error);
  }
}

/** A small file as text: UTF-8, or the UTF-16 that PowerShell writes. */
export async function readText(file: string, invocation: Invocation): Promise<string> {
  const chunks: Buffer[] = [];
  for await (const chunk of readBytes(file, invocation)) chunks.push(chunk);
  const bytes = Buffer.concat(chunks);
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : "utf-8").decode(bytes);
}

/** A regular file in the shape of a `Blob`, which the reader may go through twice to count its rows first. */
export async function byteSourceOf(file: string, invocation: Invocation): Promise<ByteSource> {
  const found = file === "-" ? undefined : await stat(file).catch(() => undefined);
  if (!found?.isFile() || file.startsWith("/dev/")) return readBytes(file, invocation);
  const getReader = () => {
    const chunks = readBytes(file, invocation);
    return {
      read: () => chunks.next().then(({ done = false, value }) => ({ done, value })),
      cancel: async () => void (await chunks.return(undefined)),
    };
  };
  return { size: found.size, stream: () => ({ getReader }) };
}
