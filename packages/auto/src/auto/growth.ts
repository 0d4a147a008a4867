import { largestMagnitude, median } from "@pathcast/core/kit";

/** A straight line from the recent peak of a series that has been multiplying. */
export interface Growth {
  peak: number;
  /** For each row. */
  rise: number;
}

const LEAST_ROWS = 9;
/** Growth is fast if the last third of the history multiplied the level by this, and added this many times what the third before did. */
const LEAST_FACTOR = 2;
const LEAST_SPEEDUP = 1.5;
/** The line is this many times as steep as that last third. */
const STEEPNESS = 2;
/** A path can exceed its line by this log ratio at most. */
const HEADROOM = 0.5;
/** Nobody knows when growth will end, so each path has its own line, from e^−this to e^this times as steep. */
const VARIETY = 2;
const GOLDEN_RATIO = 0.618_033_988_749_895;

export function fastGrowth(seen: Float64Array): Growth | undefined {
  if (seen.length < LEAST_ROWS) return undefined;
  const third = Math.floor(seen.length / 3);
  const [early, middle, late] = [2, 1, 0].map((back) => {
    const end = seen.length - back * third;
    return median(seen.subarray(end - Math.ceil(third / 3), end));
  });
  const isFast =
    early > 0 &&
    middle > early &&
    late > LEAST_FACTOR * middle &&
    late - middle > LEAST_SPEEDUP * (middle - early);
  return isFast
    ? { peak: largestMagnitude(seen.subarray(-third)), rise: (STEEPNESS * (late - middle)) / third }
    : undefined;
}

/** Bends paths that rise above the line back toward it, in place. The first steps are hardly changed. */
export function curbGrowth(paths: Float64Array, samples: number, { peak, rise }: Growth): void {
  for (let path = 0; path < samples; path++) {
    const ownRise = rise * Math.exp(VARIETY * (2 * ((0.5 + path * GOLDEN_RATIO) % 1) - 1));
    for (let index = path, line = peak + ownRise; index < paths.length; index += samples, line += ownRise) {
      if (paths[index] > line)
        paths[index] = line * Math.exp(HEADROOM * Math.tanh(Math.log(paths[index] / line) / HEADROOM));
    }
  }
}
