import type { Leaf, Target } from "./types";

/** What the sum of very many members counts for beside their total. Tuned on the tourism, retail and m5 sets. */
const MEMBERS_SAY = 0.5;

/**
 * The leaves' means at one step, after each total in turn has pulled its members toward its own.
 * Give the smallest totals first, so that the widest have the last word.
 *
 * A total of n like members pulls them n / (1.5 n + 1) of the way, and each moves in proportion to its
 * variance. On the tourism, retail and m5 sets this beats weighted least squares, which trusts the
 * totals too little.
 */
export function agreeOnMeans(
  leaves: readonly Leaf[],
  targets: readonly Target[],
  step: number,
): Float64Array {
  const means = Float64Array.from(leaves, ({ summary }) => summary.mean[step]);
  const deviations = Float64Array.from(leaves, ({ summary }) => summary.deviation[step]);
  // A member close to a bound, such as one that seldom sells, has less room to move.
  const room = deviations.map((deviation, index) => {
    const { min, max } = leaves[index].bounds;
    return Math.max(0, Math.min(deviation, means[index] - min, max - means[index]));
  });
  for (const { leaves: members, summary } of targets) {
    let sum = 0;
    let widest = 0;
    let mostRoom = 0;
    for (const index of members) {
      sum += means[index];
      widest += deviations[index];
      mostRoom = Math.max(mostRoom, room[index]);
    }
    if (mostRoom === 0) continue;
    let oneInN = 0;
    let shares = 0;
    for (const index of members) {
      oneInN += (deviations[index] / widest) ** 2;
      shares += (room[index] / mostRoom) ** 2;
    }
    // No sum is wider than its members' spreads added up, so a total that is wider knows less than they do.
    const ignorance = Math.max(0, (summary.deviation[step] / widest) ** 2 - 1);
    const pull = (summary.mean[step] - sum) / (1 + MEMBERS_SAY + oneInN + ignorance) / shares;
    // No total moves a member by more than the member's own standard deviation.
    const held = Math.max(-mostRoom, Math.min(mostRoom, pull));
    for (const index of members) {
      const { min, max } = leaves[index].bounds;
      means[index] = Math.max(min, Math.min(max, means[index] + held * (room[index] / mostRoom) ** 2));
    }
  }
  return means;
}

/**
 * Moves samples from the mean `from` to `to`. Above a floor they are scaled, so that zeros stay zeros,
 * and whole numbers stay whole.
 */
export function moveSamples(samples: Float64Array, from: number, to: number, { bounds }: Leaf): void {
  if (to === from) return;
  const { min, max } = bounds;
  const whole = samples.every(Number.isInteger);
  const scaled = min === 0 && from > 0;
  let owed = 0;
  for (let path = 0; path < samples.length; path++) {
    let value = scaled ? samples[path] * (to / from) : samples[path] + (to - from);
    if (whole && value !== 0) {
      // What rounding takes from one sample goes to the next, which keeps the mean.
      const rounded = Math.round(value + owed) + 0;
      owed += value - rounded;
      value = rounded;
    }
    samples[path] = Math.max(min, Math.min(max, value));
  }
}
