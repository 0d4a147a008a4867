import {
  checkBoolean,
  checkChoice,
  checkInteger,
  checkOptions,
  invalidOption,
  isRecord,
} from "@pathcast/core/kit";
import { deepEqual } from "./equal";
import { rankScores, summarizeFolds } from "./fold-scores";
import type { Setting } from "./grid";
import type { SearchReport } from "./results";

/** The options of `summarize`. */
export interface SummaryOptions {
  /** The whole names of the metrics to show. Default: all that the search computed. */
  metrics?: readonly string[];
  /** Patterns, each of which appends the columns not yet placed that it matches. The rest are dropped. */
  columnOrder?: readonly (RegExp | string)[];
  /** Rounds the scores and times, but never the options. */
  decimals?: number;
  /** Whether `params` holds every option, not just those that differ between candidates. Default false. */
  allParams?: boolean;
}

/** Without `seconds`, the table has no columns of times. */
type Summarizable = Omit<SearchReport<unknown>, "seconds"> & Partial<Pick<SearchReport, "seconds">>;

/** A column's name, and its cell for each candidate. */
type Column = [name: string, cells: unknown[]];
type NumericColumn = [name: string, cells: (number | number[])[]];

/**
 * A search as a table, with a row for each candidate in the order of the grid, and Greykite's column names.
 * @example console.table(summarize(search, { columnOrder: [/^rank/, /^mean_test/, /^param_/], decimals: 2 }))
 */
export function summarize(result: Summarizable, options: SummaryOptions = {}): Record<string, unknown>[] {
  checkOptions("summarize", options, ["metrics", "columnOrder", "decimals", "allParams"]);
  if (!isRecord(result) || !Array.isArray(result.candidates) || !isRecord(result.better)) {
    throw invalidOption("The result to summarize", "what gridSearch or randomSearch returned", result);
  }
  const columns = defaultColumns(result, options);
  const placed = options.columnOrder === undefined ? columns : reorder(columns, options.columnOrder);
  return result.candidates.map((_, row) =>
    Object.fromEntries(placed.map(([name, cells]) => [name, cells[row]])),
  );
}

function defaultColumns(result: Summarizable, options: SummaryOptions): Column[] {
  const { candidates, better, splits, seconds } = result;
  const { metrics = Object.keys(better), decimals, allParams = false } = options;
  if (!Array.isArray(metrics)) throw invalidOption("metrics", 'an array such as ["mape"]', metrics);
  const names = metrics.map((name) => checkChoice("Each of metrics", name, Object.keys(better)));
  const round = rounder(decimals);
  const scores = (name: string, rows: "test" | "train") => candidates.map((each) => each.metrics[name][rows]);
  const across = (label: string, rows: "test" | "train", part: "mean" | "folds") =>
    names.map((name) => round([`${label}_${rows}_${name}`, scores(name, rows).map((each) => each[part])]));
  const byFold = (name: string, rows: "test" | "train") => [
    ...splits.map((_, fold) =>
      round([`split${fold}_${rows}_${name}`, scores(name, rows).map(({ folds }) => folds[fold])]),
    ),
    round([`std_${rows}_${name}`, scores(name, rows).map(({ spread }) => spread)]),
  ];
  const ranks = (name: string): Column => {
    const means = scores(name, "test").map(({ mean }) => mean);
    return [`rank_test_${name}`, rankScores(means, better[name])];
  };
  const times = (stage: "fit" | "score") => {
    if (!seconds) return [];
    const taken = seconds.map((each) => summarizeFolds(each[stage]));
    return [
      round([`mean_${stage}_time`, taken.map(({ mean }) => mean)]),
      round([`std_${stage}_time`, taken.map(({ spread }) => spread)]),
    ];
  };
  return [
    ...names.map(ranks),
    ...across("mean", "test", "mean"),
    ...across("split", "test", "folds"),
    ...across("mean", "train", "mean"),
    ...optionColumns(
      candidates.map((each) => each.options as Setting),
      checkBoolean("allParams", allParams),
    ),
    ...across("split", "train", "folds"),
    ...times("fit"),
    ...times("score"),
    ...names.flatMap((name) => [...byFold(name, "test"), ...byFold(name, "train")]),
  ];
}

function optionColumns(settings: readonly Setting[], allParams: boolean): Column[] {
  const names = [...new Set(settings.flatMap((setting) => Object.keys(setting)))].sort();
  const differs = (name: string) => settings.some((setting) => !deepEqual(setting[name], settings[0][name]));
  const shown = allParams ? names : names.filter(differs);
  const params = settings.map((setting) =>
    Object.fromEntries(Object.entries(setting).filter(([name]) => shown.includes(name))),
  );
  return [
    ["params", params],
    ...names.map((name): Column => [`param_${name}`, settings.map((setting) => setting[name])]),
  ];
}

function rounder(decimals: number | undefined): (column: NumericColumn) => Column {
  if (decimals !== undefined) checkInteger("decimals", decimals, { min: 0, max: 100 });
  const round = (value: number) => {
    // A result that has been through JSON has null for NaN.
    if (!Number.isFinite(value)) return Number.NaN;
    return decimals === undefined ? value : Number(value.toFixed(decimals)) || 0;
  };
  return ([name, cells]) => [
    name,
    cells.map((cell) => (Array.isArray(cell) ? cell.map(round) : round(cell))),
  ];
}

function reorder(columns: readonly Column[], order: readonly (RegExp | string)[]): Column[] {
  if (!Array.isArray(order)) throw invalidOption("columnOrder", "an array of regular expressions", order);
  const matches = order
    .map(readPattern)
    .flatMap((pattern) => columns.filter(([name]) => name.search(pattern) >= 0));
  return [...new Set(matches)];
}

function readPattern(pattern: unknown, index: number): RegExp {
  try {
    if (typeof pattern === "string" || pattern instanceof RegExp) return new RegExp(pattern);
  } catch {
    // Refused below.
  }
  throw invalidOption(`columnOrder[${index}]`, 'a regular expression such as "^mean_test"', pattern);
}
