import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { forecast } from "../src";
import { above, day, FEW, shop } from "./shop";
import { daily, NAIVE, weekly } from "./support";

const past = (rows) => rows.filter(({ sales }) => sales !== null);
const THREEDX = { model: "threedx", ...FEW };

describe("saved models", () => {
  const shops = past([
    ...shop({ shop: "south", seed: 2 }),
    ...shop({ shop: "north" }),
    ...shop({ shop: "new", seed: 3 }).slice(128),
    ...shop({ shop: "late", seed: 4, days: 138 }),
  ]);

  it.each([{ groups: "shop" }, { pool: true }])(
    "give the same rows with %o, and take newer ones",
    (together) => {
      const result = forecast(shops, { ...THREEDX, ...together, horizon: 7 });
      const loadModels = result.saveModels();
      const loaded = forecast([], { loadModels, horizon: 7, ...FEW });
      expect(loaded.rows()).toEqual(result.rows());
      expect(loaded.saveModels().split("\n").length).toBe(loadModels.split("\n").length);

      const older = forecast(
        shops.filter(({ date }) => date < day(136)),
        { ...THREEDX, ...together },
      );
      const newer = shops.filter(({ date }) => date >= day(136));
      const carried = forecast(newer, { loadModels: older.saveModels(), horizon: 7, ...FEW });
      const [expected, rows] = [result, carried].map((one) => one.rows({ totals: "all" }));
      expect(rows.map(({ shop, date }) => [shop, date])).toEqual(
        expected.map(({ shop, date }) => [shop, date]),
      );
      for (const [index, { mean }] of rows.entries())
        expect(above(mean, expected[index].mean)).toBeCloseTo(0, 1);
      const [before, after] = [older, carried].map(
        ({ series }) => series.find(({ id }) => id === "north").model,
      );
      expect([after.series.values.length, after.alpha]).toEqual([140, before.alpha]);
    },
  );

  it("keep a group's failed member, so that its total is not too small", () => {
    const rows = ["a", "b", "c"].flatMap((shop) => daily(day(0), 20, weekly, { shop }));
    const result = forecast([...rows, rows[0]], { ...NAIVE, groups: "shop" });
    expect(result.failures.map(({ id }) => id)).toEqual(["(all)", "a"]);
    expect(forecast([], { loadModels: result.saveModels() }).failures).toEqual(result.failures);
  });

  it("keep events, hide them in newer rows, and take more", () => {
    const rows = daily(day(0), 44, (index) => (index === 20 || index === 43 ? 200 : 100));
    const events = [20, 43, 45].map((at) => ({ name: "Fair", from: day(at) }));
    const result = forecast(rows.slice(0, 40), { ...NAIVE, events });
    const loadModels = result.saveModels();
    expect(forecast([], { loadModels, samples: 20 }).rows()).toEqual(result.rows());
    const more = [{ name: "Fair", from: day(46) }];
    const carried = forecast(rows, { loadModels, events: more, horizon: 4 });
    expect(carried.rows().map(({ mean }) => Math.round(mean))).toEqual([100, 200, 200, 100]);
    expect(carried.notes.join()).not.toMatch(/other values/);
  });

  it("open a file of the second format, with groups and events", () => {
    const loadModels = readFileSync(new URL("fixtures/models-2.jsonl", import.meta.url), "utf8");
    const rows = forecast([], { loadModels, horizon: 2 }).rows();
    // The shops sell 100 and 300 a day, and the north's fair doubled that.
    expect(rows.map(({ shop, mean }) => [shop, Math.round(mean)]).join(" ")).toBe(
      "(all),400 (all),500 north,100 north,200 south,300 south,300",
    );
  });

  it("stay in the first format without groups or events, and refuse a repeated line", () => {
    const rows = ["a", "b"].flatMap((shop) => daily(day(0), 20, weekly, { shop }));
    const [header, first, , end] = forecast(rows, NAIVE).saveModels().split("\n");
    expect(JSON.parse(header).formatVersion).toBe(1);
    expect(() => forecast([], { loadModels: [header, first, first, end].join("\n") })).toThrow(
      /line 3 repeats the series "a"/,
    );
  });
});
