import { describe, expect, test } from "vitest";
import { fitSilverkite } from "../src/index";
import { daily, dateOf, NO_SEASONS, noisy, repeat, wave, worstError } from "./series";

const WEEK = [3, 1, 0, 0, 2, -2, -4];
const names = (model) => model.coefficients.map(({ name }) => name);
const effectOf = (model, name) => model.coefficients.find((column) => column.name === name).value;

describe("a trend that bends once, with yearly and weekly seasons", () => {
  const trend = (row) => 100 + 0.05 * row - 0.12 * Math.max(0, row - 700);
  const truth = (row) => trend(row) + 8 * wave(row / 365.25) + WEEK[row % 7];
  const series = daily(noisy(1400, truth, { sd: 0.5 }));
  const model = fitSilverkite(series);

  test("the defaults find the bend and forecast half a year", () => {
    const near = model.changepoints.filter(({ row }) => Math.abs(row - 700) <= 60);
    expect(near.reduce((total, { slopeChange }) => total + slopeChange, 0)).toBeCloseTo(-0.12, 2);
    expect(near[0].time).toBe(dateOf(near[0].row));
    expect(worstError(model.pointForecast({ horizon: 180 }), truth, 1400)).toBeLessThan(1);
  });

  test("so does the cross-validated detector", () => {
    const detected = fitSilverkite(series, { changepoints: { method: "auto", resampleFreq: "1W" } });
    expect(worstError(detected.pointForecast({ horizon: 180 }), truth, 1400)).toBeLessThan(1.5);
  });

  test("least squares at the known date recovers each component", () => {
    const { components, changepoints, warnings } = fitSilverkite(series, {
      changepoints: { method: "custom", dates: [`${dateOf(699)}T12:00`, "2030-01-01"] },
      yearlySeasonality: 1,
      quarterlySeasonality: false,
      featureSets: { trendWeekend: false, trendWeekday: false, trendWeekly: false },
      fitAlgorithm: "linear",
    });
    const shapeError = (part, shape) => worstError(part, (row) => shape(row) - shape(0) + part[0]);
    expect(changepoints.map(({ row }) => row)).toEqual([700]);
    expect(warnings.join()).toMatch(/1 of the 2 changepoints/);
    expect(shapeError(components.trend, trend)).toBeLessThan(0.2);
    expect(shapeError(components.seasons.yearly, (row) => 8 * wave(row / 365.25))).toBeLessThan(0.2);
    expect(shapeError(components.seasons.weekly, (row) => WEEK[row % 7])).toBeLessThan(0.2);
  });

  test("the components add up, in the past and the future", () => {
    const total =
      ({ intercept, trend, seasonality }) =>
      (row) =>
        intercept + trend[row] + seasonality[row];
    const ahead = model.forecastComponents({ horizon: 20 });
    expect(Object.keys(ahead)).toEqual(["intercept", "trend", "seasonality", "seasons"]);
    expect(worstError(model.fitted, total(model.components))).toBeLessThan(1e-9);
    expect(worstError(model.pointForecast({ horizon: 20 }), total(ahead))).toBeLessThan(1e-9);
  });

  test("it has Greykite's columns: 12 per trend column, 48 waves and 6 weekdays", () => {
    expect(model.coefficients).toHaveLength(12 * (1 + model.changepoints.length) + 48 + 6);
  });
});

test("uniform changepoints, and a strength of 1", () => {
  const values = noisy(100, (row) => Math.abs(row - 50));
  const rows = (changepoints) => fitSilverkite(values, { changepoints }).changepoints.map(({ row }) => row);
  expect(rows({ method: "uniform", count: 3 })).toEqual([25, 50, 75]);
  expect(rows({ method: "auto", regularizationStrength: 1 })).toEqual([]);
});

test("a penalty that flattens a zigzag is reported", () => {
  const { warnings } = fitSilverkite(noisy(400, (row) => Math.abs((row % 160) - 80) / 2));
  expect(warnings).toEqual([expect.stringMatching(/nearly flat/)]);
});

test("ten days of hours are enough for the weekday columns", () => {
  const times = Array.from({ length: 240 }, (_, row) => new Date(Date.UTC(2024, 0, 1, row)));
  const values = times.map((time, row) => 50 + (time.getUTCDay() === 6 ? 20 : 0) + ((row * row) % 11) / 10);
  const { coefficients } = fitSilverkite({ times, values }, { fitAlgorithm: "linear" });
  expect(coefficients.find(({ name }) => name === "Saturday")?.value).toBeCloseTo(20, 0);
});

test("a week of days is not explained away by its weekdays", () => {
  const { lower, upper } = fitSilverkite(daily(noisy(7, () => 50)))
    .predict({ horizon: 1 })
    .interval(0.8);
  expect(upper[0] - lower[0]).toBeGreaterThan(1);
});

test("least squares drops the harmonics that repeat a longer season's", () => {
  const options = {
    yearlySeasonality: 8,
    quarterlySeasonality: 3,
    changepoints: null,
    fitAlgorithm: "linear",
  };
  const model = fitSilverkite(daily(noisy(200, () => 0)), options);
  expect(names(model).filter((name) => /^(quarterly|weekly \w+ 4)/.test(name))).toEqual([
    "quarterly sin 3",
    "quarterly cos 3",
    "weekly sin 4",
  ]);
});

test.each([
  ["quadratic", (row) => row ** 2 / 50],
  ["sqrt", (row) => 20 * Math.sqrt(row)],
  [null, () => 5],
])("growth %s", (growth, truth) => {
  const model = fitSilverkite(noisy(100, truth, { sd: 0.1 }), { growth, changepoints: null });
  expect(worstError(model.pointForecast({ horizon: 30 }), truth, 100)).toBeLessThan(0.2);
});

describe("calendars", () => {
  const SEASON = [12, 7, 3, -4, -9, -11, -8, -2, 1, 3, 2, 6];
  const monthly = (row) => 50 + row + SEASON[row % 12];
  const hourly = (row) => 20 + (Math.floor(row / 24) % 7 < 5 ? 6 : 2) * wave(row / 24);
  const on = (unit, step = 1) => ({ start: dateOf(0), unit, step });

  test.each([
    ["months", on("month"), undefined, 96, monthly],
    ["quarters", on("month", 3), undefined, 60, (row) => row + [4, -1, 0, -3][row % 4]],
    ["weeks", on("week"), undefined, 260, (row) => 9 * wave((row * 7) / 365.25)],
    ["every 20 days", on("day", 20), undefined, 120, (row) => Math.abs(row - 60) / 4],
    ["business days", on("businessDay"), undefined, 150, (row) => WEEK[row % 5]],
    ["hours", { ...on("hour"), start: "2018-01-01T00:00" }, undefined, 24 * 42, hourly],
    ["rows without times", undefined, 12, 96, monthly],
    ["days with a cycle of 10", on("day"), 10, 150, (row) => 5 * wave(row / 10)],
  ])("%s", (_, calendar, period, rows, truth) => {
    const model = fitSilverkite({ values: noisy(rows, truth, { sd: 0.1 }), calendar }, { period });
    const horizon = Math.floor(rows / 6);
    expect(worstError(model.pointForecast({ horizon }), truth, rows)).toBeLessThan(0.5);
  });

  test.each([
    ["a line through a leap year", on("day"), (row) => 3 * row],
    ["a line and a week", on("day"), (row) => 3 * row + WEEK[row % 7]],
    ["a line and a year of months", on("month"), monthly],
  ])("without noise, %s goes on exactly", (_, calendar, truth) => {
    const forecast = fitSilverkite({ values: repeat(800, truth), calendar }).predict({
      horizon: 400,
      samples: 5,
    });
    expect(worstError(forecast.path(3), truth, 800)).toBeLessThan(1e-6);
  });

  test("a series too short for its season says so", () => {
    const { warnings } = fitSilverkite({ values: noisy(10, monthly), calendar: on("month") });
    expect(warnings).toEqual([expect.stringMatching(/yearly season takes 548 days/)]);
  });
});

describe("events", () => {
  const days = [20, 75, 133, 190, 250, 310];

  test("each day of the window gets its own effect, in the future too", () => {
    const truth = (row) =>
      10 + 9 * days.includes(row) - 4 * days.includes(row + 1) + 2 * days.includes(row - 2);
    const model = fitSilverkite(daily(noisy(300, truth, { sd: 0.05 })), {
      events: { sale: { dates: days.map(dateOf), preDays: 1, postDays: 2 }, move: { dates: ["2030-01-01"] } },
    });
    const effects = ["sale -1", "sale", "sale +1", "sale +2"].map((name) => effectOf(model, name));
    expect(worstError(effects, (index) => [-4, 9, 0, 2][index])).toBeLessThan(0.1);
    expect(worstError(model.pointForecast({ horizon: 20 }), truth, 300)).toBeLessThan(0.2);
    expect(model.warnings).toEqual([expect.stringMatching(/"move"/)]);
  });

  test("a major event changes the shape of an hourly day", () => {
    const closed = [3, 12, 22, 29];
    const truth = (row) => (closed.includes(Math.floor(row / 24)) ? 2 : 10 + 5 * wave(row / 24));
    const calendar = { start: "2018-01-01T00:00", unit: "hour", step: 1 };
    const series = { values: noisy(24 * 28, truth, { sd: 0.05 }), calendar };
    const error = (major) => {
      const model = fitSilverkite(series, { events: { closed: { dates: closed.map(dateOf), major } } });
      return worstError(model.pointForecast({ horizon: 48 }), truth, 24 * 28);
    };
    expect(error(true)).toBeLessThan(0.3);
    expect(error(false)).toBeGreaterThan(3);
  });
});

describe("regressors", () => {
  const price = noisy(120, () => 1e9, { seed: 2 });
  const weather = repeat(120, (row) => ["dry", "rain", "snow"][(row * row + (row >> 2)) % 3]);
  const truth = (row) => 50 - 3 * (price[row] - 1e9) + { dry: 0, rain: -5, snow: -12 }[weather[row]];
  const rows = (from, to) => ({ price: price.slice(from, to), weather: weather.slice(from, to) });
  const model = fitSilverkite({ values: noisy(100, truth, { sd: 0.05 }), regressors: rows(0, 100) });

  test("numbers and text get their effects", () => {
    expect(effectOf(model, "price")).toBeCloseTo(-3, 1);
    expect(effectOf(model, "weather: snow")).toBeCloseTo(-12, 1);
    expect(
      worstError(model.pointForecast({ horizon: 20, regressors: rows(100, 120) }), truth, 100),
    ).toBeLessThan(0.2);
  });

  test("a gap in the future values is interpolated, and none at all is refused", () => {
    const ahead = (values) =>
      model.pointForecast({ horizon: 3, regressors: { ...rows(100, 103), price: values } });
    expect(ahead([1e9, null, 1e9 + 2])).toEqual(ahead([1e9, 1e9 + 1, 1e9 + 2]));
    expect(() => ahead([null, null, null])).toThrow(/"price".*future values are missing/);
    expect(() => model.predict({ horizon: 3 })).toThrow(/needs 3 future values/);
  });

  test("one that never varies is named", () => {
    const regressors = { flat: repeat(30, () => 2), empty: repeat(30, () => null) };
    const { warnings } = fitSilverkite({ values: noisy(30, () => 0), regressors });
    expect(warnings).toEqual([expect.stringMatching(/"empty"/), expect.stringMatching(/"flat"/)]);
  });
});

describe("autoregression", () => {
  const series = daily(noisy(600, () => 10, { memory: 0.8 }));
  const plain = { ...NO_SEASONS, changepoints: null, growth: null };

  test("the horizon, or a search's, sets the lags", () => {
    const lags = (options, fold) => names(fitSilverkite({ ...series, fold }, { ...plain, ...options }));
    const forTen = [
      "lag 10",
      "lag 11",
      "lag 12",
      "mean of lags 14, 21, 28",
      "mean of lags 10 to 16",
      "mean of lags 17 to 23",
    ];
    expect(lags({ horizon: 10 })).toEqual(forTen);
    expect(lags({}, { totalRows: 900, horizon: 10 })).toEqual(forTen);
    expect([lags({}), lags({ horizon: 31 }), lags({ horizon: 10, autoregression: null })]).toEqual([
      [],
      [],
      [],
    ]);
  });

  test("past the shortest lag, and over missing rows at the end, predictions feed back", () => {
    const options = { ...plain, autoregression: { lags: [1] }, fitAlgorithm: "linear" };
    const model = fitSilverkite(series, options);
    const ahead = model.pointForecast({ horizon: 5 });
    const slope = effectOf(model, "lag 1");
    expect(slope).toBeCloseTo(0.8, 1);
    expect(ahead[2] - ahead[1]).toBeCloseTo(slope * (ahead[1] - ahead[0]), 10);
    const trailing = fitSilverkite(daily([...series.values, null, null]), options);
    expect(trailing.pointForecast({ horizon: 3 })).toEqual(ahead.slice(2));
  });

  test("a range of lags is the same as their list", () => {
    const { fitted } = fitSilverkite(series, { ...plain, autoregression: { averages: [[2, 3, 4]] } });
    const range = fitSilverkite(series, { ...plain, autoregression: { averages: [{ from: 2, to: 5 }] } });
    expect(worstError(range.fitted, (row) => fitted[row])).toBeLessThan(1e-9);
  });
});

test("a fold takes its automatic choices from the whole series", () => {
  const window = daily(noisy(100, () => 0));
  expect(names(fitSilverkite(window))).not.toContain("yearly sin 1");
  expect(names(fitSilverkite({ ...window, fold: { totalRows: 548, horizon: 60 } }))).toContain(
    "yearly sin 1",
  );
});

test.each([
  [{ growth: "logistic" }, /growth must be one of/],
  [{ fitAlgorithm: "rf" }, /fitAlgorithm/],
  [{ yearlySeasonality: 2.5 }, /yearlySeasonality must be a whole number/],
  [{ weeklySeasonality: "yes" }, /weeklySeasonality must be a number of harmonics/],
  [{ periodSeasonality: 3 }, /period must be given/],
  [{ horizon: 0 }, /horizon/],
  [{ changepoints: "auto" }, /method: "auto"/],
  [{ changepoints: { method: "auto", strength: 1 } }, /no option "strength"/],
  [{ changepoints: { method: "auto", resampleFreq: "3 fortnights" } }, /resampleFreq.*"3D"/],
  [{ changepoints: { method: "auto", potentialChangepointDistance: 0.001 } }, /Lengthen it/],
  [{ changepoints: { method: "custom" } }, /changepoints.dates must be an array/],
  [
    { changepoints: { method: "uniform", count: 59 }, yearlySeasonality: 500, quarterlySeasonality: 500 },
    /limit of 2000/,
  ],
  [{ featureSets: { weekdays: true } }, /no option "weekdays"/],
  [{ events: { sale: ["2018-01-05"] } }, /events\["sale"\] must be an object/],
  [{ events: { sale: { dates: ["5 May"] } } }, /dates\[0\] must be a Date/],
  [{ autoregression: { lags: [0] } }, /lags\[0\]/],
  [{ autoregression: { averages: [{ from: 3, to: 3 }] } }, /averages\[0\].to/],
])("refuses %j", (options, message) => {
  expect(() => fitSilverkite(daily(noisy(60, () => 0)), options)).toThrow(message);
});

test.each([
  { weeklySeasonality: true },
  { featureSets: true },
  { events: { sale: { dates: [] } } },
  { changepoints: { method: "custom", dates: [] } },
])("without times, refuses %j", (options) => {
  expect(() =>
    fitSilverkite(
      noisy(60, () => 0),
      options,
    ),
  ).toThrow(/needs a series with times/);
});
