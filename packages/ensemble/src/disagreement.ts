import { addMultiple, normalSpread, randomNormal, type Simulation } from "@pathcast/core/kit";
import type { EnsembleMember } from "./members";

interface Opinions {
  members: readonly EnsembleMember[];
  /** Each member's point forecast, and their weighted mean. */
  points: readonly ArrayLike<number>[];
  centres: Float64Array;
}

/**
 * Leans each path towards some members and away from others, all along its length. That would add
 * the variance D of the members' point forecasts to the variance V of the paths. But members that
 * allow for their own errors are expected to differ a little, so it adds D² / (D + V): nearly nothing
 * while they agree, and nearly all of D once they cannot all be right. Neighbouring `slots` lean opposite ways.
 */
export function addDisagreement(simulation: Simulation, slots: Int32Array, opinions: Opinions): void {
  const { horizon, samples, random, step } = simulation;
  const { members, points, centres } = opinions;
  if (members.length < 2) return;
  const leans = members.map(({ weight }) => {
    const own = new Float64Array(samples);
    for (let index = 0; index + 1 < samples; index += 2) {
      own[slots[index]] = Math.sqrt(weight) * randomNormal(random);
      own[slots[index + 1]] = -own[slots[index]];
    }
    return own;
  });
  for (let index = 0; index < horizon; index++) {
    const drawn = step(index);
    const distances = points.map((point) => point[index] - centres[index]);
    const between = Math.hypot(
      ...distances.map((distance, member) => Math.sqrt(members[member].weight) * distance),
    );
    if (between === 0) continue;
    const share = between / Math.hypot(between, normalSpread(drawn, centres[index]));
    for (const [member, own] of leans.entries()) addMultiple(drawn, own, share * distances[member]);
  }
}
