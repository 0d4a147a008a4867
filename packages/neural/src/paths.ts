import { randomNormal, type Simulation } from "@pathcast/core/kit";
import { SCORES } from "./network/forward";
import type { Outlook } from "./outlook";

const CELLS_PER_SCORE = 64;
const FURTHEST_SCORE = 8;

/** For each small cell of normal scores, the gap between two quantiles that it lies in or beyond. */
const gapOfCell = /* @__PURE__ */ (() =>
  new Uint8Array(2 * FURTHEST_SCORE * CELLS_PER_SCORE).map((_, cell) => {
    const score = (cell + 0.5) / CELLS_PER_SCORE - FURTHEST_SCORE;
    return SCORES.slice(1, -1).filter((edge) => edge < score).length;
  }))();

/**
 * Joins the steps' quantiles into paths by a Gaussian copula. A path's score at each step is the sum of
 * four parts, in the shares that the network gives. Paths come in opposite pairs, which steadies the median.
 */
export function drawPaths({ horizon, samples, random, step, record }: Simulation, outlook: Outlook): void {
  const { steps, fadeRows, skipped, floor, quantum } = outlook;
  const pairs = Math.ceil(samples / 2);
  const draw = (size: number) => new Float64Array(pairs).map(() => size * randomNormal(random));
  const [fading, walking, shared] = [draw(1), draw(Math.sqrt(skipped)), draw(1)];
  const kept = Math.exp(-1 / fadeRows);
  const renewed = Math.sqrt(1 - kept * kept);
  const scores = new Float64Array(2 * pairs);
  for (let index = 0; index < horizon; index++) {
    const { quantiles, shares } = steps[index];
    const [ofFresh, ofFading, ofWalk, ofShared] = shares.map(Math.sqrt);
    const ofWalking = ofWalk / Math.sqrt(skipped + index + 1);
    for (let pair = 0; pair < pairs; pair++) {
      fading[pair] = kept * fading[pair] + renewed * randomNormal(random);
      walking[pair] += randomNormal(random);
      const score =
        ofFresh * randomNormal(random) +
        ofFading * fading[pair] +
        ofWalking * walking[pair] +
        ofShared * shared[pair];
      scores[2 * pair] = score;
      scores[2 * pair + 1] = -score;
    }
    const drawn = step(index);
    readOff(drawn, scores, quantiles, floor);
    if (quantum > 0)
      for (let path = 0; path < samples; path++) drawn[path] = quantum * Math.round(drawn[path] / quantum);
    record(index);
  }
}

/** The values at normal `scores`, on the lines between the quantiles. */
function readOff(target: Float64Array, scores: Float64Array, quantiles: number[], floor: number): void {
  const slopes = quantiles
    .slice(1)
    .map((upper, gap) => (upper - quantiles[gap]) / (SCORES[gap + 1] - SCORES[gap]));
  for (let path = 0; path < target.length; path++) {
    const score = scores[path];
    const gap = gapOfCell[((score + FURTHEST_SCORE) * CELLS_PER_SCORE) | 0] ?? 0;
    const value = quantiles[gap] + slopes[gap] * (score - SCORES[gap]);
    target[path] = Math.max(floor, value);
  }
}
