/** Why a call was refused. A code never changes its meaning; packages may add codes of their own. */
export type ErrorCode =
  | "INVALID_SERIES"
  | "INVALID_TIMES"
  | "DUPLICATE_TIME"
  | "INVALID_REGRESSORS"
  | "INVALID_OPTION"
  | "UNKNOWN_OPTION"
  | "INVALID_CALLBACK_RESULT"
  | "LIMIT_EXCEEDED"
  | "FIT_FAILED"
  | "DAMAGED_MODEL"
  | "NEWER_FORMAT"
  | (string & {});

const BRAND = /* @__PURE__ */ Symbol.for("pathcast.error");

/** Every refusal in Pathcast. The message says what was wrong, what arrived and what would work. */
export class PathcastError extends Error {
  override readonly name: string = "PathcastError";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Also true for an error from another installed copy of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass must not claim every PathcastError
    return isBranded(value, BRAND, this, PathcastError);
  }
}

/** `instanceof` by a registered symbol for `base`, and by the prototype chain for its subclasses. */
export function isBranded(
  value: unknown,
  brand: symbol,
  asked: { prototype: object },
  base: { prototype: object },
): boolean {
  if (typeof value !== "object" || value === null) return false;
  return asked === base ? brand in value : Object.prototype.isPrototypeOf.call(asked.prototype, value);
}

/** A short description of any value, for an error message. */
export function describeValue(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `the BigInt ${value}`;
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "an invalid Date" : value.toISOString();
  return "length" in value ? `an array of length ${value.length}` : "an object";
}
