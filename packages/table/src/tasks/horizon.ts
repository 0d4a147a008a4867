// How far a series' paths must reach.
import { defaultHorizon, PathcastError, type RegularSeries } from "@pathcast/core";
import { checkInteger, counted } from "@pathcast/core/kit";
import { horizonOf, spansAhead } from "../answers/periods";
import type { ForecastTask } from "./forecast";
import type { BatchItem } from "./item";
import { acrossGap, gapBefore } from "./origin";

/** The steps to draw. */
export interface Reach {
  /** All of them, those of the gap included. */
  horizon: number;
  /** Those before `from`. */
  gap: number;
  warnings: readonly string[];
}

/** The rows between the series' end and `from`, and how many are wanted from there on. */
export function rowsAsked(history: RegularSeries, item: BatchItem, task: ForecastTask) {
  const gap = gapBefore(history, item.rowNumbers, item.from ?? task.from);
  const inTable = (item.futureRows ?? 0) - gap;
  const usual = inTable > 0 ? inTable : defaultHorizon(history.values.length, history.calendar);
  return { gap, asked: checkInteger("horizon", item.horizon ?? task.horizon ?? usual, { min: 1 }) };
}

/** Those rows, run on to the end of the last period of the totals, with a warning if the regressors cut that short. */
export function chooseHorizon(seen: RegularSeries, item: BatchItem, task: ForecastTask): Reach {
  const { horizon: given, totals } = task;
  const { gap, asked } = rowsAsked(seen, item, task);
  const history = acrossGap(seen, gap);
  const warnings =
    gap > 0
      ? [
          `It has no value in the ${counted(gap, "row")} before the forecast starts, and was carried across them.`,
        ]
      : [];
  const horizon = horizonOf(history, asked, totals);
  const known =
    Math.min(...Object.keys(seen.regressors ?? {}).map((name) => item.regressors?.[name]?.length ?? 0)) - gap;
  // With too few future values even for the rows that were asked for, the model says what is missing.
  if (horizon <= known || asked > known || !totals || totals === "all")
    return { horizon: gap + horizon, gap, warnings };

  const spans = spansAhead(history, asked, totals);
  const last = spans[spans.length - 1];
  const shortfall = `The regressors' future values end ${counted(horizon - known, "row")} before the ${totals} from ${last.start} does`;
  if (given === undefined && spans.length > 1) {
    return {
      horizon: last.from - seen.values.length,
      gap,
      warnings: [...warnings, `${shortfall}, so it has no total.`],
    };
  }
  // The default forecasts the regressors itself.
  if ((task.options?.model ?? "auto") === "auto") return { horizon: gap + horizon, gap, warnings };
  const advice = `Add those rows${spans.length > 1 ? ", or shorten the horizon" : ""}.`;
  throw new PathcastError("INVALID_REGRESSORS", `${shortfall}. ${advice}`);
}
