import { defaultHorizon, PathcastError, type Series, type Values } from "@pathcast/core";
import { checkBoolean, checkInteger, resolvePeriod } from "@pathcast/core/kit";
import type { Setting } from "./grid";
import { type History, readHistory } from "./history";
import type { Metric } from "./metric-types";
import type { SamplingOptions, SearchOptions, TrainingSeries } from "./options";
import { readMetrics } from "./read-metrics";
import type { Split } from "./results";
import { checkSampling } from "./run";
import { rollingSplits } from "./splits";

/** Everything that is settled before the first fit. */
export interface Plan extends History {
  selection: Metric;
  metrics: Metric[];
  scalePeriod: number;
  sampling: SamplingOptions;
  /** What every fit is told of the whole series. */
  whole: TrainingSeries["fold"];
  /** Empty if validation is skipped. */
  splits: Split[];
  /** The winner's test, if rows are reserved for one. */
  reserved?: Split;
}

type PlanOptions = SearchOptions<unknown>;

/** Refuses the options of a plan that no series could make right. */
export function checkPlanOptions(options: PlanOptions): void {
  const least = {
    horizon: 1,
    gap: 0,
    scalePeriod: 1,
    testHorizon: 0,
    maxSplits: 0,
    foldHorizon: 0,
    foldGap: 0,
    minTrainPeriods: 1,
    step: 1,
  };
  for (const name of Object.keys(least) as (keyof typeof least)[]) {
    checkInteger(name, options[name] ?? least[name], { min: least[name] });
  }
  for (const name of ["expanding", "useMostRecentSplits"] as const) checkBoolean(name, options[name] ?? true);
  readMetrics(options);
  checkSampling(options);
}

export function makePlan(input: Values | Series, settings: readonly Setting[], options: PlanOptions): Plan {
  const history = readHistory(input);
  const { series, rows } = history;
  const { horizon = defaultHorizon(rows, series.calendar), gap = 0, scalePeriod } = options;
  checkInteger("horizon", horizon, { min: 1 });
  checkInteger("gap", gap, { min: 0 });
  return {
    ...history,
    ...readMetrics(options),
    scalePeriod:
      scalePeriod === undefined
        ? (sharedPeriod(settings) ?? resolvePeriod(undefined, series))
        : checkInteger("scalePeriod", scalePeriod, { min: 1 }),
    sampling: checkSampling(options),
    whole: { totalRows: rows, horizon: gap + horizon },
    ...layOutRows(history, { ...options, horizon, gap }),
  };
}

function sharedPeriod(settings: readonly Setting[]): number | undefined {
  const periods = new Set(settings.map(({ period }) => period));
  periods.delete(undefined);
  const [period] = periods;
  const isShared =
    periods.size === 1 && typeof period === "number" && Number.isInteger(period) && period >= 1;
  return isShared ? period : undefined;
}

/** Divides the rows between the folds and the reserved window. */
function layOutRows(
  { rows, warnings }: History,
  options: PlanOptions & { horizon: number; gap: number },
): Pick<Plan, "splits" | "reserved"> {
  const {
    horizon,
    gap,
    foldGap = gap,
    minTrainPeriods,
    step,
    useMostRecentSplits,
    expanding = true,
  } = options;
  const fitInto = (name: "testHorizon" | "foldHorizon") => {
    const asked = checkInteger(name, options[name] ?? horizon, { min: 0 });
    if (asked < rows) return asked;
    const shortened = Math.floor(rows / 5);
    const subject = name === "testHorizon" ? "The reserved window" : "The folds' horizon";
    if (shortened === 0)
      throw tooShort(`The series has ${rows} rows, too few to test a horizon of ${asked}.`);
    warnings.push(
      `${subject} of ${asked} rows leaves none of the ${rows} to train on, so it is ${shortened} instead.`,
    );
    return shortened;
  };
  const testHorizon = fitInto("testHorizon");
  const maxSplits = checkInteger("maxSplits", options.maxSplits ?? 3, { min: 0 });
  const foldHorizon = maxSplits === 0 ? 0 : fitInto("foldHorizon");
  checkInteger("foldGap", foldGap, { min: 0 });

  const open = testHorizon === 0 ? rows : rows - testHorizon - gap;
  const reserved: Split | undefined =
    open < rows ? { train: [0, open], test: [open + gap, rows] } : undefined;
  const reservedTooMuch = () =>
    tooShort(
      `The series has ${rows} rows, and testHorizon and gap reserve ${rows - open}, which leaves too few for any split.`,
    );
  if (open < 1) throw reservedTooMuch();
  if (foldHorizon === 0) return { splits: [], reserved };
  try {
    const onWarning = (message: string) => warnings.push(message);
    const folds = { horizon: foldHorizon, gap: foldGap, minTrainPeriods, step, expanding, maxSplits };
    return { splits: rollingSplits(open, { ...folds, useMostRecentSplits, onWarning }), reserved };
  } catch (error) {
    throw reserved && error instanceof PathcastError && error.code === "SERIES_TOO_SHORT"
      ? reservedTooMuch()
      : error;
  }
}

function tooShort(cause: string): PathcastError {
  return new PathcastError(
    "SERIES_TOO_SHORT",
    `${cause} Lower horizon, give more rows, or in a search set testHorizon to 0 to reserve none.`,
  );
}
