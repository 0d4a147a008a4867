import { damaged } from "../errors";
import { checkLimit } from "../limits";
import { crc32 } from "./crc32";
import { type Chunks, joinBytes } from "./source";

/** The checksum and the length, four bytes each, that end every member of a gzip file. */
const TRAILER = 8;

/** Unpacks a gzip file of one member or several. fflate checks neither the checksum nor the length, so this does. */
export async function* gunzip(chunks: Chunks): Chunks {
  const { Gunzip } = await import("fflate");
  const unpacked: Uint8Array[] = [];
  let [total, crc, length] = [0, 0, 0];
  /** The last two chunks, and how many bytes have come in all. */
  let [recent, received] = [[] as Uint8Array[], 0];

  const endMember = (end: number) => {
    const { buffer } = joinBytes(recent);
    const trailer = new DataView(buffer, buffer.byteLength - (received - end) - TRAILER);
    if (trailer.getUint32(0, true) !== crc || trailer.getUint32(4, true) !== length % 2 ** 32)
      throw new Error("its checksum does not match");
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
  const run = (step: () => void) => {
    try {
      step();
    } catch (error) {
      throw damaged("gzip file", error);
    }
    return unpacked.splice(0);
  };
  for await (const chunk of chunks) {
    recent = [...recent.slice(-1), chunk];
    received += chunk.length;
    yield* run(() => stream.push(chunk));
  }
  yield* run(() => endMember(received));
}
