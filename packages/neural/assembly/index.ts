const FLOAT: usize = 4;
const VECTOR: usize = 16;

/**
 * Adds a layer's weights, times its inputs, to `totals`, with the same arithmetic as src/network/dense.ts.
 * All are 32-bit floats. Each input's weights lie side by side, and `width` is a multiple of 16.
 * Inputs at or below `floor` are left out. `listed` has room for two numbers for each input.
 */
export function accumulate(
  weights: usize,
  inputs: usize,
  count: usize,
  totals: usize,
  width: usize,
  floor: f32,
  listed: usize,
): void {
  // About half of the inputs are left out, at places that no branch predictor can guess. So the
  // others are listed first, without a branch, each with the address of its weights.
  let end = listed;
  for (let index: usize = 0; index < count; index++) {
    const input = load<f32>(inputs + index * FLOAT);
    store<f32>(end, input);
    store<usize>(end, weights + index * width * FLOAT, FLOAT);
    end += 2 * FLOAT * usize(input > floor);
  }
  // Sixteen totals stay in registers while the inputs go by.
  for (let offset: usize = 0; offset < width * FLOAT; offset += 4 * VECTOR) {
    const to = totals + offset;
    let first = v128.load(to);
    let second = v128.load(to, 16);
    let third = v128.load(to, 32);
    let fourth = v128.load(to, 48);
    for (let entry = listed; entry < end; entry += 2 * FLOAT) {
      const factor = v128.load32_splat(entry);
      const from = load<usize>(entry, FLOAT) + offset;
      first = f32x4.add(first, f32x4.mul(factor, v128.load(from)));
      second = f32x4.add(second, f32x4.mul(factor, v128.load(from, 16)));
      third = f32x4.add(third, f32x4.mul(factor, v128.load(from, 32)));
      fourth = f32x4.add(fourth, f32x4.mul(factor, v128.load(from, 48)));
    }
    v128.store(to, first);
    v128.store(to, second, 16);
    v128.store(to, third, 32);
    v128.store(to, fourth, 48);
  }
}
