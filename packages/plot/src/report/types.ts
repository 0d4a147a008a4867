import type { Series, Values } from "@pathcast/core";
import type { FoldSummary } from "../charts/track-record";
import type { AnomalySummary, BacktestSummary, PartSummary, RowNumbers, SearchSummary } from "../inputs";

/** What every report knows about a series. */
export interface ReportSeries {
  /** The series' name. It is shown as text, whatever it holds. */
  id: string;
  /** Its value in each id column, outermost first. Totals have `"(all)"` in some, and are listed above their members. */
  keys?: Readonly<Record<string, string | number>>;
  /** Its past. Of many series, those with the largest values are shown. */
  history?: Values | Series;
  /** What was chosen for this series, such as `{ Model: "tulip" }`. What the whole run shares is not repeated. */
  choices?: Readonly<Record<string, string | number>>;
  /** What its model had to assume, fill in or simplify. */
  warnings?: readonly string[];
}

/** One quantile of a forecast. */
export interface ReportQuantile {
  /** From 0 to 1. */
  probability: number;
  /** One value per step. */
  values: ArrayLike<number>;
}

/** A forecast's totals by calendar period. */
export interface ReportTotals {
  /** `"all"` is one total over the whole horizon. */
  period: "week" | "month" | "quarter" | "year" | "all";
  /** The start of each period, in ISO 8601. */
  times: readonly string[];
  /** The mean of each period's total. */
  mean: ArrayLike<number>;
  /** Each with a value per period. */
  quantiles: readonly ReportQuantile[];
  /** What the first period holds already. Its mean and quantiles include this. */
  observed?: number;
}

/** What is read of a holiday, a closure or another effect that a model found. */
export interface ReportEffect {
  /** Such as "Easter Sunday". */
  name: string;
  /** Such as "Easter Sunday: −70%". */
  description: string;
  /** If `proportional`, it is drawn as a bar: −0.7 is 70% less. */
  size?: number;
  /** Whether `size` is a share of the series. */
  proportional?: boolean;
}

/** How a forecast did when it was replayed on its own past. */
export interface ReportTrackRecord {
  /** The past forecasts. */
  folds: readonly FoldSummary[];
  /** The share that their intervals should hold: 0.8 by default. */
  level?: number;
  /** How they did, in words. */
  summary?: string;
  /** Figures under their labels, such as `{ "Off by": "7%" }`. */
  figures?: Readonly<Record<string, string | number>>;
}

/** One series of a forecast report. */
export interface ForecastReportSeries extends ReportSeries {
  /** The rows before step 0, such as `model.series`. Its calendar dates the forecast. */
  history: Values | Series;
  /** The numbers of the rows, for a series that is counted rather than dated. */
  rowNumbers?: RowNumbers;
  /** The mean of each step. */
  mean: ArrayLike<number>;
  /** The table's columns. The chart pairs those below 0.5 with those above into bands, outermost first. */
  quantiles: readonly ReportQuantile[];
  /** Totals by period, shown below the chart. */
  totals?: ReportTotals;
  /** The `parts` of the default model's `explain`. */
  parts?: readonly PartSummary[];
  /** The default model's `effects`. */
  effects?: readonly ReportEffect[];
  /** The default model's `anomalies()`, which the chart rings and a table lists. */
  anomalies?: readonly AnomalySummary[];
  /** Past forecasts, which are drawn over what happened. */
  trackRecord?: ReportTrackRecord;
}

/** One series of a backtest report. */
export interface BacktestReportSeries extends ReportSeries {
  /** The models' results on this series. */
  backtest: BacktestSummary;
}

/** One series of a tuning report. */
export interface TuneReportSeries extends ReportSeries {
  /** The search on this series. */
  search: SearchSummary;
}

/** A series that has no result. */
export interface ReportFailure {
  /** The series' name. */
  id: string;
  /** Why it failed. */
  message: string;
}

/** What a collector saw and did not keep. */
export interface ReportOmissions {
  /** How many series with a result were left out. */
  series: number;
  /** How many of those had warnings. */
  warned: number;
  /** The warnings of the first of those. */
  warnings: readonly { id: string; message: string }[];
  /** How many failures were left out. */
  failures: number;
}

/** The series of a report: all there are, or what a collector kept. */
export interface ReportResults<Entry extends ReportSeries> {
  /** The series with a result, in input order. If there are too many, the report picks some and says how. */
  series: readonly Entry[];
  /** The series without one. */
  failures?: readonly ReportFailure[];
  /** Set by a collector. */
  omitted?: ReportOmissions;
}

/** All that a report is made from. */
export interface Report<Entry extends ReportSeries> extends ReportResults<Entry> {
  /** The page's heading, such as the name of the input file. */
  title?: string;
  /** What was chosen for the whole run, as labels and values: `{ Horizon: 12, Seed: 1 }`. */
  choices?: Readonly<Record<string, string | number>>;
  /** Sentences to go with the choices, such as how the file was read. */
  notes?: readonly string[];
  /** Warnings about the whole run, such as rows of the file that were skipped. */
  warnings?: readonly string[];
}

/** All that a backtest report is made from. */
export interface BacktestReport extends Report<BacktestReportSeries> {
  /** The models' results over all series, shown first when there are several series. */
  overall?: BacktestSummary;
}

/** How one candidate did over many series. */
export interface OverallCandidate {
  /** What the fit was given. */
  options: object;
  /** Its mean score over the series, if the candidates are in the order of that. */
  score?: number;
  /** The name of that score. */
  metric?: string;
  /** Its mean rank among the candidates. */
  meanRank: number;
  /** The number of series on which it won. */
  wins: number;
  /** The number of series on which it failed. */
  failed?: number;
}

/** All that a tuning report is made from. */
export interface TuneReport extends Report<TuneReportSeries> {
  /** The candidates over all series, best first, shown first when there are several series. */
  overall?: readonly OverallCandidate[];
}
