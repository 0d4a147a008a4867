// Checks and readings of searches and backtests, which charts and reports share.
import type { Values } from "@pathcast/core";
import { checkInteger, invalidOption, isArrayLike, isRecord } from "@pathcast/core/kit";
import { formatOption } from "./format";
import type { BacktestSummary, CandidateSummary, SearchSummary } from "./inputs";

/** A score as a number: NaN if it is undefined or infinite, which JSON turns into null. */
export function scoreOf(score: number | null | undefined): number {
  return typeof score === "number" && Number.isFinite(score) ? score : Number.NaN;
}

export function scoresOf(scores: Values | undefined): number[] {
  return Array.from(scores ?? [], scoreOf);
}

export function checkSearch(search: SearchSummary): void {
  const isCandidate = (candidate: unknown) =>
    isRecord(candidate) && isRecord(candidate.options) && isArrayLike(candidate.foldScores);
  if (!isRecord(search) || !Array.isArray(search.candidates) || !search.candidates.every(isCandidate)) {
    const expected =
      "the result of gridSearch or randomSearch, whose `candidates` have `options` and `foldScores`";
    throw invalidOption("A search", expected, search);
  }
  checkInteger("A search's winner", search.winner, { min: 0, max: search.candidates.length - 1 });
}

export function checkBacktest(backtest: BacktestSummary): void {
  const isModel = (model: unknown) =>
    isRecord(model) && typeof model.name === "string" && isRecord(model.byStep);
  const { models, levels } = isRecord(backtest) ? backtest : { models: undefined, levels: undefined };
  if (!Array.isArray(models) || models.length === 0 || !models.every(isModel) || !Array.isArray(levels)) {
    const expected =
      "the result of backtest, with `levels` and with `models` that have a `name` and `byStep`";
    throw invalidOption("A backtest", expected, backtest);
  }
}

type Setting = Pick<CandidateSummary, "options">;

export function optionOf({ options }: Setting, name: string): unknown {
  return Object.hasOwn(options, name) ? (options as Record<string, unknown>)[name] : undefined;
}

/** The names of the options whose value is not the same for all candidates. */
export function varyingOptions(candidates: readonly Setting[]): string[] {
  const names = new Set(candidates.flatMap(({ options }) => Object.keys(options)));
  return [...names].filter((name) => optionLabels(candidates, name).size > 1);
}

/** A label for each distinct value of an option. Values that would read alike are numbered. */
export function optionLabels(candidates: readonly Setting[], name: string): Map<unknown, string> {
  const labels = new Map<unknown, string>();
  const uses = new Map<string, number>();
  for (const candidate of candidates) {
    const key = optionKey(candidate, name);
    if (labels.has(key)) continue;
    const label = formatOption(optionOf(candidate, name));
    const count = (uses.get(label) ?? 0) + 1;
    uses.set(label, count);
    labels.set(key, count > 1 ? `${label} (${count})` : label);
  }
  return labels;
}

/** Equal for equal values of an option: objects go by their contents, and functions by identity. */
export function optionKey(candidate: Setting, name: string): unknown {
  const value = optionOf(candidate, name);
  return typeof value === "object" ? formatOption(value, Infinity) : value;
}

const METRIC_NAMES: Record<string, string> = {
  smape: "sMAPE",
  medae: "MedAE",
  medape: "MedAPE",
  r2: "R²",
  corr: "Correlation",
};

/** A metric's name as it is usually printed. */
export function metricName(name = "Score"): string {
  if (Object.hasOwn(METRIC_NAMES, name)) return METRIC_NAMES[name];
  const tolerance = /^outsideTolerance(\d+)p$/.exec(name);
  if (tolerance) return `Share off by over ${tolerance[1]}%`;
  return /^(r?mss?e|ma[ps]?e|crps|q\d+)$/.test(name) ? name.toUpperCase() : name;
}

/** The selection metric and its direction, such as "MAPE, lower is better". */
export function describeMetric({ selectionMetric, better }: SearchSummary): string {
  const direction = selectionMetric === undefined ? undefined : better?.[selectionMetric];
  const name = metricName(selectionMetric);
  if (direction === undefined) return name;
  return `${name}, ${typeof direction === "string" ? direction : `nearer ${direction.nearest}`} is better`;
}
