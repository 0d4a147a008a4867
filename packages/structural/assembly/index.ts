// The SIMD twin of src/algebra/plain-kernel.ts, which it matches bit for bit. src/algebra/kernel.ts
// says what each function does. Arguments are positions in doubles; inside, they become bytes.

const DOUBLE: usize = 8;
const VECTOR: usize = 16;

function swapped(pair: v128): v128 {
  return v128.shuffle<f64>(pair, pair, 1, 0);
}

function plusProduct(total: v128, left: v128, right: v128): v128 {
  return f64x2.add(total, f64x2.mul(left, right));
}

function minusProduct(total: v128, left: v128, right: v128): v128 {
  return f64x2.sub(total, f64x2.mul(left, right));
}

function sumOfLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
}

export function errorFilter(filterAt: usize, reversedAt: usize, variancesAt: usize, rows: usize): void {
  const filter = filterAt * DOUBLE;
  const lagZero = (reversedAt + rows) * DOUBLE;
  const variances = variancesAt * DOUBLE;
  let variance = load<f64>(lagZero);
  let unexplained = load<f64>(lagZero - DOUBLE);
  store<f64>(filter, 1);
  store<f64>(variances, variance);
  for (let order: usize = 1; order < rows; order++) {
    const reflection = -(unexplained / variance);
    const reflections = f64x2.splat(reflection);
    variance *= 1 - reflection * reflection;
    store<f64>(variances + order * DOUBLE, variance);
    store<f64>(filter + order * DOUBLE, 0);
    const toCovariance = lagZero - (order + 1) * DOUBLE - filter;
    let low = filter;
    let high = filter + (order - 1) * DOUBLE;
    let lowSums = f64x2.splat(0);
    let highSums = lowSums;
    for (; low + DOUBLE < high; low += VECTOR, high -= VECTOR) {
      const lowBefore = v128.load(low);
      const highBefore = v128.load(high);
      const lowAfter = plusProduct(lowBefore, reflections, swapped(highBefore));
      const highAfter = plusProduct(highBefore, reflections, swapped(lowBefore));
      v128.store(low, lowAfter);
      v128.store(high, highAfter);
      lowSums = plusProduct(lowSums, lowAfter, v128.load(low + toCovariance));
      highSums = plusProduct(highSums, highAfter, v128.load(high + toCovariance));
    }
    unexplained = sumOfLanes(f64x2.add(lowSums, highSums));
    for (high += DOUBLE; low <= high; low += DOUBLE, high -= DOUBLE) {
      const lowAfter = load<f64>(low) + reflection * load<f64>(high);
      const highAfter = load<f64>(high) + reflection * load<f64>(low);
      store<f64>(low, lowAfter);
      store<f64>(high, highAfter);
      unexplained += lowAfter * load<f64>(low + toCovariance);
      if (low < high) unexplained += highAfter * load<f64>(high + toCovariance);
    }
  }
}

export function eliminate(at: usize, stride: usize, lags: usize, from: usize, to: usize): void {
  const forward = at * DOUBLE;
  for (let row = from; row < to; row++) {
    const backward = (at + stride + row) * DOUBLE;
    const residual = backward + stride * DOUBLE;
    const reflection = row === 0 ? 0 : load<f64>(backward) / load<f64>(forward);
    const variance = load<f64>(forward) - reflection * load<f64>(backward);
    const reflections = f64x2.splat(reflection);
    const gains = f64x2.splat(load<f64>(residual) / variance);
    store<f64>(forward, variance);
    store<f64>(backward, variance);
    const end = (lags - row) * DOUBLE;
    for (let lag = DOUBLE; lag < end; lag += VECTOR) {
      const ahead = v128.load(forward + lag);
      const behind = v128.load(backward + lag);
      const covariance = minusProduct(ahead, reflections, behind);
      v128.store(forward + lag, covariance);
      v128.store(backward + lag, minusProduct(behind, reflections, ahead));
      v128.store(residual + lag, minusProduct(v128.load(residual + lag), gains, covariance));
    }
  }
}

export function dot(firstAt: usize, secondAt: usize, length: usize): f64 {
  const end = (firstAt + length) * DOUBLE;
  let early = f64x2.splat(0);
  let late = early;
  for (let first = firstAt * DOUBLE, second = secondAt * DOUBLE; first < end; first += 32, second += 32) {
    early = plusProduct(early, v128.load(first), v128.load(second));
    late = plusProduct(late, v128.load(first, 16), v128.load(second, 16));
  }
  return sumOfLanes(f64x2.add(early, late));
}

export function transform(at: usize, size: usize): void {
  const end = (at + 2 * size) * DOUBLE;
  for (let half = size * DOUBLE; half >= 2 * VECTOR; half >>= 1) {
    for (let block = at * DOUBLE; block < end; block += 2 * half) {
      for (let low = block, turn = half; low < block + half; low += 2 * VECTOR, turn += 2 * VECTOR) {
        const high = low + half;
        const lowReal = v128.load(low);
        const lowImaginary = v128.load(low, 16);
        const highReal = v128.load(high);
        const highImaginary = v128.load(high, 16);
        const real = f64x2.sub(lowReal, highReal);
        const imaginary = f64x2.sub(lowImaginary, highImaginary);
        const cosine = v128.load(turn);
        const sine = v128.load(turn, 16);
        v128.store(low, f64x2.add(lowReal, highReal));
        v128.store(low, f64x2.add(lowImaginary, highImaginary), 16);
        v128.store(high, plusProduct(f64x2.mul(real, cosine), imaginary, sine));
        v128.store(high, minusProduct(f64x2.mul(imaginary, cosine), real, sine), 16);
      }
    }
  }
  for (let pair = at * DOUBLE; pair < end; pair += VECTOR)
    v128.store(pair, sumAndDifference(v128.load(pair)));
}

function sumAndDifference(pair: v128): v128 {
  return plusProduct(swapped(pair), pair, f64x2(1, -1));
}

export function multiplyAndInvert(at: usize, spectrumAt: usize, size: usize): void {
  const end = (at + 2 * size) * DOUBLE;
  const share = f64x2.splat(1 / <f64>size);
  for (let own = at * DOUBLE, other = spectrumAt * DOUBLE; own < end; own += 32, other += 32) {
    const real = f64x2.mul(v128.load(own), share);
    const imaginary = f64x2.mul(v128.load(own, 16), share);
    const otherReal = v128.load(other);
    const otherImaginary = v128.load(other, 16);
    v128.store(own, sumAndDifference(minusProduct(f64x2.mul(real, otherReal), imaginary, otherImaginary)));
    v128.store(own, sumAndDifference(plusProduct(f64x2.mul(imaginary, otherReal), real, otherImaginary)), 16);
  }
  for (let half: usize = 2 * VECTOR; half <= size * DOUBLE; half <<= 1) {
    for (let block = at * DOUBLE; block < end; block += 2 * half) {
      for (let low = block, turn = half; low < block + half; low += 2 * VECTOR, turn += 2 * VECTOR) {
        const high = low + half;
        const highReal = v128.load(high);
        const highImaginary = v128.load(high, 16);
        const cosine = v128.load(turn);
        const sine = v128.load(turn, 16);
        const real = minusProduct(f64x2.mul(highReal, cosine), highImaginary, sine);
        const imaginary = plusProduct(f64x2.mul(highImaginary, cosine), highReal, sine);
        const lowReal = v128.load(low);
        const lowImaginary = v128.load(low, 16);
        v128.store(low, f64x2.add(lowReal, real));
        v128.store(low, f64x2.add(lowImaginary, imaginary), 16);
        v128.store(high, f64x2.sub(lowReal, real));
        v128.store(high, f64x2.sub(lowImaginary, imaginary), 16);
      }
    }
  }
}

/** The twin of the function in src/algebra/tracks.ts. */
export function addCombination(
  targetAt: usize,
  matrixAt: usize,
  factorsAt: usize,
  rows: usize,
  width: usize,
): void {
  const end = (targetAt + width) * DOUBLE;
  const stride = width * DOUBLE;
  for (let row: usize = 0; row < rows; row += 4) {
    const factors = (factorsAt + row) * DOUBLE;
    const first = v128.load64_splat(factors);
    const second = v128.load64_splat(factors, 8);
    const third = v128.load64_splat(factors, 16);
    const fourth = v128.load64_splat(factors, 24);
    for (
      let target = targetAt * DOUBLE, at = matrixAt * DOUBLE + row * stride;
      target < end;
      target += VECTOR, at += VECTOR
    ) {
      let total = plusProduct(f64x2.mul(first, v128.load(at)), second, v128.load(at + stride));
      total = plusProduct(total, third, v128.load(at + 2 * stride));
      total = plusProduct(total, fourth, v128.load(at + 3 * stride));
      v128.store(target, f64x2.add(v128.load(target), total));
    }
  }
}
