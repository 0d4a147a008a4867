import type { Random } from "../random";

// Marsaglia and Tsang's ziggurat (2000): 128 layers of equal area under exp(−x²/2).
const LAYERS = 128;
const TAIL_START = 3.442619855899;
const LAYER_AREA = 9.91256303526217e-3;

const bell = (x: number) => Math.exp(-0.5 * x * x);

/** Each layer's half-width, from the base (which stands for the tail too) up to 0. */
const widths = /* @__PURE__ */ (() => {
  const edges = new Float64Array(LAYERS + 1);
  edges[0] = LAYER_AREA / bell(TAIL_START);
  edges[1] = TAIL_START;
  for (let layer = 2; layer < LAYERS; layer++) {
    edges[layer] = Math.sqrt(-2 * Math.log(LAYER_AREA / edges[layer - 1] + bell(edges[layer - 1])));
  }
  return edges;
})();

/** A standard normal draw. One uniform number gives the layer and the position in it, 97 times in 100. */
export function randomNormal(random: Random): number {
  for (;;) {
    const scaled = random() * LAYERS;
    const layer = scaled | 0;
    const x = (2 * (scaled - layer) - 1) * widths[layer];
    if (Math.abs(x) < widths[layer + 1]) return x;
    if (layer === 0) return Math.sign(x) * randomTail(random);
    const floor = bell(widths[layer]);
    if (floor + random() * (bell(widths[layer + 1]) - floor) < bell(x)) return x;
  }
}

function randomTail(random: Random): number {
  for (;;) {
    const excess = -Math.log(1 - random()) / TAIL_START;
    if (-2 * Math.log(1 - random()) > excess * excess) return TAIL_START + excess;
  }
}
