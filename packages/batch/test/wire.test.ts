import fc from "fast-check";
import { expect, test } from "vitest";
import { fromWire, toWire } from "../src/wire";

const throughWire = (data) => fromWire(toWire(data));

test("any plain data comes back as it was", () => {
  const data = fc.anything({
    key: fc.oneof(fc.string(), fc.constantFrom("$", "value")),
    values: [fc.double(), fc.string({ unit: "binary" }), fc.boolean(), fc.constant(null), fc.float64Array()],
    withDate: true,
  });
  fc.assert(
    fc.property(data, (given) => void expect(throughWire(given)).toEqual(given)),
    { seed: 1, numRuns: 500 },
  );
});

test("what JSON loses survives", () => {
  const numbers = [Number.NaN, Infinity, -Infinity, -0, 5e-324, 0.1 + 0.2];
  const data = { numbers, typed: Float64Array.from(numbers), holes: [1, undefined, null] };
  expect(throughWire(data)).toStrictEqual(data);
});

test("data that looks like a tag stays data", () => {
  expect(throughWire({ $: "number", value: "7" })).toEqual({ $: "number", value: "7" });
  const tricky = throughWire(JSON.parse('{ "__proto__": [1] }'));
  expect(Object.entries(tricky)).toEqual([["__proto__", [1]]]);
});

test("a view of a large array sends only its own numbers", () => {
  const view = new Float64Array(100_000).fill(3).subarray(10, 12);
  expect(toWire(view).length).toBeLessThan(60);
  expect(throughWire(view)).toEqual(Float64Array.of(3, 3));
});

test("code is refused by name", () => {
  expect(() => toWire({ options: { loss: Math.abs } }, "task")).toThrow(
    /^task\.options\.loss must be plain data.*got a function/,
  );
});
