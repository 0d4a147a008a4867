import { addMultiple, type Simulation } from "@pathcast/core/kit";
import { SCORES } from "./network/forward";
import { fillWithNormals } from "./normal-pool";
import type { Outlook } from "./outlook";

const CELLS_PER_SCORE = 64;
const FURTHEST_SCORE = 8;

/** For each small cell of normal scores, the gap between two quantiles that it lies in or beyond. */
const gapOfCell = /* @__PURE__ */ (() =>
  new Uint8Array(2 * FURTHEST_SCORE * CELLS_PER_SCORE).map((_, cell) => {
    const score = (cell + 0.5) / CELLS_PER_SCORE - FURTHEST_SCORE;
    return SCORES.slice(1, -1).filter((edge) => edge < score).length;
  }))();

/** For each pair of paths, the parts of its normal score. */
interface Parts {
  fresh: Float64Array;
  fading: Float64Array;
  walking: Float64Array;
  shared: Float64Array;
}

/**
 * Joins the steps' quantiles into paths by a Gaussian copula. A path's score at each step is the sum of
 * four parts, in the shares that the network gives. Paths come in opposite pairs, which steadies the median.
 */
export function drawPaths({ horizon, samples, random, step, record }: Simulation, outlook: Outlook): void {
  const { at, fadeRows, skipped, floor, quantum } = outlook;
  const pairs = Math.ceil(samples / 2);
  const draw = (target: Float64Array = new Float64Array(pairs)) => fillWithNormals(target, random);
  const parts = { fresh: draw(), fading: draw(), walking: new Float64Array(pairs), shared: draw() };
  addMultiple(parts.walking, parts.fresh, Math.sqrt(skipped));
  const kept = Math.exp(-1 / fadeRows);
  const scores = new Float64Array(2 * pairs);
  const lines = new Float64Array(2 * SCORES.length);
  for (let index = 0; index < horizon; index++) {
    const { quantiles, shares } = at(index);
    fade(parts.fading, kept, draw(parts.fresh));
    addMultiple(parts.walking, draw(parts.fresh), 1);
    draw(parts.fresh);
    sumParts(scores, parts, shares, skipped + index + 1);
    const drawn = step(index);
    readOff(drawn, scores, joinQuantiles(lines, quantiles), floor);
    if (quantum > 0)
      for (let path = 0; path < samples; path++) drawn[path] = quantum * Math.round(drawn[path] / quantum);
    record(index);
  }
}

function fade(fading: Float64Array, kept: number, shocks: Float64Array): void {
  const renewed = Math.sqrt(1 - kept * kept);
  for (let pair = 0; pair < fading.length; pair++)
    fading[pair] = kept * fading[pair] + renewed * shocks[pair];
}

function sumParts(scores: Float64Array, parts: Parts, shares: readonly number[], walked: number): void {
  const { fresh, fading, walking, shared } = parts;
  const ofFresh = Math.sqrt(shares[0]);
  const ofFading = Math.sqrt(shares[1]);
  const ofWalking = Math.sqrt(shares[2] / walked);
  const ofShared = Math.sqrt(shares[3]);
  for (let pair = 0; pair < fresh.length; pair++) {
    const score =
      ofFresh * fresh[pair] + ofFading * fading[pair] + ofWalking * walking[pair] + ofShared * shared[pair];
    scores[2 * pair] = score;
    scores[2 * pair + 1] = -score;
  }
}

/** Writes each quantile into `lines`, followed by the slope from it to the next. */
function joinQuantiles(lines: Float64Array, quantiles: readonly number[]): Float64Array {
  for (let gap = 0; gap < SCORES.length - 1; gap++) {
    lines[2 * gap] = quantiles[gap];
    lines[2 * gap + 1] = (quantiles[gap + 1] - quantiles[gap]) / (SCORES[gap + 1] - SCORES[gap]);
  }
  return lines;
}

/** The values at normal `scores`, on the lines between the quantiles. */
function readOff(target: Float64Array, scores: Float64Array, lines: Float64Array, floor: number): void {
  for (let path = 0; path < target.length; path++) {
    const score = scores[path];
    const gap = gapOfCell[((score + FURTHEST_SCORE) * CELLS_PER_SCORE) & (gapOfCell.length - 1)];
    const value = lines[2 * gap] + lines[2 * gap + 1] * (score - SCORES[gap]);
    target[path] = Math.max(floor, value);
  }
}
