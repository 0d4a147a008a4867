import fc from "fast-check";
import { expect, test } from "vitest";
import { textWidth } from "../src/drawing/text";
import { linearAxis } from "../src/drawing/ticks";
import { createTimeline, timeAxis } from "../src/drawing/timeline";

test("an axis covers its values with distinct labels, at any scale and offset", () => {
  const power = fc.integer({ min: -20, max: 20 }).map((exponent) => 10 ** exponent);
  const digits = fc.integer({ min: -999, max: 999 });
  fc.assert(
    fc.property(
      digits,
      power,
      digits,
      power,
      fc.integer({ min: 1, max: 8 }),
      (a, scale, b, spread, count) => {
        const low = a * scale;
        const high = low + Math.abs(b) * spread;
        const { domain, ticks, format } = linearAxis([low, high], count);
        const slack = 1e-15 * Math.max(Math.abs(low), Math.abs(high));
        expect(domain[0]).toBeLessThanOrEqual(low + slack);
        expect(domain[1]).toBeGreaterThanOrEqual(high - slack);
        expect(ticks.length).toBeGreaterThanOrEqual(2);
        expect(new Set(ticks.map(format)).size).toBe(ticks.length);
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
});

test("a time axis has labels, and they do not collide, for any calendar, length and width", () => {
  const unit = fc.constantFrom(
    "millisecond",
    "second",
    "minute",
    "hour",
    "day",
    "businessDay",
    "week",
    "month",
    undefined,
  );
  const rows = fc.oneof(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 20_000 }));
  const widths = fc.constantFrom(240, 320, 720, 920);
  fc.assert(
    fc.property(unit, fc.integer({ min: 1, max: 3 }), rows, widths, (unit, step, to, width) => {
      const timeline = createTimeline(unit && { start: "2023-10-31T00:00", unit, step });
      const { domain, ticks, format } = timeAxis({ timeline, from: 0, to, width });
      expect(ticks.length).toBeGreaterThan(0);
      expect(ticks.every((tick) => tick >= domain[0] && tick <= domain[1])).toBe(true);
      const pixel = (tick) => ((tick - domain[0]) * (width - 90)) / (domain[1] - domain[0]);
      const half = (tick, line) => textWidth(format(tick).split("\n")[line] ?? "") / 2;
      const collides = (left, right) =>
        [0, 1].some((line) => pixel(left) + half(left, line) > pixel(right) - half(right, line));
      expect(ticks.slice(1).some((tick, index) => collides(ticks[index], tick))).toBe(false);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
