import { createRandom } from "@pathcast/core";
import { mean, randomNormal, sliceSeries, standardDeviation } from "@pathcast/core/kit";
import { describe, expect, test } from "vitest";
import { fitAuto, loadAuto } from "../src/index";

const random = createRandom(5);
const calendar = { start: "2024-01-01", unit: "day", step: 1 };
const reopened = (model) => loadAuto(JSON.parse(JSON.stringify(model)));
const near = (value, expected, tolerance) => expect(Math.abs(value - expected)).toBeLessThan(tolerance);

// A campaign of five days triples its first day and adds half to the others. Each degree adds 4.
const promo = Float64Array.from({ length: 400 }, (_, row) => Number(row % 23 < 5));
const heat = promo.map(() => 15 + 5 * randomNormal(random));
const shop = {
  calendar,
  regressors: { promo, heat },
  values: promo.map(
    (on, row) =>
      (140 + 4 * heat[row]) * (row % 23 === 0 ? 3 : 1 + on / 2) * (1 + 0.02 * randomNormal(random)),
  ),
};
const model = fitAuto(sliceSeries(shop, 0, 380));
const usual = [15, 15, 15, 15];
const ahead = { horizon: 4, regressors: { promo: [0, 1, 1, 0], heat: usual } };

describe("a learnt pattern", () => {
  test("is forecast, and explained under its regressor's name", () => {
    const campaign = {
      horizon: 7,
      regressors: { promo: [0, 1, 1, 1, 1, 1, 0], heat: new Array(7).fill(15) },
    };
    const point = model.pointForecast(campaign);
    for (const [step, expected] of [200, 600, 300, 300, 300, 300, 200].entries())
      near(point[step], expected, 0.08 * expected);
    const { future } = model.explain(campaign).parts.find(({ name }) => name === "promo");
    near(future[1] - future[0], 400, 50);
  });

  test("is saved, and carried over new rows", () => {
    expect(model.toJSON().formatVersion).toBe(3);
    const updated = reopened(model).update(sliceSeries(shop, 380, 400));
    expect(updated.predict(ahead).paths).toEqual(
      model.update(sliceSeries(shop, 380, 400)).predict(ahead).paths,
    );
    near(updated.fitted[391], shop.values[391], 60);
  });

  test("meets the same draws under other values of a regressor", () => {
    const [plain, promoted] = [
      [0, 0, 0, 0],
      [0, 0, 0, 1],
    ].map((own) => model.predict({ horizon: 4, regressors: { promo: own, heat: [20, 15, 15, 15] } }));
    const changes = promoted.step(3).map((value, path) => value / plain.step(3)[path]);
    near(mean(changes), 3, 0.3);
    expect(standardDeviation(changes)).toBeGreaterThan(0.005);
    // No campaign lies within reach of this step, so nothing about it may differ.
    const [early, late] = [0, 1].map((on) =>
      model
        .predict({ horizon: 6, regressors: { promo: [0, 0, 0, 0, 0, on], heat: [20, ...usual, 15] } })
        .step(0),
    );
    expect(late).toEqual(early);
  });
});

describe("a regressor without a future", () => {
  const options = { horizon: 4, regressors: { promo: [0, 0, 0, 0], heat: [25] } };

  test("is forecast, with its own spread and a warning", () => {
    const forecast = model.predict(options);
    near(mean(forecast.step(0)), 240, 10);
    near(mean(forecast.step(3)), 200, 10);
    // Five degrees move it by 20, and the noise by 4.
    expect(standardDeviation(forecast.step(0))).toBeLessThan(12);
    near(standardDeviation(forecast.step(3)), 20, 6);
    expect(model.forecastWarnings(options)).toEqual([
      expect.stringMatching(/"heat" is given for only 1 of the 4 rows/),
    ]);
    expect(model.explain(options).parts.find(({ name }) => name === "heat").future).toHaveLength(4);
  });

  test("may be a flag, or absent", () => {
    expect(model.forecastWarnings({ horizon: 46 })).toHaveLength(2);
    // Campaigns add 4 days' worth to every 23.
    near(mean(model.predict({ horizon: 46, samples: 210 }).mean()), (200 * 27) / 23, 15);
  });

  test("is refused if its name seems mistyped", () => {
    expect(() => model.predict({ horizon: 4, regressors: { promo: [0, 0, 0, 0], haet: usual } })).toThrow(
      /"heat"/,
    );
  });
});

test("a value far from those seen gets a warning", () => {
  expect(model.forecastWarnings(ahead)).toEqual([]);
  expect(model.forecastWarnings({ horizon: 1, regressors: { promo: [0], heat: [60] } })).toEqual([
    expect.stringMatching(/"heat" reaches 60, far outside/),
  ]);
});

test("a holiday that was never seen is told only when it lies in the forecast", () => {
  const holidays = ["2024-02-14", "2024-03-13", "2024-04-17"].map((date) => ({
    date,
    name: date,
    dayOff: true,
  }));
  const values = Array.from({ length: 100 }, (_, row) =>
    row === 44 || row === 72 ? 0 : 100 + randomNormal(random),
  );
  const shut = fitAuto({ calendar, values }, { holidays });
  expect(shut.effects.map(({ name }) => name)).toEqual(["2024-02-14", "2024-03-13"]);
  expect(shut.forecastWarnings({ horizon: 7 })).toEqual([]);
  expect(shut.forecastWarnings({ horizon: 8 })).toEqual([
    expect.stringContaining("2024-04-17: assumed to be 0"),
  ]);
});

describe("when the clocks go back", () => {
  const HOUR = 3_600_000;
  const CHANGE = Date.parse("2025-10-26T01:00Z");
  /** Three weeks before the change and three days after, busy from 08:00 to 17:00 on some clock. */
  function hours(offsetKept) {
    const instants = Array.from({ length: 24 * 24 }, (_, row) => CHANGE + (row - 21 * 24) * HOUR);
    const offsetAt = (instant) => (instant < CHANGE ? 2 : 1);
    const wallOf = (instant, offset) => new Date(instant + offset * HOUR);
    return {
      times: instants.map(
        (own) => `${wallOf(own, offsetAt(own)).toISOString().slice(0, 19)}+0${offsetAt(own)}:00`,
      ),
      values: instants.map((own) => {
        const hour = wallOf(own, offsetKept ?? offsetAt(own)).getUTCHours();
        return (hour >= 8 && hour < 17 ? 300 : 60) * (1 + 0.03 * randomNormal(random));
      }),
    };
  }
  function busyFrom(fitted) {
    const forecast = fitted.predict({ horizon: 24, samples: 200 });
    return forecast.times[forecast.median().findIndex((value) => value > 180)].slice(11);
  }

  test("people follow them, also through an update", () => {
    const { times, values } = hours();
    expect(busyFrom(reopened(fitAuto({ times, values })))).toBe("08:00:00+01:00");
    const before = fitAuto({ times: times.slice(0, 480), values: values.slice(0, 480) });
    const updated = before.update({ times: times.slice(480), values: values.slice(480) });
    // The same instant, still written with the offset of the fit.
    expect(busyFrom(updated)).toBe("09:00:00+02:00");
    expect(updated.fitted).toHaveLength(values.length);
  });

  test("a machine that ignores them is not moved", () => {
    expect(busyFrom(fitAuto(hours(2)))).toBe("07:00:00+01:00");
  });
});
