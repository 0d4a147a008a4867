// Making and collecting typed arrays would take a fifth of a forecast's time, so short-lived ones share one buffer.
let buffer = /* @__PURE__ */ new Float64Array(0);
let used = 0;

/** Zeros that are the caller's until `releaseScratch`. */
export function scratch(length: number): Float64Array {
  if (used + length > buffer.length) buffer = new Float64Array(2 * (used + length));
  used += length;
  return buffer.subarray(used - length, used).fill(0);
}

export function releaseScratch(): void {
  used = 0;
}
