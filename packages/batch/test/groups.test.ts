import { expect, test } from "vitest";
import { collect, NAIVE, products } from "./support";

const TASK = { ...NAIVE, groups: "aisle/product" };
const items = products(4).map((item, index) => ({
  ...item,
  keys: { aisle: `a${index % 2}`, product: item.id },
}));

test("totals come first with items of their own, and their paths are their members' sums", async () => {
  const seen = [];
  const results = await collect({ ...TASK, paths: true }, items, {
    threads: 1,
    onProgress: (state) => seen.push(state),
  });
  expect(results.map(({ id }) => id)).toEqual([
    "(all) / (all)",
    "a0 / (all)",
    "a1 / (all)",
    "p0",
    "p2",
    "p1",
    "p3",
  ]);
  expect(results[1].item.keys).toEqual({ aisle: "a0", product: "(all)" });
  expect(results[3].item).toBe(items[0]);
  const [aisle, first, second] = [1, 3, 4].map((index) => results[index].value.paths);
  expect(aisle).toEqual(first.map((value, index) => value + second[index]));
  expect(seen.at(-1)).toEqual({ done: 7, failed: 0, reused: 0, fits: { done: 7, total: 7 } });
});

test("pooled results are in input order, with a failure in its place", async () => {
  const given = [items[2], { id: "empty", series: [], keys: items[1].keys }, items[0]];
  const results = await collect({ ...NAIVE, pool: true }, given, { threads: 1 });
  expect(results.map(({ id, error }) => [id, error?.code])).toEqual([
    ["p2", undefined],
    ["empty", "INVALID_SERIES"],
    ["p0", undefined],
  ]);
});

test("an item's own bounds stand in for the task's", async () => {
  const [{ value }] = await collect({ ...NAIVE, max: 1, quantiles: [0, 1] }, [{ ...items[0], max: 2 }], {
    threads: 1,
  });
  expect([...value.quantiles[1]]).toEqual([2, 2, 2]);
});

test("saved models and missing keys are refused by name", async () => {
  await expect(collect(TASK, [{ ...items[0], saved: {} }])).rejects.toThrow(/as `fit`, not as `saved`/);
  await expect(collect(TASK, products(2))).rejects.toThrow(/"aisle", which is not among the id columns/);
});

test("a signal stops it while the paths are being combined", async () => {
  const controller = new AbortController();
  const onProgress = ({ fits }) => fits.done === fits.total && controller.abort(new Error("Stopped."));
  await expect(collect(TASK, items, { threads: 1, signal: controller.signal, onProgress })).rejects.toThrow(
    "Stopped.",
  );
});
