/** A seasonal pattern, learnt row by row by exponential smoothing of each phase. */
export interface Profile {
  /** For each row of the window, the pattern as it was known a cycle earlier, so its errors are honest. */
  past: Float64Array;
  /** The pattern at a row after the window. */
  at(row: number): number;
  /** The usual error of the pattern at that row's phase, and over all phases. */
  errorAt(row: number): number;
  error: number;
}

export interface ProfileRecipe {
  /** The rows to learn from, without their level. */
  source: Float64Array;
  period: number;
  /** The weight of the newest cycle. */
  gain: number;
  /** Whether a row counts for at most a few usual errors. */
  robust?: boolean;
  /** For a pattern that grows with the level: each row's level, and the latest level known before each row. */
  levels?: { centred: Float64Array; known: Float64Array };
}

const MOST_ERRORS = 2.5;
const ERROR_GAIN = 0.15;
/** A level that has just jumped scales the pattern by no more than this. */
const MOST_GROWTH = 4;

/** Phases are counted from the window's end, so that a fractional period is most exact where it matters. */
function phaseAt(row: number, length: number, period: number, slots: number): number {
  const position = ((row - length) * slots) / period + 0.5;
  return position - slots * Math.floor(position / slots);
}

function growth(level: number, earlier: number): number {
  if (!(earlier > 0)) return 1;
  return level > MOST_GROWTH * earlier ? MOST_GROWTH : level > 0 ? level / earlier : 0;
}

export function learnProfile({ source, period, gain, robust, levels }: ProfileRecipe): Profile {
  const { length } = source;
  const slots = Math.round(period);
  const memory = new Float64Array(length + 3 * slots);
  const past = memory.subarray(0, length);
  const [values, heights, errors] = [0, 1, 2].map((part) => memory.subarray(length + part * slots));
  const stride = slots / period;
  let phase = phaseAt(0, length, period, slots);
  let error = 0;
  for (let cycle = 1, row = 0; row < length; cycle++) {
    // The first cycles are averaged, until the gain weighs the newest more.
    const weight = Math.max(gain, 1 / cycle);
    const errorWeight = cycle > 1 ? Math.max(ERROR_GAIN, 1 / (cycle - 1)) : 0;
    const mostErrors = robust && cycle > 2 ? MOST_ERRORS / 2 : 0;
    const [start, end] = [row, Math.min(length, Math.round(cycle * period))];
    let sizes = 0;
    for (; row < end; row++) {
      const slot = Math.min(phase | 0, slots - 1);
      const value = values[slot];
      let change = source[row] - value;
      const size = Math.abs(change);
      const limit = mostErrors * (error + errors[slot]);
      if (mostErrors > 0 && size > limit) change *= limit / size;
      sizes += size;
      errors[slot] += errorWeight * (size - errors[slot]);
      values[slot] = value + weight * change;
      past[row] = levels ? value * growth(levels.known[row], heights[slot]) : value;
      if (levels) heights[slot] += weight * (levels.centred[row] - heights[slot]);
      phase += stride;
      if (phase >= slots) phase -= slots;
    }
    error += (errorWeight * (sizes - (end - start) * error)) / Math.ceil(period);
  }
  const usual = error;
  // `source` and `levels` may be scratch, so the profile keeps neither.
  const latestLevel = levels?.known[length];
  const slotOf = (row: number) => Math.min(phaseAt(row, length, period, slots) | 0, slots - 1);
  return {
    past,
    error: usual,
    at(row) {
      const slot = slotOf(row);
      return latestLevel === undefined ? values[slot] : values[slot] * growth(latestLevel, heights[slot]);
    },
    errorAt: (row) => (length < 2 * period ? usual : errors[slotOf(row)]),
  };
}
