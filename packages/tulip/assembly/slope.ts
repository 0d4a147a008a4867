import { at, get, quantile, set } from "./order";

/** The repeated-median slope of two or more points. `spare` has room for three times as many and four more. */
export function repeatedMedian(times: usize, values: usize, count: i32, spare: usize): f64 {
  const medians = spare;
  const slopes = at(medians, count);
  const copy = at(slopes, count + 1);
  let steps: f64 = 0;
  for (let index = 1; index < count; index++) steps += abs(get(values, index) - get(values, index - 1));
  // A typical slope is off by about one step over a third of the span.
  const spread = (4 * steps) / f64(count) / (get(times, count - 1) - get(times, 0));
  let latest: f64 = 0;
  for (let from = 0; from < count; from++) {
    const time = f64x2.splat(get(times, from));
    const value = f64x2.splat(get(values, from));
    for (let to = 0; to < count; to += 2) {
      const rise = f64x2.sub(v128.load(at(values, to)), value);
      v128.store(at(slopes, to), f64x2.div(rise, f64x2.sub(v128.load(at(times, to)), time)));
    }
    // The last slope takes the place of the point's slope to itself.
    set(slopes, from, get(slopes, count - 1));
    latest = quantile(slopes, count - 1, 0.5, latest, spread, copy);
    set(medians, from, latest);
  }
  return quantile(medians, count, 0.5, latest, spread, copy);
}
