import { invalidOption, isRecord } from "@pathcast/core/kit";

// The text that requests and replies travel as, between threads and through Redis alike. It is
// JSON, in which an object of the form { $: tag, value } stands for what JSON cannot hold.

/** Equal data gives equal text, which is what lets a second run recognise the work of the first. */
export function toWire(data: unknown, name = "A result"): string {
  return JSON.stringify(pack(data, name));
}

export function fromWire(text: string): unknown {
  return unpack(JSON.parse(text));
}

function pack(data: unknown, name: string): unknown {
  switch (typeof data) {
    case "string":
    case "boolean":
      return data;
    case "number":
      if (Object.is(data, -0)) return { $: "number", value: "-0" };
      return Number.isFinite(data) ? data : { $: "number", value: String(data) };
    case "undefined":
      return { $: "undefined" };
    case "object":
      return data && packObject(data, name);
    default:
      throw invalidOption(name, "plain data, because it is sent to other threads and machines", data);
  }
}

function packObject(data: object, name: string): unknown {
  if (data instanceof Float64Array) {
    const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
    return { $: "float64", value: bytes.toString("base64") };
  }
  if (data instanceof Date) return { $: "date", value: String(data.getTime()) };
  if (Array.isArray(data) || ArrayBuffer.isView(data)) {
    return Array.from(data as ArrayLike<unknown>, (element) => pack(element, name));
  }
  if (Symbol.iterator in data || data instanceof RegExp) {
    throw invalidOption(name, "plain data, with no Map, Set or RegExp", data);
  }
  const entries = Object.entries(data)
    .filter(([, field]) => field !== undefined)
    .map(([key, field]) => [key, pack(field, `${name}.${key}`)]);
  // A user's column may be called $.
  return "$" in data ? { $: "entries", value: entries } : Object.fromEntries(entries);
}

function unpack(packed: unknown): unknown {
  if (Array.isArray(packed)) return packed.map(unpack);
  if (!isRecord(packed)) return packed;
  switch (packed.$) {
    case "number":
      return Number(packed.value);
    case "undefined":
      return undefined;
    case "date":
      return new Date(Number(packed.value));
    case "float64":
      // Copied, because a small Buffer is an unaligned part of a shared pool.
      return new Float64Array(new Uint8Array(Buffer.from(String(packed.value), "base64")).buffer);
    case "entries":
      return Object.fromEntries(unpack(packed.value) as [string, unknown][]);
    default:
      return Object.fromEntries(Object.entries(packed).map(([key, field]) => [key, unpack(field)]));
  }
}
