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
  const changes = new Float64Array(lags);
  const seasons = new Float64Array(lags + 1);
  const adders = periods.map((period) => seasonAdder(period, lags + 1));
  const seasonsFor = new Float64Array(FIRST_SEASON + PER_SEASON * periods.length).fill(Number.NaN);

  /** Most derivatives leave the seasons alone, and those are the costly part. */
  function refreshSeasons(setting: Setting): void {
    let position = FIRST_SEASON;
    while (position < setting.length && setting[position] === seasonsFor[position]) position++;
    if (position === setting.length) return;
    seasonsFor.set(setting);
    seasons.fill(0);
    for (const [index, add] of adders.entries()) add(seasons, setting, FIRST_SEASON + PER_SEASON * index);
  }

  return (setting) => {
    refreshSeasons(setting);
    writeChanges(changes, seasons, setting);
    return changes;
  };
}

function writeChanges(changes: Float64Array, seasons: Float64Array, setting: Setting): void {
  const noise = Math.exp(setting[NOISE]);
  const persistence = fadePerRow(setting[TRANSIENT_ROWS]);
  const transient = Math.exp(setting[TRANSIENT]) / (1 + persistence);
  changes[0] = Math.exp(setting[LEVEL]) + 2 * (seasons[0] - seasons[1] + noise + transient);
  let recoil = transient * (1 - persistence);
  for (let lag = 1; lag < changes.length; lag++) {
    changes[lag] = 2 * seasons[lag] - seasons[lag - 1] - seasons[lag + 1] - recoil;
    recoil = recoil > NEGLIGIBLE ? recoil * persistence : 0;
  }
  if (changes.length > 1) changes[1] -= noise;
  addTrend(changes, setting);
  changes[0] *= 1 + JITTER;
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
  const drift = Math.exp(setting[DRIFT]);
  const persistence = fadePerRow(setting[SLOPE_ROWS]);
  let slope = Math.exp(setting[SLOPE]);
  for (let lag = 0; lag < changes.length; lag++) {
    changes[lag] += drift + slope;
    slope = slope > NEGLIGIBLE ? slope * persistence : 0;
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
