import { parseHTML } from "linkedom";
import { describe, expect, test } from "vitest";
import { createReportCollector, renderBacktestReport, renderForecastReport, renderTuneReport } from "../src";
import { all, backtest, forecastEntry, search } from "./support";

const read = (page) => parseHTML(page).document;
const words = (document, selector) => all(document, selector).map((node) => node.textContent);
const rows = (document, label) =>
  all(document, `[aria-label="${label}"] tr`).map((row) => words(row, "th, td"));

describe("a forecast report", () => {
  test("has the figures, what was chosen, and every warning and failure", () => {
    const document = read(
      renderForecastReport({
        title: "sales.csv",
        choices: { Horizon: 2 },
        notes: ["Read as UTF-8."],
        warnings: ["Skipped a footnote."],
        series: [
          forecastEntry("north", 1000, {
            horizon: 2,
            choices: { Model: "tulip", Horizon: 2 },
            warnings: ["A gap."],
          }),
        ],
        failures: [{ id: "south", message: "It is empty." }],
      }),
    );
    expect(rows(document, "The forecast of each step")).toEqual([
      ["Time", "Mean", "q0.1", "q0.5", "q0.9"],
      ["2020-02-06", "1,000.3", "995.0", "1,000.0", "1,005.0"],
      ["2020-02-07", "1,005.3", "1,000.0", "1,005.0", "1,010.0"],
    ]);
    expect(words(document, "dl div")).toEqual(["Horizon2", "Modeltulip"]);
    expect(words(document, "li")).toEqual([
      "Read as UTF-8.",
      "Skipped a footnote.",
      "south: It is empty.",
      "A gap.",
    ]);
    expect(words(document, ".lead")).toEqual(["1 series forecast, and 1 failed."]);
  });

  test.each([
    [
      [0.9, 0.025, 0.5, 0.975, 0.1],
      ["Median", "80%", "95%"],
    ],
    [
      [0.2, 0.7, 0.95],
      ["Mean", "q0.2 to q0.95", "q0.7"],
    ],
    [[], ["Mean"]],
  ])("makes bands of the quantiles %j", (probabilities, legend) => {
    const quantiles = probabilities.map((probability) => ({ probability, values: [1, 2, 3] }));
    const document = read(renderForecastReport({ series: [forecastEntry("north", 50, { quantiles })] }));
    expect(words(document, ".wide .legend text")).toEqual(["History", ...legend]);
  });

  test("is written even if every series failed", () => {
    const document = read(renderForecastReport({ series: [], failures: [{ id: "a", message: "Empty." }] }));
    expect(words(document, "h2")).toEqual(["1 series failed"]);
  });

  test("refuses quantiles of another length than the mean", () => {
    const entry = { ...forecastEntry("north"), mean: [1] };
    expect(() => renderForecastReport({ series: [entry] })).toThrow(
      /quantile 0.1 must be an array of 1 values/,
    );
  });
});

describe("many series", () => {
  const entries = Array.from({ length: 5000 }, (_, index) =>
    forecastEntry(`item ${index}`, 20 + index, { warnings: index < 300 ? ["Short."] : [] }),
  );
  const range = (from, to) => entries.slice(from, to).map(({ id }) => id);

  test("the page shows the largest, and the largest with warnings, and says so", () => {
    const collector = createReportCollector();
    for (const entry of entries) collector.add(entry);
    for (let index = 0; index < 1000; index++) collector.fail(`bad ${index}`, "Empty.");
    const results = collector.results();
    expect(results.series.map(({ id }) => id)).toEqual([...range(294, 300), ...range(4982, 5000)]);
    expect(results.omitted).toMatchObject({ series: 4976, warned: 294, failures: 900 });

    const page = renderForecastReport(results);
    const document = read(page);
    expect(words(document, "section[id] h2")).toEqual(results.series.map(({ id }) => id));
    expect(page).toContain("Showing 24 of 5,000 series");
    expect(page).toContain("the largest series, by the mean absolute value of their history");
    expect(words(document, "li")).toEqual(
      expect.arrayContaining(["and 900 more", "item 0: Short.", "and 194 more"]),
    );

    const failures = Array.from({ length: 1000 }, (_, index) => ({ id: `bad ${index}`, message: "Empty." }));
    expect(renderForecastReport({ series: entries, failures }) === page).toBe(true);
  });

  test("without histories, the first are kept", () => {
    const collector = createReportCollector();
    for (const { id } of entries) collector.add({ id });
    expect(collector.results().series.map(({ id }) => id)).toEqual(range(0, 24));
  });

  test("long forecasts and long texts still stay under 10 MB", () => {
    const long = "&".repeat(1500);
    const entry = forecastEntry(long, 1e9, {
      rows: 3000,
      horizon: 3000,
      warnings: range(0, 99).map((id) => id + long),
    });
    const failures = Array(500).fill({ id: long, message: long });
    const page = renderForecastReport({
      series: Array(30).fill(entry),
      failures,
      warnings: Array(500).fill(long),
    });
    expect(Buffer.byteLength(page)).toBeLessThan(10_000_000);
    expect(page).toMatch(/Only the first \d+ have charts/);
    expect(page).toContain("These are the first 2,000 of 3,000 steps.");
  });
});

test("a backtest report ranks the models, for all series and for each", () => {
  const series = ["a", "b"].map((id) => ({ id, backtest }));
  const document = read(
    renderBacktestReport({ series, overall: { ...backtest, series: 2, undefinedMase: 1 } }),
  );
  expect(words(document, "h2")).toEqual(["All series", "Showing 2 series", "a", "b"]);
  expect(rows(document, "The scores of each model").slice(0, 4)).toEqual([
    ["Model", "MASE", "MAE", "Inside 80%", "Inside 95%", "Failure"],
    ["tulip", "0.500", "2", "78.0%", "100.0%", ""],
    ["naive", "1.250", "5", "20.0%", "75.0%", ""],
    ["broken", "–", "–", "–", "–", "It threw."],
  ]);
  expect(rows(document, "MASE by step")[2]).toEqual(["2", "0.500", "1.250", "–"]);
  expect(document.body.textContent).toContain("MASE is undefined for 1 series");
});

test("a tuning report gives the winner, the candidates by rank and the reserved window", () => {
  const document = read(
    renderTuneReport({ series: [{ id: "a", search: { ...search, warnings: ["Few folds."] } }] }),
  );
  expect(rows(document, "The candidates, best first")).toEqual([
    ["Rank", "method", "k", "MAPE", "Lowest fold", "Highest fold", "Failure"],
    ["1", "<i>mixed</i>", "1", "4", "2", "6", ""],
    ["2", "additive", "1", "5", "4", "6", ""],
    ["3", "additive", "2", "9", "8", "10", ""],
    ["4", "<i>mixed</i>", "2", "–", "3", "3", "Too <few> rows."],
  ]);
  expect(words(document, "dl div")).toEqual([
    "period12",
    "method<i>mixed</i>",
    "k1",
    "MAPE4.500",
    "RMSE12.25",
  ]);
  expect(words(document, "li")).toEqual(["Few folds."]);
});

test("a tuning report of several series starts with the candidates over all of them", () => {
  const overall = [
    { options: { k: 2 }, meanRank: 1.25, wins: 3 },
    { options: { k: 1 }, meanRank: 1.75, wins: 1, failed: 1 },
  ];
  const document = read(renderTuneReport({ series: ["a", "b"].map((id) => ({ id, search })), overall }));
  expect(rows(document, "The candidates over all series")).toEqual([
    ["Rank", "k", "Mean rank", "Series won", "Series failed"],
    ["1", "2", "1.25", "3", "0"],
    ["2", "1", "1.75", "1", "1"],
  ]);
  expect(rows(document, "The series shown")[1]).toEqual(["a", "4", "method: <i>mixed</i>, k: 1"]);
});
