import { standardize } from "./shocks";
import type { Summary } from "./summary";

/** Normal paths for many forecasts, in standard deviations, made one step at a time. */
export class Scores {
  /** The latest step: `samples` numbers for each forecast in turn. */
  readonly last: Float32Array;
  readonly #sums: Float32Array;
  readonly #samples: number;

  constructor(count: number, samples: number) {
    this.last = new Float32Array(count * samples);
    this.#sums = new Float32Array(count * samples);
    this.#samples = samples;
  }

  /** Takes one forecast's paths a step further, as its summary says, with these standard normal shocks. */
  advance(index: number, summary: Summary, step: number, shocks: Float32Array): void {
    if (summary.deviation[step] === 0) return;
    const { last } = this;
    const sums = this.#sums;
    const start = index * this.#samples;
    const onLast = summary.onLast[step];
    const onSum = summary.onSum[step];
    const fresh = summary.fresh[step];
    for (let path = 0; path < shocks.length; path++) {
      const at = start + path;
      last[at] = onLast * last[at] + onSum * sums[at] + fresh * shocks[path];
    }
    standardize(last, start, shocks.length);
    for (let at = start; at < start + shocks.length; at++) sums[at] += last[at];
  }
}
