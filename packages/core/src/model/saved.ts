import { isRecord } from "../checks";
import { describeValue, PathcastError } from "../errors";
import type { SavedModel } from "./contract";

/**
 * Wraps a model's state as JSON that loses nothing. The state may hold plain objects, arrays,
 * strings, booleans, null, Float64Arrays and any number.
 */
export function saveState(kind: string, formatVersion: number, state: object): SavedModel {
  const encoded = encode(state);
  return { kind, formatVersion, checksum: checksum([kind, formatVersion, encoded]), state: encoded };
}

/** The state that `saveState` wrapped, if it is intact, of this kind and of `newestVersion` or older. */
export function openState<State>(saved: unknown, kind: string, newestVersion: number): State {
  const { kind: savedKind, formatVersion, checksum: expected, state } = checkSavedModel(saved);
  if (savedKind !== kind) {
    throw new PathcastError(
      "DAMAGED_MODEL",
      `Expected a saved ${kind} model; got one of kind ${describeValue(savedKind)}. loadModel opens every kind.`,
    );
  }
  if (formatVersion > newestVersion) {
    throw new PathcastError(
      "NEWER_FORMAT",
      `This ${kind} model was saved with formatVersion ${formatVersion}, but this release reads up to ${newestVersion}. Upgrade Pathcast to open it.`,
    );
  }
  if (expected !== checksum([kind, formatVersion, state])) {
    throw new PathcastError(
      "DAMAGED_MODEL",
      `The saved ${kind} model is damaged: its contents do not match its checksum. Restore the file, or fit the model again.`,
    );
  }
  return decode(state) as State;
}

/** Refuses anything without a `kind` and a `formatVersion`. */
export function checkSavedModel(saved: unknown): SavedModel {
  if (isRecord(saved) && typeof saved.kind === "string") {
    if (Number.isInteger(saved.formatVersion) && Number(saved.formatVersion) >= 1) return saved as SavedModel;
  }
  throw new PathcastError(
    "DAMAGED_MODEL",
    `A saved model is an object with a kind and a whole formatVersion from 1, as JSON.parse gives it; got ${isRecord(saved) ? "an object without them" : describeValue(saved)}.`,
  );
}

/** JSON has no NaN, infinity or −0, so those travel as text. */
function encodeNumber(value: number): number | string {
  if (Object.is(value, -0)) return "-0";
  return Number.isFinite(value) ? value : String(value);
}

function encode(value: unknown): unknown {
  if (value instanceof Float64Array) return { $float64: Array.from(value, encodeNumber) };
  if (typeof value === "number")
    return encodeNumber(value) === value ? value : { $number: encodeNumber(value) };
  if (Array.isArray(value)) return value.map(encode);
  if (!isRecord(value)) return value ?? null;
  // A user's column may have any name, so a leading $ is doubled to keep it apart from the tags.
  const entries = Object.entries(value).filter(([, field]) => field !== undefined);
  return Object.fromEntries(entries.map(([key, field]) => [key.replace(/^\$/, "$$$$"), encode(field)]));
}

function decode(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(decode);
  if (!isRecord(value)) return value;
  if (Array.isArray(value.$float64)) return Float64Array.from(value.$float64, Number);
  if ("$number" in value) return Number(value.$number);
  return Object.fromEntries(
    Object.entries(value).map(([key, field]) => [key.replace(/^\$/, ""), decode(field)]),
  );
}

/** 32-bit FNV-1a of the JSON text with sorted keys, so that a store may reorder or reformat it. */
function checksum(value: unknown): string {
  const text = JSON.stringify(value, (_, field) =>
    isRecord(field) ? Object.fromEntries(Object.entries(field).sort(([a], [b]) => (a < b ? -1 : 1))) : field,
  );
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}
