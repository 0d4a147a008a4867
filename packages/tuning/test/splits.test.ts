import fc from "fast-check";
import { expect, test } from "vitest";
import { rollingSplits } from "../src";
import golden from "./fixtures/greykite.json";

test.each(golden.splitter)("as in Greykite: $name", ({ n, options, splits, splitsBeforeCap, seededDraw }) => {
  const warnings = [];
  const found = rollingSplits(n, { ...options, onWarning: (message) => warnings.push(message) });
  const uncapped = rollingSplits(n, { ...options, maxSplits: null });
  expect(found).toHaveLength(splits.length);
  expect(found.slice(seededDraw ? -2 : 0)).toEqual(splits.slice(seededDraw ? -2 : 0));
  expect(uncapped).toEqual(expect.arrayContaining(splits));
  expect(uncapped).toHaveLength(Math.max(1, splitsBeforeCap));
  expect(warnings).toHaveLength(splitsBeforeCap === 0 ? 1 : 0);
});

test("the window slides by default, and a short one gives a warning", () => {
  const warnings = [];
  const splits = rollingSplits(9, {
    horizon: 3,
    minTrainPeriods: 2,
    onWarning: (text) => warnings.push(text),
  });
  expect(splits.map(({ train }) => train)).toEqual([
    [1, 3],
    [4, 6],
  ]);
  expect(warnings).toEqual([expect.stringContaining("less than twice the horizon")]);
});

test("capped splits are distinct, in order, repeatable and end with the last two", () => {
  const small = fc.integer({ min: 1, max: 9 });
  const options = fc.record({
    horizon: small,
    step: small,
    gap: fc.nat(3),
    maxSplits: small,
    expanding: fc.boolean(),
  });
  const property = fc.property(fc.integer({ min: 30, max: 200 }), options, (rows, given) => {
    const all = rollingSplits(rows, { ...given, maxSplits: null });
    const kept = rollingSplits(rows, given);
    const ends = kept.map(({ test }) => test[1]);
    expect(kept).toEqual(all.filter(({ test }) => ends.includes(test[1])));
    expect(kept).toHaveLength(Math.min(all.length, given.maxSplits));
    expect(kept.slice(-2)).toEqual(all.slice(-Math.min(2, given.maxSplits)));
    expect(rollingSplits(rows, given)).toEqual(kept);
    for (const { train, test } of all) expect([train[0] >= 0, test[0] - train[1]]).toEqual([true, given.gap]);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  [4, { horizon: 2 }, /needs 6 rows .* there are 4\. Lower horizon/],
  [0, { horizon: 2 }, /there are 0/],
  [30, { horizon: 0 }, /horizon must be a whole number of at least 1/],
  [30, { horizon: 2, step: 0 }, /step must be/],
  [30, { horizon: 2, folds: 3 }, /no option "folds"/],
])("refuses %i rows with %j", (rows, options, message) => {
  expect(() => rollingSplits(rows, options)).toThrow(message);
});
