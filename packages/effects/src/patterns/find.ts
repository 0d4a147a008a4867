import { mean, median, observed } from "@pathcast/core/kit";
import { boostTrees } from "@pathcast/trees";
import { MOST_ROWS, recencyWeights } from "../recency";
import { persistenceOf, runningMean } from "../robust";
import { levelsOf, type Scale, scaleOf } from "../scale";
import { LEAST_SCORE } from "../thresholds";
import type { Pattern } from "../types";
import { backgroundRemover, blockOf, steadyPeriod } from "./background";
import { type Candidate, seasonCandidates } from "./candidates";
import { inputReader, type Known } from "./inputs";
import { patternLayers } from "./layers";
import { summarize } from "./summary";

/** A pattern counts if it cuts the held-out error by this share, and stands out beyond chance. */
const LEAST_GAIN = 0.01;
/** The rows are held out in about this many blocks. Each has 8 rows or more: a shorter one would tell of the next. */
const BLOCKS = 32;

/** How one search differs from the others. */
interface Search {
  kind: Pattern["kind"];
  /** Makes a level of the cycles' means: a running median by default. */
  smooth?(means: Float64Array, reach: number): Float64Array;
  leastGain?: number;
  /** By default `LEAST_SCORE`, and more in a series that wanders, where stretches of dates look special by chance. */
  leastScore?: number;
  /** Whether most of the gain must come from changing the shape of a season. */
  needsSeason?: boolean;
}

const SEARCHES = {
  month: { kind: "pattern" },
  // The year's level is a season, which a forecaster draws better.
  year: { kind: "pattern", smooth: (means) => means, needsSeason: true },
  // A regressor has shown its worth already, but how it acts in detail changes over the months. Tuned on the business tasks.
  regressors: { kind: "pattern", smooth: runningMean, leastGain: 0.04, leastScore: LEAST_SCORE / 2 },
  spread: { kind: "spread" },
} satisfies Record<string, Search>;

/** Searches for patterns in the latest rows of one series. */
export interface PatternFinder {
  /** The first of those rows. */
  from: number;
  /** What the candidates add to the level and the season of `values`. */
  ofLevel(search: "month" | "year" | "regressors", values: Float64Array, candidates: Candidate[]): Pattern[];
  /** How they change the size of the noise. */
  ofSpread(values: Float64Array, candidates: Candidate[]): Pattern[];
}

export function patternFinder(known: Known, to: number, periods: readonly number[]): PatternFinder {
  const from = Math.max(0, to - MOST_ROWS);
  const rows = to - from;
  const block = Math.max(8, Math.ceil(rows / BLOCKS));
  const blocks = new Int32Array(rows).map((_, row) => row / block);
  const weights = recencyWeights(rows, periods).map(Math.sqrt);
  const period = steadyPeriod(periods, rows);
  const cycle = blockOf(periods, rows);
  const read = inputReader(known, from, to);
  const removeBackground = backgroundRemover(rows, period, weights);

  function learn(search: Search, target: Float64Array, scale: Scale, offered: Candidate[]) {
    const { kind, smooth, leastGain = LEAST_GAIN } = search;
    const candidates = [...offered, ...seasonCandidates(known, Math.round(periods[0] ?? 1))];
    const inputs = candidates.map(({ input }) => input);
    // A slow change in the size of the noise may be the very pattern.
    const adjust = (errors: Float64Array) =>
      removeBackground(errors, kind === "spread" ? rows : cycle, smooth);
    const plain = target.slice();
    adjust(plain);
    const seen = observed(plain);
    const persistence = Math.max(0, persistenceOf(seen));
    const features = candidates.map(({ input, direction }) => ({
      values: read(input),
      direction,
      ranged: "clock" in input || "period" in input || "run" in input,
    }));
    const options = {
      blocks,
      weights,
      // A first tree gains about this much by chance, the more the fewer of the rows are independent.
      leastGain: Math.min(0.5, leastGain + (8 * (1 + persistence)) / (1 - persistence) / seen.length),
      depth: kind === "spread" ? 2 : undefined,
      adjust,
    };
    const { forests, gain, score } = boostTrees(features, target, options);
    const { leastScore = LEAST_SCORE * (1 + persistence ** 2 / 2) } = search;
    if (!(gain > leastGain && score > leastScore)) return undefined;
    if (search.needsSeason && boostTrees(features.slice(0, offered.length), target, options).gain > gain / 2)
      return undefined;
    const pattern: Pattern = {
      kind,
      name: "",
      ...scale,
      inputs,
      forests,
      from,
      to,
      block,
      centres: [],
      summary: [],
    };
    const layers = patternLayers(pattern, read, from, to);
    pattern.centres = layers.map(({ sizes }) => median(sizes));
    pattern.summary = summarize(pattern, inputs.map(read), layers, score, period);
    pattern.name = pattern.summary[0]?.name ?? "";
    return { pattern, gain };
  }
  const isWorthTrying = (values: Float64Array, candidates: Candidate[]) =>
    candidates.length > 0 && observed(values).length >= 2 * BLOCKS;

  return {
    from,
    ofLevel(search, all, candidates) {
      const values = all.subarray(from);
      if (!isWorthTrying(values, candidates)) return [];
      const scale = scaleOf(values);
      const found = learn(SEARCHES[search], levelsOf(values, scale), scale, candidates);
      return found ? [found.pattern] : [];
    },
    ofSpread(all, candidates) {
      const values = all.subarray(from);
      if (!isWorthTrying(values, candidates)) return [];
      function learnOn(scale: Scale) {
        const errors = levelsOf(values, scale);
        removeBackground(errors, cycle);
        // The root of a normal error's size is itself nearly normal.
        const roots = errors.map((error) => Math.sqrt(Math.abs(error)));
        const usual = mean(roots);
        const found = learn(
          SEARCHES.spread,
          roots.map((root) => root / usual),
          scale,
          candidates,
        );
        // A standard normal's root has a mean of 0.82.
        if (found) found.pattern.noise = (usual / 0.82) ** 2;
        return found;
      }
      // Noise that merely follows the level, or merely fails to, has a pattern on one scale only.
      const relative = learnOn(scaleOf(values));
      const absolute = relative && learnOn({ proportional: false, shift: 0 });
      return absolute ? [(absolute.gain < relative.gain ? absolute : relative).pattern] : [];
    },
  };
}
