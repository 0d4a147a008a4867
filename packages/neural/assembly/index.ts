/**
 * Adds a layer's weights, times its inputs, to `totals`, with the same arithmetic as src/network/dense.ts.
 * All are 32-bit floats. Each input's weights lie side by side, and `width` is a multiple of 16.
 */
export function accumulate(weights: usize, inputs: usize, count: i32, totals: usize, width: i32): void {
  const bytes: usize = width << 2;
  for (let index = 0; index < count; index++, weights += bytes) {
    const input = load<f32>(inputs + (index << 2));
    if (input === 0) continue;
    const factor = f32x4.splat(input);
    for (let offset: usize = 0; offset < bytes; offset += 64) {
      const from = weights + offset;
      const to = totals + offset;
      v128.store(to, f32x4.add(v128.load(to), f32x4.mul(factor, v128.load(from))));
      v128.store(to, f32x4.add(v128.load(to, 16), f32x4.mul(factor, v128.load(from, 16))), 16);
      v128.store(to, f32x4.add(v128.load(to, 32), f32x4.mul(factor, v128.load(from, 32))), 32);
      v128.store(to, f32x4.add(v128.load(to, 48), f32x4.mul(factor, v128.load(from, 48))), 48);
    }
  }
}
