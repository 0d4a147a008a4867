import type { Inflate } from "fflate";
import { crc32 } from "../../bytes/crc32";
import { checkLimit } from "../../limits";

/** Where a part lies in the archive, and what its index promises. */
interface Entry {
  method: number;
  crc: number;
  packed: number;
  size: number;
  header: number;
}

const SIGNATURES = { end: 0x06054b50, end64: 0x07064b50, entry: 0x02014b50 };
const [STORED, DEFLATED] = [0, 8];
/** Stands for a number that is too long for its field, and follows in the zip64 extension. */
const SEE_ZIP64 = 0xffffffff;
const CHUNK_BYTES = 1 << 14;

/** The parts of a zip archive, unpacked piece by piece and checked. It throws plain errors for damage. */
export class Archive {
  readonly #view: DataView;
  readonly #entries = new Map<string, Entry>();

  constructor(
    private readonly bytes: Uint8Array,
    private readonly Inflater: typeof Inflate,
  ) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let at = this.#indexStart();
    while (this.#long(at) === SIGNATURES.entry) at = this.#readEntry(at);
    if (this.#entries.size === 0) throw new Error("its index is broken");
    const isXml = ([name]: [string, Entry]) => /\.(xml|rels)$/.test(name);
    const total = [...this.#entries].filter(isXml).reduce((sum, [, { size }]) => sum + size, 0);
    checkLimit("workbookBytes", total, "The workbook");
  }

  has(name: string): boolean {
    return this.#entries.has(partKey(name));
  }

  /** The bytes of a part. The checksum is tested at its end. */
  *read(name: string): Generator<Uint8Array, void> {
    const entry = this.#entries.get(partKey(name));
    if (!entry) throw new Error(`it lacks the part ${name}`);
    const { method, packed, size, header } = entry;
    if (method !== STORED && method !== DEFLATED) throw new Error(`${name} is packed in an unknown way`);
    checkLimit("workbookBytes", size, "The workbook");
    const start = header + 30 + this.#short(header + 26) + this.#short(header + 28);
    const bytes = this.bytes.subarray(start, start + packed);
    const pieces: Uint8Array[] = [];
    const inflater = new this.Inflater((piece) => pieces.push(piece));
    let [crc, length] = [0, 0];
    for (let from = 0; from < bytes.length && length <= size; from += CHUNK_BYTES) {
      const chunk = bytes.subarray(from, from + CHUNK_BYTES);
      if (method === STORED) pieces.push(chunk);
      else inflater.push(chunk, from + CHUNK_BYTES >= bytes.length);
      for (const piece of pieces.splice(0)) {
        crc = crc32(piece, crc);
        length += piece.length;
        yield piece;
      }
    }
    if (crc !== entry.crc || length !== size) throw new Error(`${name} does not match its checksum`);
  }

  #indexStart(): number {
    // Only a comment, of 65,535 bytes at most, may follow the last record.
    for (let end = this.bytes.length - 22; end >= Math.max(0, this.bytes.length - 22 - 0xffff); end--) {
      if (this.#long(end) !== SIGNATURES.end) continue;
      const isZip64 = end >= 20 && this.#long(end - 20) === SIGNATURES.end64;
      return isZip64 ? this.#huge(this.#huge(end - 12) + 48) : this.#long(end + 16);
    }
    throw new Error("its index is missing");
  }

  /** Returns where the next entry starts. */
  #readEntry(at: number): number {
    const extras = at + 46 + this.#short(at + 28);
    const extrasEnd = extras + this.#short(at + 30);
    let zip64 = extras;
    while (zip64 < extrasEnd && this.#short(zip64) !== 1) zip64 += 4 + this.#short(zip64 + 2);
    let wide = 0;
    const [size, packed, header] = [24, 20, 42].map((field) =>
      this.#long(at + field) === SEE_ZIP64 ? this.#huge(zip64 + 4 + 8 * wide++) : this.#long(at + field),
    );
    const name = new TextDecoder().decode(this.bytes.subarray(at + 46, extras));
    this.#entries.set(partKey(name), {
      method: this.#short(at + 10),
      crc: this.#long(at + 16),
      size,
      packed,
      header,
    });
    return extrasEnd + this.#short(at + 32);
  }

  #short(at: number): number {
    return this.#view.getUint16(at, true);
  }

  #long(at: number): number {
    return this.#view.getUint32(at, true);
  }

  #huge(at: number): number {
    return this.#long(at) + 2 ** 32 * this.#long(at + 4);
  }
}

/** Names of parts are compared without regard to case, and some Windows programs write backslashes. */
function partKey(name: string): string {
  return name.replaceAll("\\", "/").replace(/^\//, "").replaceAll("%20", " ").toLowerCase();
}
