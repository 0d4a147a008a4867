/** Above this many values, a sample narrows the range before the partition. */
const NARROWING_SIZE = 200;

/**
 * Rearranges `values[from, to)` so that index `rank` holds what a sort would put there, with nothing
 * larger before it and nothing smaller after it. Floyd and Rivest's selection; no NaN allowed.
 */
export function selectInPlace(values: Float64Array, rank: number, from = 0, to = values.length): number {
  let left = from;
  let right = to - 1;
  if (rank === left) return moveSmallestFirst(values, from, to);
  while (left < right) {
    if (right - left > NARROWING_SIZE) narrow(values, rank, left, right);
    const pivot = values[rank];
    let low = left;
    let high = right;
    while (low <= high) {
      while (values[low] < pivot) low++;
      while (values[high] > pivot) high--;
      if (low > high) break;
      const swapped = values[low];
      values[low++] = values[high];
      values[high--] = swapped;
    }
    if (high < rank) left = low;
    if (rank < low) right = high;
  }
  return values[rank];
}

/** Selects within a small stretch around `rank`, which leaves a nearly exact pivot there. */
function narrow(values: Float64Array, rank: number, left: number, right: number): void {
  const size = right - left + 1;
  const position = rank - left + 1;
  const sample = 0.5 * size ** (2 / 3);
  const shift = 0.5 * Math.sqrt((Math.log(size) * sample * (size - sample)) / size);
  const start = rank - (position * sample) / size + (position < size / 2 ? -shift : shift);
  const from = Math.min(rank, Math.max(left, Math.floor(start)));
  const last = Math.max(rank, Math.min(right, Math.floor(start + sample)));
  selectInPlace(values, rank, from, last + 1);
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
