import { createRandom } from "@pathcast/core";
import { describe, expect, test } from "vitest";
import { expandGrid, integer, logUniform, uniform } from "../src";
import { chooseSettings } from "../src/budget";
import { readGrids } from "../src/grid";
import golden from "./fixtures/greykite.json";
import { ramp } from "./models";

// Greykite knows that `regressors` takes a list; here such a value is wrapped.
const wrapLists = (grid) =>
  typeof grid.regressors?.[0] === "string" ? { ...grid, regressors: [grid.regressors] } : grid;

test.each(golden.grids)("as in Greykite: $name", ({ grid, overrides, candidates, gridCount }) => {
  const given = [wrapLists(grid), overrides?.map(wrapLists) ?? null];
  expect(expandGrid(...given)).toStrictEqual(candidates);
  expect(readGrids(...given)).toHaveLength(gridCount);
});

test("one override counts as a list of one, none as the grid, and undefined removes an option", () => {
  expect(expandGrid({ a: [1, 2], b: 0 }, { a: 3 })).toEqual([{ a: 3, b: 0 }]);
  expect(expandGrid({ a: [1, 2] }, [])).toEqual([{ a: 1 }, { a: 2 }]);
  expect(expandGrid({ a: [1, undefined], b: 0 }, { b: undefined })).toStrictEqual([{ a: 1 }, {}]);
  expect(expandGrid({})).toEqual([{}]);
});

test("grids collapse by value, whatever the order of their keys, but functions by identity", () => {
  const count = (first, second) => expandGrid({}, [{ a: first }, { a: second }]).length;
  expect(count({ x: 1, y: [new Date(0)] }, { y: [new Date(0)], x: 1 })).toBe(1);
  expect(count(Float64Array.of(1, NaN), Float64Array.of(1, NaN))).toBe(1);
  expect(count(new Date(0), new Date(1))).toBe(2);
  expect(
    count(
      () => 1,
      () => 1,
    ),
  ).toBe(2);
  expect(count(new Map([[1, 1]]), new Map([[1, 2]]))).toBe(2);
});

test.each([
  [() => expandGrid({ k: [] }), /axis "k" is empty.*\[\[\]\]/],
  [() => expandGrid({ k: 1 }, [{ k: [] }]), /axis "k" is empty/],
  [() => expandGrid([{ k: 1 }]), /grid must be an object/],
  [() => expandGrid({}, [3]), /overrides\[0\] must be/],
  [() => expandGrid({ k: uniform(0, 1) }), /randomSearch/],
  [() => expandGrid({ a: ramp(1000), b: ramp(1000) }), /at most 100000 candidates; got 1000000/],
  [() => expandGrid({ k: { distribution: "normal", min: 0, max: 1 } }), /distribution of k must be one of/],
  [() => uniform(2, 1), /max of uniform must be .* at least 2/],
  [() => logUniform(0, 1), /above 0/],
  [() => integer(0.5, 2), /whole number/],
])("refuses bad input: %#", (call, message) => {
  expect(call).toThrow(message);
});

describe("a budget", () => {
  const choose = (grid, overrides, budget, seed = 1) =>
    chooseSettings(readGrids(grid, overrides), budget, createRandom(seed));
  const share = (settings, holds) => settings.filter(holds).length / settings.length;

  test.each([undefined, -1, 6, 99])("of %s takes every candidate, in order", (budget) => {
    expect(choose({ a: ramp(6) }, [], budget)).toEqual(expandGrid({ a: ramp(6) }));
  });

  test("samples positions evenly over all grids, without replacement", () => {
    const samples = ramp(2000).map((seed) =>
      choose({}, [{ a: 0 }, { a: ramp(7) }], 4, seed).map(({ a }) => a),
    );
    for (const sample of samples) expect(sample).toEqual([...new Set(sample)].sort());
    for (let a = 0; a < 8; a++) expect(share(samples, (sample) => sample.includes(a))).toBeCloseTo(0.5, 1);
  });

  test("samples a grid too large to list", () => {
    const vast = Object.fromEntries(ramp(20).map((axis) => [`x${axis}`, ramp(10)]));
    expect(new Set(choose(vast, [], 200).map(({ x9 }) => x9)).size).toBe(10);
  });

  test("with a distribution, draws 10 by default and picks each grid equally often", () => {
    expect(choose({ a: uniform(0, 1) })).toHaveLength(10);
    const draws = choose({}, [{ a: uniform(0, 1), b: ramp(50) }, { a: -1 }], 2000);
    expect(share(draws, ({ a }) => a === -1)).toBeCloseTo(0.5, 1);
  });

  test("distributions cover their ranges, also after JSON", () => {
    const grid = JSON.parse(
      JSON.stringify({ u: uniform(2, 6), l: logUniform(0.01, 100), i: integer(-1, 2) }),
    );
    const draws = choose(grid, [], 4000);
    expect(share(draws, ({ u, l }) => u >= 2 && u <= 6 && l >= 0.01 && l <= 100)).toBe(1);
    expect(share(draws, ({ u }) => u < 3)).toBeCloseTo(0.25, 1);
    expect(share(draws, ({ l }) => l < 0.1)).toBeCloseTo(0.25, 1);
    for (const value of [-1, 0, 1, 2]) expect(share(draws, ({ i }) => i === value)).toBeCloseTo(0.25, 1);
  });

  test.each([
    [{ a: 1 }, 0],
    [{ a: 1 }, -2],
    [{ a: 1 }, 1.5],
    [{ a: uniform(0, 1) }, -1],
  ])("is refused for %j at %d", (grid, budget) => {
    expect(() => choose(grid, [], budget)).toThrow(/budget must be a whole number/);
  });
});
