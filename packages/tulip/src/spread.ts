import { largestMagnitude, quantileInPlace } from "@pathcast/core/kit";

/** The size up to which a residual or a scale is rounding error. */
export const negligibleSize = (values: Float64Array) => 1e-14 * largestMagnitude(values);

/** The distance beyond which an error stands out from others whose MAD is `spread`. */
export const outlierDistance = (spread: number, negligible: number) =>
  spread > negligible ? 3 * spread : negligible;

/** The median of `values[0, count)` and the median absolute deviation from it. It overwrites them. */
export function deviationInPlace(values: Float64Array, count = values.length) {
  const centre = quantileInPlace(values, 0.5, count);
  for (let index = 0; index < count; index++) values[index] = Math.abs(values[index] - centre);
  return { centre, deviation: quantileInPlace(values, 0.5, count) };
}
