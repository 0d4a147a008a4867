import type { Forecast } from "@pathcast/core";
import type { Question } from "./question";

/** When the paths first cross a threshold. Each is an index into the rows, absent if it lies beyond them. */
export interface Crossing {
  /** The row by which a tenth of the paths have crossed. */
  earliest?: number;
  /** The row by which half have. */
  likely?: number;
  /** The row by which nine tenths have. */
  latest?: number;
}

/** For each step, the share of paths that have been strictly beyond a threshold at it or before it. */
export function chanceOfCrossing(
  { paths, horizon, samples }: Forecast,
  { above = Infinity, below = -Infinity }: Question,
): Float64Array {
  const crossed = new Uint8Array(samples);
  const chance = new Float64Array(horizon);
  let count = 0;
  for (let step = 0; step < horizon; step++) {
    for (let path = 0; path < samples; path++) {
      const value = paths[step * samples + path];
      if (crossed[path] || (value <= above && value >= below)) continue;
      crossed[path] = 1;
      count++;
    }
    chance[step] = count / samples;
  }
  return chance;
}

export function crossingOf(chance: Float64Array): Crossing {
  const rowAt = (share: number) => {
    const row = chance.findIndex((reached) => reached >= share);
    return row < 0 ? undefined : row;
  };
  return { earliest: rowAt(0.1), likely: rowAt(0.5), latest: rowAt(0.9) };
}
