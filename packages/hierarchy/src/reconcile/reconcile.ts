import { createRandom, type Random, type Seed, seriesSeed } from "@pathcast/core";
import { randomIndex } from "@pathcast/core/kit";
import { agreeOnMeans, moveSamples } from "./centres";
import { Ranks } from "./ranks";
import { Scores } from "./scores";
import { correlatedShocks, standardize } from "./shocks";
import { matchSpreads, sumScores } from "./spreads";
import type { Leaf, Target } from "./types";

/**
 * Changes the leaves' paths in place, so that their sums are good forecasts of the totals. Each leaf
 * keeps its own samples, moved a little toward what the totals expect. What changes is which path
 * gets which: leaves rise and fall together as their past errors did, and as far as it takes to give
 * each total the spread that its own model found. Give the smallest totals first. It pauses after each step.
 */
export function* reconcile(
  leaves: readonly Leaf[],
  targets: readonly Target[],
  settings: { horizon: number; samples: number; period: number; seed: Seed | undefined },
): Generator<void, void, undefined> {
  const { horizon, samples, seed } = settings;
  const allShocks = correlatedShocks(
    leaves.map(({ member }) => member),
    settings,
  );
  const random = createRandom(seriesSeed(seed, "order of the shocks"));
  const ranks = new Ranks(samples);
  const leafScores = new Scores(leaves.length, samples);
  const targetScores = new Scores(targets.length, samples);
  const scores = new Float32Array(leaves.length * samples);
  const shocks = new Float32Array(samples);
  const [slopes, rough, fresh] = Array.from({ length: 3 }, () => new Float64Array(leaves.length));
  const rowOf = (all: Float32Array, index: number) => all.subarray(index * samples, (index + 1) * samples);
  const rising = leaves.filter(({ paths }) => horizon > 1 && neverFalls(paths, samples));
  const floors = rising.map(({ paths }) =>
    paths.subarray(0, samples).reduce((least, value) => Math.min(least, value)),
  );

  for (let step = 0; step < horizon; step++) {
    const samplesOf = ({ paths }: Leaf) => paths.subarray(step * samples, (step + 1) * samples);
    const means = agreeOnMeans(leaves, targets, step);
    const order = shuffled(samples, random);
    for (const [index, leaf] of leaves.entries()) {
      const { summary } = leaf;
      const sorted = samplesOf(leaf).sort();
      const deviation = summary.deviation[step];
      const before = deviation > 0 ? ranks.slope(sorted) : 0;
      moveSamples(sorted, summary.mean[step], means[index], leaf);
      slopes[index] = deviation > 0 ? Math.max(0, ranks.slope(sorted)) : 0;
      rough[index] = before > 0 ? slopes[index] * Math.sqrt(Math.max(0, (deviation / before) ** 2 - 1)) : 0;
      fresh[index] = slopes[index] * summary.fresh[step];
      for (let path = 0; path < samples; path++) shocks[path] = allShocks[index * samples + order[path]];
      rowOf(scores, index).set(shocks);
      leafScores.advance(index, summary, step, shocks);
    }
    // A total is shocked by what shocks its members, and carries that on in its own way.
    for (const [index, target] of targets.entries()) {
      sumScores(scores, fresh, target.leaves, shocks);
      standardize(shocks, 0, samples);
      targetScores.advance(index, target.summary, step, shocks);
    }
    scores.set(leafScores.last);
    matchSpreads({ scores, slopes, rough }, targets, targetScores.last, step);
    for (const [index, leaf] of leaves.entries()) {
      if (slopes[index] > 0) ranks.deal(samplesOf(leaf), rowOf(scores, index));
    }
    yield;
  }
  for (const [index, { paths }] of rising.entries()) {
    for (let at = 0; at < paths.length; at++) {
      paths[at] = Math.max(paths[at], at < samples ? floors[index] : paths[at - samples]);
    }
  }
}

/** Whether no path falls from one step to the next, as none of a running total's may. */
function neverFalls(paths: Float64Array, samples: number): boolean {
  for (let at = samples; at < paths.length; at++) if (paths[at] < paths[at - samples]) return false;
  return true;
}

function shuffled(count: number, random: Random): Int32Array {
  const order = new Int32Array(count);
  for (let index = 0; index < count; index++) {
    const other = randomIndex(random, index + 1);
    order[index] = order[other];
    order[other] = index;
  }
  return order;
}
