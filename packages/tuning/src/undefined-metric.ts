// A selection metric that is undefined would leave the winner to chance, so these errors say why it is.
import { calendarTimes, PathcastError } from "@pathcast/core";
import { observed } from "@pathcast/core/kit";
import { maseScale } from "@pathcast/loss";
import type { Plan } from "./plan";
import type { Split } from "./results";

const ANOTHER_METRIC = 'Set selectionMetric to another, such as "mae".';

/** Refuses, before any fit, a selection metric that no forecast of some fold could define. */
export function checkSelectable(plan: Plan): void {
  for (const split of plan.splits) {
    const cause = causeIn(plan, split);
    if (cause) throw undefinedMetric(plan, cause);
  }
}

/** The error for a metric that came out undefined for every setting that ran. */
export function neverDefined(plan: Plan): PathcastError {
  const causes: Record<string, string> = {
    smape: "an actual value and its forecast are both 0",
    corr: "the forecast is constant",
  };
  const { name } = plan.selection;
  const cause = Object.hasOwn(causes, name) ? causes[name] : "it gives no finite number";
  return undefinedMetric(
    plan,
    `for every setting that ran, there is a fold in which ${cause}. ${ANOTHER_METRIC}`,
  );
}

function undefinedMetric({ selection }: Plan, cause: string): PathcastError {
  return new PathcastError(
    "UNDEFINED_METRIC",
    `The selection metric ${selection.name} is undefined: ${cause}`,
  );
}

function causeIn(
  { series, selection, scalePeriod: period }: Plan,
  { train, test }: Split,
): string | undefined {
  const { values, calendar } = series;
  const { name } = selection;
  const describeRow = (row: number) =>
    `row ${row}${calendar ? ` (${calendarTimes(calendar, row, row + 1)[0]})` : ""}`;
  const actual = values.subarray(...test);
  const known = observed(actual);
  const window = `the test window that starts at ${describeRow(test[0])}`;
  if (known.length === 0) {
    return `${window} has only missing values. Lengthen horizon, or move the folds with step or useMostRecentSplits.`;
  }
  if ((name === "mape" || name === "medape") && actual.includes(0)) {
    return `it divides by the actual value, which is 0 in ${describeRow(test[0] + actual.indexOf(0))}. ${ANOTHER_METRIC}`;
  }
  if ((name === "corr" || name === "r2") && known.length < 2)
    return `${window} has one value. ${ANOTHER_METRIC}`;
  if (name === "corr" && known.every((value) => value === known[0]))
    return `${window} is constant. ${ANOTHER_METRIC}`;
  const isScaled = ["mase", "rmsse", "scaledQuantileLoss"].includes(name);
  if (isScaled && Number.isNaN(maseScale({ history: values.subarray(...train), period }))) {
    return `its scale is the change over ${period} rows (scalePeriod), and the ${train[1] - train[0]} training rows before ${describeRow(train[1])} show none. Raise minTrainPeriods, or set selectionMetric to "mae".`;
  }
  return undefined;
}
