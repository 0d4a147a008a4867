/** Whether 30% or more of the values are 0, leaving out NaN. A 0 is then an ordinary value, and no closure or outlier. */
export function isOftenZero(values: Float64Array): boolean {
  let zeros = 0;
  let seen = 0;
  for (let row = 0; row < values.length; row++) {
    if (values[row] === 0) zeros++;
    if (!Number.isNaN(values[row])) seen++;
  }
  return zeros >= 0.3 * seen;
}
