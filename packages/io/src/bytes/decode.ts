import { ambiguous, unreadable } from "../errors";
import { checkLimit } from "../limits";
import { decoderOf, guessEncoding, tryDecode } from "./encoding";
import { type Chunks, joinBytes } from "./source";

export type Texts = AsyncGenerator<string, void>;

/** The text of a file, with every line ending as a line feed. `head` is its first chunk. */
export async function* decodeText(
  chunks: Chunks,
  head: Uint8Array,
  encoding: string | undefined,
  notes: string[],
): Texts {
  const marked = markedEncoding(head);
  if (marked && marked !== "utf-8") notes.push("Read the text as UTF-16.");
  const known = marked ?? encoding;
  if (!known?.match(/^utf-?16/i) && isBinary(head)) {
    throw unreadable("The file is not text, an xlsx workbook or Parquet. Save it as one of those.");
  }
  let held = "";
  for await (const decoded of known ? decodeAs(chunks, known, !marked) : decodeUnmarked(chunks, notes)) {
    // A carriage return at the end may be the first half of a line ending.
    const text = held + decoded;
    held = text.endsWith("\r\r") ? "\r\r" : text.endsWith("\r") ? "\r" : "";
    yield text.slice(0, text.length - held.length).replace(/\r\r\n|\r\n?/g, "\n");
  }
  if (held) yield "\n";
}

/** What a byte-order mark says, or the zero bytes of UTF-16 without one. */
function markedEncoding(head: Uint8Array): string | undefined {
  const [first, second, third] = head;
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  const zeros = [0, 0];
  for (let index = 0; index < head.length; index++) zeros[index % 2] += Number(head[index] === 0);
  if (Math.max(...zeros) < head.length / 4 || Math.min(...zeros) > head.length / 20) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

function isBinary(head: Uint8Array): boolean {
  const controls = head.filter((byte) => byte < 9 || (byte > 13 && byte < 26));
  return controls.length > 2 + head.length / 20;
}

async function* decodeAs(chunks: AsyncIterable<Uint8Array>, encoding: string, mayBeOther: boolean): Texts {
  const decoder = decoderOf(encoding);
  const decode = (bytes?: Uint8Array) => {
    const text = tryDecode(decoder, bytes);
    if (text !== undefined) return text;
    const advice = mayBeOther
      ? "Save it as UTF-8, or name its character set with `encoding`."
      : "Save it again as UTF-8.";
    throw ambiguous(`The file is not all ${encoding} text. ${advice}`);
  };
  let total = 0;
  for await (const chunk of chunks) {
    total += chunk.length;
    checkLimit("textBytes", total);
    yield decode(chunk);
  }
  yield decode();
}

/** ASCII suits every character set, so the choice waits for the first chunk that has anything else. */
async function* decodeUnmarked(chunks: Chunks, notes: string[]): Texts {
  const ascii = decoderOf("utf-8");
  let total = 0;
  for await (const chunk of chunks) {
    total += chunk.length;
    checkLimit("textBytes", total);
    const text = tryDecode(ascii, chunk);
    if (text?.length === chunk.length) {
      yield text;
      continue;
    }
    const following = await chunks.next();
    const sample = following.done ? chunk : joinBytes([chunk, following.value]);
    const isUtf8 =
      tryDecode(decoderOf("utf-8"), sample) !== undefined &&
      (!following.done || (sample.at(-1) as number) < 0xc0);
    const encoding = isUtf8 ? "utf-8" : await guessEncoding(sample);
    if (!isUtf8) notes.push(`Read the text as ${encoding}; \`encoding\` names another character set.`);
    yield* decodeAs(prepend(sample, chunks), encoding, !isUtf8);
  }
}

async function* prepend(first: Uint8Array, rest: Chunks): Chunks {
  yield first;
  yield* rest;
}
