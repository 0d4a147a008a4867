// The model written out the slow way, from the definitions of its parts, with none of the package's algebra.

/** The autocovariance of the changes at `lag`, under one setting. */
export function autocovariance(setting, periods, lag) {
  const [noise, level, shock, shockRows, slope, slopeRows, drift, ...seasons] = Array.from(setting, Math.exp);
  const ofSeason = (period, [pattern, cycles, share, wave], at) => {
    const width = share * period;
    const circle = (phase) => Math.exp(-phase / width) + Math.exp((phase - period) / width);
    const centre = Number.isInteger(period)
      ? sum(Array.from({ length: period }, (_, phase) => circle(phase))) / period
      : (2 * width * (1 - Math.exp(-period / width))) / period;
    const rough = (pattern * (circle(at % period) - centre)) / (circle(0) - centre);
    return Math.exp(-at / period / cycles) * (rough + wave * Math.cos((2 * Math.PI * at) / period));
  };
  const ofLevels = (at) =>
    (at === 0 ? noise : 0) +
    (shock * Math.exp(-at / shockRows)) / (1 - Math.exp(-2 / shockRows)) +
    sum(periods.map((period, index) => ofSeason(period, seasons.slice(4 * index), at)));
  const stationary = 2 * ofLevels(lag) - ofLevels(Math.abs(lag - 1)) - ofLevels(lag + 1);
  const trend = slope * Math.exp(-lag / slopeRows) + drift;
  return { whole: stationary + (lag === 0 ? level : 0) + trend, trend };
}

export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const range = (length) => Array.from({ length }, (_, index) => index);
export const inner = (a, b) => sum(Array.from(a, (value, index) => value * b[index]));
export const toeplitz = (lags) => lags.map((_, row) => lags.map((_, column) => lags[Math.abs(row - column)]));

/** The lower triangular L with L·Lᵀ = matrix. */
export function cholesky(matrix) {
  const factor = matrix.map((row) => row.map(() => 0));
  for (let row = 0; row < matrix.length; row++) {
    for (let column = 0; column <= row; column++) {
      let rest = matrix[row][column];
      for (let k = 0; k < column; k++) rest -= factor[row][k] * factor[column][k];
      factor[row][column] = column < row ? rest / factor[column][column] : Math.sqrt(rest);
    }
  }
  return factor;
}

/** L⁻¹ times a vector, which may be shorter than L. */
export function whitened(factor, vector) {
  const result = [];
  for (const [row, value] of vector.entries())
    result.push((value - inner(result, factor[row])) / factor[row][row]);
  return result;
}

/** The Gaussian log likelihood at its best scale, without the term that depends only on the length. */
export function profileLikelihood(factor, changes) {
  const white = whitened(factor, changes);
  const rows = changes.length;
  return (
    -sum(range(rows).map((row) => Math.log(factor[row][row]))) -
    (rows / 2) * Math.log(inner(white, white) / rows)
  );
}
