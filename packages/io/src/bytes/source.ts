import { invalidOption } from "@pathcast/core/kit";
import { checkLimit } from "../limits";

/** The part of a web `ReadableStream` that reading needs. */
export interface ByteStream {
  /** Gives the reader from which the chunks are taken. */
  getReader(): { read(): Promise<{ done: boolean; value?: Uint8Array }>; cancel(): Promise<void> };
}

/** The bytes of a file: whole, in chunks (as a Node stream gives them), as a web stream, or as a `File` or `Blob`, whose `size` says that it may be read twice. */
export type ByteSource =
  | Uint8Array
  | ArrayBuffer
  | Iterable<Uint8Array>
  | AsyncIterable<Uint8Array>
  | ByteStream
  | { stream(): ByteStream; size?: number };

export type Chunks = AsyncGenerator<Uint8Array, void>;

/** Small enough that the rows of one chunk die young. */
const CHUNK_BYTES = 1 << 16;

/** The bytes in chunks of one size, the last aside, so that no result depends on how they arrived. */
export async function* evenChunks(source: ByteSource): Chunks {
  let chunk = new Uint8Array(CHUNK_BYTES);
  let filled = 0;
  for await (const piece of piecesOf(source)) {
    if (!ArrayBuffer.isView(piece)) throw invalidOption("Each chunk of a file", "a Uint8Array", piece);
    const bytes = new Uint8Array(piece.buffer, piece.byteOffset, piece.byteLength);
    for (let from = 0; from < bytes.length; ) {
      const part = bytes.subarray(from, from + CHUNK_BYTES - filled);
      chunk.set(part, filled);
      from += part.length;
      filled += part.length;
      if (filled < CHUNK_BYTES) continue;
      yield chunk;
      chunk = new Uint8Array(CHUNK_BYTES);
      filled = 0;
    }
  }
  if (filled > 0) yield chunk.subarray(0, filled);
}

/** A way to go through the bytes a second time, if they are whole or a `Blob`. */
export function rereaderOf(source: ByteSource): (() => Chunks) | undefined {
  const isWhole = "byteLength" in Object(source) || ("stream" in Object(source) && "size" in source);
  return isWhole ? () => evenChunks(source) : undefined;
}

function piecesOf(source: ByteSource): Iterable<unknown> | AsyncIterable<unknown> {
  if (typeof source === "object" && source !== null) {
    if (ArrayBuffer.isView(source)) return [source];
    if ("byteLength" in source) return [new Uint8Array(source)];
    if ("getReader" in source) return drain(source);
    if (Symbol.asyncIterator in source || Symbol.iterator in source) return source;
    if (typeof source.stream === "function") return drain(source.stream());
  }
  throw invalidOption("The file", "bytes, a Blob or a stream (TextEncoder turns text into bytes)", source);
}

async function* drain(stream: ByteStream): AsyncGenerator<unknown> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel().catch(() => {});
  }
}

/** The first item, and all of them again. */
export async function peek<Item>(
  items: AsyncGenerator<Item, void>,
): Promise<[first: Item | undefined, all: AsyncGenerator<Item, void>]> {
  const first = await items.next();
  async function* all() {
    if (first.done) return;
    yield first.value;
    yield* items;
  }
  return [first.done ? undefined : first.value, all()];
}

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((total, part) => total + part.length, 0));
  let filled = 0;
  for (const part of parts) {
    whole.set(part, filled);
    filled += part.length;
  }
  return whole;
}

/** The whole file, for the formats that keep their index at the end. */
export async function collect(chunks: Chunks): Promise<Uint8Array<ArrayBuffer>> {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) checkLimit("packedBytes", parts.push(chunk) * CHUNK_BYTES);
  return joinBytes(parts);
}
