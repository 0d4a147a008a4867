// The kernel's side of src/anomaly-test.ts, which explains the floor.
import { countNear, get, medianDistance, quantile, recentSize } from "./order";

export const MAD_SCALE: f64 = 1.4826;
/** A history shorter than this is counted again sooner than a floor is set up. */
const FLOOR_FROM = 256;

// What one row of the grid remembers between tests, as byte offsets into its record.
const CENTRE = 0;
const SLACK = 8;
const REACH = 16;
const COUNTED = 24;
const UNDER = 28;
const OVER = 32;
const NEAR = 36;
export const TEST_BYTES = 40;

function outlierDistance(spread: f64, negligible: f64): f64 {
  return spread > negligible ? 3 * spread : negligible;
}

/** Whether `error` is more than 3 MADs of the `count` errors before it. `test` starts as zeros. */
export function standsOut(
  test: usize,
  error: f64,
  errors: usize,
  count: i32,
  negligible: f64,
  spare: usize,
): bool {
  const size = abs(error);
  if (count === 0 || !(size > negligible && size < Infinity)) return false;
  if (count >= FLOOR_FROM && isUnderFloor(test, size, errors, count, negligible)) return false;
  const spread = 1.25 * recentSize(errors, count);
  const centre = quantile(errors, count, 0.5, load<f64>(test, CENTRE), spread, spare);
  store<f64>(test, centre, CENTRE);

  if (count < FLOOR_FROM && size > 4 * negligible) {
    // The error stands out if over half of the others lie within this of their median. Only a count
    // of exactly half, or one that rounding could tip, needs the MAD itself.
    const reach = size / (3 * MAD_SCALE);
    if (2 * countNear(errors, count, centre, reach * (1 + 1e-12)) < count) return false;
    if (2 * countNear(errors, count, centre, reach * (1 - 1e-12)) > count) return true;
  }
  const deviation = medianDistance(errors, count, centre, spread, spare);
  if (count >= FLOOR_FROM) {
    const slack = (2 * deviation) / sqrt(f64(count));
    store<f64>(test, slack, SLACK);
    store<f64>(test, deviation - slack, REACH);
    memory.fill(test + COUNTED, 0, TEST_BYTES - COUNTED);
  }
  return size > outlierDistance(MAD_SCALE * deviation, negligible);
}

function isUnderFloor(test: usize, size: f64, errors: usize, count: i32, negligible: f64): bool {
  const centre = load<f64>(test, CENTRE);
  const slack = load<f64>(test, SLACK);
  const reach = load<f64>(test, REACH);
  if (size > outlierDistance(0.999 * MAD_SCALE * (reach - slack), negligible)) return false;
  let under = load<i32>(test, UNDER);
  let over = load<i32>(test, OVER);
  let near = load<i32>(test, NEAR);
  for (let index = load<i32>(test, COUNTED); index < count; index++) {
    const offset = get(errors, index) - centre;
    under += i32(offset < -slack);
    over += i32(offset > slack);
    near += i32(abs(offset) < reach);
  }
  store<i32>(test, count, COUNTED);
  store<i32>(test, under, UNDER);
  store<i32>(test, over, OVER);
  store<i32>(test, near, NEAR);
  return 2 * max(max(under, over), near) < count;
}
