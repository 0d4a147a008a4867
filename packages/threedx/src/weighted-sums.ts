import type { Decay, Run } from "./decay";
import { scratch } from "./scratch";

/**
 * The weighted sums of several series at once, as they grow, in O(1) a row and series.
 *
 * Subtracting the value that leaves a run's window would be unstable. Instead the rows are cut into
 * blocks of the run's length, so that a window is a prefix of one block plus a suffix of the block before.
 */
export class WeightedSums {
  /** Row t holds the sums over the rows before t, with the lanes side by side. */
  readonly sums: Float64Array;
  private readonly prefixes: Float64Array[];
  private readonly suffixes: Float64Array[];

  /** `values` has the layout of `sums`. A row must be filled before `advance` takes it in. */
  constructor(
    private readonly decay: Decay,
    private readonly values: Float64Array,
    private readonly lanes = 1,
  ) {
    this.sums = scratch(values.length + lanes);
    this.prefixes = decay.runs.map(() => scratch(lanes));
    // Suffixes are needed only once there is a second block.
    this.suffixes = decay.runs.map(({ length }) =>
      scratch(length * lanes < values.length ? length * lanes : lanes),
    );
  }

  /** Takes in the rows [from, to), which completes the sums up to row `to`. Call it in order. */
  advance(from: number, to: number): void {
    const { decay, sums, lanes } = this;
    for (let index = 0; index < decay.runs.length; index++) {
      const run = decay.runs[index];
      this.slide(run, this.prefixes[index], this.suffixes[index], from - run.delay, to - run.delay);
    }
    const shift = decay.period * lanes;
    const { carry } = decay;
    for (let cell = Math.max(shift, (from + 1) * lanes); cell < (to + 1) * lanes; cell++) {
      sums[cell] += carry * sums[cell - shift];
    }
  }

  /** Adds the run's windows whose newest rows are [from, to). */
  private slide(run: Run, prefix: Float64Array, suffixes: Float64Array, from: number, to: number): void {
    const { values, sums, lanes } = this;
    const { delay, length, scale, byAge, byYouth } = run;
    const ageRatio = byAge[1];
    for (let newest = Math.max(0, from); newest < to; newest++) {
      const place = newest % length;
      if (place === 0 && newest > 0) this.closeBlock(run, prefix, suffixes, newest);
      const older = length - 1 - place;
      const source = newest * lanes;
      const target = (newest + delay + 1) * lanes;
      const suffix = newest < length ? 0 : older * lanes;
      const valueWeight = byYouth[place];
      const prefixWeight = byYouth[older];
      const suffixWeight = byAge[place + 1];
      for (let lane = 0; lane < lanes; lane++) {
        const grown = ageRatio * prefix[lane] + valueWeight * values[source + lane];
        prefix[lane] = grown;
        sums[target + lane] += scale * (prefixWeight * grown + suffixWeight * suffixes[suffix + lane]);
      }
    }
  }

  /** Row k of `suffixes` becomes the sum of the last k rows before `end`. */
  private closeBlock(run: Run, prefix: Float64Array, suffixes: Float64Array, end: number): void {
    const { values, lanes } = this;
    const youthRatio = run.byYouth[1];
    for (let lane = 0; lane < lanes; lane++) prefix[lane] = 0;
    for (let age = 0; age < run.length - 1; age++) {
      const source = (end - 1 - age) * lanes;
      const shorter = age * lanes;
      const weight = run.byAge[age];
      for (let lane = 0; lane < lanes; lane++) {
        suffixes[shorter + lanes + lane] =
          youthRatio * suffixes[shorter + lane] + weight * values[source + lane];
      }
    }
  }
}
