import { mean, observed } from "@pathcast/core/kit";
import type { EnsembleModel } from "@pathcast/ensemble";
import { blendFitted } from "@pathcast/ensemble/kit";

/** Errors lean if the mean of the latest so many is this many standard errors from 0. */
const ROWS_JUDGED = 50;
const MOST_LEAN = 4;

const rootMeanSquare = (errors: Float64Array) => Math.sqrt(mean(errors.map((error) => error * error)));

/**
 * A warning if the members whose parameters were estimated keep erring to one side on the `added` rows,
 * which came after the fit. The network estimates nothing, and so cannot go stale.
 */
export function stalenessNotes({ members, series: { values } }: EnsembleModel, added: number): string[] {
  if (added <= MOST_LEAN ** 2) return [];
  const estimated = members.filter(({ model }) => model.kind !== "neural");
  const errors = blendFitted(estimated, values.length).map((fitted, row) => values[row] - fitted);
  const latest = observed(errors.subarray(-Math.min(added, ROWS_JUDGED)));
  const lean = mean(latest) * Math.sqrt(latest.length);
  if (!(Math.abs(lean) > MOST_LEAN * Math.max(rootMeanSquare(latest), rootMeanSquare(errors)))) return [];
  return [
    `The rows since the fit keep lying ${lean > 0 ? "above" : "below"} what the model expects, so the series has changed. Fit it again.`,
  ];
}
