import { PathcastError, type Random } from "@pathcast/core";
import { checkReturnedNumbers, type Future, randomIndex, type Simulation } from "@pathcast/core/kit";
import { addDisagreement } from "./disagreement";
import type { EnsembleMember } from "./members";
import { normalize } from "./weights";

/** The weighted mean of the members' values at each index, over those members that have one. */
export function weightedMean(
  members: readonly EnsembleMember[],
  columns: readonly (ArrayLike<number> | undefined)[],
  length: number,
): Float64Array {
  return new Float64Array(length).map((_, index) => {
    // Summed around the first value, so that members that agree give exactly that value.
    let first = Number.NaN;
    let total = 0;
    let weights = 0;
    for (let member = 0; member < members.length; member++) {
      const value = columns[member]?.[index] ?? Number.NaN;
      if (Number.isNaN(value)) continue;
      if (Number.isNaN(first)) first = value;
      total += members[member].weight * (value - first);
      weights += members[member].weight;
    }
    return first + total / weights;
  });
}

/** The weighted mean of the members' fitted values. */
export function blendFitted(members: readonly EnsembleMember[], rows: number): Float64Array {
  const fitted = members.map(({ model }) => model.fitted);
  return weightedMean(members, fitted, rows);
}

export function memberForecasts(members: readonly EnsembleMember[], { horizon, regressors }: Future) {
  return members.map(({ name, model }) =>
    checkReturnedNumbers(
      `The pointForecast of ${name}`,
      model.pointForecast({ horizon, regressors }),
      horizon,
    ),
  );
}

/** Changes to an ensemble's spread that leave its point forecast alone. */
export interface Calibration {
  /** Multiplies each path's distance from the point forecast. */
  stretch: number;
  /** Members give paths in proportion to these, in place of their weights. */
  pathWeights: readonly number[];
}

/**
 * Fills the simulation's paths. Each is one member's whole path, moved from that member's point
 * forecast to the ensemble's, so its steps hang together as they did there and totals keep their spread.
 * Members give paths in proportion to their weights; one without `predict` only moves the centre.
 */
export function blendPaths(
  members: readonly EnsembleMember[],
  simulation: Simulation,
  widens: boolean,
  { stretch, pathWeights }: Calibration = { stretch: 1, pathWeights: members.map(({ weight }) => weight) },
): void {
  const { horizon, samples, regressors, random } = simulation;
  const points = memberForecasts(members, simulation);
  const centres = weightedMean(members, points, horizon);
  if (!members.some(({ model }) => model.predict)) {
    throw new PathcastError(
      "INVALID_OPTION",
      "No member of the ensemble has predict, so there are no paths to draw. Add one that has, such as fitNaive.",
    );
  }
  const shares = normalize(members.map(({ model }, index) => (model.predict ? pathWeights[index] : 0)));
  const slots = shuffledSlots(samples, random);
  let filled = 0;
  let reached = 0;
  for (const [index, { name, model }] of members.entries()) {
    reached += shares[index];
    // Even counts keep together the pairs of opposite paths that some models draw.
    const end = reached > 1 - 1e-9 ? samples : Math.min(samples, 2 * Math.round((reached * samples) / 2));
    const count = end - filled;
    if (count === 0) continue;
    const drawn = model.predict?.({ horizon, samples: count, seed: random(), regressors })?.paths;
    const own = checkReturnedNumbers(`The predict of ${name}, in its paths,`, drawn, horizon * count);
    const taken = slots.subarray(filled, end);
    for (let step = 0; step < horizon; step++) {
      scatter(simulation.step(step), taken, own, step * count, centres[step] - points[index][step]);
    }
    filled = end;
  }
  if (widens) addDisagreement(simulation, slots, { members, points, centres });
  for (let step = 0; stretch !== 1 && step < horizon; step++)
    stretchAround(simulation.step(step), centres[step], stretch);
}

function stretchAround(values: Float64Array, centre: number, factor: number): void {
  for (let index = 0; index < values.length; index++)
    values[index] = centre + factor * (values[index] - centre);
}

/** Puts the values of `source` from index `from` on, shifted, at the `slots` of `target`. */
function scatter(
  target: Float64Array,
  slots: Int32Array,
  source: ArrayLike<number>,
  from: number,
  shift: number,
): void {
  for (let index = 0; index < slots.length; index++) target[slots[index]] = source[from + index] + shift;
}

/** The numbers below `count` in random order, so that any few paths are a fair sample of all. */
function shuffledSlots(count: number, random: Random): Int32Array {
  const slots = new Int32Array(count);
  for (let slot = 0; slot < count; slot++) {
    const other = randomIndex(random, slot + 1);
    slots[slot] = slots[other];
    slots[other] = slot;
  }
  return slots;
}
