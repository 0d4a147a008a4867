import { checkFunction, checkNumber, checkOptions, checkReturnedNumbers } from "./checks";
import { PathcastError } from "./errors";
import { randomNegativeBinomial, randomPoisson } from "./math/distributions";
import { mean, variance } from "./math/statistics";
import type { Random } from "./random";

/** What a `Postprocessor` is told beside the samples. */
export interface PostprocessContext {
  /** The step being drawn, from 0. */
  step: number;
  random: Random;
}

/** Changes one step's samples, all paths together. The result is recorded and feeds the later steps. */
export type Postprocessor = (samples: Float64Array, context: PostprocessContext) => ArrayLike<number>;

/**
 * Keeps samples within limits.
 * @example model.predict({ horizon: 12, postprocess: clamp({ min: 0 }) })
 */
export function clamp(limits: { min?: number; max?: number }): (samples: Float64Array) => Float64Array {
  const { min = -Infinity, max = Infinity } = checkOptions("clamp", limits, ["min", "max"]);
  if (min !== -Infinity) checkNumber("min", min);
  if (max !== Infinity) checkNumber("max", max, min === -Infinity ? {} : { min });
  return (samples) => {
    const clamped = new Float64Array(samples.length);
    for (let path = 0; path < samples.length; path++)
      clamped[path] = Math.min(max, Math.max(min, samples[path]));
    return clamped;
  };
}

/** Rounds samples to the nearest multiple of `unit`; a half goes to the even multiple, as in R. */
export function roundTo(unit = 1): (samples: Float64Array) => Float64Array {
  checkNumber("The unit of roundTo", unit, { above: 0 });
  // Dividing by 10 gives 0.3, where multiplying by 0.1 gives 0.30000000000000004.
  const perOne = 1 / unit;
  return (samples) =>
    Float64Array.from(samples, (sample) =>
      Number.isInteger(perOne)
        ? roundHalfEven(sample * perOne) / perOne
        : roundHalfEven(sample / unit) * unit,
    );
}

/** Applies postprocessors from left to right. */
export function chainPostprocessors(...postprocessors: Postprocessor[]): Postprocessor {
  for (const postprocess of postprocessors) checkFunction("Each postprocessor", postprocess);
  return (samples, context) =>
    postprocessors.reduce(
      (current: Float64Array, postprocess) =>
        Float64Array.from(checkReturnedNumbers("postprocess", postprocess(current, context), samples.length)),
      samples,
    );
}

/** Sets negative samples to 0, then scales all down to their former mean, unless that was negative. */
export function toNonNegativeWithIdenticalMean(samples: ArrayLike<number>): Float64Array {
  const floored = Float64Array.from(samples, (sample) => Math.max(sample, 0));
  const before = mean(samples);
  const after = mean(floored);
  return before < 0 || after === 0 ? floored : floored.map((sample) => sample * (before / after));
}

/** Below this excess of the variance over the mean, counts are drawn from a Poisson distribution. */
const LEAST_OVERDISPERSION = 0.01;

/**
 * Replaces samples with counts of the same mean and variance: negative binomial, or Poisson when the
 * variance is too small for that. They are handed out by rank, so a high path stays high.
 */
export function toMomentMatchedNegativeBinomial(
  samples: ArrayLike<number>,
  { random }: { random: Random },
): Float64Array {
  const centre = mean(samples);
  if (samples.length < 2 || centre < 0) {
    throw new PathcastError(
      "INVALID_OPTION",
      "toMomentMatchedNegativeBinomial needs at least 2 samples with a mean of at least 0; " +
        `got ${samples.length} with mean ${centre}. Chain it after clamp({ min: 0 }), or draw more samples.`,
    );
  }
  const spread = variance(samples);
  if (spread === 0) return Float64Array.from(samples, roundHalfEven);
  const excess = spread - centre;
  const counts = Float64Array.from(samples, () =>
    excess > LEAST_OVERDISPERSION
      ? randomNegativeBinomial(random, centre, centre ** 2 / excess)
      : randomPoisson(random, centre),
  ).sort();
  const byRank = Array.from(samples, (_, path) => path).sort((a, b) => samples[a] - samples[b]);
  const matched = new Float64Array(samples.length);
  for (const [rank, path] of byRank.entries()) matched[path] = counts[rank];
  return matched;
}

/** The nearest whole number, with halves going to the even one, as in R. */
export function roundHalfEven(value: number): number {
  const rounded = Math.round(value);
  return (rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded) + 0;
}
