/// <reference path="./compressors.d.ts" />
import type { CompressionCodec, Compressors } from "hyparquet";
import { unreadable } from "../../errors";

/**
 * Loads what unpacks these codecs; hyparquet has Snappy itself. The main file of hyparquet-compressors
 * starts WebAssembly as it loads, which some pages forbid, so its codecs are taken one by one.
 */
export async function loadCodecs(codecs: ReadonlySet<CompressionCodec>): Promise<Compressors> {
  const compressors: Compressors = {};
  if (codecs.has("LZO"))
    throw unreadable("The Parquet file is packed with LZO. Save it with Snappy, zstd or gzip.");
  if (codecs.has("ZSTD")) {
    const { decompress } = await import("fzstd");
    compressors.ZSTD = (bytes, length) => decompress(bytes, new Uint8Array(length));
  }
  if (codecs.has("GZIP")) {
    const { Decompress } = await import("fflate");
    compressors.GZIP = (bytes, length) => {
      const unpacked = new Uint8Array(length);
      let filled = 0;
      // A page may hold several members, and more bytes than it promised are an error here.
      new Decompress((piece) => {
        unpacked.set(piece, filled);
        filled += piece.length;
      }).push(bytes, true);
      return unpacked.subarray(0, filled);
    };
  }
  if (codecs.has("BROTLI"))
    compressors.BROTLI = (await import("hyparquet-compressors/src/brotli.js")).decompressBrotli;
  if (codecs.has("LZ4") || codecs.has("LZ4_RAW")) {
    const { decompressLz4, decompressLz4Raw } = await import("hyparquet-compressors/src/lz4.js");
    Object.assign(compressors, { LZ4: decompressLz4, LZ4_RAW: decompressLz4Raw });
  }
  return compressors;
}
