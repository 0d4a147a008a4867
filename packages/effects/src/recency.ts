/**
 * Regressions and trees leave out older rows. A row's weight fades by a factor e over so many cycles of a
 * week's rows or more, toward `OLDEST_WEIGHT`. Tuned on the business tasks that have regressors.
 */
export const MOST_ROWS = 9000;
const FADING_CYCLES = 40;
const OLDEST_WEIGHT = 0.1;

export function recencyWeights(rows: number, [period = 1]: readonly number[]): Float64Array {
  const fadingRows = FADING_CYCLES * Math.max(7, period);
  return new Float64Array(rows).map(
    (_, row) => OLDEST_WEIGHT + (1 - OLDEST_WEIGHT) * Math.exp((row - rows) / fadingRows),
  );
}
