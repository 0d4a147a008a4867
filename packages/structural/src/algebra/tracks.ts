import type { KernelChoice } from "@pathcast/core";
import { type KernelMemory, lazyKernel, reserveDoubles } from "@pathcast/core/kit";
import { KERNEL_HEX } from "../kernel.generated";

/** Random walks side by side, in which each shock also moves the following steps. */
export interface Tracks {
  /** Where each track stands. */
  deviations: Float64Array;
  /** The tracks' shocks in one slot of a ring of the latest steps. */
  shocks(slot: number): Float64Array;
  /** For each slot, how much of its shocks the next step adds. */
  carried: Float64Array;
  /** Takes that step, with so many slots in use. */
  advance(slots: number): void;
}

interface Combiner {
  memory: KernelMemory;
  /** As `addCombination` below, with positions in doubles. `width` is even, and the matrix has spare rows of zeros. */
  addCombination(target: number, matrix: number, factors: number, rows: number, width: number): void;
}

/** An instance of its own, since growing its memory would detach the views that others hold. */
const loadCombiner = /* @__PURE__ */ lazyKernel<Combiner>(KERNEL_HEX);
/** A kernel's memory never shrinks, so larger work is done outside it. */
const MOST_DOUBLES = 2 ** 19;
/** Adding this many rows at a time spares most reads and writes. */
const ROWS_AT_ONCE = 4;

export function createTracks(count: number, slots: number, choice: KernelChoice): Tracks {
  const width = count + (count & 1);
  const height = ROWS_AT_ONCE * Math.ceil(slots / ROWS_AT_ONCE);
  const factorsAt = width * (1 + height);
  const size = factorsAt + height;
  const combiner = size <= MOST_DOUBLES ? loadCombiner(choice) : undefined;
  const doubles = combiner ? reserveDoubles(combiner.memory, size).fill(0, 0, size) : new Float64Array(size);
  const deviations = doubles.subarray(0, count);
  const matrix = doubles.subarray(width, factorsAt);
  const carried = doubles.subarray(factorsAt, size);
  return {
    deviations,
    carried,
    shocks: (slot) => matrix.subarray(slot * width, slot * width + count),
    advance(rows) {
      if (combiner) combiner.addCombination(0, width, factorsAt, rows, width);
      else addCombination(deviations, matrix, carried, rows, width);
    },
  };
}

/** Adds the first `rows` rows of `matrix` to `target`, each times its factor. */
function addCombination(
  target: Float64Array,
  matrix: Float64Array,
  factors: Float64Array,
  rows: number,
  width: number,
): void {
  for (let row = 0; row < rows; row += ROWS_AT_ONCE) {
    const first = factors[row];
    const second = factors[row + 1];
    const third = factors[row + 2];
    const fourth = factors[row + 3];
    for (let index = 0, at = row * width; index < target.length; index++, at++) {
      target[index] +=
        first * matrix[at] +
        second * matrix[at + width] +
        third * matrix[at + 2 * width] +
        fourth * matrix[at + 3 * width];
    }
  }
}
