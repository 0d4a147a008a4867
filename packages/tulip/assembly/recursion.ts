// The kernel's side of src/recursion.ts: a block of rows of the grid runs over the series, two to a vector.
import { standsOut, TEST_BYTES } from "./anomaly";
import { at, get, set } from "./order";

/** Each step of a row waits for the one before, so several vectors take turns to keep the processor busy. */
export const LANES = 8;

// What happens at a row of the series; 3 is a candidate that needs budget. src/kernel.ts writes these.
const ORDINARY = 0;
const MISSING = 1;
const KNOWN_ANOMALY = 2;
const RECENT_CANDIDATE = 4;

// A block is a table with a column for each lane. These are the byte offsets of its lines.
const LINE = LANES * 8;
const ALPHA = 0;
const ONE_MINUS_ALPHA = LINE;
const BETA = 2 * LINE;
const ONE_MINUS_BETA = 3 * LINE;
const GAMMA = 4 * LINE;
const ONE_MINUS_GAMMA = 5 * LINE;
const LEVEL = 6 * LINE;
const TREND = 7 * LINE;
/** All bits set in a lane whose season is updated. */
const SEASON_MOVES = 8 * LINE;
/** The value that a lane takes in at a row that is not ordinary. */
const INPUT = 9 * LINE;
const ANOMALIES = 10 * LINE;
const BLOCK = memory.data(11 * LINE, 16);
const TESTS = memory.data(LANES * TEST_BYTES, 16);

let values: usize = 0;
let kinds: usize = 0;
let rows = 0;
let multiplicative = false;
let startLevel: f64 = 0;
let startTrend: f64 = 0;
let startSeason: usize = 0;
let period = 0;
let budget: f64 = 0;
export let negligible: f64 = 0;

let seasons: usize = 0;
let errors: usize = 0;
let errorsLength = 0;
export let spare: usize = 0;

export function setSeries(valuesAt: usize, kindsAt: usize, count: i32, anomalyBudget: f64, zero: f64): void {
  values = valuesAt;
  kinds = kindsAt;
  rows = count;
  budget = anomalyBudget;
  negligible = zero;
}

export function setStart(level: f64, trend: f64, seasonAt: usize, phases: i32, isMultiplicative: bool): void {
  startLevel = level;
  startTrend = trend;
  startSeason = seasonAt;
  period = phases;
  multiplicative = isMultiplicative;
}

/** Lays out the working arrays from `start`, after `setSeries` and `setStart`, and returns where they end. */
export function setWorkspace(start: usize): usize {
  errorsLength = (rows + 5) & ~1;
  seasons = (start + 15) & ~15;
  errors = at(seasons, period * LANES);
  spare = at(errors, errorsLength * LANES);
  return at(spare, 2 * errorsLength);
}

/** A lane's errors at the observed rows, followed by four zeros. */
export function errorsOf(lane: i32): usize {
  return at(errors, lane * errorsLength);
}

export function anomaliesOf(lane: i32): i32 {
  return load<i32>(at(BLOCK, lane), ANOMALIES);
}

export function endedFinite(lane: i32): bool {
  let total = load<f64>(at(BLOCK, lane), LEVEL) + load<f64>(at(BLOCK, lane), TREND);
  for (let phase = 0; phase < period; phase++) total += 0 * get(seasons, phase * LANES + lane);
  return abs(total) < Infinity;
}

/** Starts a lane with the six weights at `weights`. */
export function startLane(lane: i32, weights: usize): void {
  const column = at(BLOCK, lane);
  for (let weight = 0; weight < 6; weight++) set(column, weight * LANES, get(weights, weight));
  const seasonal = get(weights, 4) + get(weights, 5) > 0;
  store<f64>(column, startLevel, LEVEL);
  store<f64>(column, get(weights, 2) + get(weights, 3) > 0 ? startTrend : 0, TREND);
  const moves = get(weights, 4) > 0 || (seasonal && get(weights, 5) < 1);
  store<i64>(column, moves ? -1 : 0, SEASON_MOVES);
  store<i32>(column, 0, ANOMALIES);
  const neutral: f64 = multiplicative ? 1 : 0;
  for (let phase = 0; phase < period; phase++) {
    set(seasons, phase * LANES + lane, seasonal ? get(startSeason, phase) : neutral);
  }
}

export function runBlock(): void {
  memory.fill(TESTS, 0, LANES * TEST_BYTES);
  const stride = errorsLength * 8;
  let count = 0;
  let phase = 0;
  for (let row = 0; row < rows; row++) {
    const kind = i32(get(kinds, row));
    const value = get(values, row);
    const season = at(seasons, phase * LANES);
    const error = at(errors, count);
    if (kind !== ORDINARY) chooseInputs(kind, value, season, count);
    // Each call is compiled for its own constants.
    if (kind === ORDINARY && !multiplicative) inline.always(step(value, season, error, stride, false, false));
    else step(value, season, error, stride, kind !== ORDINARY, multiplicative);
    if (kind !== MISSING) count++;
    if (++phase === period) phase = 0;
  }
  for (let lane = 0; lane < LANES; lane++) {
    v128.store(at(errorsOf(lane), count), f64x2.splat(0));
    v128.store(at(errorsOf(lane), count), f64x2.splat(0), 16);
  }
}

function chooseInputs(kind: i32, value: f64, season: usize, count: i32): void {
  for (let lane = 0; lane < LANES; lane++) {
    const column = at(BLOCK, lane);
    const base = load<f64>(column, LEVEL) + load<f64>(column, TREND);
    const prediction = multiplicative ? base * get(season, lane) : base + get(season, lane);
    const spent = load<i32>(column, ANOMALIES);
    let isAnomaly = kind === KNOWN_ANOMALY;
    if (kind > KNOWN_ANOMALY && (kind === RECENT_CANDIDATE || f64(spent) < budget)) {
      isAnomaly = standsOut(
        TESTS + lane * TEST_BYTES,
        value - prediction,
        errorsOf(lane),
        count,
        negligible,
        spare,
      );
    }
    store<i32>(column, spent + i32(isAnomaly), ANOMALIES);
    store<f64>(column, isAnomaly || kind === MISSING ? prediction : value, INPUT);
  }
}

function step(value: f64, season: usize, error: usize, stride: i32, useInputs: bool, multiplies: bool): void {
  const actual = f64x2.splat(value);
  inline.always(stepPair(0, actual, season, error, stride, useInputs, multiplies));
  inline.always(stepPair(2, actual, season, error, stride, useInputs, multiplies));
  inline.always(stepPair(4, actual, season, error, stride, useInputs, multiplies));
  inline.always(stepPair(6, actual, season, error, stride, useInputs, multiplies));
}

function stepPair(
  lane: i32,
  actual: v128,
  seasonLine: usize,
  errorLine: usize,
  stride: i32,
  useInputs: bool,
  multiplies: bool,
): void {
  const column = BLOCK + lane * 8;
  const season = v128.load(seasonLine + lane * 8);
  const level = v128.load(column, LEVEL);
  const trend = v128.load(column, TREND);
  const base = f64x2.add(level, trend);
  const error = f64x2.sub(actual, multiplies ? f64x2.mul(base, season) : f64x2.add(base, season));
  v128.store64_lane(errorLine + lane * stride, error, 0);
  v128.store64_lane(errorLine + (lane + 1) * stride, error, 1);

  const input = useInputs ? v128.load(column, INPUT) : actual;
  const seenLevel = multiplies ? f64x2.div(input, season) : f64x2.sub(input, season);
  const seenSeason = multiplies ? f64x2.div(input, base) : f64x2.sub(input, base);
  const nextLevel = inline.always(blend(column + ALPHA, seenLevel, column + ONE_MINUS_ALPHA, base));
  const change = f64x2.sub(nextLevel, level);
  const nextSeason = inline.always(blend(column + GAMMA, seenSeason, column + ONE_MINUS_GAMMA, season));
  v128.store(column, nextLevel, LEVEL);
  v128.store(column, inline.always(blend(column + BETA, change, column + ONE_MINUS_BETA, trend)), TREND);
  // The weights of a season that does not move already keep an additive one as it is.
  const kept = multiplies ? v128.bitselect(nextSeason, season, v128.load(column, SEASON_MOVES)) : nextSeason;
  v128.store(seasonLine + lane * 8, kept);
}

function blend(newWeight: usize, seen: v128, oldWeight: usize, old: v128): v128 {
  return f64x2.add(f64x2.mul(v128.load(newWeight), seen), f64x2.mul(v128.load(oldWeight), old));
}
