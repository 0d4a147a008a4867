import { Forecast, PathcastError } from "@pathcast/core";
import { describe, expect, test, vi } from "vitest";
import {
  plotBacktest,
  plotComponents,
  plotFit,
  plotForecast,
  plotNeighbours,
  plotSearch,
  plotWeights,
} from "../src";
import {
  all,
  backtest,
  evenForecast,
  monthly,
  parse,
  search,
  shownValues,
  texts,
  vertices,
  wave,
} from "./support";

const history = monthly([20, 30, 25, 40]);
const forecast = evenForecast([50, 60]);

describe("plotForecast", () => {
  test("draws the history, the median and nested bands where the axis says they are", () => {
    const svg = plotForecast(history, forecast, { levels: [0.5, 0.8] });
    expect(shownValues(svg, ".history path")).toEqual([[20, 30, 25, 40]]);
    expect(shownValues(svg, ".centre path")).toEqual([[40, 50, 60]]);
    expect(shownValues(svg, ".band path")).toEqual([
      [40, 58, 68, 52, 42, 40],
      [40, 55, 65, 55, 45, 40],
    ]);
    expect(texts(svg, ".legend text")).toEqual(["History", "Median", "50%", "80%"]);
    expect(shownValues(svg, ".path path")).toEqual([]);
  });

  test("draws sample paths and actual values on request", () => {
    const svg = plotForecast({ series: history }, forecast, { paths: 2, actual: [null, 90, 7] });
    expect(shownValues(svg, ".path path")).toEqual([
      [40, 40, 50],
      [40, 40, 50],
    ]);
    expect(shownValues(svg, ".actual circle")).toEqual([90]);
  });

  test.each([
    [{ start: "2001-01-01", unit: "year", step: 1 }, ["2001", "2006"]],
    [{ start: "2020-11-01", unit: "month", step: 1 }, ["Nov2020", "Dec", "Jan2021"]],
    [{ start: "2024-02-27", unit: "day", step: 1 }, ["Feb 272024", "Feb 29", "Mar 1"]],
    [{ start: "2024-03-01T22:00+09:00", unit: "hour", step: 1 }, ["22:00Mar 1, 2024", "23:00", "00:00Mar 2"]],
  ])("labels the axis with the dates of %o", (calendar, labels) => {
    const svg = plotForecast({ values: history.values, calendar }, forecast);
    expect(texts(svg)).toEqual(expect.arrayContaining(labels));
  });

  test("numbers the rows of a series without dates", () => {
    const svg = plotForecast([20, 30, 25, 40], forecast, { rowNumbers: { start: 101 } });
    expect(texts(svg)).toEqual(expect.arrayContaining(["101", "106"]));
  });

  test("puts totals at their own times", () => {
    const svg = plotForecast(history, evenForecast([50, 60], ["2020-05-01", "2021-05-01"]));
    expect(texts(svg).join()).toContain("2021");
  });

  test("shows a forecast of one step, alone, as bars", () => {
    const svg = plotForecast(history, forecast.sum(), { history: 0 });
    expect(all(parse(svg), ".band line")).toHaveLength(3);
    expect(texts(svg)).not.toContain("History");
  });

  test("thins 100,000 rows and keeps their peaks, in the strip or in full", () => {
    const values = wave(100_000);
    values[31_337] = 400;
    values[77_001] = -300;
    for (const [options, selector] of [
      [{}, ".overview path"],
      [{ history: "all" }, ".history path"],
    ]) {
      const svg = plotForecast(values, forecast, options);
      const [shown] = shownValues(svg, selector);
      expect(Math.max(...shown) / 400).toBeCloseTo(1, 2);
      expect(Math.min(...shown) / -300).toBeCloseTo(1, 2);
      expect(svg.length).toBeLessThan(40_000);
    }
  });

  test.each([
    ["a constant", Array(24).fill(42)],
    ["zeros", [0, 0, 0]],
    ["one row", [7]],
    ["missing ends", [null, 3, null, 4, null]],
    ["tiny values", [1e-12, 3e-12, 2e-12]],
    ["a huge offset", [1e12 + 1, 1e12 + 3, 1e12 + 2]],
  ])("draws %s without a fault or a word on the console", (_, values) => {
    const warn = vi.spyOn(console, "warn");
    const level = values.find((value) => value !== null);
    const svg = plotForecast(values, new Forecast({ paths: [level, level], horizon: 2 }));
    expect(svg).not.toMatch(/NaN|undefined|Infinity/);
    expect(vertices(parse(svg).querySelector(".centre path")).length).toBeGreaterThanOrEqual(2);
    expect(warn).not.toHaveBeenCalled();
  });
});

test("plotFit marks anomalies, and breaks the line at missing values", () => {
  const series = monthly([20, 22, null, null, 21, 90, 23]);
  const svg = plotFit({ series, fitted: [NaN, 20, 21, 21, 21, 21, 22], anomalies: [5] });
  expect(shownValues(svg, ".anomaly circle")).toEqual([90]);
  expect(shownValues(svg, ".fitted path")).toEqual([[20, 21, 21, 21, 21, 22]]);
  expect(all(parse(svg), ".missing line")).toHaveLength(2);
  expect(parse(svg).querySelector(".history path").getAttribute("d").match(/M/g)).toHaveLength(2);
  expect(texts(svg, ".legend text")).toEqual(["Observed", "Fitted", "1 anomaly", "2 missing values"]);
});

describe("plotComponents", () => {
  test("gives each state a panel, and names a constant one", () => {
    const svg = plotComponents({
      series: history,
      level: [21, 27, 28, 35],
      trend: [0, 0, 0, 0],
      season: [-1, 3, -3, 5],
    });
    expect(shownValues(svg, ".component path")).toEqual([history.values, [21, 27, 28, 35], [-1, 3, -3, 5]]);
    expect(texts(svg)).toEqual(
      expect.arrayContaining(["Level", "Season", "Constant, so not drawn: trend (0)."]),
    );
  });

  test("splits the seasonality of a sum of parts into its seasons", () => {
    const seasons = { yearly: [1, 2, 3, 4], weekly: [1, -1, 1, -1] };
    const components = { intercept: 3, trend: [4, 3, 2, 1], seasonality: [2, 1, 4, 3], seasons };
    const svg = plotComponents({ series: history, components });
    expect(shownValues(svg, ".component path").slice(1)).toEqual([
      components.trend,
      seasons.yearly,
      seasons.weekly,
    ]);
  });
});

test("plotWeights marks the heaviest rows and says what it cut", () => {
  const values = wave(400);
  const weights = values.map((_, row) => ({ 399: 0.7, 387: 0.3 })[row] ?? 0);
  const svg = plotWeights({ series: values, weights });
  expect(shownValues(svg, ".heaviest circle")).toEqual([values[399], values[387]]);
  expect(texts(svg).join(" ")).toContain("the last 80 rows, which hold 100% of the weight");
});

test("plotNeighbours marks the rows behind the step asked for", () => {
  const steps = [
    { rows: [3, 2], similarities: [0.9, 0.5] },
    { rows: [0, 1], similarities: [0.8, 0.4] },
  ];
  const model = { series: history, neighbours: ({ horizon }) => steps.slice(0, horizon) };
  const svg = plotNeighbours(model, { step: 1 });
  expect(shownValues(svg, ".neighbour circle")).toEqual([20, 30]);
  expect(texts(svg)).toContain("Their mean, for 2020-06-01: 25");
});

describe("plotSearch", () => {
  test("has a panel for each option that varies, with each candidate's range over folds", () => {
    const svg = plotSearch(search);
    expect(texts(svg)).toEqual(
      expect.arrayContaining([
        "method",
        "k",
        "<i>mixed</i>",
        "MAPE, lower is better",
        "1 candidate had no score.",
      ]),
    );
    expect(texts(svg)).not.toContain("period");
    const lengths = all(parse(plotSearch(search, { by: ["k"] })), ".spread line").map(
      (line) => line.getAttribute("x2") - line.getAttribute("x1"),
    );
    expect(lengths.map((length) => Math.round((2 * length) / lengths[0]))).toEqual([2, 2, 4]);
  });

  test("tells apart values that read alike, and joins equal objects", () => {
    const values = [() => 1, () => 2, { a: [1] }, { a: [1] }];
    const candidates = values.map((loss, index) => ({
      options: { loss },
      rank: index + 1,
      score: index,
      foldScores: [index],
    }));
    const labels = texts(plotSearch({ candidates, winner: 0 }), '[text-anchor="end"] text');
    expect(labels).toEqual(["function", "function (2)", "{a: [1]}"]);
  });

  test("draws the best of thousands, and a lone candidate", () => {
    const candidates = wave(3000).map((_, k) => ({
      options: { k },
      rank: k + 1,
      score: k + 1,
      foldScores: [k + 1],
    }));
    expect(texts(plotSearch({ candidates, winner: 0 }))).toContain(
      "These are the best 200 of 3,000 candidates.",
    );
    expect(
      all(parse(plotSearch({ candidates: candidates.slice(0, 1), winner: 0 })), ".winner path"),
    ).toHaveLength(1);
  });
});

test("plotBacktest draws error by step and coverage, and names a model without scores", () => {
  const svg = plotBacktest(backtest);
  expect(shownValues(svg, ".error path")).toEqual([
    [4, 5, 6],
    [1, 2, 3],
  ]);
  const widths = all(parse(svg), ".coverage rect").map((bar) => +bar.getAttribute("width"));
  expect(widths.map((width) => Math.round((100 * width) / widths[3]))).toEqual([20, 78, 75, 100]);
  expect(texts(svg)).toContain("No MAE for broken.");
  expect(shownValues(plotBacktest({ ...backtest, series: 9 }), ".error path", 2)[1]).toEqual([
    0.25, 0.5, 0.75,
  ]);
});

describe("every chart", () => {
  test("is the same standalone SVG each time", () => {
    const svg = plotForecast(history, forecast);
    expect(svg).toMatch(/^<svg [^>]*xmlns="http:\/\/www.w3.org\/2000\/svg"/);
    expect(plotForecast(history, forecast)).toBe(svg);
  });

  test("follows the reader's theme unless one is fixed", () => {
    const paper = (theme) =>
      parse(plotForecast(history, forecast, { theme }))
        .querySelector("rect")
        .getAttribute("fill");
    expect([paper("light"), paper("dark")]).toEqual(["#ffffff", "#151a22"]);
    expect(plotForecast(history, forecast)).toContain("prefers-color-scheme:dark");
    expect(plotForecast(history, forecast, { theme: "light" })).not.toContain("prefers-color-scheme");
  });

  test("keeps a title as text", () => {
    const title = '"><b>north</b> & co';
    const svg = plotForecast(history, forecast, { title });
    expect(svg).not.toContain("<b>");
    expect(texts(svg)).toContain(title);
  });

  test.each([
    [() => plotForecast(history, forecast, { level: 0.8 }), /no option "level"/],
    [() => plotForecast(history, forecast, { levels: [80] }), /level must be .* at most 1.*got 80/],
    [() => plotForecast(history, forecast, { width: 10 }), /width must be .* from 240/],
    [() => plotForecast(history, forecast, { as: "element" }), /needs a page/],
    [() => plotForecast(forecast), /second argument .* a Forecast/],
    [() => plotFit([1, 2]), /keeps its history in `series`/],
    [() => plotFit({ series: history, fitted: [1] }), /each of the series' 4 rows/],
    [() => plotComponents({ series: history, kind: "naive" }), /as tulip has.*got "naive"/],
    [() => plotWeights({ series: history }), /as threedx has/],
    [() => plotNeighbours({ series: history }), /as knn has/],
    [() => plotSearch(backtest), /result of gridSearch/],
    [() => plotSearch(search, { by: ["alpha"] }), /one of "period", "method", "k"/],
    [() => plotBacktest(search), /result of backtest/],
  ])("refuses bad input: %#", (draw, message) => {
    expect(draw).toThrow(PathcastError);
    expect(draw).toThrow(message);
  });
});
