import type { Random } from "@pathcast/core";
import {
  checkChoice,
  checkInteger,
  checkNumber,
  checkOptions,
  isRecord,
  randomIndex,
} from "@pathcast/core/kit";

/**
 * A range that `randomSearch` draws an option from. It is plain data, so a JSON file can hold one:
 * `{ "distribution": "uniform", "min": 0, "max": 1 }`.
 */
export interface SearchDistribution {
  /** How the draws spread over the range. */
  distribution: "uniform" | "logUniform" | "integer";
  /** The least value. */
  min: number;
  /** The greatest value. */
  max: number;
}

const KINDS = ["uniform", "logUniform", "integer"] as const;

/** Any number from `min` to `max`, evenly. */
export function uniform(min: number, max: number): SearchDistribution {
  return checkDistribution("uniform", { distribution: "uniform", min, max });
}

/** Any number from `min` to `max`, evenly in its logarithm: for penalties and other scales. Both are above 0. */
export function logUniform(min: number, max: number): SearchDistribution {
  return checkDistribution("logUniform", { distribution: "logUniform", min, max });
}

/** A whole number from `min` to `max`, both included. */
export function integer(min: number, max: number): SearchDistribution {
  return checkDistribution("integer", { distribution: "integer", min, max });
}

/** Whether a value in a grid is meant as a distribution, even a faulty one. */
export function isDistribution(value: unknown): value is SearchDistribution {
  if (!isRecord(value) || !("distribution" in value)) return false;
  return "min" in value || "max" in value || KINDS.some((kind) => kind === value.distribution);
}

export function checkDistribution(name: string, given: SearchDistribution): SearchDistribution {
  const { distribution, min, max } = checkOptions(`The distribution of ${name}`, given, [
    "distribution",
    "min",
    "max",
  ]);
  checkChoice(`The distribution of ${name}`, distribution, KINDS);
  const check = distribution === "integer" ? checkInteger : checkNumber;
  check(`The min of ${name}`, min, distribution === "logUniform" ? { above: 0 } : {});
  check(`The max of ${name}`, max, { min });
  return given;
}

export function drawFrom({ distribution, min, max }: SearchDistribution, random: Random): number {
  if (distribution === "integer") return min + randomIndex(random, max - min + 1);
  const share = random();
  const drawn =
    distribution === "uniform" ? min * (1 - share) + max * share : min ** (1 - share) * max ** share;
  return Math.min(max, Math.max(min, drawn));
}
