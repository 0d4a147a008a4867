import { parseHTML } from "linkedom";
import { describe, expect, test, vi } from "vitest";
import { plotComponents, plotFit, plotForecast, renderForecastReport } from "../src";
import {
  all,
  evenForecast,
  explainedEntry,
  forecastEntry,
  monthly,
  shownValues,
  texts,
  wave,
} from "./support";

const series = monthly([12, 18, 22, 48]);
const parts = [
  { name: "level", kind: "level", history: [10, 20, 20, 30], future: [30, 40] },
  { name: "yearly", kind: "season", history: [2, -2, 2, -2], future: [2, -2] },
  { name: "price", kind: "regressor", history: [0, 0, 0, 0], future: [0, 0] },
];

describe("plotComponents", () => {
  test("draws each part over the history and the future, and their sum after the series", () => {
    const svg = plotComponents({ series, parts });
    expect(shownValues(svg, ".component path")).toEqual([
      [12, 18, 22, 48],
      [32, 38],
      [10, 20, 20, 30, 30, 40],
      [2, -2, 2, -2, 2, -2],
    ]);
    expect(texts(svg)).toEqual(
      expect.arrayContaining(["Yearly pattern", "Constant, so not drawn: price (0)."]),
    );
  });

  test("asks a model to explain itself", () => {
    const explain = vi.fn(() => ({ parts }));
    const options = { horizon: 2, regressors: { price: [1, 1] } };
    expect(plotComponents({ series, explain }, options)).toBe(plotComponents({ series, parts }));
    expect(explain).toHaveBeenCalledWith(options);
  });

  test("refuses a horizon that it cannot draw, and parts of unequal lengths", () => {
    expect(() => plotComponents({ series, level: [1, 2, 3, 4] }, { horizon: 2 })).toThrow(
      /without `explain`/,
    );
    const short = { ...parts[1], future: [2] };
    expect(() => plotComponents({ series, parts: [parts[0], short] })).toThrow(/yearly.*2 values/);
    expect(() => plotComponents({ series, parts: [{ name: "level", history: [1] }] })).toThrow(/4 rows/);
  });
});

describe("anomalies", () => {
  const anomalies = [{ row: 3, expected: 28 }];

  test("are ringed on a forecast, and on the fit of a model that finds them when asked", () => {
    const charts = [
      plotForecast(series, evenForecast([30]), { anomalies }),
      plotFit({ series, fitted: [1, 2, 3, 4], anomalies: () => anomalies }),
    ];
    for (const svg of charts) {
      expect(shownValues(svg, ".anomaly circle")).toEqual([48]);
      expect(texts(svg)).toContain("1 anomaly");
    }
  });

  test("out of view are ringed on the whole series, or else not counted", () => {
    const draw = (history?) => plotForecast(wave(400), evenForecast([50]), { anomalies, history });
    expect(shownValues(draw(), ".anomaly circle")).toEqual([60]);
    expect(texts(draw(10))).not.toContain("1 anomaly");
  });

  test("outside the series are refused", () => {
    const outside = [{ row: 4, expected: 1 }];
    expect(() => plotForecast(series, evenForecast([30]), { anomalies: outside })).toThrow(/anomaly's row/);
  });
});

describe("a forecast report", () => {
  const read = (...entries) => parseHTML(renderForecastReport({ series: entries })).document;
  const words = (document, selector) => all(document, selector).map((node) => node.textContent);
  const items = (document, selector) => all(document, selector).map((item) => words(item, ":scope > *"));

  test("has the totals, the effects, the anomalies and the parts", () => {
    const document = read(explainedEntry("north"));
    expect(items(document, ".cards li")).toEqual([
      ["February 2020", "1,500", "80% range: 1,400 to 1,650", "So far: 250"],
      ["March 2020", "1,600", "80% range: 1,450 to 1,800"],
    ]);
    expect(items(document, ".effects li")).toEqual([
      ["Easter Sunday", "−70%", ""],
      ["<b>sale</b>", "+35% when 1", ""],
      ["price", "−4 from 1 to 2"],
    ]);
    expect(all(document, ".bar").map((bar) => bar.getAttribute("style"))).toEqual([
      "--size:1.00",
      "--size:0.50",
    ]);
    expect(items(document, '[aria-label="The anomalies"] tbody tr')).toEqual([
      ["2020-02-04", "40", "60"],
      ["2020-01-04", "60", "41"],
    ]);
    expect(words(document, ".wide text")).toEqual(expect.arrayContaining(["2 anomalies", "Weekly pattern"]));
  });

  test.each([
    ["week", "Week of Oct 5, 2020"],
    ["quarter", "Q4 2020"],
    ["year", "2020"],
    ["all", "From 2020-10-05"],
  ])("names a period of totals by %s, and gives a lone quantile", (period, name) => {
    const totals = {
      period,
      times: ["2020-10-05"],
      mean: [7],
      quantiles: [{ probability: 0.95, values: [9] }],
    };
    expect(items(read(forecastEntry("north", 50, { totals })), ".cards li")).toEqual([
      [name, "7", "q0.95: 9"],
    ]);
  });

  test("lists each total above its members", () => {
    const keyed = ["(all) (all)", "West (all)", "East (all)", "West b", "East c", "West a"].map((pair) => {
      const [state, shop] = pair.split(" ");
      return forecastEntry(`${state} / ${shop}`, 50, { keys: { state, shop } });
    });
    const document = read(...keyed);
    expect(words(document, "th a")).toEqual(["Total", "West", "West / b", "West / a", "East", "East / c"]);
    expect(words(document, ".total")).toEqual(["Total", "West", "East"]);
    expect(words(document, "section[id] h2").slice(0, 3)).toEqual([
      "Total of all series",
      "West, in total",
      "West / b",
    ]);
  });

  test("sums the parts that it has no room for", () => {
    const many = Array.from({ length: 30 }, (_, part) => ({
      name: `x${part}`,
      history: wave(36),
      future: wave(3),
    }));
    expect(words(read(forecastEntry("north", 50, { parts: many })), ".wide text")).toContain("19 more parts");
  });
});
