import type { ExplainedPart } from "@pathcast/auto";
import { type Forecast, PathcastError, type RegularSeries } from "@pathcast/core";
import { type Change, changeOf } from "./change";
import { type Crossing, chanceOfCrossing, crossingOf } from "./crossing";
import { DEFAULT_QUANTILES, type Question } from "./question";
import { type Totals, totalsOf } from "./totals";

/** A series' paths, with what an answer needs beside them. The model is not among that. */
export interface Outlook {
  /** The rows before step 0. */
  history: RegularSeries;
  /** For totals, it must reach the end of a period. */
  forecast: Forecast;
  /** For a what-if: the paths without it, laid out as the forecast's and from the same random draws. */
  baseline?: Float64Array;
  /** Needed for `explain`. Their futures sum to the forecast's mean. */
  parts?: readonly (Pick<ExplainedPart, "name" | "kind" | "future"> & { isEvent?: true })[];
}

/** One of the parts that sum to `mean`. */
export interface AnswerPart {
  /** Such as `"level"`, `"weekly"`, `"calendar"` or a regressor's name. */
  name: string;
  /** With totals by calendar period, `"observed"` is what the period already holds, and the others explain the rest. */
  kind: ExplainedPart["kind"] | "observed";
  /** One for each row. */
  values: Float64Array;
}

/** One series' answer to a question. Its rows are the steps ahead or, with `totals`, the periods. */
export interface Answer {
  /** Each row's time in ISO 8601, if the series had times. */
  times?: readonly string[];
  /** The mean of each row. */
  mean: Float64Array;
  /** For each of the `quantiles` asked for, in their order, one value per row. */
  quantiles: Float64Array[];
  /** With `totals`: what the first period already held. Its row includes that. */
  observed?: number;
  /** For a what-if: what it changes. */
  change?: Change;
  /** With `above` or `below`: the share of paths that have crossed by each row. */
  chance?: Float64Array;
  /** With `above` or `below`: the likely row of the first crossing, and its range. */
  crossing?: Crossing;
  /** With `explain`: the parts of `mean`. */
  explanation?: AnswerPart[];
  /** What had to be assumed, filled in or simplified. */
  warnings: readonly string[];
}

/** Reads the answer to a checked question off the paths. */
export function answer(outlook: Outlook, question: Question): Answer {
  const { quantiles = DEFAULT_QUANTILES, above, below, explain } = question;
  const totals = question.totals && totalsOf(outlook.forecast, outlook.history, question.totals);
  if (question.totals && !totals) {
    throw new PathcastError(
      "INVALID_OPTION",
      `The forecast ends before any ${question.totals} does. Raise the horizon.`,
    );
  }
  const forecast = totals?.forecast ?? outlook.forecast;
  const chance =
    above === undefined && below === undefined ? undefined : chanceOfCrossing(forecast, question);
  return {
    times: forecast.times,
    mean: forecast.mean(),
    quantiles: quantiles.map((probability) => forecast.quantile(probability)),
    ...(totals && { observed: totals.observed }),
    ...(outlook.baseline && { change: changeOf(outlook, outlook.baseline, question) }),
    ...(chance && { chance, crossing: crossingOf(chance) }),
    ...(explain && { explanation: explanationOf(outlook, totals, question) }),
    warnings: totals?.warnings ?? [],
  };
}

function explanationOf(
  { parts = [] }: Outlook,
  totals: Totals | undefined,
  question: Question,
): AnswerPart[] {
  // One-off shocks, and events that do not come back, belong to the past.
  const ahead = parts.filter(
    ({ kind, isEvent, future }) => (kind !== "shocks" && !isEvent) || future.some((value) => value !== 0),
  );
  const explained = ahead.map(({ name, kind, future }) => ({
    name,
    kind,
    values: totals?.sum(future) ?? future,
  }));
  if (!totals || question.totals === "all") return explained;
  const values = new Float64Array(totals.forecast.horizon).fill(totals.observed, 0, 1);
  return [{ name: "observed", kind: "observed", values }, ...explained];
}
