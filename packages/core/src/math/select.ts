/** Above this many values, it pays to aim the pivot at a rank near either end. */
const AIMING_SIZE = 40;

/**
 * Rearranges `values[from, to)` so that index `rank` holds what a sort would put there, with nothing
 * larger before it and nothing smaller after it. A quickselect; no NaN allowed.
 */
export function selectInPlace(values: Float64Array, rank: number, from = 0, to = values.length): number {
  if (rank === from) return moveSmallestFirst(values, from, to);
  let left = from;
  let right = to;
  for (let round = 1; right - left > 1; round++) {
    const pivot = choosePivot(values, rank, left, right, round);
    let split = moveBelow(values, pivot, left, right);
    if (split === left) {
      split = moveAtMost(values, pivot, left, right);
      if (rank < split) break;
    }
    if (rank < split) right = split;
    else left = split;
  }
  return values[rank];
}

/** One of three values from scattered places, so that sorted or periodic input is no slower. */
function choosePivot(values: Float64Array, rank: number, left: number, right: number, round: number): number {
  const size = right - left;
  const first = values[left + scatter(3 * round, size)];
  const second = values[left + scatter(3 * round + 1, size)];
  const third = values[left + scatter(3 * round + 2, size)];
  if (size > AIMING_SIZE && 5 * (rank - left) < size) return Math.min(first, second, third);
  if (size > AIMING_SIZE && 5 * (right - rank) < size) return Math.max(first, second, third);
  return Math.max(Math.min(first, second), Math.min(Math.max(first, second), third));
}

/** A place in [0, size): the fractional part of `count` times the golden ratio, scaled. */
function scatter(count: number, size: number): number {
  return Math.floor((Math.imul(count, 0x9e3779b9) >>> 0) * 2 ** -32 * size);
}

/**
 * Moves the values below `pivot` to the front, and returns where they end. It swaps every value, since
 * a branch on the comparison would be mispredicted half the time and cost more than the swap.
 */
function moveBelow(values: Float64Array, pivot: number, from: number, to: number): number {
  let end = from;
  for (let index = from; index < to; index++) {
    const value = values[index];
    values[index] = values[end];
    values[end] = value;
    end += +(value < pivot);
  }
  return end;
}

/** Like `moveBelow`, with the values equal to `pivot`. */
function moveAtMost(values: Float64Array, pivot: number, from: number, to: number): number {
  let end = from;
  for (let index = from; index < to; index++) {
    const value = values[index];
    values[index] = values[end];
    values[end] = value;
    end += 1 - +(value > pivot);
  }
  return end;
}

function moveSmallestFirst(values: Float64Array, from: number, to: number): number {
  let smallest = values[from];
  let position = from;
  for (let index = from + 1; index < to; index++) {
    if (values[index] < smallest) {
      smallest = values[index];
      position = index;
    }
  }
  values[position] = values[from];
  values[from] = smallest;
  return smallest;
}

/** The point `share` of the way from `lower` to `upper`, never past `upper` through rounding. */
export function interpolate(lower: number, upper: number, share: number): number {
  return Math.min(upper, lower + share * (upper - lower));
}

/** The type 7 quantile of `values[0, count)`, which it reorders. No NaN allowed; NaN for no values. */
export function quantileInPlace(values: Float64Array, probability: number, count = values.length): number {
  if (count === 0) return Number.NaN;
  const position = (count - 1) * probability;
  const rank = Math.floor(position);
  const lower = selectInPlace(values, rank, 0, count);
  if (position === rank) return lower;
  return interpolate(lower, selectInPlace(values, rank + 1, rank + 1, count), position - rank);
}
