// Writes the program that reproduces the page. Users' text enters it only through `literal` and `block`.
import { quantilesOf } from "../bands";
import type { HolidayChoice } from "../holidays";
import { withHolidays } from "../models";
import { type Period, type Threshold, TOTAL_LEVEL } from "../question";
import type { Data } from "../state/data";
import type { Drawing } from "../state/drawing";
import type { Shown } from "../state/forecast";
import type { BacktestRequest, ImpactRequest, SearchRequest, Subject, WhatIfRequest } from "../work/messages";
import { fileName, svgOptions } from "./files";
import { block, Expression, literal } from "./literal";

export interface Screen {
  shown: Shown;
  drawing: Drawing;
  period?: Period;
  totalSteps: number;
  threshold: Threshold;
  checked: boolean;
  whatIf?: Pick<WhatIfRequest, "changes" | "events">;
  impact?: ImpactRequest;
  backtest?: BacktestRequest;
  search?: SearchRequest;
}

export function writeProgram(screen: Screen): string {
  const { shown, drawing, backtest, search } = screen;
  const sections = [
    imports(screen),
    reading(shown.data),
    forecasting(shown),
    outputs(shown, drawing),
    answers(screen),
    screen.checked ? ['console.log(result.check().notes.join("\\n"));'] : undefined,
    screen.whatIf && supposing(shown, screen.whatIf),
    screen.impact && measuring(shown, screen.impact),
    backtest && backtesting(backtest),
    search && searching(search),
  ];
  return `${sections.flatMap((lines) => lines?.join("\n") ?? []).join("\n\n")}\n`;
}

function imports({ shown: { data, run, explanation }, backtest, search, impact }: Screen): string[] {
  const used = (names: Record<string, unknown>) =>
    Object.keys(names)
      .filter((name) => names[name])
      .join(", ");
  const files = used({ readFile: data.source.text === undefined, writeFile: true });
  const study = backtest ?? search;
  const library = used({
    "type AutoModel": explanation,
    backtest,
    clamp: study?.min !== undefined,
    fitModel: search,
    forecast: true,
    gridSearch: search,
    impact,
    seriesSeed: backtest,
  });
  const countries = [run, backtest].some((request) => typeof request?.holidays === "object");
  return [
    `import { ${files} } from "node:fs/promises";`,
    `import { ${library} } from "pathcast";`,
    ...(countries ? ['import { loadHolidays } from "pathcast/holidays";'] : []),
    'import { readSeries } from "pathcast/io";',
    'import { plotForecast } from "pathcast/plot";',
  ];
}

function reading({ source, options }: Data): string[] {
  const bytes =
    source.text === undefined
      ? `await readFile(${literal(source.sample ? `samples/${source.name}` : source.name)})`
      : `new TextEncoder().encode(${literal(source.text)})`;
  const corrections = literal(options);
  return [
    `const bytes = ${bytes};`,
    `const dataset = await readSeries(bytes${corrections === "{}" ? "" : `, ${corrections}`});`,
  ];
}

function holidaysCode(choice: HolidayChoice | undefined) {
  if (typeof choice !== "object") return choice;
  const { code, ...years } = choice;
  return new Expression(`await loadHolidays(${literal(code)}, ${literal(years)})`);
}

function forecastCall({ run }: Shown, events?: WhatIfRequest["events"]): string {
  return `forecast(dataset, ${block({ ...run, holidays: holidaysCode(run.holidays), events })})`;
}

/** The code that keeps the series on screen, of a result's. */
function chosenSeries({ data, entry }: Shown): string {
  return data.table.ids.length > 1 ? `.series.filter(({ id }) => id === ${literal(entry.id)})` : ".series";
}

function forecasting(shown: Shown): string[] {
  return [
    `const result = ${forecastCall(shown)};`,
    `const [series] = result${chosenSeries(shown)};`,
    'console.log(result.notes.join("\\n"));',
  ];
}

function supposing(shown: Shown, { changes, events }: NonNullable<Screen["whatIf"]>): string[] {
  const told = events.length > 0 ? forecastCall(shown, events) : "result";
  const changed = Object.keys(changes).length > 0 ? `.whatIf(${literal(changes)})` : "";
  return [
    `const [changed] = ${told}${changed}${chosenSeries(shown)};`,
    'console.log("Difference:", changed.forecast.sum().mean()[0] - series.forecast.sum().mean()[0]);',
  ];
}

function measuring({ data }: Shown, { id, options }: ImpactRequest): string[] {
  const columns = literal(data.table.labels.id);
  const chosen =
    data.table.ids.length > 1
      ? `.filter((row) => ${columns}.map((id) => row[id]).join(" / ") === ${literal(id)})`
      : "";
  return [
    `const campaign = impact(dataset, ${block({ ...options, holidays: holidaysCode(options.holidays) })});`,
    `console.log("Brought:", campaign.rows({ totals: "all" })${chosen}[0].change);`,
  ];
}

function sensitive({ explanation }: Shown): string {
  return literal({ sensitivity: explanation?.sensitivity });
}

function outputs(shown: Shown, drawing: Drawing): string[] {
  const options = {
    ...svgOptions(shown, drawing),
    anomalies: shown.explanation
      ? new Expression(`(series.model as AutoModel).anomalies(${sensitive(shown)})`)
      : undefined,
  };
  return [
    `const rows = result.rows(${literal({ quantiles: quantilesOf(drawing.levels) })});`,
    `const svg = plotForecast(series.model, series.forecast, ${block(options)});`,
    `await writeFile(${literal(fileName(shown, "json"))}, JSON.stringify(rows));`,
    `await writeFile(${literal(fileName(shown, "svg"))}, svg);`,
  ];
}

function answers({ shown, period, totalSteps, threshold }: Screen): string[] {
  const { steps, subject, side, value } = threshold;
  const passing = `paths.filter((sum) => sum ${side === "above" ? ">" : "<"} ${value}).length`;
  const chance =
    subject === "any"
      ? `series.answer(${literal({ [side]: value })}).chance?.[${steps - 1}]`
      : `series.forecast.sum(0, ${steps}).${passing} / series.forecast.samples`;
  const total = [
    `const total = series.forecast.sum(0, ${totalSteps});`,
    `const { lower, upper } = total.interval(${TOTAL_LEVEL});`,
    'console.log("Total:", total.median()[0], "from", lower[0], "to", upper[0]);',
  ];
  return [
    ...(period ? [`console.table(result.rows(${literal({ totals: period })}));`] : []),
    ...(shown.explanation ? [`console.table(result.incidents(${sensitive(shown)}));`] : []),
    ...(shown.addsUp ? total : []),
    `console.log("Chance:", ${chance});`,
  ];
}

function floor({ min }: Subject) {
  return min === undefined ? undefined : new Expression(`clamp(${literal({ min })})`);
}

function backtesting(request: BacktestRequest): string[] {
  const { horizon, period } = request;
  const models = withHolidays(request.models, holidaysCode(request.holidays));
  const seed = new Expression(`seriesSeed(${request.seed}, series.id)`);
  return [
    `const comparison = backtest(series.model.series, ${block({ models, horizon, period, seed, postprocess: floor(request) })});`,
    'for (const { name, mase } of comparison.models) console.log("MASE:", name, mase);',
  ];
}

function searching(request: SearchRequest): string[] {
  const { grid, selectionMetric, horizon, seed } = request;
  const options = { grid, selectionMetric, horizon, seed, postprocess: floor(request) };
  return [
    `const search = gridSearch(fitModel, series.model.series, ${block(options)});`,
    "const best = search.candidates[search.winner];",
    'console.log("Best:", best.score, JSON.stringify(best.options));',
  ];
}
