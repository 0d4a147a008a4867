import { fitModel } from "@pathcast/auto";
import { clamp, seriesSeed } from "@pathcast/core";
import { expect, test } from "vitest";
import { runBatch } from "../src";
import { collect, NAIVE, products } from "./support";

const INLINE = { threads: 1 };

test("a series' forecast is the one that the model gives when called by hand", async () => {
  const [item] = products(1);
  const task = { ...NAIVE, quantiles: [0.9, 0.25], seed: 7, min: 27, max: 32 };
  const [{ value }] = await collect(task, [item], INLINE);
  const model = fitModel(item.series, { model: "naive" });
  const postprocess = clamp({ min: 27, max: 32 });
  const forecast = model.predict({ horizon: 3, samples: 50, seed: seriesSeed(7, "p0"), postprocess });
  expect(value).toEqual({
    kind: "naive",
    period: 12,
    rows: 30,
    times: ["2022-07-01", "2022-08-01", "2022-09-01"],
    mean: forecast.mean(),
    quantiles: [forecast.quantile(0.9), forecast.quantile(0.25)],
    warnings: model.warnings,
  });
});

test("a result depends on the id, and not on the place in the input", async () => {
  const [a, b] = products(2);
  const forwards = await collect(NAIVE, [a, b, { ...a, id: "twin" }], INLINE);
  const backwards = await collect(NAIVE, [b, a], INLINE);
  expect(backwards[1].value).toEqual(forwards[0].value);
  expect(forwards[2].value.mean).not.toEqual(forwards[0].value.mean);
});

test("the horizon is the item's, else the task's, else the calendar's", async () => {
  const [item] = products(1);
  const steps = async (task, own) =>
    (await collect(task, [{ ...item, ...own }], INLINE))[0].value.mean.length;
  expect(await steps(NAIVE, { horizon: 5 })).toBe(5);
  expect(await steps(NAIVE)).toBe(3);
  expect(await steps({ ...NAIVE, horizon: undefined })).toBe(12);
});

test("future regressors reach the model", async () => {
  const promotion = Array.from({ length: 40 }, (_, row) => Number(row % 3 === 0));
  const series = { values: promotion.map((on, row) => 10 + 50 * on + (row % 2)), regressors: { promotion } };
  const regressors = { promotion: [1, 0, 0] };
  const task = { ...NAIVE, options: { model: "knn" } };
  const [given, lacking] = await collect(
    task,
    [
      { id: "a", series, regressors },
      { id: "b", series },
    ],
    INLINE,
  );
  const request = { horizon: 3, samples: 50, seed: seriesSeed(undefined, "a"), regressors };
  expect(given.value.mean).toEqual(fitModel(series, task.options).predict(request).mean());
  expect(lacking.error.code).toBe("INVALID_REGRESSORS");
});

test("saved models come back for the items that ask, and forecast again with or without new rows", async () => {
  const [a, b] = products(2);
  const [first, second] = await collect(NAIVE, [{ ...a, save: true }, b], INLINE);
  expect(second.value.saved).toBeUndefined();
  const saved = JSON.parse(JSON.stringify(first.value.saved));
  const items = [{ saved }, { saved, series: [31, 32] }, { saved: { ...saved, checksum: "0" } }];
  const [again, updated, damaged] = await collect(
    { ...NAIVE, save: true },
    items.map((item) => ({ id: a.id, ...item })),
    INLINE,
  );
  expect(again.value).toEqual(first.value);
  expect(updated.value).toMatchObject({ rows: 32, times: ["2022-09-01", "2022-10-01", "2022-11-01"] });
  expect(damaged.error.code).toBe("DAMAGED_MODEL");
});

test.each([
  [{ series: [] }, "INVALID_SERIES"],
  [{}, "INVALID_SERIES"],
  [{ series: { values: [1, 2], dates: [] } }, "UNKNOWN_OPTION"],
  [{ series: [1, 2], horizon: 0 }, "INVALID_OPTION"],
  [{ series: [1, 2], horizon: 2 ** 27 }, "LIMIT_EXCEEDED"],
  [{ series: [1, () => 2] }, "INVALID_OPTION"],
  [{ error: { code: "DUPLICATE_TIME", message: "Twice." } }, "DUPLICATE_TIME"],
])("the item %o fails alone, with %s", async (fields, code) => {
  const [a, b] = products(2);
  const results = await collect(NAIVE, [a, { id: "bad", ...fields }, b], INLINE);
  expect(results.map(({ id, error }) => [id, error?.code])).toEqual([
    ["p0", undefined],
    ["bad", code],
    ["p1", undefined],
  ]);
});

test.each([
  [{ options: { model: "naive", perod: 12 } }, /no option "perod"/],
  [{ options: { model: "naive", period: -1 } }, /period must be/],
  [{ options: { model: "arma" } }, /model must be one of/],
  [{ horizon: 2 ** 27 }, /horizon × samples/],
])("the task %o stops the batch, instead of failing each series", async (fields, message) => {
  await expect(collect({ ...NAIVE, ...fields }, products(3), INLINE)).rejects.toThrow(message);
});

test.each([
  [{ kind: "guess" }, /kind must be one of/],
  [{ horizont: 3 }, /no option "horizont"/],
  [{ horizon: 1.5 }, /horizon must be/],
  [{ quantiles: [90] }, /quantiles must be/],
  [{ min: 2, max: 1 }, /max must be/],
  [{ seed: null, samples: 0 }, /samples must be/],
  [{ options: { loss: Math.abs } }, /task.options.loss must be plain data/],
])("the task %o is refused by the call itself", (fields, message) => {
  expect(() => runBatch({ ...NAIVE, ...fields }, [])).toThrow(message);
});
