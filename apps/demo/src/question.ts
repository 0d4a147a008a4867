// The questions that the page asks of a forecast.
import type { Calendar, Forecast, TotalsPeriod } from "pathcast";

/** The share of the paths in the range that is given for a total. */
export const TOTAL_LEVEL = 0.8;

export type Period = Exclude<TotalsPeriod, "all">;

export interface Threshold {
  /** How many of the first steps are asked about. */
  steps: number;
  /** Whether it applies to each of those steps or to their total. */
  subject: "any" | "total";
  side: "above" | "below";
  value: number;
}

/** The periods that rows of this calendar can be totalled by, without more steps than a page can hold. The usual one is first. */
export function periodsFor(calendar: Calendar | undefined): Period[] {
  if (!calendar) return [];
  const { unit, step } = calendar;
  if (unit === "hour") return ["month", "week"];
  if (unit === "day" || unit === "businessDay") return ["month", "week", "quarter", "year"];
  if (unit === "week") return ["month", "quarter", "year"];
  if (unit !== "month") return [];
  return step < 1
    ? ["month", "quarter", "year"]
    : step === 1
      ? ["year", "quarter"]
      : step < 12
        ? ["year"]
        : [];
}

export function passes(outcome: number, { side, value }: Threshold): boolean {
  return side === "above" ? outcome > value : outcome < value;
}

/** The roundest number near the edge of the forecast, so that the first answer is worth reading. */
export function suggestThreshold(forecast: Forecast, side: Threshold["side"]): number {
  const edge = (tail: number) =>
    side === "above" ? Math.max(...forecast.quantile(1 - tail)) : Math.min(...forecast.quantile(tail));
  const [low, high] = [edge(0.05), edge(0.3)].sort((a, b) => a - b);
  const roundings = Array.from({ length: 15 }, (_, digits) =>
    Number(((low + high) / 2).toPrecision(digits + 1)),
  );
  return roundings.find((value) => value >= low && value <= high) ?? Number(low.toPrecision(4));
}
