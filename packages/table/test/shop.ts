import { createRandom } from "@pathcast/core";
import { randomNormal } from "@pathcast/core/kit";
import { dayAfter } from "./support";

export const START = "2024-01-01";
export const day = (days) => dayAfter(START, days);
export const FEW = { samples: 256 };

/** A shop's days with 3% noise, then 14 planned ones. `factor(day, row)` scales a day's sales. */
export function shop({
  days = 140,
  size = 1000,
  seed = 1,
  factor = () => 1,
  plan = () => ({}),
  ...fields
} = {}) {
  const random = createRandom(seed);
  return Array.from({ length: days + 14 }, (_, index) => {
    const row = { ...fields, date: day(index), ...plan(index, random) };
    const sales =
      size * (1 + 0.05 * (index % 7)) * factor(index, row) * Math.exp(0.03 * randomNormal(random));
    return { ...row, sales: index < days ? sales : null };
  });
}

/** The share by which `one` is above `other`. */
export const above = (one, other) => one / other - 1;
