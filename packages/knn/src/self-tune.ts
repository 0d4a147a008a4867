import { createRandom, type RegularSeries } from "@pathcast/core";
import { mae } from "@pathcast/loss";
import { defaultMaxK, drawCandidates, type KnnCandidate } from "./candidates";
import { rowsWithValues, scoreCandidates } from "./score";
import { activeParts, type Space } from "./space";
import { type KnnWeights, shareAmong } from "./weights";

const CANDIDATES = 100;
const LEAST_ROWS = 6;
const MAX_K = 30;
const MAX_TEST_SHARE = 0.3;
const TEST_ROWS = 24;

/**
 * The setting that `fitKnn` picks for itself, by MAE on the latest rows, or undefined if there are too
 * few. Given `weights`, it picks only k.
 */
export function selfTune(
  space: Space,
  series: RegularSeries,
  weights?: KnnWeights,
): KnnCandidate | undefined {
  const present = rowsWithValues(series.values, 0, series.values.length);
  if (present.length < LEAST_ROWS) return undefined;
  const tested = Math.min(Math.max(TEST_ROWS, space.period), Math.ceil(MAX_TEST_SHARE * present.length));
  const rows = present.slice(-tested);
  const maxK = Math.min(MAX_K, defaultMaxK(present.length));
  const parts = activeParts(space);
  const candidates = weights
    ? Array.from({ length: maxK }, (_, index) => ({ k: index + 1, weights }))
    : [
        // Seasonal naive and the random walk, which chance may not draw, and which should win a tie.
        { k: 1, weights: shareAmong({ time: 0.01, season: 1, regressors: 0.001 }, parts) },
        { k: 1, weights: shareAmong({ time: 1, season: 0.01, regressors: 0.001 }, parts) },
        ...drawCandidates(CANDIDATES, 1, maxK, parts, createRandom()),
      ];
  return candidates[scoreCandidates(space, series, candidates, { from: rows[0], rows }, mae).winner];
}
