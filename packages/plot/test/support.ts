import { Forecast } from "@pathcast/core";
import { DOMParser } from "linkedom";

export const parse = (svg) => new DOMParser().parseFromString(svg, "image/svg+xml");
export const all = (document, selector) => Array.from(document.querySelectorAll(selector));
export const texts = (svg, selector = "text") => all(parse(svg), selector).map((node) => node.textContent);

const offset = (node) =>
  node
    .getAttribute("transform")
    .match(/-?[\d.]+/g)
    .map(Number);

/** The [x, y] pixels of a path. */
export const vertices = (path) =>
  Array.from(path.getAttribute("d").matchAll(/(-?[\d.]+),(-?[\d.]+)/g), ([, x, y]) => [+x, +y]);

/** Reads a pixel's height as a reader would: off the printed labels of the y axis beside a mark. */
export function yReader(mark) {
  const panel = mark.closest("g[class]").parentNode;
  const labels = all(panel, '[text-anchor="end"] text').map((label) => ({
    pixel: offset(label)[1],
    value: Number.parseFloat(label.textContent.replace("−", "-").replaceAll(",", "")),
  }));
  const [a, b] = [labels[0], labels.at(-1)];
  return (pixel) => a.value + ((pixel - a.pixel) * (b.value - a.value)) / (b.pixel - a.pixel);
}

/** The values that a path or a set of dots shows, to `decimals` places. */
export function shownValues(svg, selector, decimals = 0) {
  return all(parse(svg), selector).map((mark) => {
    const read = yReader(mark);
    const round = (pixel) => Number(read(pixel).toFixed(decimals)) + 0;
    return mark.hasAttribute("d") ? vertices(mark).map(([, y]) => round(y)) : round(+mark.getAttribute("cy"));
  });
}

/** 101 paths; at each step they run evenly from `centre` − 10 to `centre` + 10. */
export function evenForecast(centres, times?) {
  const paths = centres.flatMap((centre) => Array.from({ length: 101 }, (_, path) => centre - 10 + path / 5));
  return new Forecast({ paths, horizon: centres.length, times });
}

export const monthly = (values) => ({
  values,
  calendar: { start: "2020-01-01", unit: "month", step: 1 } as const,
});

export const wave = (length, level = 50) =>
  Array.from({ length }, (_, row) => level + Math.round(10 * Math.sin(row / 2)));

export const search = {
  candidates: [
    {
      options: { period: 12, method: "additive", k: 1 },
      rank: 2,
      score: 5,
      foldScores: [4, 6],
      withinOneStandardError: true,
    },
    { options: { period: 12, method: "<i>mixed</i>", k: 1 }, rank: 1, score: 4, foldScores: [2, 6] },
    { options: { period: 12, method: "additive", k: 2 }, rank: 3, score: 9, foldScores: [8, 10] },
    {
      options: { period: 12, method: "<i>mixed</i>", k: 2 },
      rank: 4,
      score: null,
      foldScores: [null, 3],
      error: "Too <few> rows.",
    },
  ],
  winner: 1,
  selectionMetric: "mape",
  better: { mape: "lower" as const },
  backtest: { mape: 4.5, rmse: 12.25 },
};

export const backtest = {
  levels: [0.8, 0.95],
  splits: [{}, {}, {}],
  models: [
    {
      name: "naive",
      rank: 2,
      mase: 1.25,
      mae: 5,
      coverage: [0.2, 0.75],
      byStep: { mae: [4, 5, 6], mase: [1, 1.25, 1.5] },
    },
    {
      name: "tulip",
      rank: 1,
      mase: 0.5,
      mae: 2,
      coverage: [0.78, 1],
      byStep: { mae: [1, 2, 3], mase: [0.25, 0.5, 0.75] },
    },
    {
      name: "broken",
      rank: 3,
      mase: null,
      mae: null,
      coverage: [null, null],
      byStep: { mae: [null, null, null] },
      error: "It threw.",
    },
  ],
};

export function forecastEntry(id, level = 50, { rows = 36, horizon = 3, ...rest } = {}) {
  const steps = (shift) => wave(horizon, level + shift);
  return {
    id,
    history: { values: wave(rows, level), calendar: { start: "2020-01-01", unit: "day", step: 1 } as const },
    mean: steps(0.25),
    quantiles: [0.1, 0.5, 0.9].map((probability, index) => ({ probability, values: steps(5 * index - 5) })),
    ...rest,
  };
}

/** A series with all that the default model can add to a report. */
export function explainedEntry(id) {
  const totals = [
    [1400, 1450],
    [1500, 1600],
    [1650, 1800],
  ];
  return forecastEntry(id, 50, {
    totals: {
      period: "month",
      times: ["2020-02-01", "2020-03-01"],
      mean: [1510, 1620],
      quantiles: [0.1, 0.5, 0.9].map((probability, index) => ({ probability, values: totals[index] })),
      observed: 250,
    },
    effects: [
      { name: "Easter Sunday", description: "Easter Sunday: −70%", size: -0.7, proportional: true },
      { name: "<b>sale</b>", description: "<b>sale</b>: +35% when 1", size: 0.35, proportional: true },
      { name: "price", description: "price: −4 from 1 to 2", size: -4, proportional: false },
    ],
    anomalies: [
      { row: 3, expected: 41 },
      { row: 34, expected: 60 },
    ],
    parts: [
      { name: "level", kind: "level", history: Array(36).fill(50), future: [50, 50, 50] },
      { name: "weekly", kind: "season", history: wave(36, 0), future: wave(3, 0) },
      { name: "<b>sale</b>", kind: "regressor", history: wave(36, 1), future: wave(3, 1) },
    ],
  });
}
