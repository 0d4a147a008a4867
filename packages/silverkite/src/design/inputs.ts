import { PathcastError, type RegularSeries } from "@pathcast/core";
import { describeValue, encodeRegressors, type Future, fillMissing } from "@pathcast/core/kit";
import type { Inputs, Structure } from "./design";
import { History } from "./history";
import { createTimeline } from "./timeline";

/** A series, and how many of its rows were fitted. The rest are missing, or came with `update`. */
export interface Training {
  series: RegularSeries;
  trainingRows: number;
}

/** The values that were fitted: the training rows, with their gaps filled from those rows alone. */
export function trainingValues({ series, trainingRows }: Training): Float64Array {
  return fillMissing(series.values.subarray(0, trainingRows));
}

/** The inputs for the series' rows and those of `future`. The history holds the training rows so far. */
export function gatherInputs(
  training: Training,
  structure: Structure,
  future: Future = { horizon: 0 },
): Inputs {
  const { series, trainingRows } = training;
  const rows = series.values.length;
  const ahead = future.regressors ? encodeRegressors(structure.regressors, future.regressors) : [];
  const regressors = encodeRegressors(structure.regressors, series.regressors).map((past, term) => {
    const column = new Float64Array(rows + future.horizon);
    column.set(past);
    // The training rows are filled first, so that no later row changes what was fitted.
    column.set(fillMissing(past.subarray(0, trainingRows)).map((value) => value || 0));
    if (ahead[term]?.every(Number.isNaN)) throw noFutureValues(structure.regressors[term].regressor);
    column.set(ahead[term] ?? [], rows);
    return fillMissing(column);
  });
  return {
    timeline: createTimeline(series.calendar, rows + future.horizon, structure.rowsPerYear),
    regressors,
    history: new History(trainingValues(training)),
  };
}

function noFutureValues(regressor: string): PathcastError {
  return new PathcastError(
    "INVALID_REGRESSORS",
    `The model uses the regressor ${describeValue(regressor)}, but all its future values are missing. Give them in \`regressors\` (in a file, as rows after the last value), or fit without it.`,
  );
}
