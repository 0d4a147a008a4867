import { median } from "@pathcast/core/kit";
import { searchFigure } from "../charts/search";
import { extent } from "../drawing/ticks";
import { columnFormat, countOf, formatFixed, formatNumber, formatOption } from "../format";
import type { CandidateSummary, SearchSummary } from "../inputs";
import {
  checkSearch,
  describeMetric,
  metricName,
  optionOf,
  scoreOf,
  scoresOf,
  varyingOptions,
} from "../results";
import { chart, choiceList, disclosure, remark } from "./blocks";
import { type Content, html } from "./html";
import { renderPage } from "./page";
import { type Column, figures, table } from "./table";
import type { OverallCandidate, TuneReport } from "./types";

const MAX_CANDIDATES = 200;

/**
 * One HTML page, which opens offline, with the winner and the candidates of each series' search.
 * @example renderTuneReport({ series: [{ id: "north", search: gridSearch(fitTulip, sales, options) }] })
 */
export function renderTuneReport(report: TuneReport): string {
  return renderPage(report, {
    owner: "renderTuneReport",
    fields: ["overall"],
    name: "Tuning",
    verb: "tuned",
    overview: (total) => total > 1 && report.overall && overallSection(report.overall),
    body: ({ search }, alone) => searchBody(search, alone),
    indexColumns(entries) {
      const searches = entries.map(({ search }) => search);
      const scores = searches.map((search) => scoreOf(winnerOf(search).score));
      return [
        figures(metricName(searches[0]?.selectionMetric), scores, formatNumber),
        { heading: "Winner", cells: searches.map(describeWinner), kind: "prose" },
      ];
    },
  });
}

function winnerOf(search: SearchSummary): CandidateSummary {
  checkSearch(search);
  return search.candidates[search.winner];
}

function describeWinner(search: SearchSummary): string {
  const winner = winnerOf(search);
  const settings = varyingOptions(search.candidates).map(
    (name) => `${name}: ${formatOption(optionOf(winner, name))}`,
  );
  return settings.join(", ") || "the only setting";
}

function searchBody(search: SearchSummary, alone: boolean): Content {
  const winner = winnerOf(search);
  const { candidates, backtest = {} } = search;
  const score = scoreOf(winner.score);
  const close = candidates.filter(
    (candidate) => candidate !== winner && candidate.withinOneStandardError,
  ).length;
  const options = Object.entries(winner.options).map(([name, value]) => [
    name,
    formatOption(value, Infinity),
  ]);
  const reserved = Object.entries(backtest).map(([name, value]) => {
    return [metricName(name), formatNumber(scoreOf(value))];
  });
  return [
    html`<p>The best of ${countOf(candidates.length, "candidate")} scores <strong>${formatNumber(score)}</strong> over ${countOf(winner.foldScores.length, "fold")} (${describeMetric(search)}).${
      close > 0 && ` ${countOf(close, "other is", "others are")} within one standard error of it.`
    }</p>`,
    options.length > 0 && [html`<h3>The winner's options</h3>`, choiceList(Object.fromEntries(options))],
    chart((size) => searchFigure(search, size)),
    disclosure("The candidates", alone, candidateTable(search)),
    reserved.length > 0 &&
      disclosure("The winner on the reserved window", alone, [
        remark("These rows played no part in choosing it."),
        choiceList(Object.fromEntries(reserved)),
      ]),
  ];
}

function candidateTable(search: SearchSummary): Content {
  const { candidates } = search;
  const listed = [...candidates].sort((a, b) => a.rank - b.rank).slice(0, MAX_CANDIDATES);
  const scores = listed.map(({ score }) => scoreOf(score));
  const ranges = listed.map(({ foldScores }) => {
    const folds = scoresOf(foldScores);
    return folds.some(Number.isFinite) ? extent(folds) : [Number.NaN, Number.NaN];
  });
  // The typical score sets the decimals, so that one wild candidate does not round the others away.
  const typical = median(scores.map(Math.abs));
  const format = columnFormat(
    [...scores, ...ranges.flat()].filter((score) => Math.abs(score) <= 10 * typical || typical === 0),
  );
  const columns: Column[] = [
    { heading: "Rank", cells: listed.map(({ rank }) => rank) },
    ...optionColumns(candidates, listed),
    figures(metricName(search.selectionMetric), scores, format),
    figures(
      "Lowest fold",
      ranges.map(([low]) => low),
      format,
    ),
    figures(
      "Highest fold",
      ranges.map(([, high]) => high),
      format,
    ),
  ];
  if (listed.some(({ error }) => error)) {
    columns.push({ heading: "Failure", cells: listed.map(({ error }) => error), kind: "prose" });
  }
  return [
    table("The candidates, best first", columns, listed.indexOf(candidates[search.winner])),
    listed.length < candidates.length &&
      remark(`These are the best ${listed.length} of ${countOf(candidates.length, "candidate")}.`),
  ];
}

/** A column of the `listed` candidates for each option that varies among them `all`. */
function optionColumns(
  all: readonly { options: object }[],
  listed: readonly { options: object }[],
): Column[] {
  return varyingOptions(all).map((name) => ({
    heading: name,
    cells: listed.map((candidate) => formatOption(optionOf(candidate, name))),
  }));
}

function overallSection(overall: readonly OverallCandidate[]): Content {
  const listed = overall.slice(0, MAX_CANDIDATES);
  const metric = listed[0]?.metric;
  const columns: Column[] = [
    { heading: "Rank", cells: listed.map((_, index) => index + 1) },
    ...optionColumns(overall, listed),
    ...(metric
      ? [
          figures(
            `Mean ${metric}`,
            listed.map(({ score = Number.NaN }) => score),
          ),
        ]
      : []),
    figures(
      "Mean rank",
      listed.map(({ meanRank }) => meanRank),
      (rank) => formatFixed(rank, 2),
    ),
    figures(
      "Series won",
      listed.map(({ wins }) => wins),
    ),
    figures(
      "Series failed",
      listed.map(({ failed = 0 }) => failed),
    ),
  ];
  return html`<section><h2>All series</h2>${remark("In the mean rank, no series counts for more because of its scale.")}${table("The candidates over all series", columns, 0)}${
    listed.length < overall.length && remark(`These are the best ${listed.length}.`)
  }</section>`;
}
