// Predicts a series with two rows of the grid at once, one in each lane. The arithmetic follows
// src/decay.ts, src/weighted-sums.ts and src/means.ts operation for operation, so the bits agree.
// src/simd.ts fills the memory, which starts with the areas that `prepare` lays out.

const NEGLIGIBLE_TOTAL: f64 = 1e-270;
const NEGLIGIBLE_POWER: f64 = 1e-290;

/** The bytes in a number, in a pair of them, and in a scored row's record. */
const NUMBER: usize = 8;
const PAIR: usize = 16;
const RECORD: usize = 40;

let rows: usize = 0;
let period: usize = 0;
let scoredRows: usize = 0;
let hasGaps = false;

/** Output: a pair of mean absolute errors, then a pair of root mean squared errors. */
const LOSSES: usize = 0;
/** Output: a pair for each scored row. */
const PREDICTIONS: usize = 32;
/** Input: the values with 0 for missing, then 1 or 0 for present or missing. */
let values: usize = 0;
let present: usize = 0;
/** Input: for each scored row its index and value, and the lowest, highest and latest value before it. */
let records: usize = 0;
let sums: usize = 0;
let totals: usize = 0;
let byAge: usize = 0;
let byYouth: usize = 0;
let suffixes: usize = 0;

/** Lays out the memory for one series, and returns how many bytes that takes. */
export function prepare(rowCount: usize, periodRows: usize, scoredCount: usize, gaps: bool): usize {
  rows = rowCount;
  period = periodRows;
  scoredRows = scoredCount;
  hasGaps = gaps;
  values = PREDICTIONS + scoredRows * PAIR;
  present = values + rows * NUMBER;
  records = present + rows * NUMBER;
  sums = (records + scoredRows * RECORD + PAIR - 1) & ~(PAIR - 1);
  totals = sums + rows * PAIR;
  byAge = totals + rows * PAIR;
  byYouth = byAge + (period + 1) * PAIR;
  suffixes = byYouth + (period + 1) * PAIR;
  return suffixes + (period + 1) * PAIR;
}

function complement(first: f64, second: f64): v128 {
  return f64x2.sub(f64x2.splat(1), f64x2(first, second));
}

/** Writes the powers 0 … highest of `base` to `table`, and returns the last. */
function fillPowers(table: usize, base: v128, highest: usize): v128 {
  let power = f64x2.splat(1);
  v128.store(table, power);
  for (let offset = PAIR; offset <= highest * PAIR; offset += PAIR) {
    power = f64x2.mul(power, base);
    power = v128.and(power, f64x2.ge(power, f64x2.splat(NEGLIGIBLE_POWER)));
    v128.store(table + offset, power);
  }
  return power;
}

/** Adds to `target` the windows of the run whose powers are in the tables. */
function slide(source: usize, target: usize, delay: usize, length: usize, scale: v128): void {
  const ages = byAge;
  const youths = byYouth;
  const stored = suffixes;
  const ageRatio = v128.load(ages, PAIR);
  const youthRatio = v128.load(youths, PAIR);
  const last = (length - 1) * PAIR;
  const end = target + rows * PAIR;
  let input = source;
  let output = target + (delay + 1) * PAIR;
  for (let place: usize = 0; place <= last; place += PAIR) v128.store(stored + place, f64x2.splat(0));

  while (output < end) {
    const reach = min(last + PAIR, end - output);
    let prefix = f64x2.splat(0);
    for (let place: usize = 0; place < reach; place += PAIR) {
      const older = last - place;
      const entering = f64x2.mul(v128.load(youths + place), v128.load64_splat(input));
      prefix = f64x2.add(f64x2.mul(ageRatio, prefix), entering);
      const window = f64x2.add(
        f64x2.mul(v128.load(youths + older), prefix),
        f64x2.mul(v128.load(ages + place, PAIR), v128.load(stored + older)),
      );
      v128.store(output, f64x2.add(v128.load(output), f64x2.mul(scale, window)));
      input += NUMBER;
      output += PAIR;
    }
    if (output === end) return;
    let suffix = f64x2.splat(0);
    let earlier = input;
    for (let age: usize = 0; age < last; age += PAIR) {
      earlier -= NUMBER;
      const entering = f64x2.mul(v128.load(ages + age), v128.load64_splat(earlier));
      suffix = f64x2.add(f64x2.mul(youthRatio, suffix), entering);
      v128.store(stored + age, suffix, PAIR);
    }
  }
}

/** Adds one run of lags to the sums, and to the totals of the weights. */
function addRun(delay: usize, length: usize, scale: v128, ageRatio: v128, youthRatio: v128): void {
  fillPowers(byAge, ageRatio, length);
  fillPowers(byYouth, youthRatio, length);
  slide(values, sums, delay, length, scale);
  if (hasGaps) {
    slide(present, totals, delay, length, scale);
    return;
  }
  for (let age: usize = 0; age < length && delay + age + 1 < rows; age++) {
    const shape = f64x2.mul(v128.load(byAge + age * PAIR), v128.load(byYouth + (length - 1 - age) * PAIR));
    const previous = totals + (delay + age) * PAIR;
    v128.store(previous, f64x2.add(v128.load(previous), f64x2.mul(scale, shape)), PAIR);
  }
}

/** Extends the sums and totals over one period to the whole history. */
function carryOver(carry: v128): void {
  const shift = period * PAIR;
  const end = rows * PAIR;
  const sumArea = sums;
  const totalArea = totals;
  const gaps = hasGaps;
  for (let offset = shift + PAIR; offset < end; offset += PAIR) {
    const sum = sumArea + offset;
    const total = totalArea + offset;
    v128.store(sum, f64x2.add(v128.load(sum), f64x2.mul(carry, v128.load(sum - shift))));
    const window = v128.load(gaps ? total : totalArea + shift);
    v128.store(total, f64x2.add(window, f64x2.mul(carry, v128.load(total - shift))));
  }
}

function scoreRows(): void {
  const negligible = f64x2.splat(NEGLIGIBLE_TOTAL);
  const end = records + scoredRows * RECORD;
  const sumArea = sums;
  const totalArea = totals;
  let absolute = f64x2.splat(0);
  let squared = f64x2.splat(0);
  let output = PREDICTIONS;
  for (let record = records; record < end; record += RECORD) {
    const offset = load<usize>(record) * PAIR;
    const total = v128.load(totalArea + offset);
    let mean = f64x2.div(v128.load(sumArea + offset), total);
    mean = f64x2.pmax(mean, v128.load64_splat(record, 2 * NUMBER));
    mean = f64x2.pmin(mean, v128.load64_splat(record, 3 * NUMBER));
    mean = v128.bitselect(v128.load64_splat(record, 4 * NUMBER), mean, f64x2.lt(total, negligible));
    v128.store(output, mean);
    output += PAIR;
    const error = f64x2.sub(v128.load64_splat(record, NUMBER), mean);
    absolute = f64x2.add(absolute, f64x2.abs(error));
    squared = f64x2.add(squared, f64x2.mul(error, error));
  }
  const count = f64x2.splat(f64(scoredRows));
  v128.store(LOSSES, f64x2.div(absolute, count));
  v128.store(LOSSES, f64x2.sqrt(f64x2.div(squared, count)), PAIR);
}

/** Fills the outputs for two rows of the grid. */
export function predictPair(
  firstAlpha: f64,
  firstSeasonal: f64,
  firstDecay: f64,
  secondAlpha: f64,
  secondSeasonal: f64,
  secondDecay: f64,
): void {
  const recency = complement(firstAlpha, secondAlpha);
  const seasonal = complement(firstSeasonal, secondSeasonal);
  const within = v128.bitselect(f64x2.ceil(recency), recency, f64x2.eq(seasonal, f64x2.splat(0)));
  const half = period >> 1;
  memory.fill(sums, 0, (hasGaps ? 2 * rows : rows + 1) * PAIR);
  if (half > 0) addRun(0, half, seasonal, f64x2.mul(within, seasonal), f64x2.splat(1));
  addRun(half, period - half, fillPowers(byAge, within, half), within, seasonal);
  carryOver(f64x2.mul(fillPowers(byAge, recency, period), complement(firstDecay, secondDecay)));
  scoreRows();
}
