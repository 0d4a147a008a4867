import { type Forecast, PathcastError } from "@pathcast/core";
import { observed } from "@pathcast/core/kit";
import { maseScale } from "@pathcast/loss";
import type { Split } from "@pathcast/tuning";
import type { Fold } from "@pathcast/tuning/kit";
import { scoreForecast } from "./fold";
import type { BacktestResult } from "./results";
import { Tally, withRanks } from "./tally";

/** What every forecast of one backtest is scored by. */
export interface ScorecardSettings extends Pick<BacktestResult, "horizon" | "period" | "levels"> {
  /** The models, in the order of the result. */
  names: readonly string[];
}

/** One series' backtest, filled in a model and a fold at a time. */
export class Scorecard {
  /** The splits on which some model has been scored, in the order in which they came. */
  readonly splits = new Set<Split>();
  readonly #entries = new Map<string, { tally: Tally; heard: Set<string>; error?: string }>();
  #isScaled = true;

  constructor(private readonly settings: ScorecardSettings) {
    for (const name of settings.names) this.#entries.set(name, { tally: new Tally(), heard: new Set() });
  }

  /** Scores a model's paths for the test rows, or its point forecast if it draws none. */
  add(
    name: string,
    { split, history, actual }: Pick<Fold, "split" | "history" | "actual">,
    forecast: Forecast | Float64Array,
    warnings: readonly string[],
  ): void {
    const { period, levels } = this.settings;
    const scale = maseScale({ history, period });
    const entry = this.#entries.get(name);
    entry?.tally.add(scoreForecast(actual, forecast, scale, levels), observed(actual).length);
    for (const warning of warnings) entry?.heard.add(warning);
    if (Number.isNaN(scale)) this.#isScaled = false;
    this.splits.add(split);
  }

  /** Records why a model has no scores. The first reason is kept. */
  fail(name: string, reason: string): void {
    const entry = this.#entries.get(name);
    if (entry) entry.error ??= reason;
  }

  hasFailed(name: string): boolean {
    return this.#entries.get(name)?.error !== undefined;
  }

  /** Ranks the models. Throws if every one has failed. */
  result(splits: Split[], seriesWarnings: readonly string[]): BacktestResult {
    const { horizon, period, levels } = this.settings;
    const warnings = [...seriesWarnings];
    if (!this.#isScaled) {
      warnings.push(
        `MASE is undefined: the training rows of a fold show no change over a period of ${period}.`,
      );
    }
    const entries = Array.from(this.#entries, ([name, { tally, heard, error }]) => {
      if (error !== undefined) warnings.push(`${name} failed: ${error}`);
      const figures = (error === undefined ? tally : new Tally()).figures(horizon, levels);
      // A mean over only some of the folds would not be comparable with the MAE beside it.
      if (!this.#isScaled) {
        Object.assign(figures, { mase: Number.NaN, scaledQuantileLoss: Number.NaN });
        figures.byStep.mase.fill(Number.NaN);
      }
      return { name, ...figures, warnings: [...heard], ...(error !== undefined && { error }) };
    });
    if (entries.every(({ error }) => error !== undefined)) {
      throw new PathcastError(
        "FIT_FAILED",
        `Every model failed. ${entries[0].name} said: ${entries[0].error}`,
      );
    }
    const models = withRanks(entries, ({ error }) => Number(error !== undefined));
    return { models, horizon, period, levels, splits, warnings };
  }
}
