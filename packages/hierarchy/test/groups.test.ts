import { randomNormal, standardDeviation } from "@pathcast/core/kit";
import { describe, expect, test } from "vitest";
import { forecastGroups } from "../src/index";
import { correlation, dated, drawing, largestIncoherence, named, noise, seasonalMean } from "./support";

const fit = seasonalMean();
const around = (level, seed, length = 60, deviation = 1) =>
  noise(seed, length, deviation).map((value) => level + value);
const shops = (entries) => Object.entries(entries).map(([shop, series]) => ({ keys: { shop }, series }));
const forecastShops = (entries, options) =>
  forecastGroups(shops(entries), { fit, groups: "shop", horizon: 3, ...options });

const tourism = ["A a1", "A a2", "B b1"].flatMap((place) =>
  ["work", "play"].map((purpose) => {
    const [state, region] = place.split(" ");
    return { keys: { state, region, purpose }, series: around(50, place + purpose) };
  }),
);

describe("totals", () => {
  test("nested and crossed columns give every total, from the widest, and each is its members' sum", () => {
    const results = forecastGroups(tourism, { fit, groups: "state/region,purpose", horizon: 4, samples: 50 });
    expect(results.map(({ keys }) => Object.values(keys).join(" ").replaceAll("(all)", "*"))).toEqual([
      "* * *",
      ...["A * *", "B * *", "* * play", "* * work"],
      ...["A a1 *", "A a2 *", "B b1 *", "A * play", "A * work", "B * play", "B * work"],
      ...["A a1 play", "A a1 work", "A a2 play", "A a2 work", "B b1 play", "B b1 work"],
    ]);
    expect(largestIncoherence(results)).toBe(0);
    expect(results[0].history.values[7]).toBeCloseTo(
      tourism.reduce((sum, { series }) => sum + series[7], 0),
      9,
    );
  });

  test("a column that is not named is never summed over", () => {
    const results = forecastGroups(tourism, { fit, groups: "state/region", horizon: 1, samples: 5 });
    expect(results.slice(0, 2).map(({ keys }) => Object.values(keys).join(" "))).toEqual([
      "(all) (all) play",
      "(all) (all) work",
    ]);
    expect(results).toHaveLength(12);
    expect(largestIncoherence(results)).toBe(0);
  });

  test("a total with the same members as a smaller one is not fitted again", () => {
    let fits = 0;
    const counting = (series) => (fits++ >= 0 ? fit(series) : undefined);
    forecastGroups(tourism, { fit: counting, groups: "state/region,purpose", horizon: 1, samples: 5 });
    // State B is its one region, for both purposes together and for each.
    expect(fits).toBe(18 - 3);
  });

  test("the order of the members changes nothing, and the seed does", () => {
    const options = { fit, groups: "state/region,purpose", horizon: 2, samples: 20 };
    const paths = (members, seed) =>
      forecastGroups(members, { ...options, seed }).map(({ forecast }) => forecast.paths);
    expect(paths([...tourism].reverse())).toEqual(paths(tourism));
    expect(paths(tourism, 2)).not.toEqual(paths(tourism));
  });

  test("a total of four like members pulls them four sevenths of the way to its own mean", () => {
    const biased = drawing((random, { values }) => [
      values[0] > 200 ? 410 + 10 * randomNormal(random) : 100 + 5 * randomNormal(random),
    ]);
    const entries = Object.fromEntries(["a", "b", "c", "d"].map((shop) => [shop, around(100, shop)]));
    const [total, first] = forecastShops(entries, { fit: biased, horizon: 1, samples: 20_000 });
    expect(total.forecast.mean()[0]).toBeCloseTo(400 + 40 / 7, 0);
    expect(first.forecast.mean()[0]).toBeCloseTo(100 + 10 / 7, 0);
  });

  test.each([1e-200, 1e200])("units of %s change only the units", (unit) => {
    const scaled = (factor) =>
      drawing((random, { values }) => [0, 1].map(() => values[0] + factor * randomNormal(random)));
    const run = (factor) =>
      forecastShops(
        { a: around(50, 1).map((value) => value * factor), b: around(70, 2).map((value) => value * factor) },
        { fit: scaled(factor), horizon: 2, samples: 100 },
      )[0].forecast.quantile(0.9)[1] / factor;
    expect(run(unit)).toBeCloseTo(run(1), 4);
  });
});

describe("how members move together", () => {
  const common = noise("common", 300, 3);
  const plus = (sign, seed) => around(100, seed, 300).map((value, row) => value + sign * common[row]);

  test("paths are correlated as the errors are, pair by pair", () => {
    const results = forecastShops({
      a: plus(1, 1),
      b: plus(1, 2),
      c: plus(-1, 3),
      d: around(100, 4, 300, 3),
    });
    const between = (left, right) =>
      correlation(named(results, left).forecast.step(2), named(results, right).forecast.step(2));
    // 9 of each variance of 10 is shared.
    expect(between("a", "b")).toBeGreaterThan(0.8);
    expect(between("a", "c")).toBeLessThan(-0.8);
    expect(Math.abs(between("a", "d"))).toBeLessThan(0.25);
  });

  test.each([
    ["together", 1, Math.sqrt(20 * 20 * 9 + 20)],
    ["apart", 0, Math.sqrt(20)],
  ])("the total of 20 members that move %s has the spread that it should", (_, sign, deviation) => {
    const entries = Object.fromEntries(
      Array.from({ length: 20 }, (_, shop) => [`s${shop}`, plus(sign, shop)]),
    );
    const [total, first] = forecastShops(entries);
    expect(standardDeviation(total.forecast.step(1)) / deviation).toBeCloseTo(1, 0.7);
    expect(standardDeviation(first.forecast.step(1)) / Math.sqrt(1 + 9 * sign)).toBeCloseTo(1, 0.7);
  });

  test("sums over time keep their spread: a random walk's is that of its formula", () => {
    const walk = drawing((random, { values }, horizon) => {
      let level = values[0];
      const size = values[0] > 1500 ? Math.SQRT2 : 1;
      return Array.from({ length: horizon }, () => (level += size * randomNormal(random)));
    });
    const [total, first] = forecastShops(
      { a: around(1000, 1), b: around(1000, 2) },
      { fit: walk, horizon: 12, samples: 2000 },
    );
    const expected = Math.sqrt((12 * 13 * 25) / 6);
    expect(standardDeviation(first.forecast.sum().paths) / expected).toBeCloseTo(1, 0.8);
    expect(standardDeviation(total.forecast.sum().paths) / expected / Math.SQRT2).toBeCloseTo(1, 0.8);
  });

  test("many small members are not made to move together by one large one", () => {
    const members = Array.from({ length: 100 }, (_, shop) => ({
      keys: { kind: "small", shop: `s${shop}` },
      series: around(10, shop, 200),
    }));
    members.push({ keys: { kind: "large", shop: "big" }, series: around(1e5, "big", 200, 1000) });
    const results = forecastGroups(members, { fit, groups: "kind/shop", horizon: 2, samples: 400 });
    const { forecast } = named(results, "small/(all)");
    expect(standardDeviation(forecast.step(1)) / 10).toBeCloseTo(1, 0.5);
    expect(Math.abs(forecast.mean()[1] - 1000)).toBeLessThan(3);
  });
});

describe("what members keep", () => {
  const counts = (seed) => noise(seed, 80).map((value) => Math.max(0, Math.round(value)));

  test("a series that was never negative stays so, and one that was may be", () => {
    const results = forecastShops({ a: counts(1), b: noise(2, 80) });
    expect(Math.min(...named(results, "a").forecast.paths)).toBe(0);
    expect(Math.min(...named(results, "b").forecast.paths)).toBeLessThan(-1);
  });

  test("counts stay whole, and a step that is surely 0 stays 0", () => {
    const resample = drawing((random, { values }) => [
      values[Math.floor(random() * values.length)] + Number(values.includes(9)),
      0,
    ]);
    const results = forecastShops(
      { a: counts(1).with(0, 4), b: counts(2).with(0, 5) },
      { fit: resample, horizon: 2 },
    );
    for (const { forecast } of results) {
      expect(forecast.paths.every(Number.isInteger)).toBe(true);
      expect(forecast.quantile(1)[1]).toBe(0);
    }
  });

  test("running totals do not fall", () => {
    const climb = drawing((random, { values }, horizon) => {
      let level = values.at(-1);
      return Array.from({ length: horizon }, () => (level += 5 * random() ** 4));
    });
    const running = (seed) => around(0, seed, 30, 0.1).map((value, row) => 1 + row + value);
    const [, { forecast, history }] = forecastShops(
      { a: running(1), b: running(2) },
      { fit: climb, horizon: 6, samples: 200 },
    );
    expect(forecast.quantile(0)[0]).toBeGreaterThanOrEqual(history.values.at(-1));
    expect(forecast.paths.every((value, index) => index < 200 || value >= forecast.paths[index - 200])).toBe(
      true,
    );
  });

  test("min and max bound each member, not the totals", () => {
    const [total, first] = forecastShops({ a: around(10, 1), b: around(10, 2) }, { min: 9, max: 10.5 });
    expect(
      [first.forecast.quantile(0)[0], first.forecast.quantile(1)[0]].map(
        (value) => value >= 9 && value <= 10.5,
      ),
    ).toEqual([true, true]);
    expect(total.forecast.mean()[0]).toBeGreaterThan(19);
  });
});

describe("members with different rows", () => {
  const whole = dated(around(100, 1, 120), "2024-01-01");
  const other = dated(around(100, 2, 120), "2024-01-01");

  test("one that starts late, or has a gap, is no jump in the total that is fitted", () => {
    const late = dated(around(100, 3, 20).with(5, null), "2024-04-10");
    const results = forecastShops({ whole, other, late });
    const [total] = results;
    expect(
      [total.history.values[0], total.history.values[105], total.history.values[119]].map((value) =>
        Math.round(value / 100),
      ),
    ).toEqual([2, 2, 3]);
    expect(total.model.series.values.every((value) => Math.abs(value - 300) < 8)).toBe(true);
    expect(total.forecast.mean()[0]).toBeCloseTo(300, -0.5);
    expect(largestIncoherence(results)).toBe(0);
  });

  test("one that is a little late is forecast across its gap, and one that ended long ago as 0", () => {
    const results = forecastShops({
      whole,
      other,
      late: dated(around(50, 3, 117), "2024-01-01"),
      shut: dated(around(70, 4, 60), "2024-01-01"),
    });
    for (const { forecast } of results)
      expect(forecast.times).toEqual(["2024-04-30", "2024-05-01", "2024-05-02"]);
    expect(named(results, "late").warnings).toEqual([
      "It ends on 2024-04-26, 3 rows before the last series, and is forecast across that gap.",
    ]);
    expect(named(results, "shut").warnings[0]).toMatch(/2024-02-29, 60 rows .* forecast as 0/);
    expect(named(results, "shut").forecast.quantile(1)).toEqual(new Float64Array(3));
    expect(results[0].forecast.mean()[0]).toBeCloseTo(250, -0.5);
  });

  test("one that runs ahead does not make the others stop", () => {
    const ahead = dated(around(100, 3, 170), "2024-01-01");
    expect(forecastShops({ whole, other, ahead })[0].forecast.mean()[0]).toBeCloseTo(300, -0.5);
  });

  test("one that has rows only on business days is closed on the others", () => {
    const office = dated(around(10, 3, 86), "2024-01-01", "businessDay");
    const results = forecastShops({ whole, office }, { fit: seasonalMean(7), horizon: 7 });
    expect([...named(results, "office").history.values.slice(4, 8)].map(Math.sign)).toEqual([1, 0, 0, 1]);
    expect(named(results, "office").forecast.times[0]).toBe("2024-04-30");
  });

  test("hours that are written with different offsets are matched as instants", () => {
    const [total] = forecastShops({
      a: dated([1, 2, 3, 4, 5, 7], "2024-06-01T00:00:00Z", "hour"),
      b: dated([10, 20, 50, 40], "2024-06-01T04:00:00+02:00", "hour"),
    });
    expect([...total.history.values]).toEqual([1, 2, 13, 24, 55, 47]);
  });

  test("a total's regressors are those that its members share, and averages by size of the others", () => {
    const member = (shop, size, price, kind) => ({
      keys: { shop },
      series: { values: [size, size], regressors: { sky: ["sun", "rain"], price, kind } },
      regressors: { sky: ["sun"], price: [1], kind: ["a"] },
    });
    const members = [member("x", 30, [1, 2], ["a", "b"]), member("y", 10, [5, 2], ["b", "b"])];
    const [total] = forecastGroups(members, { fit, groups: "shop", horizon: 1, pool: false });
    expect(total.model.series.regressors).toEqual({
      sky: ["sun", "rain"],
      price: Float64Array.of(2, 2),
      "kind: b": Float64Array.of(0.25, 1),
    });
  });
});
