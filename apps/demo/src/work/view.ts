// One series of a result, as plain data that can go to the page.
import type { AutoModel, Sensitivity, SeriesResult } from "pathcast";
import type { Dataset, DatasetEntry } from "pathcast/io";
import { LEVELS, quantilesOf } from "../bands";
import { asTree } from "../groups";
import { TOTAL_LEVEL } from "../question";
import type { Fit } from "./fit";
import type { Explanation, SeriesTotal, View } from "./messages";

export function viewOf(series: SeriesResult, fit: Fit, sensitivity: Sensitivity): Omit<View, "key"> {
  const { result, dataset, together, holidays, days } = fit;
  const { keys, model, forecast } = series;
  const entry = entryOf(series, dataset);
  const failures = result.failures.map(({ id, message }) => `${id} has no forecast: ${message}`);
  return {
    entry,
    keys,
    holidays,
    paths: { paths: forecast.paths, horizon: forecast.horizon, times: forecast.times },
    mean: forecast.mean(),
    quantiles: new Map(quantilesOf(LEVELS).map((edge) => [edge, forecast.quantile(edge)])),
    description: "description" in model ? String(model.description) : undefined,
    warnings: [
      ...((days !== "none" && days?.warnings) || []),
      ...entry.warnings,
      ...model.warnings,
      ...failures.slice(0, MOST_FAILURES),
      ...moreThan(failures),
    ],
    explanation: "explain" in model ? explanationOf(series, model as AutoModel, sensitivity) : undefined,
    overview: together ? asTree(result.series.map(totalOf)) : undefined,
  };
}

const MOST_FAILURES = 5;

function moreThan({ length }: readonly string[]): string[] {
  return length > MOST_FAILURES ? [`${length - MOST_FAILURES} more series have no forecast.`] : [];
}

/** A total is not in the file, and counts its rows as the file's first series does. */
function entryOf({ id, keys, model }: SeriesResult, dataset: Dataset): DatasetEntry {
  const index = Array.from({ length: dataset.size }, (_, position) => dataset.id(position)).indexOf(id);
  const entry = dataset.get(Math.max(0, index));
  const own = { id, key: Object.values(keys).map(String), series: model.series };
  return index < 0
    ? { ...own, rowNumbers: entry.rowNumbers, percent: entry.percent, future: { rows: 0 }, warnings: [] }
    : { ...entry, ...own };
}

/** The model knows the parts' past. Their future comes from the answer, where it adds up to the paths' mean. */
function explanationOf(series: SeriesResult, model: AutoModel, sensitivity: Sensitivity): Explanation {
  const past = model.explain().parts;
  const ahead = series.answer({ explain: true, quantiles: [] }).explanation ?? [];
  const kinds = new Map([...past, ...ahead].map(({ name, kind }) => [name, kind]));
  const parts = Array.from(kinds, ([name, kind]) => ({
    name,
    kind,
    history: past.find((part) => part.name === name)?.history ?? new Float64Array(model.series.values.length),
    future: ahead.find((part) => part.name === name)?.values ?? new Float64Array(series.forecast.horizon),
  }));
  const values = model.series.values.filter(Number.isFinite);
  const scale = values.reduce((sum, value) => sum + Math.abs(value), 0) / values.length;
  return {
    parts,
    effects: model.effects,
    scale,
    sensitivity,
    anomalies: model.anomalies({ sensitivity }),
    incidents: model.incidents({ sensitivity }),
  };
}

function totalOf({ id, keys, forecast }: SeriesResult): SeriesTotal {
  const total = forecast.sum();
  const { lower, upper } = total.interval(TOTAL_LEVEL);
  return { id, keys, mean: total.mean()[0], lower: lower[0], upper: upper[0] };
}
