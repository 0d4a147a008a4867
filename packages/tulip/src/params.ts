import { checkNumber, checkOptions, invalidOption } from "@pathcast/core/kit";

/** One row of a parameter grid. Each weight lies in [0, 1], and together they sum to at most 3. */
export interface TulipParams {
  /** The weight of the new value in the level. */
  readonly alpha: number;
  /** The weight of the old level plus trend in the level. */
  readonly oneMinusAlpha: number;
  /** The weight of the level's change in the trend. */
  readonly beta: number;
  /** The weight of the old trend. With `beta`, a sum of 0 means no trend, and one below 1 a damped trend. */
  readonly oneMinusBeta: number;
  /** The weight of the new value in the season. */
  readonly gamma: number;
  /** The weight of the old season. With `gamma`, a sum of 0 means no season. */
  readonly oneMinusGamma: number;
}

const WEIGHT_NAMES = ["alpha", "oneMinusAlpha", "beta", "oneMinusBeta", "gamma", "oneMinusGamma"] as const;

/** A packed grid holds its rows one after another, each as this many weights in the order α, α′, β, β′, γ, γ′. */
export const ROW_LENGTH = 6;

/** The row that never leaves its initial line and season. */
export const FIXED_ROW: TulipParams = {
  alpha: 0,
  oneMinusAlpha: 1,
  beta: 0,
  oneMinusBeta: 1,
  gamma: 0,
  oneMinusGamma: 1,
};

export const hasTrend = (row: TulipParams) => row.beta + row.oneMinusBeta > 0;
export const hasSeason = (row: TulipParams) => row.gamma + row.oneMinusGamma > 0;
/** False also for a season that is there but fixed, whose update would be 0·(0/0) where the level is 0. */
export const updatesSeason = (row: TulipParams) => row.gamma > 0 || (hasSeason(row) && row.oneMinusGamma < 1);
export const weightsOf = (row: TulipParams) => WEIGHT_NAMES.map((name) => row[name]);

/** Checks a grid and packs it into one array. */
export function packGrid(grid: readonly TulipParams[]): Float64Array {
  if (!Array.isArray(grid) || grid.length === 0) {
    throw invalidOption("paramGrid", "an array of at least one row, such as naiveParamGrid() gives", grid);
  }
  const packed = new Float64Array(grid.length * ROW_LENGTH);
  for (let index = 0; index < grid.length; index++) {
    const label = `paramGrid[${index}]`;
    const row = checkOptions<TulipParams>(label, grid[index], WEIGHT_NAMES);
    let total = 0;
    for (let weight = 0; weight < ROW_LENGTH; weight++) {
      const name = WEIGHT_NAMES[weight];
      packed[index * ROW_LENGTH + weight] = checkNumber(`${label}.${name}`, row[name], { min: 0, max: 1 });
      total += row[name];
    }
    if (total > 3 + 1e-9) throw invalidOption(`The sum of the weights of ${label}`, "at most 3", total);
  }
  return packed;
}

export function unpackRow(grid: Float64Array, index: number): TulipParams {
  const start = index * ROW_LENGTH;
  return {
    alpha: grid[start],
    oneMinusAlpha: grid[start + 1],
    beta: grid[start + 2],
    oneMinusBeta: grid[start + 3],
    gamma: grid[start + 4],
    oneMinusGamma: grid[start + 5],
  };
}
