import { damaged } from "../errors";
import { checkLimit } from "../limits";
import { crc32 } from "./crc32";
import { type Chunks, joinBytes } from "./source";

/** The checksum and the length, four bytes each, that end every member of a gzip file. */
const TRAILER = 8;
/** The most zeros that can end a member: its trailer, if it is empty, and the end of its last block. */
const OWN_ZEROS = TRAILER + 4;
/** A member's header may lie between its predecessor's trailer and the news that this has ended. */
const KEPT_BYTES = 1 << 16;

/**
 * Unpacks a gzip file of one member or several, which tape and block devices may pad with zeros.
 * fflate checks neither the checksum nor the length, so this does.
 */
export async function* gunzip(chunks: Chunks): Chunks {
  const { Gunzip } = await import("fflate");
  const unpacked: Uint8Array[] = [];
  let [total, crc, length] = [0, 0, 0];
  /** The latest bytes, and how many have come in all. */
  let [recent, received] = [new Uint8Array(0), 0];

  const endsMember = (end: number) => {
    const trailer = new DataView(recent.buffer, recent.length - (received - end) - TRAILER);
    return trailer.getUint32(0, true) === crc && trailer.getUint32(4, true) === length % 2 ** 32;
  };
  const endMember = (end: number) => {
    if (!endsMember(end)) throw new Error("its checksum does not match");
    [crc, length] = [0, 0];
  };
  const stream = new Gunzip((part) => {
    crc = crc32(part, crc);
    length += part.length;
    total += part.length;
    checkLimit("unpackedBytes", total);
    unpacked.push(part);
  });
  stream.onmember = endMember;
  const push = (bytes: Uint8Array) => {
    recent = joinBytes([recent.subarray(-KEPT_BYTES), bytes]);
    received += bytes.length;
    stream.push(bytes);
  };
  const run = (step: () => void) => {
    try {
      step();
    } catch (error) {
      throw damaged("gzip file", error);
    }
    return unpacked.splice(0);
  };
  /** Zeros wait until something else follows them. */
  let zeros = 0;
  for await (const chunk of chunks) {
    let end = chunk.length;
    while (chunk[end - 1] === 0) end--;
    if (end > 0) {
      for (; zeros > 0; zeros -= KEPT_BYTES)
        yield* run(() => push(new Uint8Array(Math.min(zeros, KEPT_BYTES))));
      zeros = 0;
      yield* run(() => push(chunk.subarray(0, end)));
    }
    zeros += chunk.length - end;
  }
  yield* run(() => {
    for (let left = Math.min(zeros, OWN_ZEROS); left > 0 && !endsMember(received); left--)
      push(Uint8Array.of(0));
    endMember(received);
  });
}
