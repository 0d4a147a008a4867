/** A layer as the trainer writes it. Each output has a scale, a bias, and one of 63 levels for each input. */
export interface PackedLayer {
  inputs: number;
  scales: number[];
  biases: number[];
  /** How often each level occurs, in parts of 4,096. */
  shares: number[];
  /** The levels, output by output, entropy coded by those shares (rANS). */
  digits: string;
}

export type LayerName = `${"series" | "step"}_${"in" | 1 | 2 | "out"}`;
export type PackedLayers = Record<LayerName, PackedLayer>;

/** The level of a weight of 0. Each later one is a scale more. */
const ZERO_LEVEL = 31;
const SHARE_BITS = 12;
const DIGIT_BITS = 6;
const LEAST_STATE = 0x1000000;
/** "(" is the digit 0, and "~" stands in for the backslash. */
const [FIRST_DIGIT, TILDE, BACKSLASH] = [40, 126, 92];

/** The number of inputs, and that of the outputs rounded up to what the kernel works on at once. */
export function sizeOf({ inputs, scales }: PackedLayer): { count: number; width: number } {
  return { count: inputs, width: 16 * Math.ceil(scales.length / 16) };
}

/** Writes the weights into `target`, with each input's side by side. */
export function unpack(layer: PackedLayer, target: Float32Array): void {
  const { scales, shares, digits } = layer;
  const { count, width } = sizeOf(layer);
  const levelOfSlot = new Uint8Array(1 << SHARE_BITS);
  const starts = [0];
  for (const [level, share] of shares.entries()) {
    starts.push(starts[level] + share);
    levelOfSlot.fill(level, starts[level], starts[level + 1]);
  }
  let [state, read] = [0, 0];
  for (let output = 0; output < scales.length; output++) {
    for (let input = 0; input < count; input++) {
      while (state < LEAST_STATE) {
        const code = digits.charCodeAt(read++);
        state = (state << DIGIT_BITS) | ((code === TILDE ? BACKSLASH : code) - FIRST_DIGIT);
      }
      const slot = state & (levelOfSlot.length - 1);
      const level = levelOfSlot[slot];
      state = shares[level] * (state >> SHARE_BITS) + slot - starts[level];
      target[input * width + output] = (level - ZERO_LEVEL) * scales[output];
    }
  }
}
