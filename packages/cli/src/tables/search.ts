import type { SeriesSearch } from "@pathcast/batch";
import { counted } from "@pathcast/core/kit";
import { alignedTable, optionsText, shortNumber } from "../terminal/text";
import type { Cell } from "./records";

function ranked({ candidates }: SeriesSearch, top: number) {
  return [...candidates].sort((one, other) => one.rank - other.rank).slice(0, top);
}

/** The best `top` candidates, with the mean test score of every metric. */
export function searchRecords(search: SeriesSearch, top: number): Record<string, Cell>[] {
  return ranked(search, top).map(
    ({ rank, score, spread, withinOneStandardError, options, foldScores, metrics, error }) => ({
      rank,
      options,
      metric: search.selectionMetric,
      score,
      spread,
      withinOneStandardError,
      foldScores,
      holdOut: options === winningOptions(search) ? search.backtest?.[search.selectionMetric] : null,
      ...Object.fromEntries(Object.keys(search.better).map((name) => [name, metrics[name].test.mean])),
      error,
    }),
  );
}

function winningOptions({ candidates, winner }: SeriesSearch) {
  return candidates[winner].options;
}

/** The best `top` candidates as a table, and the winner's options. */
export function searchText(search: SeriesSearch, top: number): string {
  const { candidates, selectionMetric: metric, backtest } = search;
  const shown = ranked(search, top);
  const names = varyingNames(candidates.map(({ options }) => options));
  const rows = shown.map(({ rank, score, spread, withinOneStandardError, options, error }) => [
    ...[rank, score, spread, withinOneStandardError ? "*" : error === undefined ? "" : "failed"],
    ...optionCells(options, names),
  ]);
  return [
    alignedTable(["rank", metric, "spread", "", ...names], rows),
    omitted(candidates.length - shown.length),
    shown.some(({ withinOneStandardError }) => withinOneStandardError)
      ? "* within one standard error of the winner\n"
      : "",
    backtest ? `The winner's ${metric} on the held-out rows: ${shortNumber(backtest[metric])}\n` : "",
    `Winner: ${optionsText(winningOptions(search))}\n`,
  ].join("");
}

interface Totals {
  options: object;
  rank: number;
  wins: number;
  failed: number;
  score: number;
  scored: number;
}

/** Ranks the candidates over many series by their mean score, and ties by their mean rank. */
export class OverallRanking {
  private series = 0;
  private metric = "";
  private better: SeriesSearch["better"][string] = "lower";
  private readonly totals: Totals[] = [];

  /** Every series is given the same candidates, in the same order. */
  add({ candidates, winner, selectionMetric, better }: SeriesSearch): void {
    this.better = better[selectionMetric];
    this.series++;
    this.metric = selectionMetric;
    for (const [index, { options, rank, score, error }] of candidates.entries()) {
      this.totals[index] ??= { options, rank: 0, wins: 0, failed: 0, score: 0, scored: 0 };
      const totals = this.totals[index];
      totals.rank += rank;
      if (index === winner) totals.wins++;
      if (error !== undefined) totals.failed++;
      if (!Number.isFinite(score)) continue;
      totals.score += score;
      totals.scored++;
    }
  }

  winner(): object {
    return this.records(1)[0].options;
  }

  /** The best `top` candidates. One that failed on fewer series comes first, since it must serve them all. */
  records(top: number) {
    const { better } = this;
    const loss = ({ score, scored }: Totals) =>
      typeof better === "object"
        ? Math.abs(score / scored - better.nearest)
        : (better === "higher" ? -score : score) / scored;
    const best = [...this.totals].sort(
      (one, other) => one.failed - other.failed || loss(one) - loss(other) || one.rank - other.rank,
    );
    return best.slice(0, top).map(({ options, rank, wins, failed, score, scored }, index) => ({
      rank: index + 1,
      options,
      metric: this.metric,
      score: score / scored,
      meanRank: rank / this.series,
      wins,
      failed,
    }));
  }

  text(top: number): string {
    const names = varyingNames(this.totals.map(({ options }) => options));
    const rows = this.records(top).map(({ rank, meanRank, score, wins, failed, options }) => [
      ...[rank, score, meanRank.toFixed(2), wins, failed],
      ...optionCells(options, names),
    ]);
    const table = alignedTable(
      ["rank", `mean ${this.metric}`, "mean rank", "wins", "failed", ...names],
      rows,
    );
    return `${table}${omitted(this.totals.length - rows.length)}Winner: ${optionsText(this.winner())}\n`;
  }
}

function omitted(count: number): string {
  return count > 0 ? `and ${counted(count, "more candidate")}\n` : "";
}

/** The options that tell the candidates apart, the model first. */
function varyingNames(settings: object[]): string[] {
  const names = new Set(["model", ...settings.flatMap((options) => Object.keys(options))]);
  return [...names].filter(
    (name) => new Set(settings.map((options) => JSON.stringify(Reflect.get(options, name)))).size > 1,
  );
}

function optionCells(options: object, names: string[]): string[] {
  return names.map((name) => {
    const value: unknown = Reflect.get(options, name);
    return typeof value === "string" ? value : (JSON.stringify(value) ?? "");
  });
}
