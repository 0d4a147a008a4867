import { backtest, fitModel, loadModel } from "@pathcast/auto";
import { clamp, seriesSeed } from "@pathcast/core";
import { gridSearch, integer } from "@pathcast/tuning";
import { expect, test, vi } from "vitest";
import { runBatch } from "../src";
import { collect, products } from "./support";

const BACKTEST = {
  kind: "backtest",
  options: { models: ["threedx"], horizon: 2 },
  samples: 50,
  seed: 3,
  min: 24,
};
const TUNE = { kind: "tune", options: { grid: { model: "naive", period: [1, 12] }, horizon: 2 } };

test("a backtest is that of `backtest`, with the series' own seed", async () => {
  const [item] = products(1);
  const [{ value }] = await collect(BACKTEST, [item]);
  const paths = { samples: 50, seed: seriesSeed(3, "p0"), postprocess: clamp({ min: 24 }) };
  expect(value).toEqual(backtest(item.series, { ...BACKTEST.options, ...paths }));
});

test("a search is that of `gridSearch`, with its winner saved and no timings", async () => {
  const [item] = products(1);
  const [{ value }] = await collect({ ...TUNE, save: true }, [item]);
  const { model, seconds: _, ...report } = gridSearch(fitModel, item.series, TUNE.options);
  expect(value).toEqual({ ...report, saved: model.toJSON() });
  expect(loadModel(value.saved).period).toBe(value.candidates[value.winner].options.period);
});

test("every series tries the same drawn candidates", async () => {
  const options = { grid: { model: "naive", period: integer(1, 12) }, budget: 4, horizon: 2 };
  const results = await collect({ kind: "tune", options, seed: 5 }, products(2), { threads: 1 });
  const [first, second] = results.map(({ value }) => value.candidates.map(({ options }) => options.period));
  expect(new Set(first).size).toBeGreaterThan(1);
  expect(second).toEqual(first);
});

test.each([BACKTEST, TUNE])("$kind gives the same on two threads", async (task) => {
  const items = [...products(3), { id: "constant", series: new Array(30).fill(4) }];
  expect(await collect(task, items, { threads: 2 })).toStrictEqual(
    await collect(task, items, { threads: 1 }),
  );
});

test("the fits of a single search are reported as they happen", async () => {
  const onProgress = vi.fn();
  await collect(TUNE, products(1), { onProgress });
  expect(onProgress.mock.calls[0]).toEqual([{ done: 0, failed: 0, reused: 0, fits: { done: 1, total: 8 } }]);
});

test("a series that is too short fails alone, even when it comes first", async () => {
  const results = await collect(BACKTEST, [{ id: "short", series: [1] }, ...products(1)], { threads: 1 });
  expect(results.map(({ error }) => Boolean(error))).toEqual([true, false]);
});

test.each([
  [{ grid: { model: "naive", perod: [1, 2] } }, /no option "perod"/],
  [{ grid: { model: "naive", period: [-1, -2] } }, /period must be/],
  [{ grid: { model: "naive" }, selectionMetric: "best" }, /"best"/],
])("the search %o stops the batch", async (options, message) => {
  await expect(collect({ kind: "tune", options }, products(2), { threads: 1 })).rejects.toThrow(message);
});

test("a seed among the options is refused, not overwritten", () => {
  expect(() => runBatch({ kind: "backtest", options: { seed: 1 } }, [])).toThrow(/on the task itself/);
});
