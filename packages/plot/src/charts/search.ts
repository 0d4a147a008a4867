import * as Plot from "@observablehq/plot";
import { checkChoice, invalidOption } from "@pathcast/core/kit";
import { type Chart, type ChartForm, type ChartOptions, renderChart } from "../chart";
import type { Figure, Size } from "../drawing/figure";
import type { LegendItem } from "../drawing/legend";
import { COLOUR } from "../drawing/palette";
import type { Panel } from "../drawing/panel";
import { adaptiveAxis, extent, wholeAxis } from "../drawing/ticks";
import { countOf } from "../format";
import type { CandidateSummary, SearchSummary } from "../inputs";
import {
  checkSearch,
  describeMetric,
  optionKey,
  optionLabels,
  optionOf,
  scoreOf,
  scoresOf,
  varyingOptions,
} from "../results";

/** The options of `plotSearch`. */
export interface SearchChartOptions<Form extends ChartForm = ChartForm> extends ChartOptions<Form> {
  /** The options to draw a panel for. The default is the first 8 that differ between candidates. */
  by?: readonly string[];
}

const MAX_CANDIDATES = 200;
const MAX_PANELS = 8;
const MAX_LABELS = 12;

/**
 * Draws each candidate's score against each option, with a line from its lowest to its highest fold.
 * @example plotSearch(gridSearch(fitTulip, sales, { grid, horizon: 12 }))
 */
export function plotSearch<Form extends ChartForm = ChartForm>(
  search: SearchSummary,
  options: SearchChartOptions<Form> = {},
): Chart<Form> {
  return renderChart("plotSearch", options, ["by"], (size) => searchFigure(search, size, options.by));
}

export function searchFigure(search: SearchSummary, size: Size, by?: readonly string[]): Figure {
  checkSearch(search);
  const { candidates } = search;
  const winner = candidates[search.winner];
  const varying = varyingOptions(candidates);
  const names = by ? checkNames(by, candidates) : varying.slice(0, MAX_PANELS);
  const scored = candidates.filter(({ score }) => !Number.isNaN(scoreOf(score)));
  const drawn = scored.sort((a, b) => a.rank - b.rank).slice(0, MAX_CANDIDATES);
  const scores = drawn.flatMap(({ score, foldScores }) => [scoreOf(score), ...scoresOf(foldScores)]);
  const x = adaptiveAxis(extent(scores), size.width / 120);

  const notes = [];
  const panels = (names.length > 0 ? names : [undefined]).map((name): Panel => {
    const { place, omitted, ...frame } = optionAxis(drawn, name, size.height);
    if (omitted > 0) notes.push(`Not shown: the ${countOf(omitted, "worst value")} of ${name}.`);
    const borders = frame.y.type === "labels" ? frame.y.labels.map((_, row) => row + 0.5) : [];
    const marks = [Plot.ruleY(borders, { stroke: COLOUR.grid }), candidateMarks(drawn, winner, place)];
    return { ...frame, heading: name, x, marks };
  });
  panels[panels.length - 1].xLabel = describeMetric(search) + (x.type === "log" ? " (log scale)" : "");

  const failed = candidates.length - scored.length;
  if (drawn.length < scored.length)
    notes.push(`These are the best ${drawn.length} of ${countOf(scored.length, "candidate")}.`);
  if (failed > 0) notes.push(`${countOf(failed, "candidate")} had no score.`);
  if (!by && varying.length > names.length)
    notes.push(`${countOf(varying.length - names.length, "more option")} varied.`);

  const others = drawn.filter((candidate) => candidate !== winner);
  const legend: LegendItem[] = [{ label: "Winner", shape: "diamond2", colour: COLOUR.orange }];
  if (others.some(isClose))
    legend.push({ label: "Within a standard error", shape: "circle", colour: COLOUR.blue });
  if (!others.every(isClose))
    legend.push({ label: "Other", shape: "circle", colour: COLOUR.grey, hollow: true });
  legend.push({ label: "Range over folds", shape: "line", colour: COLOUR.grey, opacity: 0.6 });
  return {
    description: `The scores of ${countOf(candidates.length, "candidate")} against each option: ${describeMetric(search)}.`,
    legend,
    panels,
    note: notes.join(" "),
  };
}

const isClose = (candidate: CandidateSummary) => candidate.withinOneStandardError === true;

function checkNames(by: readonly string[], candidates: readonly CandidateSummary[]): string[] {
  if (!Array.isArray(by)) throw invalidOption("by", "an array of option names", by);
  const known = [...new Set(candidates.flatMap(({ options }) => Object.keys(options)))];
  return by.map((name) => checkChoice("A name in `by`", name, known));
}

interface OptionAxis extends Pick<Panel, "y" | "height"> {
  /** A candidate's position on the axis; NaN if its value has none. */
  place(candidate: CandidateSummary): number;
  /** How many values have none. */
  omitted: number;
}

/** A scale for an option with many numeric values, else a row for each value. `ranked` is best first. */
function optionAxis(
  ranked: readonly CandidateSummary[],
  name: string | undefined,
  height: number,
): OptionAxis {
  if (name === undefined || ranked.length === 0) {
    return { y: { type: "labels", labels: ["All"] }, height: 36, place: () => 0, omitted: 0 };
  }
  const labels = optionLabels(ranked, name);
  const numbers = [...labels.keys()].filter(
    (key) => typeof key === "number" && Number.isFinite(key),
  ) as number[];
  const numeric = numbers.length === labels.size;
  if (numeric && numbers.length > MAX_LABELS / 2) {
    const axis = adaptiveAxis(extent(numbers), height / 70);
    const whole = axis.type === "linear" && numbers.every(Number.isInteger);
    return {
      y: whole ? wholeAxis(axis.domain, height / 70) : axis,
      height: Math.round(height * 0.65),
      place: (candidate) => optionOf(candidate, name) as number,
      omitted: 0,
    };
  }
  const keys = numeric ? numbers.sort((a, b) => a - b) : [...labels.keys()].slice(0, MAX_LABELS);
  const rows = keys.map((key) => ranked.filter((candidate) => Object.is(optionKey(candidate, name), key)));
  // The candidates of a row are spread over its height, best on top, so that their ranges do not overlap.
  const positions = new Map(
    rows.flatMap((members, row) =>
      members.map(
        (candidate, index) => [candidate, row + 0.7 * ((index + 0.5) / members.length - 0.5)] as const,
      ),
    ),
  );
  const rowHeight = Math.min(60, 18 + 8 * Math.max(...rows.map(({ length }) => length)));
  return {
    y: { type: "labels", labels: keys.map((key) => labels.get(key) ?? "") },
    height: rowHeight * keys.length,
    place: (candidate) => positions.get(candidate) ?? Number.NaN,
    omitted: labels.size - keys.length,
  };
}

function candidateMarks(
  drawn: readonly CandidateSummary[],
  winner: CandidateSummary,
  y: OptionAxis["place"],
) {
  const fold = (end: 0 | 1) => (candidate: CandidateSummary) =>
    extent([scoreOf(candidate.score)], scoresOf(candidate.foldScores))[end];
  const range = { y, x1: fold(0), x2: fold(1), className: "spread" };
  const dot = { y, x: "score", r: drawn.length > 40 ? 2.5 : 3.5, className: "candidate" };
  const others = drawn.filter((candidate) => candidate !== winner);
  const best = drawn.filter((candidate) => candidate === winner);
  return [
    Plot.ruleY(others, { ...range, stroke: COLOUR.grey, opacity: drawn.length > 40 ? 0.3 : 0.6 }),
    Plot.dot(
      others.filter((candidate) => !isClose(candidate)),
      { ...dot, stroke: COLOUR.grey, strokeWidth: 1.25, fill: COLOUR.paper },
    ),
    Plot.dot(others.filter(isClose), { ...dot, fill: COLOUR.blue }),
    Plot.ruleY(best, { ...range, stroke: COLOUR.orange, strokeWidth: 2 }),
    Plot.dot(best, {
      ...dot,
      symbol: "diamond2",
      r: 6,
      fill: COLOUR.orange,
      stroke: COLOUR.paper,
      className: "winner",
    }),
  ];
}
