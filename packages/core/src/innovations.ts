import { checkFunction, checkReturnedNumbers } from "./checks";
import { PathcastError } from "./errors";
import { randomIndex, randomWeightedIndex } from "./math/distributions";
import { randomNormal } from "./math/normal";
import { mean, standardDeviation } from "./math/statistics";
import type { Random } from "./random";

/** What an `Innovation` is asked for. */
export interface InnovationRequest {
  /** How many independent draws to return. */
  count: number;
  /** The model's residuals, oldest first, none of them missing. */
  errors: Float64Array;
  random: Random;
}

/** Draws the shocks that a model adds to its paths. With no errors, the built-in ones draw zeros. */
export type Innovation = (request: InnovationRequest) => ArrayLike<number>;

/** Draws the errors themselves, with replacement. */
export function drawBootstrap({ count, errors, random }: InnovationRequest): Float64Array {
  const draws = new Float64Array(count);
  if (errors.length === 0) return draws;
  for (let index = 0; index < count; index++) draws[index] = errors[randomIndex(random, errors.length)];
  return draws;
}

/** Draws the errors minus their mean, so that the paths do not drift. */
export function drawBootstrapZeroMean(request: InnovationRequest): Float64Array {
  const bias = mean(request.errors);
  return drawBootstrap({ ...request, errors: request.errors.map((error) => error - bias) });
}

/**
 * Draws the errors with probabilities in proportion to `weigh(errors)`.
 * @example drawBootstrapWeighted((errors) => errors.map((_, row) => row + 1)) // favours recent errors
 */
export function drawBootstrapWeighted(weigh: (errors: Float64Array) => ArrayLike<number>): Innovation {
  checkFunction("The argument of drawBootstrapWeighted", weigh);
  return ({ count, errors, random }) => {
    const draws = new Float64Array(count);
    if (errors.length === 0) return draws;
    const owner = "The weigh function of drawBootstrapWeighted";
    const weights = Float64Array.from(checkReturnedNumbers(owner, weigh(errors.slice()), errors.length));
    const negative = weights.find((weight) => weight < 0);
    if (negative !== undefined || !weights.some((weight) => weight > 0)) {
      throw new PathcastError(
        "INVALID_CALLBACK_RESULT",
        `${owner} must return weights of at least 0, some of them above 0; got ${negative ?? "only zeros"}.`,
      );
    }
    for (let index = 1; index < weights.length; index++) weights[index] += weights[index - 1];
    for (let index = 0; index < count; index++) draws[index] = errors[randomWeightedIndex(random, weights)];
    return draws;
  };
}

/** Normal draws with mean 0 and the errors' sample standard deviation. */
export function drawNormalWithZeroMean(request: InnovationRequest): Float64Array {
  return drawNormal(request, 0);
}

/** Normal draws with the errors' mean and sample standard deviation. */
export function drawNormalWithDrift(request: InnovationRequest): Float64Array {
  return drawNormal(request, request.errors.length > 0 ? mean(request.errors) : 0);
}

function drawNormal({ count, errors, random }: InnovationRequest, centre: number): Float64Array {
  const spread = errors.length > 1 ? standardDeviation(errors) : 0;
  const draws = new Float64Array(count);
  for (let index = 0; index < count; index++) draws[index] = centre + spread * randomNormal(random);
  return draws;
}
