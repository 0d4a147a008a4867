import { createRandom } from "@pathcast/core";
import { randomNormal } from "@pathcast/core/kit";
import { monitor } from "../src/index";

const MONDAY = Date.UTC(2025, 0, 6);

/** Points from a Monday on. `shape` takes the row, a daily cycle from 70 to 130, normal noise and the days gone by. */
export function stream(length, shape, { minutes = 5, seed = 1 } = {}) {
  const random = createRandom(seed);
  return Array.from({ length }, (_, row) => {
    const days = (row * minutes) / 1440;
    const cycle = 100 - 30 * Math.cos(2 * Math.PI * days);
    return {
      time: MONDAY + row * minutes * 60_000,
      value: shape({ row, cycle, noise: randomNormal(random), days }),
    };
  });
}

export const steady = ({ cycle, noise }) => cycle + 2 * noise;

export function verdictsOf(points, options) {
  const watch = monitor(options);
  return points.map((point) => watch.push(point));
}

export const alertsOf = (points, options) =>
  verdictsOf(points, options).flatMap(({ alert }, row) => (alert ? row : []));
