import { mean, variance } from "@pathcast/core/kit";
import { backgroundRemover } from "../patterns/background";
import { HARMONICS } from "../regressors/shapes";
import { tamed } from "../robust";
import { FALSE_ALARMS, LEAST_CYCLES } from "../thresholds";
import type { CycleEffect } from "../types";
import { ordinal } from "./catalogue";
import { cyclePlaces } from "./civil";
import type { Timeline } from "./timeline";

/**
 * A smooth pattern through the month, too faint for trees to find. Each harmonic is
 * measured in each month, and kept as far as the months agree.
 */
export function findMonthSwell({ first, levels, scale }: Timeline): CycleEffect[] {
  const places = cyclePlaces("month", first, levels.length);
  const starts = Array.from(places.keys()).filter((slot) => slot > 0 && places[slot] < places[slot - 1]);
  const months = starts.length - 1;
  if (months < LEAST_CYCLES) return [];
  const swings = levels.slice();
  backgroundRemover(levels.length, 7)(swings, 14);
  const deviations = tamed(swings);
  const sums = Array.from({ length: 2 * HARMONICS }, () => new Float64Array(months));
  for (let month = 0; month < months; month++) {
    const length = starts[month + 1] - starts[month];
    for (let slot = starts[month]; slot < starts[month + 1]; slot++) {
      const value = (2 * deviations[slot]) / length || 0;
      const [cosine, sine] = [Math.cos(2 * Math.PI * places[slot]), Math.sin(2 * Math.PI * places[slot])];
      for (let index = 0, x = value, y = 0; index < sums.length; index += 2) {
        [x, y] = [x * cosine - y * sine, x * sine + y * cosine];
        sums[index][month] += x;
        sums[index + 1][month] += y;
      }
    }
  }
  const harmonics = Array.from({ length: HARMONICS }, (_, index) => {
    const [x, y] = [sums[2 * index], sums[2 * index + 1]];
    return {
      x: mean(x),
      y: mean(y),
      power: mean(x) ** 2 + mean(y) ** 2,
      error: (variance(x) + variance(y)) / months,
    };
  });
  // The tail of Fisher's F with 2 and 2(months − 1) degrees of freedom.
  const chances = harmonics.map(({ power, error }) => (1 + power / error / (months - 1)) ** (1 - months));
  if (!(HARMONICS * Math.min(...chances) < FALSE_ALARMS)) return [];
  const sizes = Array.from({ length: 31 }, (_, place) =>
    harmonics.reduce((total, { x, y, power, error }, index) => {
      const angle = (2 * Math.PI * (index + 1) * place) / 31;
      return total + Math.max(0, 1 - error / power) * (x * Math.cos(angle) + y * Math.sin(angle));
    }, 0),
  );
  const size = Math.max(...sizes);
  const relativeError = Math.sqrt(
    mean(harmonics.map(({ error }) => error)) / mean(harmonics.map(({ power }) => power)),
  );
  const name = `the days around the ${ordinal(sizes.indexOf(size) + 1)} of the month`;
  if (!(size > 1e-9 * Math.abs(mean(levels)))) return [];
  return [
    {
      kind: "cycle",
      cycle: "month",
      name,
      ...scale,
      size,
      standardError: size * relativeError,
      sizes,
      relativeError,
    },
  ];
}
