// Weights that follow how the members would have done lately, had they been asked earlier.
import { rowsThroughLastValue } from "@pathcast/core/kit";
import { normalize } from "@pathcast/ensemble/kit";
import type { NeuralModel } from "@pathcast/neural";
import { type PastOutlook, pastOutlooks } from "@pathcast/neural/kit";

/** Trials that start at `origins` and run for `horizon` rows. */
export interface Trials {
  origins: number[];
  horizon: number;
}

/** What `planTrials` needs beside the values. */
export interface TrialPlan {
  period: number;
  spacing: number;
}

export interface Contender {
  /** Its weight without any evidence. */
  prior: number;
  /** For each trial, its point forecast. */
  forecasts: Float64Array[];
}

/**
 * With `FULL_TRIALS` trials, a member whose errors are 19% larger than another's loses half its weight.
 * Tuned on the business tasks and M4, where anything from 2 to 6 does about as well.
 */
const EVIDENCE_POWER = 4;
const FULL_TRIALS = 6;
const LEAST_TRAINING_ROWS = 8;
/** In a trial of this many steps or more, the network is asked only for every fifth, which lost nothing. */
const LONG_TRIAL = 48;
const TRIAL_STRIDE = 5;

/** Up to `FULL_TRIALS` trials, `spacing` rows apart. Each keeps half of the series, and a cycle and a half, to learn from. */
export function planTrials(values: Float64Array, period: number, spacing: number): Trials {
  const first = values.findIndex(Number.isFinite);
  const end = rowsThroughLastValue(values);
  const earliest = first + Math.max((end - first) / 2, 1.5 * period, LEAST_TRAINING_ROWS);
  const origins = Array.from({ length: FULL_TRIALS }, (_, trial) => end - (trial + 1) * spacing);
  return { origins: origins.filter((origin) => origin >= earliest), horizon: 2 * spacing };
}

const tried = /* @__PURE__ */ new WeakMap<NeuralModel, PastOutlook[]>();

/** The network's forecasts in the trials that were planned for it. They serve the weights and then the spread. */
export function networkTrials(model: NeuralModel, { origins, horizon }: Trials): PastOutlook[] {
  const outlooks =
    tried.get(model) ?? pastOutlooks(model, origins, horizon, horizon >= LONG_TRIAL ? TRIAL_STRIDE : 1);
  tried.set(model, outlooks);
  return outlooks;
}

export function weighByTrials(
  values: Float64Array,
  { origins }: Trials,
  contenders: readonly Contender[],
): number[] {
  const errors = contenders.map(() => 0);
  for (const [trial, origin] of origins.entries()) {
    for (let step = 0; step < contenders[0].forecasts[trial].length; step++) {
      const own = contenders.map(({ forecasts }) => Math.abs(values[origin + step] - forecasts[trial][step]));
      if (own.every(Number.isFinite)) for (const [index, error] of own.entries()) errors[index] += error;
    }
  }
  const least = Math.min(...errors);
  const power = (EVIDENCE_POWER * origins.length) / FULL_TRIALS;
  return normalize(
    contenders.map(
      ({ prior }, index) => prior * (errors[index] > least ? (least / errors[index]) ** power : 1),
    ),
  );
}
