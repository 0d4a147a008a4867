import { checkInteger, checkNumber, checkOptions, invalidOption, mean } from "@pathcast/core/kit";
import { binFeatures } from "./bins";
import { type Growth, treeGrower } from "./grow";
import type { Cut } from "./splits";
import type { Feature, Tree } from "./types";

/** The options of `boostTrees`. */
export interface BoostOptions {
  /** A whole number from 0 for each row. Rows that err together must share a block. By default, 16 runs of rows. */
  blocks?: ArrayLike<number>;
  /** How much each row counts beside the others. By default all count alike. */
  weights?: Float64Array;
  /** The most splits from a root to a leaf: 4 by default. */
  depth?: number;
  /** The learning rate: 0.4 by default. */
  rate?: number;
  /** The most trees in each forest: 60 by default. */
  rounds?: number;
  /** Gives up at once unless one small tree cuts the error by this share on the very rows that it saw. 0 by default. */
  leastGain?: number;
  /**
   * Takes out of the errors, in place, what another model accounts for, such as a trend. It runs after
   * every tree, so that the two are fitted together (backfitting).
   */
  adjust?(errors: Float64Array): void;
}

/** What `boostTrees` learnt, and how well that did on rows that it had not seen. */
export interface Boosted {
  /** One for each fold, grown without that fold's rows. Each starts with the target's mean as a lone leaf. */
  forests: Tree[][];
  /** Each row's error under the forest that did not see it. */
  errors: Float64Array;
  /** The share by which those errors are smaller than without trees. */
  gain: number;
  /** By how many standard errors the held-out predictions go with the target: chance seldom reaches 4. */
  score: number;
}

const FOLDS = 4;
const BLOCKS = 16;
/** In variances of a row's error. */
const LEAST_SPLIT_GAIN = 8;
/** In mean absolute errors: a row further out counts as if it were there. */
const FURTHEST_ERROR = 4;
/** Boosting ends after this many rounds that each take less than `LEAST_PROGRESS` from the least error. */
const PATIENCE = 3;
const LEAST_PROGRESS = 0.002;

/** The fold that holds a block. They form a Latin square, so that no cycle in the rows lines up with one fold. */
export function foldOf(block: number): number {
  return (block + Math.floor(block / FOLDS)) % FOLDS;
}

/**
 * Gradient-boosted regression trees on histograms, with four-fold cross-validation: each fold has a forest that
 * never sees it, and boosting ends when the held-out absolute error stops falling. A row whose target is NaN is left out.
 */
export function boostTrees(
  features: readonly Feature[],
  target: Float64Array,
  options: BoostOptions = {},
): Boosted {
  const count = target.length;
  const { blocks, weights, depth, rate, rounds, leastGain, adjust } = readOptions(features, target, options);
  const { grow, cutBySize } = treeGrower(binFeatures(features));
  function errorsOf(predictions: Float64Array, errors: Float64Array = new Float64Array(count)): Float64Array {
    for (let row = 0; row < count; row++) errors[row] = target[row] - predictions[row];
    adjust?.(errors);
    return errors;
  }
  const base = mean(target) || 0;
  const plain = errorsOf(new Float64Array(count).fill(base));
  const forests: Tree[][] = Array.from({ length: FOLDS }, () => [{ value: base }]);
  const unhelped = { forests, errors: plain, gain: 0, score: 0 };

  const usual = mean(weights);
  const all = weights.map((weight, row) => (Number.isNaN(plain[row]) ? 0 : weight / usual));
  const residuals = new Float64Array(count);
  function growthOn(errors: Float64Array, own: Float64Array): Growth {
    return {
      residuals,
      weights: own,
      depth,
      rate,
      leastGain: LEAST_SPLIT_GAIN * tame(errors, own, residuals),
    };
  }
  const plainLoss = lossOf(plain, all);
  if (!(plainLoss > 0)) return unhelped;
  const trial = { ...growthOn(plain, all), depth: Math.min(depth, 3), rate: 1 };
  function promises(first?: Cut): boolean {
    const errors = new Float64Array(count);
    grow({ ...trial, first }, errors);
    for (let row = 0; row < count; row++) errors[row] = plain[row] - errors[row];
    return lossOf(errors, all) < (1 - leastGain) * plainLoss;
  }
  const bySize = cutBySize(trial);
  if (leastGain > 0 && !promises() && !(bySize && promises(bySize))) return unhelped;

  const folds = Uint8Array.from(blocks, foldOf);
  const learners = forests.map((_, fold) => {
    const own = all.map((weight, row) => (folds[row] === fold ? 0 : weight));
    const predictions = new Float64Array(count).fill(base);
    return { own, predictions, errors: plain.slice(), bySize: cutBySize(growthOn(plain, own)) };
  });
  let best = { rounds: 0, errors: plain, loss: plainLoss };
  for (let round = 0, idle = 0; round < rounds && idle < PATIENCE; round++) {
    for (const [fold, learner] of learners.entries()) {
      const first = round % 2 === 1 ? learner.bySize : undefined;
      forests[fold].push(grow({ ...growthOn(learner.errors, learner.own), first }, learner.predictions));
      errorsOf(learner.predictions, learner.errors);
    }
    const errors = new Float64Array(count);
    for (let row = 0; row < count; row++) errors[row] = learners[folds[row]].errors[row];
    const loss = lossOf(errors, all);
    idle = loss < (1 - LEAST_PROGRESS) * best.loss ? 0 : idle + 1;
    if (loss < best.loss) best = { rounds: round + 1, errors, loss };
  }
  for (const forest of forests) forest.length = 1 + best.rounds;
  if (best.rounds === 0) return unhelped;
  // Boosting stops short of a strong effect, and overshoots a weak one. The held-out rows tell by how much.
  tame(best.errors, all, residuals);
  let [along, squares] = [0, 0];
  for (let row = 0; row < count; row++) {
    if (all[row] === 0) continue;
    along += all[row] * (plain[row] - best.errors[row]) * residuals[row];
    squares += all[row] * (plain[row] - best.errors[row]) ** 2;
  }
  const factor = Math.max(0, 1 + along / squares);
  return {
    forests: forests.map((forest) =>
      forest.map((tree, index) => (index === 0 ? tree : scaled(tree, factor))),
    ),
    errors: best.errors,
    gain: 1 - best.loss / plainLoss,
    score: scoreOf(plain, best.errors, all, blocks),
  };
}

function scaled({ value, split }: Tree, factor: number): Tree {
  if (!split) return { value: factor * value };
  const [inside, outside] = [split.inside, split.outside].map((node) => scaled(node, factor));
  return { value: factor * value, split: { ...split, inside, outside } };
}

function readOptions(features: readonly Feature[], target: Float64Array, options: BoostOptions) {
  const given = checkOptions("boostTrees", options, [
    "blocks",
    "weights",
    "depth",
    "rate",
    "rounds",
    "leastGain",
    "adjust",
  ]);
  const count = target.length;
  const {
    blocks = target.map((_, row) => Math.floor((BLOCKS * row) / count)),
    weights = new Float64Array(count).fill(1),
    depth = 4,
    rate = 0.4,
    rounds = 60,
    leastGain = 0,
  } = given;
  if (!(features.length > 0)) throw invalidOption("features", "a list of one or more", features);
  const columns = [blocks, weights, ...features.map(({ values }) => values)];
  for (const [index, column] of columns.entries()) {
    let row = 0;
    while (row < count && Number.isFinite(column?.[row])) row++;
    if (row === count && column.length === count) continue;
    const name = ["blocks", "weights"][index] ?? `features[${index - 2}].values`;
    throw invalidOption(name, `${count} finite numbers, one for each row of the target`, column);
  }
  return {
    blocks,
    weights,
    depth: checkInteger("depth", depth, { min: 1 }),
    rate: checkNumber("rate", rate, { min: 0, max: 1 }),
    rounds: checkInteger("rounds", rounds, { min: 1 }),
    leastGain: checkNumber("leastGain", leastGain, { min: 0, max: 1 }),
    adjust: given.adjust,
  };
}

/** The weighted mean absolute error. */
function lossOf(errors: Float64Array, weights: Float64Array): number {
  let total = 0;
  let weight = 0;
  for (let row = 0; row < errors.length; row++) {
    if (weights[row] === 0) continue;
    total += weights[row] * Math.abs(errors[row]);
    weight += weights[row];
  }
  return total / weight;
}

/** Fills `residuals` with the errors, outliers drawn in (Huber's gradient), and returns their variance. */
function tame(errors: Float64Array, weights: Float64Array, residuals: Float64Array): number {
  const limit = FURTHEST_ERROR * lossOf(errors, weights);
  let squares = 0;
  let weight = 0;
  for (let row = 0; row < errors.length; row++) {
    if (weights[row] === 0) continue;
    const residual = Math.min(limit, Math.max(-limit, errors[row]));
    residuals[row] = residual;
    squares += (weights[row] * residual) ** 2;
    weight += weights[row];
  }
  return squares / weight;
}

/**
 * The t statistic of the errors `before` on what the trees took from them, which for a useless forest is about
 * standard normal. Its variance is the larger of the usual one and that among the blocks (cluster-robust).
 */
function scoreOf(
  before: Float64Array,
  after: Float64Array,
  weights: Float64Array,
  blocks: ArrayLike<number>,
) {
  const byBlock = new Map<number, number>();
  let [product, squares, noise, count] = [0, 0, 0, 0];
  for (let row = 0; row < before.length; row++) {
    if (weights[row] === 0) continue;
    const taken = weights[row] * (before[row] - after[row]);
    product += taken * before[row];
    squares += taken * taken;
    noise += after[row] ** 2;
    count++;
    byBlock.set(blocks[row], (byBlock.get(blocks[row]) ?? 0) + taken * after[row]);
  }
  const amongBlocks = [...byBlock.values()].reduce((total, own) => total + own * own, 0);
  return product / Math.sqrt(Math.max(amongBlocks, (squares * noise) / count)) || 0;
}
