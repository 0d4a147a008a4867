// The twin of training/trainer/network.py.
import { squash } from "../inputs/scales";
import { createLayers, type Dense, type Kernel } from "./dense";
import type { LayerName } from "./layers";
import { WEIGHTS } from "./weights";

/** The normal scores of the quantiles that the network gives: 1%, 5%, the deciles, 95% and 99%. */
export const SCORES: readonly number[] = [
  -2.326348, -1.644854, -1.281552, -0.841621, -0.524401, -0.253347, 0, 0.253347, 0.524401, 0.841621, 1.281552,
  1.644854, 2.326348,
];
export const MEDIAN = 6;
const OFFER_SCALE = 0.125;
const EVEN_SHARES: readonly number[] = [0.25, 0.25, 0.25, 0.25];

export interface StepOutput {
  /** At each of `SCORES`, in units from the baseline. */
  quantiles: number[];
  /** The shares of the error's variance that are fresh, that fade, that walk, and that all steps have in common. */
  shares: number[];
}

export interface SeriesOutput {
  /** The rows that the fading part of the errors takes to fade by a factor e. */
  fadeRows: number;
  step(offers: ArrayLike<number>, context: ArrayLike<number>): StepOutput;
}

const unpacked: Partial<Record<"simd" | "plain", Record<LayerName, Dense>>> = {};

export function runNetwork(seriesInputs: readonly number[], kernel?: Kernel): SeriesOutput {
  const kind = kernel ? "simd" : "plain";
  unpacked[kind] ??= createLayers(WEIGHTS, kernel);
  const layers = unpacked[kind];
  layers.series_in.inputs.set(seriesInputs);
  const summary = layers.series_in.run();
  for (const layer of [layers.series_1, layers.series_2]) add(summary, layer.runAfter(summary));
  const width = layers.step_1.inputs.length;
  // Each step's first layer is shifted by the first `width` of these, and its second scaled by the next.
  const steering = layers.series_out.runAfter(summary).slice();

  function step(offers: ArrayLike<number>, context: ArrayLike<number>): StepOutput {
    const { inputs } = layers.step_in;
    for (let index = 0; index < offers.length; index++) inputs[index] = squash(offers[index]);
    inputs.set(context, offers.length);
    const hidden = layers.step_in.run();
    add(hidden, steering);
    const second = layers.step_1.runAfter(hidden);
    for (let index = 0; index < width; index++)
      hidden[index] += second[index] * (1 + steering[width + index]);
    add(hidden, layers.step_2.runAfter(hidden));
    return readOutputs(layers.step_out.runAfter(hidden), offers);
  }

  return { fadeRows: Math.exp(Math.max(-2, Math.min(6, steering[2 * width] + 1))), step };
}

/** A weight for each offer, an offset, the log of the spread, those of the gaps between quantiles, and the parts. */
function readOutputs(outputs: Float32Array, offers: ArrayLike<number>): StepOutput {
  const offset = offers.length;
  const spread = outputs[offset + 1];
  const gaps = offset + 2;
  let median = outputs[offset];
  for (let index = 0; index < offers.length; index++) median += outputs[index] * offers[index];
  const quantiles = SCORES.slice();
  quantiles[0] = 0;
  for (let gap = 0; gap < SCORES.length - 1; gap++) {
    const slope = Math.exp(Math.max(-12, Math.min(5, spread + outputs[gaps + gap])));
    quantiles[gap + 1] = quantiles[gap] + slope * (SCORES[gap + 1] - SCORES[gap]);
  }
  const shift = OFFER_SCALE * median - quantiles[MEDIAN];
  for (let index = 0; index < quantiles.length; index++) quantiles[index] += shift;
  const shares = EVEN_SHARES.slice();
  let total = 0;
  for (let part = 0; part < shares.length; part++) {
    shares[part] = Math.exp(outputs[gaps + SCORES.length - 1 + part]);
    total += shares[part];
  }
  for (let part = 0; part < shares.length; part++) shares[part] /= total;
  return { quantiles, shares };
}

function add(target: Float32Array, values: Float32Array): void {
  for (let index = 0; index < target.length; index++) target[index] += values[index];
}
