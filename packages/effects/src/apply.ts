import type { Random } from "@pathcast/core";
import { randomNormal } from "@pathcast/core/kit";
import { changeCounts, divideCounts, ratesOf } from "./counts";
import type { Layer, Layout } from "./layer";

/** Paths share this many draws of the effects' errors, which spares an exponential for each. A power of 2. */
const DRAWS = 64;

/** The values without the effects, and NaN at the rows that are set aside. */
export function takeOutEffects({ layers, setAside }: Layout, values: Float64Array): Float64Array {
  const remainder = values.slice();
  for (const layer of [...layers].reverse()) {
    if (layer.counts) divideCounts(remainder, layer.sizes);
    else applyLayer(layer, remainder, -1);
  }
  for (let row = 0; row < remainder.length; row++) if (setAside[row]) remainder[row] = Number.NaN;
  return remainder;
}

/** The values with the effects, and 0 at the rows that are closed. */
export function putBackEffects({ layers, closed }: Layout, remainder: Float64Array): Float64Array {
  const values = remainder.slice();
  for (const layer of layers) applyLayer(layer, values, 1);
  for (let row = 0; row < values.length; row++) if (closed[row]) values[row] = 0;
  return values;
}

function applyLayer({ proportional, shift, sizes }: Layer, values: Float64Array, sign: number): void {
  for (let row = 0; row < values.length; row++) {
    if (sizes[row] === 0) continue;
    values[row] += proportional ? (values[row] + shift) * Math.expm1(sign * sizes[row]) : sign * sizes[row];
  }
}

/** Puts the effects back into sample paths, laid out as a `Forecast`'s. Each path errs in its own way about their sizes. */
export function putEffectsIntoPaths({ layers, closed }: Layout, paths: Float64Array, random: Random): void {
  const samples = paths.length / closed.length;
  const changes = new Float64Array(DRAWS);
  for (const { proportional, shift, sizes, errors, occasions, counts } of layers) {
    const rates = counts ? ratesOf(paths, samples) : undefined;
    let draws: Float64Array | undefined;
    let occasion = 0;
    for (let step = 0; step < sizes.length; step++) {
      if (sizes[step] === 0 && errors[step] === 0) continue;
      if (!draws || (occasions && occasions[step] !== occasion)) draws = oppositeNormals(random);
      occasion = occasions?.[step] ?? 0;
      for (let draw = 0; draw < DRAWS; draw++) {
        const size = sizes[step] + errors[step] * draws[draw];
        changes[draw] = proportional ? Math.expm1(size) : size;
      }
      const drawn = paths.subarray(step * samples, (step + 1) * samples);
      if (rates) changeCounts(drawn, changes, rates[step], random);
      else if (proportional) addShares(drawn, changes, shift);
      else addAmounts(drawn, changes);
    }
  }
  for (let step = 0; step < closed.length; step++) {
    if (closed[step]) paths.fill(0, step * samples, (step + 1) * samples);
  }
}

function addShares(drawn: Float64Array, shares: Float64Array, shift: number): void {
  for (let path = 0; path < drawn.length; path++)
    drawn[path] += shares[path & (DRAWS - 1)] * (drawn[path] + shift);
}

function addAmounts(drawn: Float64Array, amounts: Float64Array): void {
  for (let path = 0; path < drawn.length; path++) drawn[path] += amounts[path & (DRAWS - 1)];
}

/** Standard normal draws that sum to 0, so that they widen the paths without moving them. */
function oppositeNormals(random: Random): Float64Array {
  const draws = new Float64Array(DRAWS);
  for (let draw = 0; draw < DRAWS; draw += 2) {
    draws[draw] = randomNormal(random);
    draws[draw + 1] = -draws[draw];
  }
  return draws;
}
