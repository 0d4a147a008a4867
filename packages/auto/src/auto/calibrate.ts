// Calibration: the trials that weigh the members also tell whether the ranges have lately been too narrow or too wide.
import { mean } from "@pathcast/core/kit";
import type { EnsembleMember } from "@pathcast/ensemble";
import type { Calibration } from "@pathcast/ensemble/kit";
import type { NeuralModel } from "@pathcast/neural";
import { networkTrials, planTrials, type TrialPlan } from "./evidence";
import { ramp } from "./ramp";

// These were tuned on the business tasks and on simulated changes of noise.
/** Each trial counts this much of the one after it. */
const TRIAL_FADE = 0.7;
/** Chance alone gives this log ratio of errors to ranges, so it is left uncorrected. Far larger ones count nearly in full. */
const TOLERATED = 0.2;
/** Errors that come in runs or bursts say less of the future. They widen the ranges by this share, and never narrow them. */
const BURST_SHARE = 0.5;
/** Between these, errors come to count as plain noise. Both measures are 1 for independent normal draws. */
const INDEPENDENCE = [0.7, 0.9] as const;
const EVENNESS = [0.75, 0.9] as const;
const LARGEST_SCORE = 6;
const LEAST_SCORES = 20;

/** The mean size of a standard normal variable. */
const NORMAL_SIZE = Math.sqrt(2 / Math.PI);

/** Compares the network's errors in its trials with the ranges that it gave. Undefined without enough of them. */
export function calibrate(members: readonly EnsembleMember[], plan: TrialPlan): Calibration | undefined {
  const network = members.find(({ name }) => name === "neural")?.model as NeuralModel | undefined;
  if (!network) return undefined;
  const { values } = network.series;
  const trials = planTrials(values, plan.period, plan.spacing);
  const scores = networkTrials(network, trials).map(({ medians, deviations }, trial) =>
    Array.from(medians, (median, step) => (values[trials.origins[trial] + step] - median) / deviations[step])
      .filter(Number.isFinite)
      .map((score) => Math.max(-LARGEST_SCORE, Math.min(LARGEST_SCORE, score))),
  );
  if (scores.flat().length < LEAST_SCORES) return undefined;
  const plainness = likenessToNoise(scores);
  const excess = Math.log(recentSize(scores) / NORMAL_SIZE);
  const trust = excess > 0 ? Math.max(plainness, BURST_SHARE) : plainness;
  return {
    stretch: Math.exp(trust * excess * Math.max(0, 1 - (TOLERATED / excess) ** 2)) || 1,
    // Under plain noise the network's spread is now known to be right, and the others' is not.
    pathWeights: members.map(({ model, weight }) => (model === network ? weight : weight * (1 - plainness))),
  };
}

/** The mean size of the scores, with the latest trials counting most. */
function recentSize(scores: number[][]): number {
  let [total, count] = [0, 0];
  for (const [trial, own] of scores.entries()) {
    for (const score of own) total += TRIAL_FADE ** trial * Math.abs(score);
    count += TRIAL_FADE ** trial * own.length;
  }
  return total / count;
}

/** 1 for scores like independent normal draws, falling to 0 as they run together or have heavy tails. */
export function likenessToNoise(scores: number[][]): number {
  const all = scores.flat();
  const size = mean(all.map(Math.abs));
  const changes = scores.flatMap((own) => own.slice(1).map((score, step) => Math.abs(score - own[step])));
  const independence = mean(changes) / (Math.SQRT2 * size);
  const evenness = size / Math.sqrt(mean(all.map((score) => score * score))) / NORMAL_SIZE;
  return ramp(independence, ...INDEPENDENCE) * ramp(evenness, ...EVENNESS);
}
