// The kernel's side of src/score.ts, with a bound that spares most rows their medians.
import { MAD_SCALE } from "./anomaly";
import { at, medianDistance, quantile } from "./order";
import { negligible, spare } from "./recursion";

const NORMAL_LOG_PEAK: f64 = -0.9189385332046728;
const STUDENT_LOG_PEAK: f64 = -0.9686195890547242;
const CAUCHY_LOG_PEAK: f64 = -1.1447298858494002;

let count = 0;
let useNormal = false;
let useStudent = false;
let useCauchy = false;
let priorShape: f64 = 0;
let priorScale: f64 = 0;

export function setFamilies(normal: bool, student: bool, cauchy: bool): void {
  useNormal = normal;
  useStudent = student;
  useCauchy = cauchy;
}

export function setErrorModel(observedRows: i32, shape: f64, scale: f64): void {
  count = observedRows;
  priorShape = shape;
  priorScale = scale;
}

function sumOfLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

/** Without the normalizing factor, which is the same for every row. */
function variancePrior(variance: f64, logVariance: f64): f64 {
  return -(priorShape + 1) * logVariance - priorScale / variance;
}

/** The best family's log density of the errors and their scale. A result below `toBeat` may be too low. */
export function scoreErrors(errors: usize, toBeat: f64): f64 {
  let squarePairs = f64x2.splat(0);
  let sizePairs = f64x2.splat(0);
  for (let index = 0; index < count; index += 4) {
    const first = v128.load(at(errors, index));
    const second = v128.load(at(errors, index), 16);
    squarePairs = f64x2.add(squarePairs, f64x2.add(f64x2.mul(first, first), f64x2.mul(second, second)));
    sizePairs = f64x2.add(sizePairs, f64x2.add(f64x2.abs(first), f64x2.abs(second)));
  }
  const squares = sumOfLanes(squarePairs);
  if (!(squares < Infinity)) return -Infinity;
  const rows = f64(count);
  const meanSize = sumOfLanes(sizePairs) / rows;
  const variance =
    (priorShape * priorScale + rows * squares) / (2 * (priorShape + rows) * (priorShape + rows / 2));
  const logVariance = Math.log(variance);
  const logPrior = variancePrior(variance, logVariance);

  let best = -Infinity;
  if (useNormal) best = logPrior + rows * (NORMAL_LOG_PEAK - logVariance / 2) - squares / (2 * variance);
  if (useStudent) {
    const constant = logPrior + rows * STUDENT_LOG_PEAK;
    if (!(constant + likelihoodBound(errors, 5, meanSize) < max(best, toBeat))) {
      const centre = quantile(errors, count, 0.5, 0, meanSize, spare);
      const sigma = MAD_SCALE * medianDistance(errors, count, centre, 1.2 * meanSize, spare);
      if (sigma > negligible) best = max(best, constant + likelihood(errors, 5, sigma));
    }
  }
  if (useCauchy) {
    const constant = rows * CAUCHY_LOG_PEAK;
    const mode = priorScale / (priorShape + 1);
    const ceiling =
      constant + variancePrior(mode, Math.log(mode)) + likelihoodBound(errors, 1, 0.7 * meanSize);
    if (!(ceiling < max(best, toBeat))) {
      const upper = quantile(errors, count, 0.75, 0.8 * meanSize, meanSize, spare);
      const sigma = (upper - quantile(errors, count, 0.25, -0.8 * meanSize, meanSize, spare)) / 2;
      if (sigma > negligible) {
        const ownPrior = variancePrior(sigma * sigma, 2 * Math.log(sigma));
        best = max(best, constant + ownPrior + likelihood(errors, 1, sigma));
      }
    }
  }
  return best;
}

// With z = e²/(νσ²) and w = z/(1 + z), `likelihood` leaves Σw and Σw(1 − w) here.
let weightSum: f64 = 0;
let curvature: f64 = 0;

/** The log likelihood under Student's t with ν = `degrees`, but for its constant: −N·log σ − (ν + 1)/2·Σlog(1 + z). */
function likelihood(errors: usize, degrees: f64, sigma: f64): f64 {
  const factor = f64x2.splat(1 / (degrees * sigma * sigma));
  const ones = f64x2.splat(1);
  const large = f64x2.splat(1e60);
  let logs: f64 = 0;
  let products = ones;
  let shares = f64x2.splat(0);
  let squaredShares = f64x2.splat(0);
  let index = 0;
  for (; index < count; index += 4) {
    const first = v128.load(at(errors, index));
    const second = v128.load(at(errors, index), 16);
    const a = f64x2.add(ones, f64x2.mul(factor, f64x2.mul(first, first)));
    const b = f64x2.add(ones, f64x2.mul(factor, f64x2.mul(second, second)));
    const both = f64x2.mul(a, b);
    // One division gives 1/a + 1/b and 1/a² + 1/b².
    const inverse = f64x2.div(ones, both);
    const share = f64x2.mul(f64x2.add(a, b), inverse);
    shares = f64x2.add(shares, share);
    squaredShares = f64x2.add(squaredShares, f64x2.sub(f64x2.mul(share, share), f64x2.add(inverse, inverse)));
    products = f64x2.mul(products, both);
    if (v128.any_true(f64x2.gt(products, large))) {
      logs += Math.log(f64x2.extract_lane(products, 0)) + Math.log(f64x2.extract_lane(products, 1));
      products = ones;
    }
  }
  weightSum = f64(index) - sumOfLanes(shares);
  curvature = sumOfLanes(shares) - sumOfLanes(squaredShares);
  logs += Math.log(f64x2.extract_lane(products, 0) * f64x2.extract_lane(products, 1));
  return -f64(count) * Math.log(sigma) - ((degrees + 1) / 2) * logs;
}

/**
 * No scale at all gives a higher `likelihood` than this, so a row that falls short of the leader here
 * needs no MAD. It may be infinite or NaN, and then rules nothing out.
 *
 * As a function of u = log σ, the likelihood has slope g = (ν + 1)·Σw − N and second derivative
 * −2(ν + 1)·Σw(1 − w). A move of Δ in u shrinks that sum by no more than the factor exp(−2|Δ|), so with
 * k = (ν + 1)·Σw(1 − w) and x = |g|/k < 1 the climb from `sigma` is at most
 * k/2·(x + (1 − x)·log(1 − x)), which is at most k·x²/2.
 */
function likelihoodBound(errors: usize, degrees: f64, sigma: f64): f64 {
  if (!(sigma > negligible)) return Infinity;
  const here = likelihood(errors, degrees, sigma);
  const slope = abs((degrees + 1) * weightSum - f64(count));
  const bend = (degrees + 1) * curvature;
  return slope < 0.99 * bend ? here + (slope * slope) / (2 * bend) : Infinity;
}
