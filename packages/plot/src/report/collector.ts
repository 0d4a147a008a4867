import { invalidOption, isArrayLike, isRecord } from "@pathcast/core/kit";
import type { BacktestSummary, SearchSummary } from "../inputs";
import type { ReportFailure, ReportResults, ReportSeries } from "./types";

/** Takes the results of a run one at a time, and keeps only what a report will show. */
export interface ReportCollector<Entry extends ReportSeries> {
  /** Offers a series. Of equally large ones, the earlier is kept. */
  add(entry: Entry): void;
  /** Records a series that has no result. */
  fail(id: string, message: string): void;
  /** What was kept, in the order it was added. Spread it into a report's input. */
  results(): Required<ReportResults<Entry>>;
}

const MAX_SERIES = 24;
/** Of `MAX_SERIES`, the places held for series with warnings. */
export const WARNED_PLACES = 6;
export const MAX_LISTED = 100;

/** All the warnings of a series: its own, and those of its backtest or search. */
export function warningsOf(
  entry: ReportSeries & { backtest?: BacktestSummary; search?: SearchSummary },
): string[] {
  const { warnings = [], backtest, search } = entry;
  const ofModels = (backtest?.models ?? []).flatMap(({ name, warnings = [] }) =>
    warnings.map((warning) => `${name}: ${warning}`),
  );
  return [...new Set([...warnings, ...(backtest?.warnings ?? []), ...ofModels, ...(search?.warnings ?? [])])];
}

/** The mean absolute value of a series' history; 0 if it has none. */
function sizeOf({ history = [] }: ReportSeries): number {
  const values = isArrayLike(history) ? history : (history?.values ?? []);
  let total = 0;
  let count = 0;
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (typeof value !== "number" || !Number.isFinite(value)) continue;
    total += Math.abs(value);
    count++;
  }
  return count > 0 ? total / count : 0;
}

interface Offer<Entry> {
  entry: Entry;
  order: number;
  size: number;
}

/** Puts an offer in a list of the `limit` largest. */
function keepLargest<Entry>(largest: Offer<Entry>[], offer: Offer<Entry>, limit: number): void {
  const smaller = largest.findIndex(({ size }) => size < offer.size);
  largest.splice(smaller < 0 ? largest.length : smaller, 0, offer);
  if (largest.length > limit) largest.pop();
}

/**
 * Collects results for a report in constant memory. It keeps 24 series: the 6 largest that have
 * warnings, and the largest of the rest, by the mean absolute value of their history.
 * @example
 * const collector = createReportCollector<ForecastReportSeries>();
 * for (const entry of entries) collector.add(entry);
 * renderForecastReport({ title: "Sales", ...collector.results() });
 */
export function createReportCollector<Entry extends ReportSeries>(): ReportCollector<Entry> {
  const largest: Offer<Entry>[] = [];
  const largestWarned: Offer<Entry>[] = [];
  const failures: ReportFailure[] = [];
  const notices: { order: number; id: string; message: string }[] = [];
  const seen = { series: 0, warned: 0, failures: 0 };

  return {
    add(entry) {
      if (!isRecord(entry) || typeof entry.id !== "string") {
        throw invalidOption("A series of a report", "an object whose `id` is text", entry);
      }
      const offer = { entry, order: seen.series++, size: sizeOf(entry) };
      keepLargest(largest, offer, MAX_SERIES);
      const warnings = warningsOf(entry);
      if (warnings.length === 0) return;
      seen.warned++;
      keepLargest(largestWarned, offer, WARNED_PLACES);
      if (notices.length < MAX_LISTED + MAX_SERIES) {
        notices.push({ order: offer.order, id: entry.id, message: warnings.join(" ") });
      }
    },

    fail(id, message) {
      if (seen.failures++ < MAX_LISTED) failures.push({ id, message });
    },

    results() {
      const kept = [...new Set([...largestWarned, ...largest])]
        .slice(0, MAX_SERIES)
        .sort((a, b) => a.order - b.order);
      const series = kept.map(({ entry }) => entry);
      const warnings = notices
        .filter((notice) => !kept.some(({ order }) => order === notice.order))
        .slice(0, MAX_LISTED)
        .map(({ id, message }) => ({ id, message }));
      return {
        series,
        failures: [...failures],
        omitted: {
          series: seen.series - series.length,
          warned: seen.warned - series.filter((entry) => warningsOf(entry).length > 0).length,
          warnings,
          failures: seen.failures - failures.length,
        },
      };
    },
  };
}

/** Cuts a report's series down to those it shows, counting any that a collector dropped before. */
export function selectResults<Entry extends ReportSeries>(
  given: ReportResults<Entry>,
): Required<ReportResults<Entry>> {
  if (!Array.isArray(given.series)) throw invalidOption("A report's series", "an array", given.series);
  const collector = createReportCollector<Entry>();
  for (const entry of given.series) collector.add(entry);
  for (const { id, message } of given.failures ?? []) collector.fail(id, message);
  const { series, failures, omitted } = collector.results();
  const earlier = given.omitted ?? { series: 0, warned: 0, warnings: [], failures: 0 };
  return {
    series,
    failures,
    omitted: {
      series: omitted.series + earlier.series,
      warned: omitted.warned + earlier.warned,
      warnings: [...earlier.warnings, ...omitted.warnings].slice(0, MAX_LISTED),
      failures: omitted.failures + earlier.failures,
    },
  };
}
