// The model as the autocovariance of the changes from one row to the next, which are stationary.
import {
  DRIFT,
  FIRST_SEASON,
  LEVEL,
  NOISE,
  PER_SEASON,
  type Setting,
  SLOPE,
  SLOPE_ROWS,
  TRANSIENT,
  TRANSIENT_ROWS,
} from "./prior";

/** A fading term stops here, before it reaches the slow subnormal numbers. */
const NEGLIGIBLE = 1e-100;
/** This share of the variance is added to it, which keeps the matrix safely invertible. */
const JITTER = 1e-10;

const fadePerRow = (logRows: number) => Math.exp(-Math.exp(-logRows));

/** A function from a setting to its autocovariances at `lags` lags. It reuses the array that it returns. */
export function covarianceBuilder(
  periods: readonly number[],
  lags: number,
): (setting: Setting) => Float64Array {
  const levels = new Float64Array(lags + 1);
  const changes = new Float64Array(lags);
  const seasons = periods.map((period) => seasonAdder(period, lags + 1));
  return (setting) => {
    const persistence = fadePerRow(setting[TRANSIENT_ROWS]);
    levels.fill(0);
    addFading(levels, Math.exp(setting[TRANSIENT]) / (1 - persistence ** 2), persistence);
    levels[0] += Math.exp(setting[NOISE]);
    for (let index = 0; index < seasons.length; index++) {
      seasons[index](levels, setting, FIRST_SEASON + PER_SEASON * index);
    }
    changes[0] = 2 * (levels[0] - levels[1]) + Math.exp(setting[LEVEL]);
    for (let lag = 1; lag < lags; lag++) changes[lag] = 2 * levels[lag] - levels[lag - 1] - levels[lag + 1];
    addTrend(changes, setting);
    changes[0] *= 1 + JITTER;
    return changes;
  };
}

/** The mean of the settings' autocovariances, and of the part of them that is due to the trend. */
export function meanCovariance(settings: readonly Setting[], periods: readonly number[], lags: number) {
  const build = covarianceBuilder(periods, lags);
  const whole = new Float64Array(lags);
  const trend = new Float64Array(lags);
  for (const setting of settings) {
    const own = build(setting);
    for (let lag = 0; lag < lags; lag++) whole[lag] += own[lag] / settings.length;
    addTrend(trend, setting);
  }
  return { whole, trend: trend.map((total) => total / settings.length) };
}

function addTrend(changes: Float64Array, setting: Setting): void {
  addFading(changes, Math.exp(setting[SLOPE]), fadePerRow(setting[SLOPE_ROWS]));
  const drift = Math.exp(setting[DRIFT]);
  for (let lag = 0; lag < changes.length; lag++) changes[lag] += drift;
}

function addFading(covariance: Float64Array, variance: number, perLag: number): void {
  let term = variance;
  for (let lag = 0; lag < covariance.length && term > NEGLIGIBLE; lag++) {
    covariance[lag] += term;
    term *= perLag;
  }
}

/**
 * Two rows share their season as far as they are near on the circle of one period, by
 * exp(−distance / width) both ways round, and as far as the pattern has not changed in between.
 * The circle's mean is taken off, because that belongs to the level. A sine wave beside the
 * pattern lets a smooth season be large without being rough. The period may be fractional.
 */
function seasonAdder(period: number, lags: number) {
  const wave = new Float64Array(lags).map((_, lag) => Math.cos((2 * Math.PI * lag) / period));
  return (levels: Float64Array, setting: Setting, position: number): void => {
    const width = Math.exp(setting[position + 2]) * period;
    const perRow = Math.exp(-1 / width);
    const around = Math.exp(-period / width);
    const centre =
      ((1 - around) / period) * (Number.isInteger(period) ? (1 + perRow) / (1 - perRow) : 2 * width);
    const lasting = Math.exp(-Math.exp(-setting[position + 1]) / period);
    const patternVariance = Math.exp(setting[position]) / (1 + around - centre);
    const waveVariance = Math.exp(setting[position + 3]);
    let lasted = 1;
    let fromBehind = 1;
    let fromAhead = around;
    for (let lag = 0, phase = 0; lag < levels.length && lasted > NEGLIGIBLE; lag++) {
      levels[lag] +=
        lasted * (patternVariance * (fromBehind + fromAhead - centre) + waveVariance * wave[lag]);
      lasted *= lasting;
      if (++phase < period) {
        fromBehind *= perRow;
        fromAhead /= perRow;
      } else {
        phase -= period;
        fromBehind = phase === 0 ? 1 : Math.exp(-phase / width);
        fromAhead = around / fromBehind;
      }
    }
  };
}
