import { checkChoice } from "../checks";
import { PathcastError } from "../errors";

// Node and browsers both have this; declaring it keeps the DOM's types out of the package.
declare const WebAssembly: {
  validate(bytes: Uint8Array): boolean;
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: unknown };
};

/** `"auto"` uses WebAssembly SIMD where it is allowed and plain TypeScript elsewhere. The results agree. */
export type KernelChoice = "auto" | "simd" | "plain";

/** The memory that a WebAssembly kernel exports. */
export interface KernelMemory {
  readonly buffer: ArrayBuffer;
  grow(pages: number): number;
}

/**
 * A getter for a WebAssembly module in hex, which it instantiates on first use. Given a fit's
 * `kernel` option, it returns the module's exports, or undefined if the plain path should run.
 */
export function lazyKernel<Exports>(hex: string): (choice?: KernelChoice) => Exports | undefined {
  let loaded: { exports?: Exports; failure?: unknown } | undefined;
  return (choice = "auto") => {
    if (checkChoice("kernel", choice, ["auto", "simd", "plain"]) === "plain") return undefined;
    try {
      loaded ??= { exports: instantiate(hex) as Exports };
    } catch (failure) {
      loaded = { failure };
    }
    if (loaded.exports || choice === "auto") return loaded.exports;
    const message = 'kernel is "simd", but WebAssembly SIMD cannot run here. Use "auto" or "plain".';
    throw new PathcastError("INVALID_OPTION", message, { cause: loaded.failure });
  };
}

/** Why a sound module could not be compiled. No other is then tried, since a page's policy reports each attempt. */
let refusal: unknown;

function instantiate(hex: string): unknown {
  if (refusal) throw refusal;
  const bytes = Uint8Array.from(hex.match(/../g) ?? [], (byte) => Number.parseInt(byte, 16));
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
  } catch (failure) {
    if (WebAssembly.validate(bytes)) refusal = failure;
    throw failure;
  }
}

const PAGE_BYTES = 65_536;

/** A view of a kernel's whole memory, grown if need be to hold `count` doubles. Growing detaches older views. */
export function reserveDoubles(memory: KernelMemory, count: number): Float64Array {
  const lacking = count * 8 - memory.buffer.byteLength;
  if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE_BYTES));
  return new Float64Array(memory.buffer);
}
