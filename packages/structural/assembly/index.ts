/**
 * Schur's algorithm for two Toeplitz covariances at once, one in each lane, with the same arithmetic
 * as src/schur.ts. `forward` and `backward` both arrive holding the autocovariances, and `residual`
 * the data. They leave with each row's innovation in `residual` and its variance in `backward`.
 */
export function whiten(forward: usize, backward: usize, residual: usize, rows: i32): void {
  let reflection = f64x2.splat(0);
  for (let row = 0; row < rows; row++) {
    const backwardRow = backward + (row << 4);
    const residualRow = residual + (row << 4);
    const previous = v128.load(forward);
    const unexplained = v128.load(backwardRow);
    if (row > 0) reflection = f64x2.div(unexplained, previous);
    const variance = f64x2.sub(previous, f64x2.mul(reflection, unexplained));
    const gain = f64x2.div(v128.load(residualRow), variance);
    v128.store(forward, variance);
    v128.store(backwardRow, variance);

    const end: usize = (rows - row) << 4;
    for (let lag: usize = 16; lag < end; lag += 16) {
      const ahead = v128.load(forward + lag);
      const behind = v128.load(backwardRow + lag);
      const covariance = f64x2.sub(ahead, f64x2.mul(reflection, behind));
      v128.store(forward + lag, covariance);
      v128.store(backwardRow + lag, f64x2.sub(behind, f64x2.mul(reflection, ahead)));
      v128.store(residualRow + lag, f64x2.sub(v128.load(residualRow + lag), f64x2.mul(gain, covariance)));
    }
  }
}
