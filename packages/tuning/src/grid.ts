import { PathcastError } from "@pathcast/core";
import { describeValue, invalidOption, isRecord } from "@pathcast/core/kit";
import { checkDistribution, isDistribution, type SearchDistribution } from "./distributions";
import { deepEqual } from "./equal";
import type { CandidateOf } from "./grid-types";

/** The options of one candidate. */
export type Setting = Record<string, unknown>;

/** A checked grid: its options sorted by name, with each fixed value as an axis of one. */
export type Axes = { name: string; choices: readonly unknown[] | SearchDistribution }[];

/** A checked grid without distributions. */
export type FiniteAxes = { name: string; choices: readonly unknown[] }[];

const MAX_CANDIDATES = 100_000;

/**
 * Every candidate of a grid, in search order: names sorted, the last varying fastest. Each of `overrides`
 * makes a grid of its own, in which the options that it names are replaced whole.
 * @example expandGrid({ period: 12, k: [1, 2] }) // [{ k: 1, period: 12 }, { k: 2, period: 12 }]
 */
export function expandGrid<const Grid extends object>(grid: Grid): CandidateOf<Grid>[];
export function expandGrid(grid: object, overrides?: object | readonly object[]): Record<string, unknown>[];
export function expandGrid(grid: object, overrides?: object | readonly object[]): Setting[] {
  const grids = readGrids(grid, overrides);
  if (grids.every(isFiniteGrid)) return everySetting(grids);
  throw new PathcastError(
    "INVALID_OPTION",
    "The grid holds a distribution, so its candidates cannot be listed. Give an array of values, or draw them with randomSearch.",
  );
}

/** One grid for each override, without those that repeat an earlier one. */
export function readGrids(grid: unknown, overrides: unknown = []): Axes[] {
  if (!isRecord(grid)) throw invalidOption("grid", "an object such as { period: [6, 12] }", grid);
  const entries: unknown[] = Array.isArray(overrides) ? overrides : [overrides ?? {}];
  // Read by itself too, so that a fault is refused even where every override replaces it.
  const base = readAxes(grid);
  if (entries.length === 0) return [base];
  const grids = Array.from(entries, (entry, index) => {
    if (isRecord(entry)) return readAxes({ ...grid, ...entry });
    throw invalidOption(`overrides[${index}]`, "a partial grid, or {} for the grid itself", entry);
  });
  return grids.filter((axes, index) => grids.findIndex((other) => deepEqual(axes, other)) === index);
}

function readAxes(grid: Record<string, unknown>): Axes {
  const names = Object.keys(grid).filter((name) => grid[name] !== undefined);
  return names.sort().map((name) => {
    const given = grid[name];
    if (isDistribution(given)) return { name, choices: checkDistribution(name, given) };
    if (!Array.isArray(given)) return { name, choices: [given] };
    if (given.length > 0) return { name, choices: given };
    throw new PathcastError(
      "INVALID_OPTION",
      `The axis ${describeValue(name)} is empty, so the grid has no candidates. Give it a value or remove it; to pass an empty list, write [[]].`,
    );
  });
}

export function isFiniteGrid(axes: Axes): axes is FiniteAxes {
  return axes.every(({ choices }) => Array.isArray(choices));
}

export function gridSize(axes: FiniteAxes): number {
  return axes.reduce((size, { choices }) => size * choices.length, 1);
}

/** Names the `values`, one from each axis. An undefined one leaves its option out. */
export function toSetting(axes: Axes, values: readonly unknown[]): Setting {
  const entries = axes.map(({ name }, axis) => [name, values[axis]] as const);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function checkCandidateCount(count: number): void {
  if (count <= MAX_CANDIDATES) return;
  throw new PathcastError(
    "LIMIT_EXCEEDED",
    `A search takes at most ${MAX_CANDIDATES} candidates; got ${count}. Shorten an axis, or set a lower budget to try a sample.`,
  );
}

export function everySetting(grids: readonly FiniteAxes[]): Setting[] {
  checkCandidateCount(grids.reduce((count, axes) => count + gridSize(axes), 0));
  return grids.flatMap((axes) => {
    let product: unknown[][] = [[]];
    for (const { choices } of axes) {
      product = product.flatMap((values) => Array.from(choices, (choice) => [...values, choice]));
    }
    return product.map((values) => toSetting(axes, values));
  });
}
