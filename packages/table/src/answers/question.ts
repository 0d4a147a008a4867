import { checkBoolean, checkChoice, checkNumber, invalidOption } from "@pathcast/core/kit";

/** What rows can be added up by. Weeks start on Monday, and `"all"` is the whole horizon. */
export type TotalsPeriod = "week" | "month" | "quarter" | "year" | "all";

/** Every `TotalsPeriod`. */
export const TOTALS_PERIODS: readonly TotalsPeriod[] = ["week", "month", "quarter", "year", "all"];

/** What to read off a forecast's paths. */
export interface Question {
  /** The probabilities to give quantiles for: 0.1, 0.5 and 0.9 by default. */
  quantiles?: readonly number[];
  /**
   * A row for each period, dated by its start. The first includes what has already been observed in it,
   * and the horizon runs on to the end of the last.
   */
  totals?: TotalsPeriod;
  /** Adds `chance`, the share of paths that have gone above this by each row. */
  above?: number;
  /** Adds `chance`, the share of paths that have gone below this by each row. With `above`, either counts. */
  below?: number;
  /** Adds parts that sum to `mean`: the level, each season, the calendar's effects and each regressor. */
  explain?: boolean;
}

/** The names of a question's fields. */
export const QUESTION_FIELDS = ["quantiles", "totals", "above", "below", "explain"] as const;

/** The quantiles of a question that names none. */
export const DEFAULT_QUANTILES: readonly number[] = [0.1, 0.5, 0.9];

export function checkQuestion({
  quantiles = DEFAULT_QUANTILES,
  totals,
  above,
  below,
  explain,
}: Question): void {
  if (!Array.isArray(quantiles)) throw invalidOption("quantiles", "an array of probabilities", quantiles);
  for (const probability of quantiles) checkNumber("Each of quantiles", probability, { min: 0, max: 1 });
  if (totals !== undefined) checkChoice("totals", totals, TOTALS_PERIODS);
  if (above !== undefined) checkNumber("above", above);
  if (below !== undefined) checkNumber("below", below);
  if (above !== undefined && below !== undefined && below > above) {
    throw invalidOption(
      "below",
      `at most ${above}, the value of above, or every path has crossed one of them`,
      below,
    );
  }
  if (explain !== undefined) checkBoolean("explain", explain);
}
