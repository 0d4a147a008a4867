import type { Random } from "@pathcast/core";
import { invalidOption, randomIndex, randomWeightedIndex } from "@pathcast/core/kit";
import { drawFrom } from "./distributions";
import {
  type Axes,
  checkCandidateCount,
  everySetting,
  type FiniteAxes,
  gridSize,
  isFiniteGrid,
  type Setting,
  toSetting,
} from "./grid";

const EVERY_CANDIDATE = -1;
const DEFAULT_DRAWS = 10;

/** The candidates that a search tries within its budget. */
export function chooseSettings(
  grids: readonly Axes[],
  budget: number | undefined,
  random: Random,
): Setting[] {
  if (!grids.every(isFiniteGrid)) {
    const draws = checkBudget(budget ?? DEFAULT_DRAWS, "since the grid holds a distribution");
    checkCandidateCount(draws);
    return Array.from({ length: draws }, () => drawSetting(grids[randomIndex(random, grids.length)], random));
  }
  if ((budget ?? EVERY_CANDIDATE) === EVERY_CANDIDATE) return everySetting(grids);
  return sampleSettings(grids, checkBudget(budget, "or -1 for every candidate"), random);
}

function checkBudget(budget: number | undefined, remark: string): number {
  if (budget !== undefined && Number.isSafeInteger(budget) && budget >= 1) return budget;
  throw invalidOption("budget", `a whole number of at least 1, ${remark}`, budget);
}

function drawSetting(axes: Axes, random: Random): Setting {
  const values = axes.map(({ choices }) =>
    "distribution" in choices ? drawFrom(choices, random) : choices[randomIndex(random, choices.length)],
  );
  return toSetting(axes, values);
}

/** `count` positions of the whole list, without replacement and in its order. The list is never built. */
function sampleSettings(grids: readonly FiniteAxes[], count: number, random: Random): Setting[] {
  let total = 0;
  const cumulative = Float64Array.from(grids, (axes) => {
    total += gridSize(axes);
    return total;
  });
  if (count >= total) return everySetting(grids);
  checkCandidateCount(count);
  // A position is the index of a grid, followed by an index into each of its axes.
  const positions = new Map<string, number[]>();
  while (positions.size < count) {
    const grid = randomWeightedIndex(random, cumulative);
    const position = [grid, ...grids[grid].map(({ choices }) => randomIndex(random, choices.length))];
    positions.set(position.join(), position);
  }
  return [...positions.values()].sort(comparePositions).map(([grid, ...indices]) => {
    const values = grids[grid].map(({ choices }, axis) => choices[indices[axis]]);
    return toSetting(grids[grid], values);
  });
}

function comparePositions(left: number[], right: number[]): number {
  const first = left.findIndex((index, place) => index !== right[place]);
  return first < 0 ? 0 : left[first] - right[first];
}
