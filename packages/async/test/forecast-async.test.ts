import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { forecast } from "@pathcast/table";
import { afterEach, expect, test, vi } from "vitest";
import { forecastAsync } from "../src";

const daily = (shop, days, level = 100) =>
  Array.from({ length: days }, (_, day) => ({
    shop,
    date: new Date(Date.UTC(2025, 0, 1 + day)),
    sales: level + 10 * (day % 7) + ((day * day) % 11) + (day === 40 ? 300 : 0),
  }));
const shops = [...daily("north", 70), ...daily("south", 70, 50), ...daily("new", 20).slice(5)];
const NAIVE = { model: "naive", samples: 20 };

afterEach(() => vi.restoreAllMocks());

test.each([{}, { groups: "shop" }, { pool: true, from: "2025-03-01" }])(
  "with %o, the result and its methods are those of forecast",
  async (more) => {
    const options = { horizon: 5, samples: 50, ...more };
    const [here, there] = [forecast(shops, options), await forecastAsync(shops, { ...options, threads: 2 })];
    expect(there.toJSON()).toEqual(here.toJSON());
    expect(there.rows({ totals: "month", explain: true })).toEqual(
      here.rows({ totals: "month", explain: true }),
    );
    expect(there.anomalies()).toEqual(here.anomalies());
    expect(there.series.map(({ model }) => model.toJSON())).toEqual(
      here.series.map(({ model }) => model.toJSON()),
    );
  },
);

test.each([{}, { groups: "shop" }])(
  "with %o, events, what-ifs and saved models are those of forecast",
  async (more) => {
    const rows = shops
      .slice(0, 140)
      .map((row, at) => ({ ...row, promo: Number(at % 9 === 0), sales: row.sales + (at % 9 ? 0 : 50) }));
    const events = ["2025-02-10", "2025-03-04"].map((from) => ({ name: "Fair", from }));
    const options = { from: "2025-03-03", regressors: ["promo"], samples: 50, events, ...more };
    const [here, there] = [forecast(rows, options), await forecastAsync(rows, { ...options, threads: 2 })];
    expect(there.toJSON()).toEqual(here.toJSON());
    expect(there.whatIf({ promo: 1 }).toJSON()).toEqual(here.whatIf({ promo: 1 }).toJSON());
    expect(there.saveModels()).toBe(here.saveModels());
  },
);

test("a series that fails is named, and progress counts every series", async () => {
  const onProgress = vi.fn();
  const result = await forecastAsync([...shops, shops[3]], { ...NAIVE, onProgress });
  expect(result.failures).toMatchObject([{ id: "north", code: "DUPLICATE_TIME" }]);
  expect(onProgress.mock.calls.flat()).toEqual([1, 2, 3].map((done) => ({ done, total: 3 })));
});

test("many calls at once each get their own answer", async () => {
  const levels = Array.from({ length: 12 }, (_, tenant) => 10 * tenant);
  const results = await Promise.all(levels.map((level) => forecastAsync(daily("a", 30, level), NAIVE)));
  expect(results.map((result) => result.rows())).toEqual(
    levels.map((level) => forecast(daily("a", 30, level), NAIVE).rows()),
  );
});

test("an abort stops that call alone", async () => {
  const controller = new AbortController();
  const onProgress = vi.fn(() => controller.abort(new Error("enough")));
  const many = Array.from({ length: 40 }, (_, shop) => daily(`s${shop}`, 30)).flat();
  const other = forecastAsync(shops, NAIVE);
  await expect(forecastAsync(many, { signal: controller.signal, onProgress })).rejects.toThrow("enough");
  expect(onProgress).toHaveBeenCalledTimes(1);
  expect((await other).rows()).toEqual(forecast(shops, NAIVE).rows());
  await expect(forecastAsync(shops, { signal: controller.signal })).rejects.toThrow("enough");
});

test("an abort ends a fit that is under way, and idle threads let the process end", async () => {
  const program = `
    import { forecastAsync } from ${JSON.stringify(new URL("../dist/index.js", import.meta.url).href)};
    const rows = ${JSON.stringify(daily("a", 60))};
    const { notes } = await forecastAsync(rows);
    const endless = { model: "threedx", samples: 1e6, horizon: 200, signal: AbortSignal.timeout(100) };
    await forecastAsync(rows, endless).catch(({ name }) => console.log(name, notes.some((note) => note.includes("No worker"))));
    await forecastAsync(rows, { model: "naive" });`;
  const { stdout } = await promisify(execFile)(process.execPath, ["--input-type=module", "--eval", program]);
  expect(stdout).toBe("TimeoutError false\n");
});

test("without threads it gives the same rows, and says so", async () => {
  vi.resetModules();
  const alone = await import("../src");
  vi.spyOn(process, "getBuiltinModule").mockReturnValue(undefined);
  const result = await alone.forecastAsync(shops, NAIVE);
  expect(result.rows()).toEqual(forecast(shops, NAIVE).rows());
  expect(result.notes.filter((note) => note.startsWith("No worker could be used"))).toHaveLength(1);
});

test("an option that holds a function is fitted on the calling thread", async () => {
  const loss = vi.fn((actual, predicted) => Math.abs(actual[0] - predicted[0]));
  const options = { model: "threedx", options: { loss }, horizon: 2 };
  const result = await forecastAsync(daily("a", 30), options);
  expect(result.rows()).toEqual(forecast(daily("a", 30), options).rows());
  expect(result.notes.join()).toContain("an option holds a function");
});

test.each([
  [{ threads: 0 }, /threads must be/],
  [{ signal: {} }, /signal must be an AbortSignal/],
  [{ horizn: 3 }, /forecastAsync has no option "horizn"/],
  [null, /must be an object/],
])("%o is refused", (options, message) => expect(forecastAsync(shops, options)).rejects.toThrow(message));
