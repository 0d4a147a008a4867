import { checkBoolean } from "@pathcast/core/kit";
import { type TulipParams, weightsOf } from "../params";

/** The options that both generated grids take. */
export interface GridConstraints {
  /** Keeps β below α, so that the trend moves more slowly than the level. True by default. */
  betaSmallerThanAlpha?: boolean;
  /** Keeps γ below 1 − α. True by default. */
  gammaSmallerThanOneMinusAlpha?: boolean;
}

export const CONSTRAINT_NAMES = ["betaSmallerThanAlpha", "gammaSmallerThanOneMinusAlpha"] as const;

export function readConstraints(options: GridConstraints): { limitBeta: boolean; limitGamma: boolean } {
  const [limitBeta, limitGamma] = CONSTRAINT_NAMES.map(
    (name) => options[name] === undefined || checkBoolean(name, options[name]),
  );
  return { limitBeta, limitGamma };
}

/** The shares of a damped trend that are left after twelve steps. */
export const TREND_LEFT = [0.99, 0.95, 0.9, 0.75, 0.5, 0.25, 0.1];

/** The row with an undamped trend and a season. */
export function fullRow(alpha: number, beta: number, gamma: number): TulipParams {
  return { alpha, oneMinusAlpha: 1 - alpha, beta, oneMinusBeta: 1 - beta, gamma, oneMinusGamma: 1 - gamma };
}

export const withoutTrend = (row: TulipParams): TulipParams => ({ ...row, beta: 0, oneMinusBeta: 0 });
export const withoutSeason = (row: TulipParams): TulipParams => ({ ...row, gamma: 0, oneMinusGamma: 0 });
export const levelOnly = (row: TulipParams): TulipParams => withoutTrend(withoutSeason(row));

export function damped(row: TulipParams, trendLeft: number): TulipParams {
  return { ...row, oneMinusBeta: Math.max(0, row.oneMinusBeta - (1 - trendLeft ** (1 / 12))) };
}

/** The rows in the order of their first appearance. */
export function distinctRows(rows: TulipParams[]): TulipParams[] {
  return [...new Map(rows.map((row) => [weightsOf(row).join(), row])).values()];
}
