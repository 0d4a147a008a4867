const SLAB_LENGTH = 16_384;

let slab: Float64Array | undefined;
let used = 0;

/**
 * A fresh array of zeros for short-lived work. Allocating a typed array takes longer than scoring a
 * row of the grid, so small ones are cut from a shared slab. No part of a slab is handed out twice.
 */
export function scratch(length: number): Float64Array {
  if (length > SLAB_LENGTH / 4) return new Float64Array(length);
  if (!slab || used + length > SLAB_LENGTH) {
    slab = new Float64Array(SLAB_LENGTH);
    used = 0;
  }
  used += length;
  return slab.subarray(used - length, used);
}
