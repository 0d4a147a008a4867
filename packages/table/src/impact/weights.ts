// The weights of a synthetic control: a ridge regression of the series' surprises on those of its controls.
import { addMultiple, dot, gramOf, mean, symmetricSolver } from "@pathcast/core/kit";

/** A weighted sum of controls, and how well it did. */
export interface Weights {
  /** The controls that it uses, by their index. */
  used: number[];
  /** One for each of those, and then the same with each fold left out, which shows their doubt (the jackknife). */
  weights: Float64Array;
  refits: Float64Array[];
  /** How fast the level that the controls leave is followed: 0 if it is steady. */
  gain: number;
  /** The mean square of what it failed to explain in the folds that it had not seen. */
  error: number;
}

const FOLDS = 5;
const MOST_CONTROLS = 48;
const GAINS = [0, 0.02, 0.1, 0.5];
/** So many of the controls that agree best with the series, with a penalty of this share of each one's own squares. */
const COUNTS = [1, 4, MOST_CONTROLS];
const PENALTIES = [0.002, 0.05, 0.5, 4];
/** Weights are judged on means over as many rows as are asked about, if the history holds this many such stretches. */
const LEAST_STRETCHES = 40;

/**
 * The weights that best explain `target` over the next `horizon` rows, by blocked cross-validation. All columns
 * are deviations without gaps. None is used if the controls do not help.
 */
export function chooseWeights(
  target: Float64Array,
  controls: readonly Float64Array[],
  horizon: number,
): Weights {
  const span = Math.max(1, Math.min(horizon, Math.floor(target.length / LEAST_STRETCHES)));
  const shortlist = closest(target, controls, Math.ceil(Math.sqrt(span)));
  const columns = [...shortlist.map((index) => controls[index]), target];
  const size = columns.length;
  const last = size * size - 1;
  const none = { used: [], weights: new Float64Array(), refits: [], gain: 0, error: Infinity };
  let best = { gain: 0, error: Infinity, fit: (_left?: number): Float64Array => new Float64Array(size - 1) };

  for (const gain of GAINS) {
    const foldsOver = (rows: number) => foldGrams(columns.map((column) => surprises(column, gain, rows)));
    const judged = foldsOver(span);
    none.error = Math.min(none.error, judged.whole[last] / judged.rows);
    // Single rows tell most about each control, and longer stretches are less blurred by the controls' own noise.
    for (const { whole, folds } of span > 1 ? [foldsOver(1), judged] : [judged]) {
      const trainings = folds.map((fold) => whole.map((sum, at) => sum - fold[at]));
      for (const count of new Set(COUNTS.map((most) => Math.min(most, size - 1)))) {
        for (const penalty of PENALTIES) {
          const fit = (left?: number) =>
            ridge(left === undefined ? whole : trainings[left], size, count, penalty);
          const squares = judged.folds.reduce((sum, fold, left) => sum + squaredError(fold, fit(left)), 0);
          if (squares / judged.rows < best.error) best = { gain, error: squares / judged.rows, fit };
        }
      }
    }
  }
  // The best of many tries is partly luck, the more so with many controls and few stretches.
  const luck = ((1 + Math.log(controls.length)) * span) / target.length;
  if (!(best.error < Math.exp(-luck) * none.error)) return none;
  const refits = Array.from({ length: FOLDS }, (_, left) => best.fit(left));
  return { used: shortlist, weights: best.fit(), refits, gain: best.gain, error: best.error };
}

/** For each row, the mean of the next `span` rows less the level that exponential smoothing had reached. */
function surprises(column: Float64Array, gain: number, span: number): Float64Array {
  let level = mean(column.subarray(0, Math.min(column.length, Math.ceil(1 / gain))));
  let sum = column.subarray(0, span - 1).reduce((all, value) => all + value, 0);
  return new Float64Array(column.length - span + 1).map((_, row) => {
    sum += column[row + span - 1] - (column[row - 1] ?? 0);
    const surprise = sum / span - level;
    level += gain * (column[row] - level);
    return surprise;
  });
}

/** The controls whose surprises are most like the target's when any one fold is left out, so that no fold helps to choose those that it judges. */
function closest(target: Float64Array, controls: readonly Float64Array[], span: number): number[] {
  const own = surprises(target, GAINS[1], span);
  const grams = controls.map((control) => foldGrams([surprises(control, GAINS[1], span), own]));
  const chosen = Array.from({ length: FOLDS }, (_, left) => {
    const likeness = grams.map(
      ({ whole, folds }) => (whole[1] - folds[left][1]) ** 2 / (whole[0] - folds[left][0]) || 0,
    );
    return [...controls.keys()].sort((one, other) => likeness[other] - likeness[one]).slice(0, MOST_CONTROLS);
  });
  return [...new Set(chosen.flat())];
}

function foldGrams(columns: readonly Float64Array[]) {
  const rows = columns[0].length;
  const edge = (fold: number) => Math.round((fold * rows) / FOLDS);
  const folds = Array.from({ length: FOLDS }, (_, fold) =>
    gramOf(columns.map((column) => column.subarray(edge(fold), edge(fold + 1)))),
  );
  const whole = new Float64Array(columns.length ** 2);
  for (const fold of folds) addMultiple(whole, fold, 1);
  return { whole, folds, rows };
}

/** The weights from a Gram matrix whose last column is the target's, of which only `count` are other than 0. */
function ridge(gram: Float64Array, size: number, count: number, penalty: number): Float64Array {
  const products = gram.subarray((size - 1) * size);
  const explains = (index: number) => products[index] ** 2 / gram[index * size + index] || 0;
  const kept = Array.from({ length: size - 1 }, (_, index) => index)
    .sort((left, right) => explains(right) - explains(left))
    .slice(0, count);
  const matrix = new Float64Array(count * count);
  for (let row = 0; row < count; row++) {
    for (let column = 0; column <= row; column++)
      matrix[row * count + column] = gram[kept[row] * size + kept[column]];
    matrix[row * count + row] *= 1 + penalty;
  }
  const solution = symmetricSolver(matrix, count)(kept.map((index) => products[index]));
  const weights = new Float64Array(size - 1);
  for (const [place, index] of kept.entries()) weights[index] = solution[place];
  return weights;
}

function squaredError(gram: Float64Array, weights: Float64Array): number {
  const mixture = Float64Array.of(...weights, -1);
  return dot(
    mixture,
    mixture.map((_, row) => dot(mixture, gram.subarray(row * mixture.length))),
  );
}
