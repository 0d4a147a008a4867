import { createRandom, type MinimalModel, PathcastError, type Series, type Values } from "@pathcast/core";
import { checkFunction, checkOptions } from "@pathcast/core/kit";
import { chooseSettings } from "./budget";
import { costOf, rankScores } from "./fold-scores";
import { readGrids, type Setting } from "./grid";
import type { KnownName, OnlyKnownNames, RandomSearchGrid, SearchGrid } from "./grid-types";
import { type SearchOptions, type TunableFit, VALIDATION_OPTIONS } from "./options";
import { checkPlanOptions, makePlan, type Plan } from "./plan";
import { refitWinner, testWinner } from "./refit";
import type { SearchReport, SearchResult, ValidationScores } from "./results";
import { trackProgress } from "./run";
import { collectScores, describeSetup, failureWarnings, runFolds } from "./run-folds";
import { neverDefined } from "./undefined-metric";

/**
 * Scores every candidate of a grid by rolling origin, tests the winner on a reserved window, and refits it
 * on everything. A candidate that throws is recorded and ranked last; an unknown option refuses the search.
 * @example gridSearch(fitTulip, sales, { grid: { period: 12, method: ["additive", "multiplicative"] } })
 */
export function gridSearch<Options, Fitted extends MinimalModel, Names extends PropertyKey = never>(
  fit: TunableFit<Options, Fitted>,
  series: Values | Series,
  options: SearchOptions<NoInfer<SearchGrid<Options>>> & OnlyKnownNames<NoInfer<KnownName<Options>>, Names>,
): SearchResult<NonNullable<Options>, Fitted> {
  return search("gridSearch", fit, series, options);
}

/**
 * `gridSearch` over a grid that may also hold `uniform`, `logUniform` and `integer` distributions. Each of
 * the `budget` draws picks one of the grids, then each option by itself.
 * @example randomSearch(fitKnn, sales, { grid: { period: 12, k: integer(1, 20) }, budget: 8, seed: 1 })
 */
export function randomSearch<Options, Fitted extends MinimalModel, Names extends PropertyKey = never>(
  fit: TunableFit<Options, Fitted>,
  series: Values | Series,
  options: SearchOptions<NoInfer<RandomSearchGrid<Options>>> &
    OnlyKnownNames<NoInfer<KnownName<Options>>, Names>,
): SearchResult<NonNullable<Options>, Fitted> {
  return search("randomSearch", fit, series, options);
}

function search<Options, Fitted extends MinimalModel>(
  owner: string,
  typedFit: TunableFit<Options, Fitted>,
  series: Values | Series,
  options: SearchOptions<unknown>,
): SearchResult<NonNullable<Options>, Fitted> {
  const fit = checkFunction(`The fit of ${owner}`, typedFit) as TunableFit<Setting, Fitted>;
  const settings = readCandidates(owner, options);
  const plan = makePlan(series, settings, options);
  const { splits, reserved } = plan;
  if (splits.length === 0 && settings.length > 1) {
    throw new PathcastError(
      "INVALID_OPTION",
      `A maxSplits or foldHorizon of 0 skips validation, so nothing can choose among the ${settings.length} candidates. Raise it, or give one candidate.`,
    );
  }
  const track = trackProgress(options, settings.length * splits.length + (reserved ? 2 : 1));
  const trials = runFolds(fit, settings, plan, track);
  const { candidates, winner } = rankCandidates(
    settings,
    trials.map((folds) => collectScores(folds, plan)),
    plan,
  );
  const tested = reserved && track(() => testWinner(fit, settings[winner], plan, reserved));
  const refitted = track(() => refitWinner(fit, settings[winner], plan));
  const failures = trials.flatMap((folds, index) => failureWarnings(`Candidate ${index}`, folds));
  const result: SearchResult<Setting, Fitted> = {
    candidates,
    winner,
    ...tested,
    ...refitted,
    ...describeSetup(plan, [...failures, ...(tested?.warnings ?? []), ...refitted.warnings]),
    seconds: trials.map((folds) => ({
      fit: folds.map(({ fitSeconds }) => fitSeconds),
      score: folds.map(({ scoreSeconds }) => scoreSeconds),
    })),
  };
  return result as SearchResult<NonNullable<Options>, Fitted>;
}

/** The candidates of a search, after refusing what is wrong with its options whatever the series. */
export function readCandidates(owner: string, options: SearchOptions<unknown>): Setting[] {
  const {
    grid = {},
    overrides,
    budget,
    seed,
  } = checkOptions(owner, options, [
    "grid",
    "overrides",
    "budget",
    "testHorizon",
    "foldHorizon",
    "foldGap",
    ...VALIDATION_OPTIONS,
  ]);
  const settings = chooseSettings(readGrids(grid, overrides), budget, createRandom(seed));
  checkPlanOptions(options);
  return settings;
}

function rankCandidates(
  settings: readonly Setting[],
  scores: readonly ValidationScores[],
  plan: Plan,
): Pick<SearchReport, "candidates" | "winner"> {
  const { better } = plan.selection;
  const folds = plan.splits.length;
  const ranks = rankScores(
    scores.map(({ score }) => score),
    better,
  );
  const winner = ranks.indexOf(1);
  const best = scores[winner];
  if (folds > 0 && Number.isNaN(best.score)) {
    if (scores.some(({ error }) => error === undefined)) throw neverDefined(plan);
    throw new PathcastError(
      "FIT_FAILED",
      `Every candidate failed on some fold, so none can win. If the earliest folds are too short, raise minTrainPeriods. The first said: ${best.error}`,
    );
  }
  // The sample standard deviation over √folds, from the population one.
  const standardError = folds > 1 ? best.spread / Math.sqrt(folds - 1) : 0;
  const limit = costOf(best.score, better) + standardError;
  const candidates = scores.map((scored, index) => ({
    options: settings[index],
    rank: ranks[index],
    withinOneStandardError: costOf(scored.score, better) <= limit,
    ...scored,
  }));
  return { candidates, winner };
}
