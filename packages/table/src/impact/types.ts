import type { Forecast, RegularSeries } from "@pathcast/core";
import type { RowOptions } from "@pathcast/io/rows";
import type { ChangeFigures } from "../answers/change";
import type { TotalsPeriod } from "../answers/question";
import type { ForecastOptions, ModelChoice } from "../options";
import type { FailedSeries, SeriesResult } from "../result";
import type { Keys, Only } from "../row-types";
import type { Origin } from "../tasks/origin";
import type { PathSettings } from "../tasks/paths";

/** The options of an impact's `rows()`. Each is by default as `impact` was given it. */
export interface ImpactView {
  /** A row for each period, dated by its start, or one for `"all"`. Only the rows from `from` to `to` count. */
  totals?: TotalsPeriod;
  /** The share of the paths between `changeLower` and `changeUpper`: 0.8 by default. */
  level?: number;
}

/** The options of `impact`. */
export interface ImpactOptions
  extends ImpactView,
    Omit<RowOptions, "future">,
    ModelChoice,
    PathSettings,
    Pick<ForecastOptions, "holidays" | "events" | "verbose"> {
  /** The first time that was affected. Nothing from then on is fitted. */
  from: Origin;
  /** The last time to count, which is included. By default each series' last value. */
  to?: Origin;
  /** The ids of series that were left alone. They show what would have happened, and get no rows. */
  controls?: readonly (string | number)[];
}

/** What happened beside what would have: the ids and the time under the input's own names, then the numbers. */
export interface ImpactRow extends ChangeFigures {
  /** What was observed. */
  value: number;
  /** The mean of what would have happened otherwise (the counterfactual). */
  expected: number;
  [column: string]: string | number;
}

/** One series of an impact, as `plotForecast(history, expected, { actual })` takes it. */
export interface ImpactSeries extends Pick<SeriesResult, "id" | "keys"> {
  /** Its rows before `from`. */
  history: RegularSeries;
  /** What happened from `from` to `to`. */
  actual: Float64Array;
  /** The paths of what would have happened. */
  expected: Forecast;
}

/** What `impact` returns. */
export interface ImpactResult {
  /** The series that were judged, in input order. */
  readonly series: readonly ImpactSeries[];
  /** Sentences on what each series gained, which controls were used, and how the method did on an earlier stretch. */
  readonly notes: readonly string[];
  /** The series that could not be judged, each with the reason. */
  readonly failures: readonly FailedSeries[];
  /** A row for each series and step that has a value, or for each period of `totals`. */
  rows(options?: ImpactView): ImpactRow[];
  /** What `JSON.stringify` writes. */
  toJSON(): { rows: ImpactRow[]; notes: readonly string[]; failures: readonly FailedSeries[] };
}

/** An `ImpactResult` whose rows have the types of the input's ids and time. */
export type ImpactResultOf<Row, Options> = {
  /** A row for each series and step that has a value, or for each period of `totals`. */
  rows<View extends ImpactView = ImpactView>(
    options?: Only<View, ImpactView>,
  ): (Keys<Row, Options> & ImpactRow)[];
} & ImpactResult;
