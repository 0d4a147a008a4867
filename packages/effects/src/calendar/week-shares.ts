import { mean } from "@pathcast/core/kit";
import { runningMean, runningMedian, spreadOf } from "../robust";
import { LEAST_CYCLES } from "../thresholds";
import type { DayEffect, Rule } from "../types";
import { dateOf, dayOf } from "./civil";
import { nameRun } from "./runs";
import type { Timeline } from "./timeline";

/** Dates are numbered by their place in a leap year. */
const DATES = 366;
const LONGEST_RUN = 24;
/** In standard errors: there are thousands of runs to choose from. */
const LEAST_SCORE = 6;

interface Run {
  start: number;
  length: number;
  /** For each day, as a share of the series if that is proportional. */
  size: number;
  score: number;
}

/**
 * On weekly rows: runs of dates with an effect, of which each week gets a share by the days that it holds.
 * Each run in turn is the best fit to what the others leave.
 */
export function findWeekShares({ first, levels, scale }: Timeline): DayEffect[] {
  if (levels.length < LEAST_CYCLES * 52) return [];
  const level = runningMedian(levels, LONGEST_RUN / 4);
  const left = levels.map((own, week) =>
    scale.proportional ? Math.expm1(own - level[week]) : own - level[week],
  );
  // Where one week tells of the next, a few together stand out more by chance.
  const noise = Math.max(spreadOf(left), Math.SQRT2 * spreadOf(runningMean(left, 1)));
  if (!(noise > 1e-9 * Math.abs(mean(levels)))) return [];
  const places = Array.from({ length: 7 * levels.length }, (_, day) => {
    const { month, date } = dateOf(first + day);
    return dayOf(2000, month, date) - dayOf(2000, 1, 1);
  });
  function sharesOf({ start, length }: Run): Float64Array {
    const shares = new Float64Array(left.length);
    for (const [day, place] of places.entries())
      if ((place - start + DATES) % DATES < length) shares[Math.floor(day / 7)] += 1 / 7;
    return shares;
  }
  function add(run: Run, sign: number): Run {
    for (const [week, share] of sharesOf(run).entries()) left[week] += sign * share * run.size;
    return run;
  }

  const runs: Run[] = [];
  while (runs.length < 6) {
    const run = bestRun(left, places, noise);
    if (!(run.score > LEAST_SCORE)) break;
    runs.push(add(run, -1));
    for (const index of [...runs.keys(), ...runs.keys()]) {
      add(runs[index], 1);
      runs[index] = add(bestRun(left, places, noise), -1);
    }
  }
  // Single dates are left to the search for holidays.
  for (const run of runs) if (run.length === 1) add(run, 1);
  return runs.flatMap((run): DayEffect[] => {
    // So is a run that fits some years badly, as Easter's would.
    const shares = sharesOf(run);
    const misfits = left.filter((_, week) => shares[week] > 0);
    const misfit = Math.sqrt(mean(misfits.map((own) => own * own)));
    if (run.length === 1 || run.score < LEAST_SCORE || misfit > noise + Math.abs(run.size) / 8) return [];
    const rules = Array.from({ length: run.length }, (_, day): Rule => {
      const { month, date } = dateOf(dayOf(2000, 1, 1) + ((run.start + day) % DATES));
      return { month, date };
    });
    const size = scale.proportional ? Math.log1p(Math.max(-0.99, run.size)) : run.size;
    const name = nameRun(rules[0], rules[rules.length - 1]);
    return [
      {
        kind: "days",
        name,
        ...scale,
        size,
        standardError: Math.abs(size) / run.score,
        rules,
        spread: 0,
        byShare: true,
      },
    ];
  });
}

/** Least squares for every run at once, from each date's total and the weeks that each pair of dates shares. */
function bestRun(left: Float64Array, places: readonly number[], noise: number): Run {
  const totals = new Float64Array(DATES);
  const pairs = new Float64Array(7 * DATES);
  for (const [day, place] of places.entries()) {
    const own = left[Math.floor(day / 7)];
    if (Number.isNaN(own)) continue;
    totals[place] += own / 7;
    for (let back = 0; back <= day % 7; back++) pairs[7 * place + back] += (back === 0 ? 1 : 2) / 49;
  }
  let best = { start: 0, length: 1, size: 0, score: 0 };
  let most = 0;
  for (let start = 0; start < DATES; start++) {
    for (let length = 1, total = 0, squares = 0; length <= LONGEST_RUN; length++) {
      const place = (start + length - 1) % DATES;
      total += totals[place];
      for (let back = 0; back < Math.min(7, length); back++) squares += pairs[7 * place + back];
      const score = Math.abs(total) / Math.sqrt(squares) / noise;
      // A run must beat a single date by more than chance would.
      const worth = score * score - (length > 1 ? 2 * LEAST_SCORE : 0);
      if (worth > most) [best, most] = [{ start, length, size: total / squares, score }, worth];
    }
  }
  return best;
}
