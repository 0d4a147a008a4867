import {
  createRandom,
  PathcastError,
  prepareSeries,
  type Seed,
  type Series,
  type Values,
} from "@pathcast/core";
import { checkInteger, checkOptions, invalidOption, observed } from "@pathcast/core/kit";
import { type LossName, mape, medape, type PointLoss, resolveLoss } from "@pathcast/loss";
import { checkCandidates, defaultMaxK, drawCandidates, type KnnCandidate } from "./candidates";
import { tabulate } from "./matrices";
import { rowsWithValues, scoreCandidates, type TestRows } from "./score";
import { prepareSearch } from "./search";
import { activeParts, createSpace, type KnnSimilarityOptions, SIMILARITY_OPTIONS, type Space } from "./space";

/** The options of `tuneKnn`. */
export interface TuneKnnOptions extends KnnSimilarityOptions {
  /** How many settings to draw, 100 by default, or the settings themselves. */
  candidates?: number | readonly KnnCandidate[];
  /** How many rows to forecast and score, just before the hold-out. 1 by default. */
  testHorizon?: number;
  /** How many last rows to leave out altogether. 0 by default. */
  holdout?: number;
  /** The least k to draw. 1 by default. */
  minK?: number;
  /** The greatest k to draw: 40% of the rows by default, and never more than the rows before the test. */
  maxK?: number;
  /** Any function, or a built-in's name. `"mape"` by default. */
  loss?: LossName | PointLoss;
  /** The default is fixed, so results repeat. */
  seed?: Seed;
}

/** The result of `tuneKnn`. */
export interface TuneKnnResult {
  /** The winning setting, ready to be spread into the options of `fitKnn`. */
  best: KnnCandidate;
  /** Its index in `candidates`. */
  winner: number;
  /** Its loss on the test rows. */
  loss: number;
  /** The loss of each candidate. */
  losses: Float64Array;
  /** The settings that were tried. */
  candidates: KnnCandidate[];
  /** What the search had to assume or cap. */
  warnings: string[];
  /** Builds the winner's n × n similarity matrix, as an array of rows. */
  similarity(): Float64Array[];
}

const MAX_CANDIDATES = 1_000_000;

/**
 * A random search for knn's `k` and `weights`. Each candidate forecasts the test rows from the rows
 * before them, and the least loss wins, the earliest on a tie.
 * @example fitKnn(sales, { period: 12, ...tuneKnn(sales, { period: 12, testHorizon: 6 }).best })
 */
export function tuneKnn(input: Values | Series, options: TuneKnnOptions = {}): TuneKnnResult {
  const own = ["candidates", "testHorizon", "holdout", "minK", "maxK", "loss", "seed"] as const;
  checkOptions("tuneKnn", options, [...SIMILARITY_OPTIONS, ...own]);
  const { series, warnings } = prepareSeries(input);
  const { values } = series;
  const { loss: lossOption = "mape" } = options;
  const loss = resolveLoss(lossOption);
  const testRows = findTestRows(values, options, loss);
  const eligible = observed(values.subarray(0, testRows.from)).length;
  const space = createSpace(series, options, testRows.from);
  const candidates = listCandidates(options, space, values.length, eligible, warnings);

  const { winner, losses } = scoreCandidates(space, series, candidates, testRows, loss);
  const { k, weights } = candidates[winner];
  const best = { k, weights: { ...weights } };
  const similarity = () => {
    const search = prepareSearch(space, series)({ k, weights });
    return tabulate(values.length, (row, column) => search.similarity(row, column));
  };
  return { best, winner, loss: losses[winner], losses, candidates, warnings, similarity };
}

function findTestRows(values: Float64Array, options: TuneKnnOptions, loss: PointLoss): TestRows {
  const { testHorizon = 1, holdout = 0 } = options;
  const to = values.length - checkInteger("holdout", holdout, { min: 0 });
  const from = to - checkInteger("testHorizon", testHorizon, { min: 1 });
  if (values.findIndex((value) => !Number.isNaN(value)) >= from) {
    throw new PathcastError(
      "INVALID_OPTION",
      `A testHorizon of ${testHorizon} and a holdout of ${holdout} leave no value before the test in ${values.length} rows. Lower either one.`,
    );
  }
  const rows = rowsWithValues(values, from, to);
  if (rows.length === 0) {
    throw new PathcastError(
      "INVALID_SERIES",
      `The test rows, ${from} to ${to - 1}, are all missing. Raise testHorizon or change holdout.`,
    );
  }
  const zero = rows.find((row) => values[row] === 0);
  if (zero !== undefined && (loss === mape || loss === medape)) {
    throw new PathcastError(
      "INVALID_OPTION",
      `MAPE is undefined where the actual value is zero, as in test row ${zero}. Choose another loss, such as loss: "mae".`,
    );
  }
  return { from, rows };
}

function listCandidates(
  options: TuneKnnOptions,
  space: Space,
  rows: number,
  eligible: number,
  warnings: string[],
): KnnCandidate[] {
  const { candidates = 100, minK = 1, maxK = defaultMaxK(rows) } = options;
  const random = createRandom(options.seed);
  const greatest = Math.min(checkInteger("maxK", maxK, { min: 1 }), eligible);
  if (options.maxK !== undefined && maxK > eligible) {
    warnings.push(`maxK was lowered from ${maxK} to ${eligible}, the number of eligible rows.`);
  }
  if (checkInteger("minK", minK, { min: 1 }) > greatest) {
    throw invalidOption("minK", `at most maxK, which is ${greatest} with ${eligible} eligible rows`, minK);
  }
  if (typeof candidates === "number") {
    const count = checkInteger("candidates", candidates, { min: 1, max: MAX_CANDIDATES });
    return drawCandidates(count, minK, greatest, activeParts(space), random);
  }
  const checked = checkCandidates(candidates);
  if (checked.some(({ k }) => k > eligible)) {
    warnings.push(`Some candidates have a k above the ${eligible} eligible rows, so they use them all.`);
  }
  return checked;
}
