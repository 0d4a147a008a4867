import type { Random } from "@pathcast/core";
import type { Simulation } from "@pathcast/core/kit";
import { SCORES } from "./network/forward";
import { drawNormals, normalPool, PLACE_MASK, RUN, randomStart, randomStride } from "./normal-pool";
import type { Outlook } from "./outlook";

const CELLS_PER_SCORE = 64;
const FURTHEST_SCORE = 8;

/** For each small cell of normal scores, the gap between two quantiles that it lies in or beyond. */
const gapOfCell = /* @__PURE__ */ (() =>
  new Uint8Array(2 * FURTHEST_SCORE * CELLS_PER_SCORE).map((_, cell) => {
    const score = (cell + 0.5) / CELLS_PER_SCORE - FURTHEST_SCORE;
    return SCORES.slice(1, -1).filter((edge) => edge < score).length;
  }))();

/** For each pair of paths, the parts of its normal score that last from step to step. */
interface Parts {
  fading: Float64Array;
  walking: Float64Array;
  shared: Float64Array;
  /** The share of the fading part that is left after a step. */
  kept: number;
}

/**
 * Joins the steps' quantiles into paths by a Gaussian copula. A path's score at each step is the sum of
 * four parts, in the shares that the network gives. Paths come in opposite pairs, which steadies the median.
 */
export function drawPaths({ horizon, samples, random, step, record }: Simulation, outlook: Outlook): void {
  const { at, fadeRows, skipped, floor, quantum } = outlook;
  const pairs = Math.ceil(samples / 2);
  const [fading, walking, shared] = [1, Math.sqrt(skipped), 1].map((size) =>
    drawNormals(pairs, size, random),
  );
  const parts = { fading, walking, shared, kept: Math.exp(-1 / fadeRows) };
  const scores = new Float64Array(pairs);
  const lines = new Float64Array(2 * SCORES.length);
  for (let index = 0; index < horizon; index++) {
    const { quantiles, shares } = at(index);
    for (let from = 0; from < pairs; from += RUN)
      advance(scores, from, parts, shares, skipped + index + 1, random);
    const drawn = step(index);
    readOff(drawn, scores, joinQuantiles(lines, quantiles), floor);
    if (quantum > 0)
      for (let path = 0; path < samples; path++) drawn[path] = quantum * Math.round(drawn[path] / quantum);
    record(index);
  }
}

/** Takes a run of pairs a step further, and writes their scores. `walked` counts the steps so far. */
function advance(
  scores: Float64Array,
  from: number,
  parts: Parts,
  shares: readonly number[],
  walked: number,
  random: Random,
): void {
  const { fading, walking, shared, kept } = parts;
  const normals = normalPool();
  const renewed = Math.sqrt(1 - kept * kept);
  const ofFresh = Math.sqrt(shares[0]);
  const ofFading = Math.sqrt(shares[1]);
  const ofWalking = Math.sqrt(shares[2] / walked);
  const ofShared = Math.sqrt(shares[3]);
  let freshAt = randomStart(random);
  let fadingAt = randomStart(random);
  let walkingAt = randomStart(random);
  const freshStride = randomStride(random);
  const fadingStride = randomStride(random);
  const walkingStride = randomStride(random);
  const to = Math.min(fading.length, from + RUN);
  for (let pair = from; pair < to; pair++) {
    freshAt = (freshAt + freshStride) & PLACE_MASK;
    fadingAt = (fadingAt + fadingStride) & PLACE_MASK;
    walkingAt = (walkingAt + walkingStride) & PLACE_MASK;
    const faded = kept * fading[pair] + renewed * normals[fadingAt];
    const reached = walking[pair] + normals[walkingAt];
    fading[pair] = faded;
    walking[pair] = reached;
    scores[pair] =
      ofFresh * normals[freshAt] + ofFading * faded + ofWalking * reached + ofShared * shared[pair];
  }
}

/** Writes the line from each quantile to the next into `lines`: its value at a score of 0, and its slope. */
function joinQuantiles(lines: Float64Array, quantiles: readonly number[]): Float64Array {
  for (let gap = 0; gap < SCORES.length - 1; gap++) {
    const slope = (quantiles[gap + 1] - quantiles[gap]) / (SCORES[gap + 1] - SCORES[gap]);
    lines[2 * gap] = quantiles[gap] - slope * SCORES[gap];
    lines[2 * gap + 1] = slope;
  }
  return lines;
}

/** The values on those lines at each of the normal `scores`, and at its opposite. */
function readOff(target: Float64Array, scores: Float64Array, lines: Float64Array, floor: number): void {
  const gaps = gapOfCell;
  const lastCell = gaps.length - 1;
  // The quantiles' scores are symmetric, so opposite scores lie in mirrored gaps.
  const lastLine = 2 * (SCORES.length - 2);
  for (let pair = 0; pair < scores.length; pair++) {
    const score = scores[pair];
    const line = 2 * gaps[((score + FURTHEST_SCORE) * CELLS_PER_SCORE) & lastCell];
    target[2 * pair] = Math.max(floor, lines[line] + lines[line + 1] * score);
    if (2 * pair + 1 < target.length)
      target[2 * pair + 1] = Math.max(floor, lines[lastLine - line] - lines[lastLine - line + 1] * score);
  }
}
