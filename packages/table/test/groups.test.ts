import { calendarTimes, createRandom } from "@pathcast/core";
import { describe, expect, test } from "vitest";
import { forecast } from "../src/forecast";

const DAYS = calendarTimes({ start: "2024-01-01", unit: "day", step: 1 }, 0, 120);
const KNOWN = 75;
const WEEK = [1, 0.9, 1, 1.1, 1.3, 1.8, 0.5];

/** A shop's rows from day `from` until day `to`. The last of all is 15 March. */
function shop(region, name, level, from = 0, to = KNOWN) {
  const random = createRandom(name);
  return DAYS.slice(from, to).map((date, row) => {
    const sales = level * WEEK[(from + row) % 7] * (0.9 + 0.2 * random());
    return { region, shop: name, date, sales };
  });
}

const ROWS = [...shop("west", "c", 30), ...shop("east", "b", 50), ...shop("east", "a", 100)];
const GROUPS = { groups: "region/shop", horizon: 7, samples: 100 };
const NAIVE = { ...GROUPS, model: "naive" };
const sum = (rows, column) => rows.reduce((total, row) => total + row[column], 0);
const isMember = ({ shop }) => shop !== "(all)";

describe("groups", () => {
  test("rows have the totals first, under the input's own names, whatever the order of the input", () => {
    const rows = forecast(ROWS, NAIVE).rows({ totals: "all" });
    expect(rows.map(({ region, shop }) => `${region} ${shop}`)).toEqual([
      "(all) (all)",
      "east (all)",
      "west (all)",
      "east a",
      "east b",
      "west c",
    ]);
    expect(rows[0].mean).toBeCloseTo(sum(rows.filter(isMember), "mean"), 8);
    expect(forecast([...ROWS].reverse(), NAIVE).rows({ totals: "all" })).toEqual(rows);
  });

  test("months add up too, with what has been observed, when members start late, lag or stop", () => {
    const ragged = [
      ...ROWS,
      ...shop("west", "new", 20, 66),
      ...shop("west", "late", 20, 0, 73),
      ...shop("west", "shut", 90, 0, 30),
    ];
    const result = forecast(ragged, NAIVE);
    const rows = result.rows({ totals: "month" });
    expect(rows.every(({ date }) => date === "2024-03-01")).toBe(true);
    expect(rows[0].mean).toBeCloseTo(sum(rows.filter(isMember), "mean"), 8);
    const march = ragged.filter(({ date }) => date >= "2024-03-01");
    expect(result.series[0].answer({ totals: "month" }).observed).toBeCloseTo(sum(march, "sales"), 8);
    expect(rows.find(({ shop }) => shop === "shut").upper).toBe(0);
    expect(result.notes.join("\n")).toMatch(/"west \/ shut": It ends on 2024-01-30.* forecast as 0/);
  });

  test("an explanation sums to the mean, and a total's anomaly has the value that happened", () => {
    const spiked = ROWS.map((row) =>
      row.shop === "a" && row.date === "2024-02-14" ? { ...row, sales: 2000 } : row,
    );
    const rows = [...spiked, ...shop("east", "new", 20, 60), ...shop("west", "shut", 90, 0, 30)];
    const result = forecast(rows, GROUPS);
    for (const { region, shop, date, mean, median, lower, upper, ...parts } of result.rows({
      explain: true,
    })) {
      expect(parts).toHaveProperty("others");
      expect(Object.values(parts).reduce((total, part) => total + part, 0)).toBeCloseTo(mean, 6);
    }
    const anomaly = result
      .anomalies()
      .find(({ region, date }) => region === "(all)" && date === "2024-02-14");
    expect(anomaly.value).toBeCloseTo(
      sum(
        rows.filter(({ date }) => date === "2024-02-14"),
        "sales",
      ),
      8,
    );
    expect(anomaly.expected / 180).toBeCloseTo(1, 0);
  });

  test("a promotion that is planned for one shop raises its totals, and the future rows give the horizon", () => {
    const promoted = (name, level, ahead) =>
      shop("east", name, level, 0, KNOWN + 3).map((row, day) => {
        const promo = Number(day < KNOWN ? day % 9 === level % 7 : ahead && day === KNOWN + 1);
        return { ...row, promo, sales: day < KNOWN ? row.sales * (1 + promo) : null };
      });
    const totalWith = (ahead) =>
      forecast([...promoted("a", 100, ahead), ...promoted("b", 50, false)], {
        groups: "shop",
        regressors: ["promo"],
        samples: 200,
      }).series[0].forecast.mean();
    const [plain, raised] = [false, true].map(totalWith);
    expect(plain).toHaveLength(3);
    // A Sunday, on which the shop sells 50 without a promotion.
    expect((raised[1] - plain[1]) / 50).toBeGreaterThan(0.6);
    expect((raised[1] - plain[1]) / 50).toBeLessThan(1.6);
  });

  test("a table with a column for each series is summed by the name series", () => {
    const wide = DAYS.slice(0, 20).map((date, row) => ({
      date,
      tea: 10 + (row % 3),
      coffee: 30 + (row % 4),
    }));
    const { series } = forecast(wide, { ...NAIVE, groups: "series" });
    expect(series.map(({ id }) => id)).toEqual(["(all)", "coffee", "tea"]);
  });

  test("a series that cannot be read fails with its totals, and the rest are forecast", () => {
    const { series, failures } = forecast([...ROWS, { ...ROWS[3], sales: 1 }], NAIVE);
    expect(series.map(({ id }) => id)).toEqual(["east / (all)", "east / a", "east / b"]);
    expect(failures.map(({ id, code }) => `${id}: ${code}`)).toEqual([
      "(all) / (all): MEMBER_FAILED",
      "west / (all): MEMBER_FAILED",
      "west / c: DUPLICATE_TIME",
    ]);
  });

  test("an unknown column is blamed on groups", () => {
    expect(() => forecast(ROWS, { groups: "region/store" })).toThrow(/`groups` names "store"/);
  });
});

describe("pool", () => {
  const rows = [...shop("west", "new", 10, 72), ...ROWS];
  const options = { id: ["region", "shop"], model: "naive", horizon: 7, min: 0, samples: 200 };

  test("a shop of three days gets the others' week, and they are forecast as they were", () => {
    const [pooled, apart] = [true, false].map((pool) => forecast(rows, { ...options, pool }));
    expect(pooled.series.map(({ id }) => id)).toEqual(apart.series.map(({ id }) => id));
    const [saturday, sunday] = pooled.series[0].forecast.median();
    expect(saturday / sunday).toBeGreaterThan(2.5);
    expect(pooled.rows().slice(7)).toEqual(apart.rows().slice(7));
  });

  test("is suggested only where a short series stands beside long ones", () => {
    const advises = (input, pool) =>
      forecast(input, { ...options, pool }).notes.some((note) => note.includes("`pool: true`"));
    expect([advises(rows, false), advises(rows, true), advises(ROWS, false)]).toEqual([true, false, false]);
  });
});
