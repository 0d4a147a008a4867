import { createRandom, PathcastError } from "@pathcast/core";
import {
  checkBoolean,
  checkFunction,
  checkInteger,
  checkOptions,
  randomIndex,
  roundHalfEven,
} from "@pathcast/core/kit";
import type { Split } from "./results";

/** The options of `rollingSplits`. */
export interface SplitOptions {
  /** The rows in each test window. */
  horizon: number;
  /** The shortest training window. Default 2 × `horizon`; less gives a warning. */
  minTrainPeriods?: number;
  /** Whether every fold trains from row 0, or on exactly `minTrainPeriods` rows. Default false. */
  expanding?: boolean;
  /** The rows from one origin to the next. Default `horizon`. */
  step?: number;
  /** The unused rows between training and test. Default 0. */
  gap?: number;
  /** The most folds to keep, or null for all. Default 3. */
  maxSplits?: number | null;
  /** Whether to keep the latest folds. By default the last two are kept, and a fixed draw of the rest. */
  useMostRecentSplits?: boolean;
  /** Hears of a short training window, and of too few rows for the folds asked for. */
  onWarning?: (message: string) => void;
}

/**
 * Rolling-origin folds over `rows` rows, oldest first, the last ending at the last row. With too few
 * rows for one, it warns and gives a single split of 90% and 10%.
 * @example rollingSplits(23, { horizon: 4, expanding: true })[0] // { train: [0, 11], test: [11, 15] }
 */
export function rollingSplits(rows: number, options: SplitOptions): Split[] {
  checkOptions("rollingSplits", options, [
    "horizon",
    "minTrainPeriods",
    "expanding",
    "step",
    "gap",
    "maxSplits",
    "useMostRecentSplits",
    "onWarning",
  ]);
  const horizon = checkInteger("horizon", options.horizon, { min: 1 });
  const { minTrainPeriods = 2 * horizon, expanding = false, step = horizon, gap = 0 } = options;
  const { maxSplits = 3, useMostRecentSplits = false, onWarning = () => {} } = options;
  checkInteger("The number of rows", rows, { min: 0 });
  checkInteger("minTrainPeriods", minTrainPeriods, { min: 1 });
  checkInteger("step", step, { min: 1 });
  checkInteger("gap", gap, { min: 0 });
  if (maxSplits !== null) checkInteger("maxSplits", maxSplits, { min: 0 });
  checkBoolean("expanding", expanding);
  checkBoolean("useMostRecentSplits", useMostRecentSplits);
  checkFunction("onWarning", onWarning);

  if (minTrainPeriods < 2 * horizon) {
    onWarning(
      `minTrainPeriods is ${minTrainPeriods}, less than twice the horizon of ${horizon}, so a fold may have too little to learn from.`,
    );
  }
  const needed = minTrainPeriods + gap + horizon;
  if (rows < needed) {
    const shortage = `A fold needs ${needed} rows (minTrainPeriods ${minTrainPeriods} + gap ${gap} + horizon ${horizon}), but there are ${rows}`;
    const cut = roundHalfEven((9 * rows) / 10);
    if (cut === rows) {
      throw new PathcastError(
        "SERIES_TOO_SHORT",
        `${shortage}. Lower horizon or minTrainPeriods, or give more rows.`,
      );
    }
    onWarning(`${shortage}, so the only fold trains on the first ${cut} and tests on the rest.`);
    return [{ train: [0, cut], test: [cut, rows] }];
  }
  const count = Math.floor((rows - needed) / step) + 1;
  return keptSplits(count, Math.min(count, maxSplits ?? count), useMostRecentSplits).map((index) => {
    const testEnd = rows - (count - 1 - index) * step;
    const trainEnd = testEnd - horizon - gap;
    return {
      train: [expanding ? 0 : trainEnd - minTrainPeriods, trainEnd],
      test: [testEnd - horizon, testEnd],
    };
  });
}

/** Which `keep` of `count` splits survive the cap, in order. The draw depends on nothing else. */
function keptSplits(count: number, keep: number, mostRecent: boolean): number[] {
  const latest = mostRecent || keep === count ? keep : Math.min(keep, 2);
  const kept = new Set(Array.from({ length: latest }, (_, back) => count - 1 - back));
  const random = createRandom("splits");
  while (kept.size < keep) kept.add(randomIndex(random, count - latest));
  return [...kept].sort((left, right) => left - right);
}
