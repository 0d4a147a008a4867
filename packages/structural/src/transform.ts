import { mean, observed } from "@pathcast/core/kit";

/** `"log"` makes the trend, the seasons and the noise proportional to the level. */
export type StructuralTransform = "none" | "log";

/** The way between a series' values and the levels that the model works on. */
export interface Transform {
  toLevel(value: number): number;
  toValue(level: number): number;
  /** The log of the slope of `toLevel` at a level, which makes likelihoods comparable across transforms. */
  logSlope(level: number): number;
  /** What a trend that adds up to `total` does to the level. */
  growth(total: number): number;
  /** Replaces each deviation by the value that lies so many levels from the value `centre`. */
  deviate(centre: number, deviations: Float64Array): void;
  /** The way back, for one value. */
  deviationOf(centre: number, value: number): number;
}

/** The log of a value below this share of the mean would dwarf all other changes, so it is treated as 0 is. */
const NEARLY_ZERO = 1e-3;

/** Levels are relative to the latest value, so that the units and the offset of a series cost no digits. */
export function createTransform(kind: StructuralTransform, values: Float64Array): Transform {
  const seen = observed(values);
  const latest = seen[seen.length - 1];
  if (kind === "none") {
    const unit = seen.reduce((widest, value) => Math.max(widest, Math.abs(value - latest)), 0) || 1;
    const logUnit = Math.log(unit);
    return {
      toLevel: (value) => (value - latest) / unit,
      toValue: (level) => latest + level * unit,
      logSlope: () => -logUnit,
      growth: (total) => total,
      deviate: (centre, deviations) => deviateEvenly(centre, unit, deviations),
      deviationOf: (centre, value) => (value - centre) / unit,
    };
  }
  const least = seen.reduce((smallest, value) => Math.min(smallest, value));
  const average = mean(seen);
  const origin = least > NEARLY_ZERO * Math.abs(average) ? 0 : least - ((average - least) / 2 || 1);
  const unit = latest - origin;
  const logUnit = Math.log(unit);
  return {
    toLevel: (value) => Math.log((value - origin) / unit),
    toValue: (level) => origin + unit * Math.exp(level),
    logSlope: (level) => -logUnit - level,
    // Growth goes on as a straight line, because compound growth seldom lasts.
    growth: (total) => (total > 0 ? Math.log1p(total) : total),
    deviate: (centre, deviations) => deviateInProportion(centre, centre - origin, deviations),
    deviationOf(centre, value) {
      const ratio = (value - centre) / (centre - origin) || 0;
      return ratio > 0 ? Math.sqrt(1 + 2 * ratio) - 1 : Math.log1p(Math.max(ratio, -0.99));
    },
  };
}

function deviateEvenly(centre: number, unit: number, deviations: Float64Array): void {
  for (let index = 0; index < deviations.length; index++)
    deviations[index] = centre + deviations[index] * unit;
}

/** Upwards a parabola stands in for exp, under which a few heavy-tailed paths would swamp the mean. */
function deviateInProportion(centre: number, size: number, deviations: Float64Array): void {
  for (let index = 0; index < deviations.length; index++) {
    const deviation = deviations[index];
    deviations[index] =
      centre + size * (deviation > 0 ? deviation * (1 + deviation / 2) : Math.expm1(deviation));
  }
}
