// What only sample paths can tell: each path gives one outcome, and the answer is read from all of them.
import type { Forecast } from "pathcast";

/** The share of the paths in the range that is given for a total. */
export const TOTAL_LEVEL = 0.8;

export interface Question {
  /** How many of the first steps are asked about. */
  steps: number;
  /** Whether the threshold applies to each of those steps or to their total. */
  subject: "any" | "total";
  side: "above" | "below";
  threshold: number;
}

export function totalOf(forecast: Forecast, steps: number) {
  const total = forecast.sum(0, steps);
  const { lower, upper } = total.interval(TOTAL_LEVEL);
  return { outcomes: total.paths, median: total.median()[0], lower: lower[0], upper: upper[0] };
}

/** For each path, the number that meets the threshold: its total, or else its highest or lowest step. */
export function outcomesOf(forecast: Forecast, { steps, subject, side }: Omit<Question, "threshold">) {
  if (subject === "total") return forecast.sum(0, steps).paths;
  const { paths, samples } = forecast;
  const further = side === "above" ? Math.max : Math.min;
  const extremes = paths.slice(0, samples);
  for (let index = samples; index < steps * samples; index++) {
    extremes[index % samples] = further(extremes[index % samples], paths[index]);
  }
  return extremes;
}

export function passes(outcome: number, { side, threshold }: Question): boolean {
  return side === "above" ? outcome > threshold : outcome < threshold;
}

/** The roundest number that a fair share of the outcomes pass, so that the first answer is worth reading. */
export function suggestThreshold(outcomes: Float64Array, side: Question["side"]): number {
  const sorted = outcomes.slice().sort();
  const at = (share: number) => sorted[Math.floor(sorted.length * (side === "above" ? 1 - share : share))];
  const [low, high] = [at(0.1), at(0.45)].sort((a, b) => a - b);
  const roundings = Array.from({ length: 15 }, (_, digits) => Number(at(0.25).toPrecision(digits + 1)));
  return roundings.find((value) => value >= low && value <= high) ?? Number(low.toPrecision(4));
}
