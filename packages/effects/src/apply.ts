import { createRandom, type Random, type Seed } from "@pathcast/core";
import { median, normalSpread, randomNormal } from "@pathcast/core/kit";
import { changeCounts, divideCounts, ratesOf } from "./counts";
import type { Layer, Layout, Spreads } from "./layer";
import { clip } from "./robust";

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

/**
 * Puts the effects back into sample paths, laid out as a `Forecast`'s. Each path errs in its own way about their sizes.
 * Given a seed, each layer has a stream of its own, so that other values of a regressor meet the very same draws.
 */
export function putEffectsIntoPaths(
  { layers, closed, spreads }: Layout,
  paths: Float64Array,
  source: Random | Seed,
): void {
  const streamOf = (...keys: number[]) =>
    typeof source === "function" ? source : createRandom(`${source} ${keys}`);
  const samples = paths.length / closed.length;
  if (spreads) spreadPaths(spreads, paths, samples);
  const changes = new Float64Array(DRAWS);
  for (const [index, layer] of layers.entries()) {
    const { proportional, shift, sizes, errors, moreErrors = [], occasions, departures, counts } = layer;
    const random = streamOf(index);
    const rates = counts ? ratesOf(paths, samples) : undefined;
    const moreDraws = moreErrors.map(() => oppositeNormals(random));
    let draws: Float64Array | undefined;
    let occasion = 0;
    for (let step = 0; step < sizes.length; step++) {
      if (sizes[step] === 0 && errors[step] === 0 && !departures && moreErrors.length === 0) continue;
      if (!draws || (occasions && occasions[step] !== occasion)) draws = oppositeNormals(random);
      occasion = occasions?.[step] ?? 0;
      for (let draw = 0; draw < DRAWS; draw++) {
        let size =
          sizes[step] + errors[step] * draws[draw] + (departures?.[draw % departures.length][step] ?? 0);
        for (let part = 0; part < moreErrors.length; part++)
          size += moreErrors[part][step] * moreDraws[part][draw];
        changes[draw] = proportional ? Math.expm1(size) : size;
      }
      const drawn = paths.subarray(step * samples, (step + 1) * samples);
      if (rates) changeCounts(drawn, changes, rates[step], streamOf(index, step));
      else if (proportional) addShares(drawn, changes, shift);
      else addAmounts(drawn, changes);
    }
  }
  for (let step = 0; step < closed.length; step++) {
    if (closed[step]) paths.fill(0, step * samples, (step + 1) * samples);
  }
}

/**
 * Widens or narrows each step until it has the noise that is due then. The forecaster may have seen some
 * of that coming, and has other doubts too, so a step changes by no more than the noise has since the history.
 */
function spreadPaths(
  { proportional, shift, sizes, recent }: Spreads,
  paths: Float64Array,
  samples: number,
): void {
  for (const [step, size] of sizes.entries()) {
    const drawn = paths.subarray(step * samples, (step + 1) * samples);
    const centre = median(drawn);
    const needed = (size * (proportional ? centre + shift : 1)) / normalSpread(drawn, centre);
    const factor = clip(needed || 1, Math.min(1, size / recent), Math.max(1, size / recent));
    for (let path = 0; path < samples; path++) drawn[path] = centre + factor * (drawn[path] - centre);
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
