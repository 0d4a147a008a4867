// What a series' own model found, restated for the rows and the forecast that the series ends up with.
import type { Anomaly, ExplainedPart } from "@pathcast/auto";
import type { Forecast, RegularSeries } from "@pathcast/core";

/** The rows that happened, and those that the model was fitted to. They end together, and differ for a total with gaps. */
export interface Histories {
  history: RegularSeries;
  fitted: RegularSeries;
}

/**
 * The model's parts, and one more for what the other series changed. Their histories are left empty
 * unless `histories` are given.
 */
export function partsWithOthers(
  parts: readonly ExplainedPart[],
  forecast: Forecast,
  histories: Histories | undefined,
): ExplainedPart[] {
  const future = forecast
    .mean()
    .map((mean, step) => parts.reduce((rest, part) => rest - part.future[step], mean));
  const history = histories ? unmodelled(histories) : new Float64Array();
  const padded = parts.map((part) => {
    const whole = new Float64Array(history.length);
    if (histories) whole.set(part.history, history.length - part.history.length);
    return { ...part, history: whole };
  });
  const name = parts.some((part) => part.name === "others") ? "others_" : "others";
  return [...padded, { name, kind: "others", history, future }];
}

/** The model's anomalies, on the rows and at the values that happened. */
export function anomaliesIn(anomalies: readonly Anomaly[], { history, fitted }: Histories): Anomaly[] {
  const skipped = history.values.length - fitted.values.length;
  return anomalies.map(({ row, time, value: given, expected, lower, upper }) => {
    const value = history.values[row + skipped];
    // Absent members were filled in as a proportion of the others.
    const restate = (figure: number) =>
      value > 0 && given > 0 ? figure * (value / given) : figure + (value - given);
    return {
      row: row + skipped,
      time,
      value,
      expected: restate(expected),
      lower: restate(lower),
      upper: restate(upper),
    };
  });
}

/** For each row, what happened less what the model was given. */
function unmodelled({ history, fitted }: Histories): Float64Array {
  const skipped = history.values.length - fitted.values.length;
  return history.values.map((value, row) => value - (fitted.values[row - skipped] || 0) || 0);
}
