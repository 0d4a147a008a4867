import { PathcastError } from "@pathcast/core";
import type { Contest } from "./contest";
import type { TulipFamily } from "./options";
import { allRows, type Score, scoreRows } from "./score";

/** Scores this close are a tie, so that rounding does not choose between rows that mean the same. */
const TIE_PER_OBSERVATION = 1e-11;

/**
 * The best row and family. `shortlist` holds the only rows that can win, if the kernel has found them;
 * they are scored here again, so the kernel's rounding has no say.
 */
export function findWinner(
  contest: Contest,
  families: readonly TulipFamily[],
  shortlist: readonly number[] = [],
): { winner: Score; warnings: string[] } {
  const bestOf = (rows: readonly number[], among: readonly TulipFamily[]) => {
    const scores = scoreRows(contest, rows, among);
    const best = scores.reduce((highest, { logJoint }) => Math.max(highest, logJoint), -Infinity);
    return scores.find(({ logJoint }) => logJoint > best - TIE_PER_OBSERVATION * contest.observedRows);
  };
  const winner = bestOf(shortlist, families) ?? bestOf(allRows(contest), families);
  if (winner) return { winner, warnings: [] };
  const normal = families.includes("norm") ? undefined : bestOf(allRows(contest), ["norm"]);
  if (normal) {
    const warning = `Most errors are equal, which leaves ${families.join(" and ")} without a scale, so the family is norm.`;
    return { winner: normal, warnings: [warning] };
  }
  throw new PathcastError(
    "FIT_FAILED",
    "No row of paramGrid fits: each one diverges, or is ruled out by a prior probability of 0 or 1. Widen the grid, or soften the priors.",
  );
}
