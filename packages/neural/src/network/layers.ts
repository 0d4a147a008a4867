/** A layer as the trainer writes it. Each output has a scale, a bias, and a character for each input. */
export interface PackedLayer {
  scales: number[];
  biases: number[];
  codes: string;
}

export type LayerName = `${"series" | "step"}_${"in" | 1 | 2 | "out"}`;
export type PackedLayers = Record<LayerName, PackedLayer>;

/** "(" is −31 times the scale, and each later character one more. "~" stands in for the backslash. */
const ZERO_CODE = 71;
const [TILDE, BACKSLASH] = [126, 92];

/** The number of inputs, and that of the outputs rounded up to what the kernel works on at once. */
export function sizeOf({ scales, codes }: PackedLayer): { count: number; width: number } {
  return { count: codes.length / scales.length, width: 16 * Math.ceil(scales.length / 16) };
}

/** Writes the weights into `target`, with each input's side by side. */
export function unpack(layer: PackedLayer, target: Float32Array): void {
  const { scales, codes } = layer;
  const { count, width } = sizeOf(layer);
  for (let output = 0; output < scales.length; output++) {
    for (let input = 0; input < count; input++) {
      const code = codes.charCodeAt(output * count + input);
      target[input * width + output] = ((code === TILDE ? BACKSLASH : code) - ZERO_CODE) * scales[output];
    }
  }
}
