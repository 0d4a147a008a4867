import type { Seasons } from "../../packages/neural/src/inputs/window";
import type { Chance } from "./chance";

export type FrequencyName =
  "year" | "quarter" | "month" | "week" | "day" | "businessDay" | "hour" | "halfHour" | "minutes" | "other";

/** A kind of series, and its part in the training. */
export interface Frequency {
  name: FrequencyName;
  /** Its share of the examples, and the share of those that come from the corpus. */
  weight: number;
  real: number;
  seasons(chance: Chance): Seasons;
  /** The usual horizon and the usual shortest history, in rows. */
  extent(seasons: Seasons): { horizon: number; shortest: number };
}

const fixed = (short: number, long: number, horizon: number, shortest: number) => ({
  seasons: () => ({ short, long }),
  extent: () => ({ horizon, shortest }),
});

export const FREQUENCIES: readonly Frequency[] = [
  { name: "year", weight: 6, real: 0.75, ...fixed(1, 0, 8, 10) },
  { name: "quarter", weight: 6, real: 0.75, ...fixed(4, 0, 10, 14) },
  { name: "month", weight: 13, real: 0.65, ...fixed(12, 0, 20, 24) },
  { name: "week", weight: 10, real: 0.58, ...fixed(365.25 / 7, 0, 20, 40) },
  { name: "day", weight: 29, real: 0.55, ...fixed(7, 365.25, 48, 60) },
  { name: "businessDay", weight: 1.5, real: 0.5, ...fixed(5, 260.9, 30, 40) },
  { name: "hour", weight: 21, real: 0.58, ...fixed(24, 168, 168, 200) },
  { name: "halfHour", weight: 3, real: 0.55, ...fixed(48, 336, 336, 400) },
  {
    name: "minutes",
    weight: 5.5,
    real: 0.5,
    seasons(chance) {
      const short = chance.pick([96, 96, 144, 288, 288]);
      return { short, long: 7 * short };
    },
    extent: ({ short }) => ({ horizon: 1.2 * short, shortest: 3 * short }),
  },
  {
    name: "other",
    weight: 5,
    real: 0,
    seasons(chance) {
      if (chance.happens(0.3)) return { short: 1, long: 0 };
      const rows = chance.happens(0.85) ? chance.size(2, 40) : chance.size(40, 400);
      const short = chance.happens(0.8) ? Math.round(rows) : rows;
      const cycles = chance.happens(0.8) ? chance.pick([2, 3, 4, 5, 6, 7, 7, 7, 12]) : chance.size(2, 30);
      return { short, long: short < 40 && chance.happens(0.5) ? short * cycles : 0 };
    },
    extent: ({ short }) => ({ horizon: Math.max(30, 3 * short), shortest: Math.max(20, 2 * short) }),
  },
];
