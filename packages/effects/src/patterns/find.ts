import { mean, median, observed } from "@pathcast/core/kit";
import { boostTrees } from "@pathcast/trees";
import { MOST_ROWS, recencyWeights } from "../recency";
import { clip, persistenceOf, runningMean } from "../robust";
import { levelsOf, type Scale, scaleOf } from "../scale";
import { LEAST_SCORE } from "../thresholds";
import type { Pattern } from "../types";
import { backgroundRemover, blockOf, steadyPeriod } from "./background";
import { type Candidate, seasonCandidates } from "./candidates";
import { inputReader, type Known, regressorsOf } from "./inputs";
import { patternLayers } from "./layers";
import { summarize } from "./summary";

/** A pattern counts if it cuts the held-out error by this share, and stands out beyond chance. */
const LEAST_GAIN = 0.01;
/** The rows are held out in about this many blocks. Each has 8 to 100 rows: a shorter one would tell of the next. */
const BLOCKS = 32;

/** Searches for patterns in the latest rows of one series. */
export interface PatternFinder {
  /** The first of those rows. */
  from: number;
  /** What the candidates add to the level and the season of `values`. */
  ofLevel(values: Float64Array, candidates: Candidate[]): Pattern[];
  /** How they change the size of the noise. */
  ofSpread(values: Float64Array, candidates: Candidate[]): Pattern[];
}

export function patternFinder(known: Known, to: number, periods: readonly number[]): PatternFinder {
  const from = Math.max(0, to - MOST_ROWS);
  const rows = to - from;
  const block = clip(Math.ceil(rows / BLOCKS), 8, 100);
  const blocks = new Int32Array(rows).map((_, row) => row / block);
  const weights = recencyWeights(rows, periods).map(Math.sqrt);
  const period = steadyPeriod(periods, rows);
  const cycle = blockOf(periods, rows);
  const read = inputReader(known, from, to);
  const removeBackground = backgroundRemover(rows, period, weights);

  function learn(kind: Pattern["kind"], target: Float64Array, scale: Scale, offered: Candidate[]) {
    const candidates = [...offered, ...seasonCandidates(known, Math.round(periods[0] ?? 1))];
    const inputs = candidates.map(({ input }) => input);
    const hasRegressors = inputs.flatMap(regressorsOf).length > 0;
    // A regressor's effect comes and goes, and is measured more surely against a mean. The year's level is
    // a season that a forecaster draws better, so the year counts only for how it changes the shape of a cycle.
    const isYearly =
      kind === "pattern" && inputs.some((input) => "clock" in input && input.clock === "day of year");
    const smooth = hasRegressors ? runningMean : isYearly ? (means: Float64Array) => means : undefined;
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
      leastGain: Math.min(0.5, LEAST_GAIN + (8 * (1 + persistence)) / (1 - persistence) / seen.length),
      depth: kind === "spread" ? 2 : undefined,
      adjust,
    };
    const { forests, gain, score } = boostTrees(features, target, options);
    // A series that wanders makes stretches of dates look special by chance, whereas a regressor has shown its worth already.
    const caution = hasRegressors && kind === "pattern" ? 3 / 4 : 1 + persistence ** 2 / 2;
    if (!(gain > LEAST_GAIN && score > LEAST_SCORE * caution)) return undefined;
    if (isYearly && boostTrees(features.slice(0, offered.length), target, options).gain > gain / 2)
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
    ofLevel(all, candidates) {
      const values = all.subarray(from);
      if (!isWorthTrying(values, candidates)) return [];
      const scale = scaleOf(values);
      const found = learn("pattern", levelsOf(values, scale), scale, candidates);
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
          "spread",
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
