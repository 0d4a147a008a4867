import type { Anomaly, ExplainedPart } from "@pathcast/auto";
import type { Forecast, RegularSeries } from "@pathcast/core";
import type { Outlook } from "./answer";
import { isFinerThan } from "./periods";
import { DEFAULT_QUANTILES, type Question, type TotalsPeriod } from "./question";
import { totalsOf } from "./totals";

/** A forecast's mean and quantiles, as a report takes them. */
export interface ChartFigures {
  /** One for each row. */
  mean: Float64Array;
  /** Those of the question. */
  quantiles: { probability: number; values: Float64Array }[];
}

/** What a report draws of one series. `mean` and `quantiles` are by step, whatever was asked. */
export interface Charts extends ChartFigures {
  /** The rows that the model has seen. */
  history: RegularSeries;
  /** Those that were asked for, or else those of the months that the horizon finishes. */
  totals?: ChartFigures & { period: TotalsPeriod; times: readonly string[]; observed: number };
  /** For a report: the default model's parts, over the history and the steps. */
  parts?: readonly ExplainedPart[];
  /** For a report: the default model's anomalies. */
  anomalies?: readonly Anomaly[];
}

export function chartsOf(
  { history, forecast, parts, anomalies }: Outlook & Pick<Charts, "parts" | "anomalies">,
  { quantiles = DEFAULT_QUANTILES, totals: asked }: Question,
): Charts {
  const figuresOf = (paths: Forecast) => ({
    mean: paths.mean(),
    quantiles: quantiles.map((probability) => ({ probability, values: paths.quantile(probability) })),
  });
  const period = asked ?? (history.calendar && isFinerThan(history.calendar, "month") ? "month" : undefined);
  const totals = period && totalsOf(forecast, history, period);
  return {
    history,
    ...figuresOf(forecast),
    totals: period &&
      totals && {
        period,
        times: totals.forecast.times ?? [],
        observed: totals.observed,
        ...figuresOf(totals.forecast),
      },
    parts,
    anomalies,
  };
}
