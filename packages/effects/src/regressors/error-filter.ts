import { LEAST_CYCLES } from "../thresholds";

/** Over the longest cycle that is followed, a row's whole error goes into the level, but at most this much at once. */
const MOST_LEVEL_GAIN = 0.3;
/** How much of it goes into its place in each cycle. */
const SEASON_GAIN = 0.1;

/**
 * A linear filter that leaves what a simple forecaster would not have expected: the errors of
 * exponential smoothing with a level and seasons. Regressing the series' errors on those of its
 * regressors credits them with nothing that a trend or a season would explain as well.
 * It takes a column whose index 0 is row `rows[0]`, and gives a value for each of `rows`.
 */
export function errorFilter(
  rows: Int32Array,
  periods: readonly number[],
): (column: Float64Array) => Float64Array {
  const count = rows.length;
  const [short = 1, long = 1] = periods
    .filter((period) => rows[count - 1] - rows[0] + 1 >= LEAST_CYCLES * period)
    .filter((period, index) => index === 0 || Number.isInteger(period));
  const indices = rows.map((row) => row - rows[0]);
  const shortPhases = rows.map((row) => Math.floor(row % short));
  const longPhases = rows.map((row) => row % long);
  const levelGain = Math.min(MOST_LEVEL_GAIN, 1 / Math.max(short, long));
  const shortGain = short > 1 ? SEASON_GAIN : 0;
  const longGain = long > 1 ? SEASON_GAIN : 0;
  const [phases, places] = long > 1 ? [longPhases, long] : [shortPhases, Math.ceil(short)];
  const visits = new Float64Array(places);
  for (const phase of phases) visits[phase]++;
  const firstRows = Math.min(count, Math.ceil(1 / levelGain));

  return (column) => {
    const means = new Float64Array(places);
    for (let at = 0; at < count; at++) means[phases[at]] += column[indices[at]];
    for (let place = 0; place < places; place++) means[place] /= visits[place];
    const errors = new Float64Array(count);
    for (let at = 0; at < count; at++) errors[at] = column[indices[at]] - means[phases[at]];
    let level = 0;
    for (let at = 0; at < firstRows; at++) level += errors[at] / firstRows;
    const shortSeason = new Float64Array(Math.ceil(short));
    const longSeason = new Float64Array(long);
    for (let at = 0; at < count; at++) {
      const error = errors[at] - level - shortSeason[shortPhases[at]] - longSeason[longPhases[at]];
      level += levelGain * error;
      shortSeason[shortPhases[at]] += shortGain * error;
      longSeason[longPhases[at]] += longGain * error;
      errors[at] = error;
    }
    return errors;
  };
}
