export type { Chart, ChartElement, ChartForm, ChartOptions } from "./chart";
export { type BacktestChartOptions, plotBacktest } from "./charts/backtest";
export { type ComponentsChartOptions, plotComponents } from "./charts/components";
export { plotFit } from "./charts/fit";
export { type ForecastChartOptions, plotForecast } from "./charts/forecast";
export type { TimeChartOptions } from "./charts/history";
export { type NeighboursChartOptions, plotNeighbours } from "./charts/neighbours";
export { plotSearch, type SearchChartOptions } from "./charts/search";
export { type FoldSummary, plotTrackRecord, type TrackRecordChartOptions } from "./charts/track-record";
export { plotWeights } from "./charts/weights";
export type { ChartTheme } from "./drawing/palette";
export type {
  AnomalySummary,
  BacktestModelSummary,
  BacktestSummary,
  CandidateSummary,
  ModelWithComponents,
  ModelWithExplanation,
  ModelWithFit,
  ModelWithHistory,
  ModelWithNeighbours,
  ModelWithStates,
  ModelWithWeights,
  PartSummary,
  RowNumbers,
  SearchSummary,
  SeriesWithParts,
} from "./inputs";
export { renderBacktestReport } from "./report/backtest";
export { createReportCollector, type ReportCollector } from "./report/collector";
export { renderForecastReport } from "./report/forecast";
export { type ImpactReportSeries, type ReportRange, renderImpactReport } from "./report/impact";
export { renderTuneReport } from "./report/tune";
export type {
  BacktestReport,
  BacktestReportSeries,
  ForecastReportSeries,
  OverallCandidate,
  Report,
  ReportEffect,
  ReportFailure,
  ReportOmissions,
  ReportQuantile,
  ReportResults,
  ReportSeries,
  ReportTotals,
  ReportTrackRecord,
  TuneReport,
  TuneReportSeries,
} from "./report/types";
