// Order statistics by counting. A pass that counts has no branch to mispredict and takes two values at a
// time, and a few of them close in on a rank far faster than a partition does. All results are exact.

const MAX_PASSES = 14;

export function at(array: usize, index: i32): usize {
  return array + ((index as usize) << 3);
}

export function get(array: usize, index: i32): f64 {
  return load<f64>(inline.always(at(array, index)));
}

export function set(array: usize, index: i32, value: f64): void {
  store<f64>(inline.always(at(array, index)), value);
}

/** A comparison gives −1 in a lane where it holds, so a sum of comparisons is a negated count. */
function countOf(comparisons: v128): i32 {
  return -((i64x2.extract_lane(comparisons, 0) + i64x2.extract_lane(comparisons, 1)) as i32);
}

function countUpTo(values: usize, count: i32, limit: f64): i32 {
  const limits = f64x2.splat(limit);
  let found = i64x2.splat(0);
  let index = 0;
  for (; index + 4 <= count; index += 4) {
    const place = at(values, index);
    found = i64x2.add(
      found,
      i64x2.add(f64x2.le(v128.load(place), limits), f64x2.le(v128.load(place, 16), limits)),
    );
  }
  let total = countOf(found);
  for (; index < count; index++) total += i32(get(values, index) <= limit);
  return total;
}

/** How many of the values lie less than `reach` from `centre`. */
export function countNear(values: usize, count: i32, centre: f64, reach: f64): i32 {
  const centres = f64x2.splat(centre);
  const reaches = f64x2.splat(reach);
  let found = i64x2.splat(0);
  let index = 0;
  for (; index + 2 <= count; index += 2) {
    found = i64x2.add(found, f64x2.lt(f64x2.abs(f64x2.sub(v128.load(at(values, index)), centres)), reaches));
  }
  return countOf(found) + i32(index < count && abs(get(values, index) - centre) < reach);
}

/** The point `share` of the way from the largest value up to `split` to the smallest one above it. */
function across(values: usize, count: i32, split: f64, share: f64): f64 {
  const splits = f64x2.splat(split);
  let lowers = f64x2.splat(-Infinity);
  let uppers = f64x2.splat(Infinity);
  // An odd count reads one value twice, which changes neither extreme.
  for (let index = 0; index < count; index += 2) {
    const pair = v128.load(at(values, min(index, count - 2)));
    // Setting all of a lane's bits makes it NaN, which pmax and pmin pass over.
    lowers = f64x2.pmax(lowers, v128.or(pair, f64x2.gt(pair, splits)));
    uppers = f64x2.pmin(uppers, v128.or(pair, f64x2.le(pair, splits)));
  }
  const lower = max(f64x2.extract_lane(lowers, 0), f64x2.extract_lane(lowers, 1));
  return interpolate(lower, min(f64x2.extract_lane(uppers, 0), f64x2.extract_lane(uppers, 1)), share);
}

function interpolate(lower: f64, upper: f64, share: f64): f64 {
  return share === 0 ? lower : min(upper, lower + share * (upper - lower));
}

/**
 * The type 7 quantile of one or more values, which it leaves alone. `guess` is where to start looking and
 * `spread` is about their standard deviation; both affect only the speed. `spare` has room for a copy.
 */
export function quantile(
  values: usize,
  count: i32,
  probability: f64,
  guess: f64,
  spread: f64,
  spare: usize,
): f64 {
  if (count === 1) return get(values, 0);
  const position = f64(count - 1) * probability;
  const rank = i32(position);
  const share = position - f64(rank);
  let low = -Infinity;
  let high = Infinity;
  let upToLow = 0;
  let upToHigh = count;
  let perRank = (3 * spread) / f64(count);
  let split = guess;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const found = countUpTo(values, count, split);
    if (found === rank + 1) return across(values, count, split, share);
    if (found <= rank) {
      low = split;
      upToLow = found;
    } else {
      high = split;
      upToHigh = found;
    }
    if (high - low < Infinity) {
      split = low + ((high - low) * f64(rank + 1 - upToLow)) / f64(upToHigh - upToLow);
    } else {
      split += perRank * f64(rank + 1 - found);
      perRank *= 2;
    }
  }
  // No split falls between equal values.
  memory.copy(spare, values, (count as usize) << 3);
  partitionAt(spare, count, rank);
  let upper = Infinity;
  for (let index = rank + 1; index < count; index++) upper = min(upper, get(spare, index));
  return interpolate(get(spare, rank), upper, share);
}

/** Hoare's selection: puts at `rank` what a sort would, with nothing smaller after it. */
function partitionAt(values: usize, count: i32, rank: i32): void {
  let left = 0;
  let right = count - 1;
  while (left < right) {
    const pivot = get(values, rank);
    let low = left;
    let high = right;
    while (low <= high) {
      while (get(values, low) < pivot) low++;
      while (get(values, high) > pivot) high--;
      if (low > high) break;
      const swapped = get(values, low);
      set(values, low++, get(values, high));
      set(values, high--, swapped);
    }
    if (high < rank) left = low;
    if (rank < low) right = high;
  }
}

/** The median distance of the values from `centre`. `spare` has room for two copies and two more values. */
export function medianDistance(values: usize, count: i32, centre: f64, spread: f64, spare: usize): f64 {
  const centres = f64x2.splat(centre);
  for (let index = 0; index < count; index += 2) {
    v128.store(at(spare, index), f64x2.abs(f64x2.sub(v128.load(at(values, index)), centres)));
  }
  return quantile(spare, count, 0.5, 0.65 * spread, 0.6 * spread, at(spare, count + 1));
}

/** The mean size of the last few values: a cheap `spread` to start a search with. */
export function recentSize(values: usize, count: i32): f64 {
  const first = max(0, count - 8);
  let total: f64 = 0;
  for (let index = first; index < count; index++) total += abs(get(values, index));
  return total / f64(count - first);
}
