import { Forecast } from "@pathcast/core";
import type { Outlook } from "./answer";
import { DEFAULT_QUANTILES, type Question } from "./question";
import type { Column } from "./sheet";
import { totalsOf } from "./totals";

/** The difference that something makes, with a value for each row. */
export interface Change {
  /** The mean difference. */
  mean: Float64Array;
  /** Where its interval starts. */
  lower: Float64Array;
  /** Where it ends. */
  upper: Float64Array;
}

/** The columns that a what-if or an impact adds to a row. */
export interface ChangeFigures {
  /** The mean difference that it makes. */
  change: number;
  /** Where the interval of that difference starts: by `level`, or at the lowest of `quantiles`. */
  changeLower: number;
  /** Where it ends. */
  changeUpper: number;
}

/** Each path less the same path of the baseline, so that the noise which they share drops out. */
export function changeOf({ forecast, history }: Outlook, baseline: Float64Array, question: Question): Change {
  const paths = forecast.paths.map((value, index) => value - baseline[index]);
  const steps = new Forecast({ paths, horizon: forecast.horizon });
  const unchanged = { ...history, values: new Float64Array(history.values.length) };
  const totals = question.totals && totalsOf(steps, unchanged, question.totals);
  return summarizeChange(totals?.forecast ?? steps, question.quantiles);
}

/** The mean of some differences, and their interval between the widest pair of quantiles. */
export function summarizeChange(differences: Forecast, quantiles: readonly number[] = []): Change {
  const edges = quantiles.length > 1 ? quantiles : DEFAULT_QUANTILES;
  return {
    mean: differences.mean(),
    lower: differences.quantile(Math.min(...edges)),
    upper: differences.quantile(Math.max(...edges)),
  };
}

export function changeColumns({ mean, lower, upper }: Change): Column[] {
  return [
    { name: "change", values: mean },
    { name: "changeLower", values: lower },
    { name: "changeUpper", values: upper },
  ];
}
