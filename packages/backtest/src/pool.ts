import { PathcastError } from "@pathcast/core";
import { invalidOption, isRecord } from "@pathcast/core/kit";
import type { BacktestResult, PooledBacktest } from "./results";
import { Tally, withRanks } from "./tally";

/** Combines the backtests of many series, in memory that does not grow with their number. */
export interface BacktestPool {
  /** Adds one series' backtest, which may have been through JSON. Models are matched by name. */
  add(result: BacktestResult): void;
  /** The means over the series so far, each series counting once. */
  result(): PooledBacktest;
}

/**
 * Starts a pool of backtests. A series whose MASE is undefined is left out of the scaled scores and counted.
 * @example
 * const pool = createBacktestPool();
 * for (const series of catalogue) pool.add(backtest(series));
 * pool.result().models;
 */
export function createBacktestPool(): BacktestPool {
  const models = new Map<string, { tally: Tally; series: number; failed: number; undefinedMase: number }>();
  const whole: Omit<PooledBacktest, "models"> = { horizon: 0, levels: [], series: 0, undefinedMase: 0 };
  return {
    add(result) {
      if (!isRecord(result) || !Array.isArray(result.models) || !Array.isArray(result.levels)) {
        throw invalidOption("The result to pool", "what backtest returned", result);
      }
      if (whole.series > 0 && String(result.levels) !== String(whole.levels)) {
        throw new PathcastError(
          "INVALID_OPTION",
          `Pooled backtests must have the same levels; got [${result.levels}] after [${whole.levels}].`,
        );
      }
      whole.levels = [...result.levels];
      whole.horizon = Math.max(whole.horizon, result.horizon);
      whole.series++;
      if (!result.models.some(({ mase }) => Number.isFinite(mase))) whole.undefinedMase++;
      for (const entry of result.models) {
        const model = models.get(entry.name) ?? {
          tally: new Tally(),
          series: 0,
          failed: 0,
          undefinedMase: 0,
        };
        models.set(entry.name, model);
        if (entry.error !== undefined) {
          model.failed++;
          continue;
        }
        model.series++;
        if (!Number.isFinite(entry.mase)) model.undefinedMase++;
        model.tally.add(entry, 1);
      }
    },

    result() {
      const entries = Array.from(models, ([name, { tally, ...counts }]) => ({
        name,
        ...tally.figures(whole.horizon, whole.levels),
        ...counts,
      }));
      return { ...whole, levels: [...whole.levels], models: withRanks(entries, ({ failed }) => failed) };
    },
  };
}
