import type { Decay, Run } from "./decay";
import { scratch } from "./scratch";

/** Takes in the rows [from, to), which completes the sums up to row `to`. Call it in order. */
type Advance = (from: number, to: number) => void;

/**
 * The weighted sums of several series at once, as they grow, in O(1) a row and series. `values` holds a
 * row's lanes side by side, and a row must be filled before `advance` takes it in. Row t of `sums`,
 * which has the same layout, covers the rows before t.
 */
export function weightedSums(
  { period, runs, carry }: Decay,
  values: Float64Array,
  lanes = 1,
): [sums: Float64Array, advance: Advance] {
  const sums = scratch(values.length + lanes);
  const windows = runs.map((run) => slidingWindow(run, values, sums, lanes));
  const shift = period * lanes;
  const advance: Advance = (from, to) => {
    for (const slide of windows) slide(from, to);
    for (let cell = Math.max(shift, (from + 1) * lanes); cell < (to + 1) * lanes; cell++) {
      sums[cell] += carry * sums[cell - shift];
    }
  };
  return [sums, advance];
}

/**
 * Adds one run of lags to `sums`. Subtracting the value that leaves the window would be unstable.
 * Instead the rows are cut into blocks of the run's length, so that a window is a prefix of one block
 * plus a suffix of the block before.
 */
function slidingWindow(run: Run, values: Float64Array, sums: Float64Array, lanes: number): Advance {
  const prefix = scratch(lanes);
  // Row k sums the last k rows of the previous block. Without a second block, one row of zeros serves.
  const suffixes = scratch(run.length * lanes < values.length ? run.length * lanes : lanes);
  return (from, to) => slide(run, values, sums, prefix, suffixes, from - run.delay, to - run.delay);
}

/** Adds the windows whose newest rows are [from, to). */
function slide(
  { delay, length, scale, byAge, byYouth }: Run,
  values: Float64Array,
  sums: Float64Array,
  prefix: Float64Array,
  suffixes: Float64Array,
  from: number,
  to: number,
): void {
  const lanes = prefix.length;
  const youthRatio = byYouth[1];
  for (let newest = Math.max(0, from); newest < to; newest++) {
    const place = newest % length;
    const startsBlock = place === 0 && newest > 0;
    for (let age = 0; startsBlock && age < length - 1; age++) {
      const source = (newest - 1 - age) * lanes;
      const shorter = age * lanes;
      const weight = byAge[age];
      for (let lane = 0; lane < lanes; lane++) {
        suffixes[shorter + lanes + lane] =
          youthRatio * suffixes[shorter + lane] + weight * values[source + lane];
      }
    }
    const older = length - 1 - place;
    const source = newest * lanes;
    const target = (newest + delay + 1) * lanes;
    const suffix = newest < length ? 0 : older * lanes;
    const kept = startsBlock ? 0 : byAge[1];
    const valueWeight = byYouth[place];
    const prefixWeight = byYouth[older];
    const suffixWeight = byAge[place + 1];
    for (let lane = 0; lane < lanes; lane++) {
      const grown = kept * prefix[lane] + valueWeight * values[source + lane];
      prefix[lane] = grown;
      sums[target + lane] += scale * (prefixWeight * grown + suffixWeight * suffixes[suffix + lane]);
    }
  }
}
