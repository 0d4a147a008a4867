// The twin of assembly/index.ts. Sums are split as its lanes split them, so that the two round alike.

/** See `Routines` in kernel.ts. */
export function plainRoutines(memory: Float64Array) {
  function errorFilter(filter: number, reversed: number, variances: number, rows: number): void {
    let variance = memory[reversed + rows];
    let unexplained = memory[reversed + rows - 1];
    memory[filter] = 1;
    memory[variances] = variance;
    for (let order = 1; order < rows; order++) {
      const reflection = -(unexplained / variance);
      variance *= 1 - reflection * reflection;
      memory[variances + order] = variance;
      memory[filter + order] = 0;
      for (let low = filter, high = filter + order; low <= high; low++, high--) {
        const lowAfter = memory[low] + reflection * memory[high];
        memory[high] += reflection * memory[low];
        memory[low] = lowAfter;
      }
      unexplained = dotFromBothEnds(filter, filter + order, reversed + rows - order - 1 - filter);
    }
  }

  /** Σ memory[i] × memory[i + offset] from `first` to `last`. */
  function dotFromBothEnds(first: number, last: number, offset: number): number {
    let low = first;
    let high = last;
    let lowOuter = 0;
    let lowInner = 0;
    let highInner = 0;
    let highOuter = 0;
    for (; low + 2 < high; low += 2, high -= 2) {
      lowOuter += memory[low] * memory[low + offset];
      lowInner += memory[low + 1] * memory[low + 1 + offset];
      highInner += memory[high - 1] * memory[high - 1 + offset];
      highOuter += memory[high] * memory[high + offset];
    }
    let total = lowOuter + highInner + (lowInner + highOuter);
    for (; low <= high; low++, high--) {
      total += memory[low] * memory[low + offset];
      if (low < high) total += memory[high] * memory[high + offset];
    }
    return total;
  }

  function eliminate(forward: number, stride: number, lags: number, from: number, to: number): void {
    for (let row = from; row < to; row++) {
      const backward = forward + stride + row;
      const residual = backward + stride;
      const reflection = row === 0 ? 0 : memory[backward] / memory[forward];
      memory[forward] -= reflection * memory[backward];
      memory[backward] = memory[forward];
      const gain = memory[residual] / memory[forward];
      for (let lag = 1; lag < lags - row; lag++) {
        const ahead = memory[forward + lag];
        const covariance = ahead - reflection * memory[backward + lag];
        memory[forward + lag] = covariance;
        memory[backward + lag] -= reflection * ahead;
        memory[residual + lag] -= gain * covariance;
      }
    }
  }

  function dot(first: number, second: number, length: number): number {
    const [a, b, c, d] = [0, 1, 2, 3].map((lane) => {
      let total = 0;
      for (let index = lane; index < length; index += 4)
        total += memory[first + index] * memory[second + index];
      return total;
    });
    return a + c + (b + d);
  }

  function sumsAndDifferences(at: number, size: number): void {
    for (let pair = at; pair < at + 2 * size; pair += 2) {
      const first = memory[pair];
      memory[pair] += memory[pair + 1];
      memory[pair + 1] = first - memory[pair + 1];
    }
  }

  function transform(at: number, size: number): void {
    for (let half = size; half >= 4; half >>= 1) {
      for (let block = at; block < at + 2 * size; block += 2 * half) {
        for (let offset = 0; offset < half; offset += offset & 1 ? 3 : 1) {
          const low = block + offset;
          const high = low + half;
          const real = memory[low] - memory[high];
          const imaginary = memory[low + 2] - memory[high + 2];
          const cosine = memory[half + offset];
          const sine = memory[half + offset + 2];
          memory[low] += memory[high];
          memory[low + 2] += memory[high + 2];
          memory[high] = real * cosine + imaginary * sine;
          memory[high + 2] = imaginary * cosine - real * sine;
        }
      }
    }
    sumsAndDifferences(at, size);
  }

  function multiplyAndInvert(at: number, spectrum: number, size: number): void {
    const share = 1 / size;
    for (let offset = 0; offset < 2 * size; offset += offset & 1 ? 3 : 1) {
      const real = memory[at + offset] * share;
      const imaginary = memory[at + offset + 2] * share;
      memory[at + offset] = real * memory[spectrum + offset] - imaginary * memory[spectrum + offset + 2];
      memory[at + offset + 2] = imaginary * memory[spectrum + offset] + real * memory[spectrum + offset + 2];
    }
    sumsAndDifferences(at, size);
    for (let half = 4; half <= size; half <<= 1) {
      for (let block = at; block < at + 2 * size; block += 2 * half) {
        for (let offset = 0; offset < half; offset += offset & 1 ? 3 : 1) {
          const low = block + offset;
          const high = low + half;
          const cosine = memory[half + offset];
          const sine = memory[half + offset + 2];
          const real = memory[high] * cosine - memory[high + 2] * sine;
          const imaginary = memory[high + 2] * cosine + memory[high] * sine;
          memory[high] = memory[low] - real;
          memory[high + 2] = memory[low + 2] - imaginary;
          memory[low] += real;
          memory[low + 2] += imaginary;
        }
      }
    }
  }

  return { errorFilter, eliminate, dot, transform, multiplyAndInvert };
}
