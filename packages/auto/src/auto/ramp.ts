/** 0 at `from` and 1 at `to`, on a line between them and level beyond, so that no threshold makes a forecast jump. NaN gives 0. */
export function ramp(value: number, from: number, to: number): number {
  return Math.max(0, Math.min(1, (value - from) / (to - from))) || 0;
}
