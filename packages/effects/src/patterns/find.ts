import { mean, median, observed } from "@pathcast/core/kit";
import { boostTrees } from "@pathcast/trees";
import { MOST_ROWS, recencyWeights } from "../recency";
import { persistenceOf } from "../robust";
import { levelsOf, type Scale, scaleOf } from "../scale";
import { LEAST_CYCLES, LEAST_SCORE } from "../thresholds";
import type { Pattern } from "../types";
import { backgroundRemover, blockOf, steadyPeriod } from "./background";
import { type Candidate, seasonCandidates } from "./candidates";
import { inputReader, type Known, regressorsOf } from "./inputs";
import { patternLayers } from "./layers";
import { summarize } from "./summary";

/** A pattern counts if it cuts the held-out error by this share, and stands out beyond chance. */
const LEAST_GAIN = 0.01;
/** The rows are held out in this many blocks, or in fewer if they would be so short that one tells of the next. */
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
  const block = Math.max(LEAST_CYCLES * 2, Math.ceil(rows / BLOCKS));
  const blocks = new Int32Array(rows).map((_, row) => row / block);
  const weights = recencyWeights(rows, periods);
  const period = steadyPeriod(periods, rows);
  const cycle = blockOf(periods, rows);
  const read = inputReader(known, from, to);
  const removeBackground = backgroundRemover(rows, period, weights);

  function learn(kind: Pattern["kind"], target: Float64Array, scale: Scale, offered: Candidate[]) {
    const candidates = [...offered, ...seasonCandidates(known, Math.round(periods[0] ?? 1))];
    const features = candidates.map(({ input, direction }) => ({
      values: read(input),
      direction,
      ranged: "clock" in input || "period" in input || "run" in input,
    }));
    const { forests, errors, gain, score } = boostTrees(features, target, {
      blocks,
      weights,
      leastGain: LEAST_GAIN,
      depth: kind === "spread" ? 2 : undefined,
      // A slow change in the size of the noise may be the very pattern.
      adjust: (errors) => removeBackground(errors, kind === "spread" ? rows : cycle),
    });
    const inputs = candidates.map(({ input }) => input);
    // A series that wanders makes stretches of dates look special by chance.
    const wandering = inputs.flatMap(regressorsOf).length > 0 ? 0 : persistenceOf(observed(errors)) ** 2 / 2;
    if (!(gain > LEAST_GAIN && score > LEAST_SCORE * (1 + wandering))) return undefined;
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
