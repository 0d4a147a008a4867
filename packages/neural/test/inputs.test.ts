import fc from "fast-check";
import { expect, test } from "vitest";
import { centredMeans, runningTotals } from "../src/inputs/averages";
import { takeBaseline } from "../src/inputs/baseline";
import { learnProfile } from "../src/inputs/profile";
import { seriesInputs } from "../src/inputs/series-inputs";
import { stepReader } from "../src/inputs/step-inputs";
import { takeWindow } from "../src/inputs/window";
import { sizeOf } from "../src/network/layers";
import { WEIGHTS } from "../src/network/weights";

test("a centred mean takes out a cycle and keeps a line, to both ends", () => {
  const values = Float64Array.from({ length: 16 }, (_, row) => 2 * row + [3, -1, 0, -2][row % 4]);
  expect(Array.from(centredMeans(runningTotals(values), 4))).toEqual(Array.from(values, (_, row) => 2 * row));
});

test("a profile averages its first cycles, and knows no row before it has seen it", () => {
  const profile = learnProfile({ source: Float64Array.of(2, -2, 4, -4, 9, -3), period: 2, gain: 0.1 });
  expect(Array.from(profile.past)).toEqual([0, 0, 2, -2, 3, -3]);
  expect([6, 7, 8].map(profile.at)).toEqual([5, -3, 5]);
});

test("a brief gap takes the shape of the cycle before it", () => {
  const values = Float64Array.of(1, 2, 9, 4, 5, 11, 12, Number.NaN, 14, 15);
  const { rows, latest, spread } = takeWindow(values, { short: 5, long: 0 });
  expect(latest + spread * rows[7]).toBeCloseTo(19, 9);
});

test("any series gives as many inputs as the weights take, all of them small", () => {
  const value = fc.oneof(fc.integer({ min: -3, max: 9 }), fc.constantFrom(0, 1e9, Number.NaN));
  const seasons = fc.constantFrom([1, 0], [2, 0], [2.5, 0], [3, 7], [7, 28], [4, 50.5]);
  fc.assert(
    fc.property(fc.array(value, { maxLength: 120, size: "max" }), seasons, (values, [short, long]) => {
      const baseline = takeBaseline(takeWindow(Float64Array.of(1, ...values), { short, long }));
      const series = seriesInputs(baseline);
      expect(series).toHaveLength(sizeOf(WEIGHTS.series_in).count);
      for (const ahead of [1, 2, 50, 1e6]) {
        const { offers, context } = stepReader(baseline)(ahead);
        expect(offers.length + context.length).toBe(sizeOf(WEIGHTS.step_in).count);
        expect([...series, ...offers, ...context].filter((input) => !(Math.abs(input) < 16))).toEqual([]);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});
