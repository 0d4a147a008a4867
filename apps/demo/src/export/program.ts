// Writes the program that reproduces the page. Users' text enters it only through `literal` and `block`.
import { type Question, TOTAL_LEVEL } from "../answers";
import { quantilesOf } from "../bands";
import type { Data } from "../state/data";
import type { Drawing } from "../state/drawing";
import type { Shown } from "../state/forecast";
import type { BacktestRequest, SearchRequest, Subject } from "../work/messages";
import { fileName, svgOptions } from "./files";
import { block, Expression, literal } from "./literal";

export interface Screen {
  shown: Shown;
  drawing: Drawing;
  question: Question;
  backtest?: BacktestRequest;
  search?: SearchRequest;
}

export function writeProgram(screen: Screen): string {
  const { shown, drawing, question, backtest, search } = screen;
  const sections = [
    imports(screen),
    reading(shown.data),
    forecasting(shown),
    outputs(shown.data, drawing),
    answers(question),
    backtest && backtesting(backtest),
    search && searching(search),
  ];
  return `${sections.flatMap((lines) => lines?.join("\n") ?? []).join("\n\n")}\n`;
}

function imports({ shown: { data, subject }, backtest, search }: Screen): string[] {
  const used = (names: Record<string, unknown>) =>
    Object.keys(names)
      .filter((name) => names[name])
      .join(", ");
  const files = used({ readFile: data.source.text === undefined, writeFile: true });
  const library = used({
    backtest,
    clamp: subject.floor !== undefined,
    fitModel: true,
    gridSearch: search,
    seriesSeed: true,
  });
  return [
    `import { ${files} } from "node:fs/promises";`,
    `import { ${library} } from "pathcast";`,
    'import { createForecastWriter, readSeries, summarizeForecast } from "pathcast/io";',
    'import { plotForecast } from "pathcast/plot";',
  ];
}

function reading({ source, options, index }: Data): string[] {
  const bytes =
    source.text === undefined
      ? `await readFile(${literal(source.sample ? `samples/${source.name}` : source.name)})`
      : `new TextEncoder().encode(${literal(source.text)})`;
  const corrections = literal(options);
  return [
    `const bytes = ${bytes};`,
    `const dataset = await readSeries(bytes${corrections === "{}" ? "" : `, ${corrections}`});`,
    `const entry = dataset.get(${index});`,
  ];
}

function sampling({ seed, floor }: Subject) {
  return {
    seed: new Expression(`seriesSeed(${seed}, entry.id)`),
    postprocess: floor === undefined ? undefined : new Expression(`clamp(${literal({ min: floor })})`),
  };
}

function forecasting({ subject, options }: Shown): string[] {
  const regressors = subject.entry.future.regressors && new Expression("entry.future.regressors");
  return [
    `const model = fitModel(entry.series, ${literal(options)});`,
    `const forecast = model.predict(${block({ horizon: subject.horizon, regressors, ...sampling(subject) })});`,
  ];
}

function outputs(data: Data, drawing: Drawing): string[] {
  return [
    `const quantiles = ${literal(quantilesOf(drawing.levels))};`,
    "const writer = createForecastWriter({ labels: dataset.labels, quantiles });",
    "const csv = writer.head + writer.rows(summarizeForecast(entry, forecast, quantiles));",
    `const svg = plotForecast(entry.series, forecast, ${block(svgOptions(data, drawing))});`,
    `await writeFile(${literal(fileName(data, "csv"))}, csv);`,
    `await writeFile(${literal(fileName(data, "svg"))}, svg);`,
  ];
}

function answers({ steps, subject, side, threshold }: Question): string[] {
  const test = `(value) => value ${side === "above" ? ">" : "<"} ${threshold}`;
  const passing =
    subject === "total"
      ? [`const passing = total.paths.filter(${test});`]
      : [
          "const paths = Array.from({ length: forecast.samples }, (_, index) => forecast.path(index));",
          `const passing = paths.filter((path) => path.slice(0, ${steps}).some(${test}));`,
        ];
  return [
    `const total = forecast.sum(0, ${steps});`,
    `const { lower, upper } = total.interval(${TOTAL_LEVEL});`,
    'console.log("Total:", total.median()[0], "from", lower[0], "to", upper[0]);',
    ...passing,
    'console.log("Chance:", passing.length / forecast.samples);',
  ];
}

function backtesting(request: BacktestRequest): string[] {
  const { models, horizon, period } = request;
  return [
    `const comparison = backtest(entry.series, ${block({ models, horizon, period, ...sampling(request) })});`,
    'for (const { name, mase } of comparison.models) console.log("MASE:", name, mase);',
  ];
}

function searching(request: SearchRequest): string[] {
  const { grid, selectionMetric, horizon, seed } = request;
  const options = { grid, selectionMetric, horizon, ...sampling(request), seed };
  return [
    `const search = gridSearch(fitModel, entry.series, ${block(options)});`,
    "const best = search.candidates[search.winner];",
    'console.log("Best:", best.score, JSON.stringify(best.options));',
  ];
}
