import { mean } from "@pathcast/core/kit";
import { describe, expect, test } from "vitest";
import { forecastGroups } from "../src/index";
import { dated, drawing, largestIncoherence, named, noise, seasonalMean } from "./support";

describe("seasons", () => {
  const fit = seasonalMean(12);
  const PEAKS = { toys: 11, ice: 6 };
  /** The last `months` up to the end of October 2024, doubled in the month of the kind's peak. */
  const shop = (kind, name, level, months, peak = PEAKS[kind]) => {
    const first = 12 * 2024 + 10 - months;
    const values = noise(kind + name, months, 0.01).map(
      (error, row) => level * (1 + error) * ((first + row) % 12 === peak ? 2 : 1),
    );
    const start = `${Math.floor(first / 12)}-${String((first % 12) + 1).padStart(2, "0")}-01`;
    return { keys: { kind, shop: name }, series: dated(values, start, "month") };
  };
  const old = ["toys", "ice"].flatMap((kind) => [shop(kind, "a", 100, 60), shop(kind, "b", 300, 60)]);
  const december = ({ forecast }) => forecast.mean()[1];

  test("a new series takes the season of those that share its kind, at its own level", () => {
    const results = forecastGroups([...old, shop("toys", "new", 40, 3), shop("ice", "new", 40, 3)], {
      fit,
      horizon: 12,
    });
    const [toys, ice] = results.slice(-2);
    expect(december(toys)).toBeCloseTo(80, -0.7);
    expect(december(ice)).toBeCloseTo(40, -0.7);
    expect(ice.forecast.mean()[8]).toBeCloseTo(80, -0.7);
    expect(toys.warnings).toEqual(['It borrowed the seasons of 2 longer series ("toys / (all)").']);
  });

  test("a model that is unsure of a new series' share is told by the peers how steady it is", () => {
    const unsure = (series) =>
      series.values.length > 12
        ? fit(series)
        : drawing((random) => [0, 1].map(() => 10 + 60 * random()))(series);
    const { forecast } = forecastGroups([...old, shop("toys", "new", 40, 3)], { fit: unsure, horizon: 2 })[4];
    const { lower, upper } = forecast.interval(0.8);
    // Its model's interval is 48 wide, and shares move by about 1%.
    expect(upper[0] - lower[0]).toBeLessThan(10);
    expect(upper[0] - lower[0]).toBeGreaterThan(1);
  });

  test("long series, and all of them with pool off, keep their own model's paths", () => {
    const members = [...old, shop("toys", "new", 40, 3)];
    const [pooled, apart] = [true, false].map((pool) => forecastGroups(members, { fit, horizon: 2, pool }));
    expect(pooled[0].forecast.paths).toEqual(apart[0].forecast.paths);
    expect(december(apart[4])).toBeCloseTo(40, -0.5);
  });

  test("the longer its own history, the less a series borrows", () => {
    // Its own model sees that it has no peak, and what it borrows is forecast by one that sees no season at all.
    const forgetful = (series) => (series.values.length < 60 ? seasonalMean() : fit)(series);
    const peaks = [4, 14, 26, 38].map((months) =>
      december(
        forecastGroups([...old, shop("toys", "new", 40, months, -1)], { fit: forgetful, horizon: 2 })[4],
      ),
    );
    expect(peaks[0]).toBeGreaterThan(70);
    for (const peak of peaks.slice(1)) expect(peak).toBeCloseTo(40, -0.5);
  });

  test("a total of new series borrows as they do, so it does not take their season away", () => {
    const members = [...old, shop("toys", "new", 40, 3), shop("ice", "new", 40, 3)];
    const results = forecastGroups(members, { fit, groups: "kind,shop", horizon: 2 });
    expect(december(named(results, "(all)/new"))).toBeCloseTo(120, -1);
    expect(december(named(results, "toys/new"))).toBeCloseTo(80, -1);
    expect(largestIncoherence(results)).toBe(0);
  });

  test("missing rows before its first value do not make a series long", () => {
    const padded = shop("toys", "new", 40, 60);
    padded.series.values.fill(null, 0, 57);
    expect(december(forecastGroups([...old, padded], { fit, horizon: 2 })[4])).toBeCloseTo(80, -0.7);
  });

  test("a series that is open when its peers are shut does not take their pattern", () => {
    const week = (name, days, sunday) => ({
      keys: { name },
      series: noise(name, days).map((error, row) => ((days - row) % 7 === 1 && !sunday ? 0 : 50 + error)),
    });
    const members = [week("a", 70, false), week("b", 70, false), week("new", 7, true)];
    const { forecast } = forecastGroups(members, { fit: seasonalMean(7), period: 7, horizon: 7 })[2];
    expect(forecast.mean()[6]).toBeCloseTo(50, -1);
  });

  test("a series that ended early keeps its own dates, and one with negative values borrows nothing", () => {
    const ended = {
      keys: { kind: "toys", shop: "ended" },
      series: dated([10, 10, 10], "2023-08-01", "month"),
    };
    const negative = {
      keys: { kind: "toys", shop: "loss" },
      series: dated([5, -1, 2], "2024-08-01", "month"),
    };
    const results = forecastGroups([...old, ended, negative], { fit, horizon: 2 });
    expect(results[4].forecast.times).toEqual(["2023-11-01", "2023-12-01"]);
    expect(december(results[4])).toBeCloseTo(20, 0);
    expect(results[5].warnings).toEqual([]);
  });
});

describe("promotions", () => {
  /** The mean of the rows that had the same promotion, or of all where none had. */
  const fit = ({ values, regressors }) => ({
    predict(options) {
      const like = (mark) => values.filter((_, row) => regressors?.promo[row] === mark);
      const steps = [0, 1].map((step) => like(options.regressors?.promo[step]));
      return drawing((random) => steps.map((rows) => mean(rows.length > 0 ? rows : values) + random() - 0.5))(
        {},
      ).predict(options);
    },
  });
  const product = (name, promotions, factor, marks = [0, 1]) => {
    const on = Array.from({ length: 200 }, (_, row) => row % 15 === 7 && row < 15 * promotions);
    const values = noise(name, 200, 0.03).map((error, row) => 50 * (1 + error) * (on[row] ? factor : 1));
    const promo = on.map((is) => marks[Number(is)]);
    return {
      keys: { name },
      series: { ...dated(values, "2024-01-01"), regressors: { promo } },
      regressors: { promo: marks },
    };
  };
  const uplift = (last, marks) => {
    const peers = ["a", "b", "c"].map((name) => product(name, 12, 2, marks));
    const [ordinary, promoted] = forecastGroups([...peers, last], { fit, horizon: 2 })[3].forecast.median();
    return promoted / ordinary;
  };

  test.each([[[0, 1]], [["none", "flyer"]], [[9.99, 7.99]]])(
    "a series that has seen none gets its peers' uplift: %j",
    (marks) => {
      expect(uplift(product("new", 0, 1, marks), marks)).toBeCloseTo(2, 1);
    },
  );

  test("an event that shuts its peers shuts it", () => {
    const members = [...["a", "b"].map((name) => product(name, 12, 0)), product("new", 0, 1)];
    expect(forecastGroups(members, { fit, horizon: 2 })[2].forecast.quantile(1)[1]).toBe(0);
  });

  test("the more it has seen, the nearer it is to its own", () => {
    const [one, five] = [1, 5].map((seen) => uplift(product("new", seen, 3)));
    expect(one).toBeGreaterThan(2.1);
    expect(five).toBeGreaterThan(one);
    expect(five).toBeLessThan(3.05);
  });
});
