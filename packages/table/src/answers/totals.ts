import { Forecast, type RegularSeries } from "@pathcast/core";
import { counted, daysPerRow } from "@pathcast/core/kit";
import { type Span, spansAhead } from "./periods";
import type { TotalsPeriod } from "./question";

/** A forecast added up by period. */
export interface Totals {
  /** A step for each period. */
  forecast: Forecast;
  /** What the first period already held, which its paths include. */
  observed: number;
  /** Adds up any other values of the forecast's steps by the same periods. */
  sum(values: Float64Array): Float64Array;
  warnings: string[];
}

/** The totals of the periods that a forecast finishes; undefined if it finishes none. */
export function totalsOf(
  forecast: Forecast,
  history: RegularSeries,
  period: TotalsPeriod,
): Totals | undefined {
  const rows = history.values.length;
  const { horizon, samples } = forecast;
  const spans =
    period === "all"
      ? [{ start: forecast.times?.[0] ?? "", from: rows, to: rows + horizon }]
      : spansAhead(history, horizon, period).filter(({ to }) => to <= rows + horizon);
  if (spans.length === 0) return undefined;

  const steps = spans.map(({ from, to }) => [Math.max(0, from - rows), to - rows]);
  const past = history.values.subarray(Math.max(0, spans[0].from));
  const observed = sumOf(past);
  const paths = new Float64Array(spans.length * samples);
  for (const [index, [from, to]] of steps.entries()) paths.set(forecast.sum(from, to).paths, index * samples);
  for (let path = 0; path < samples; path++) paths[path] += observed;
  const times = forecast.times && spans.map(({ start }) => start);
  return {
    forecast: new Forecast({ paths, horizon: spans.length, times }),
    observed,
    sum: (values) => Float64Array.from(steps, ([from, to]) => sumOf(values.subarray(from, to))),
    warnings: period === "all" ? [] : caveats(history, past, spans[0], period),
  };
}

function sumOf(values: Float64Array): number {
  return values.reduce((total, value) => total + (value || 0), 0);
}

function caveats(
  { calendar }: RegularSeries,
  past: Float64Array,
  first: Span,
  period: TotalsPeriod,
): string[] {
  const warnings: string[] = [];
  const missing = past.filter(Number.isNaN).length + Math.max(0, -first.from);
  if (missing > 0) {
    warnings.push(
      `The total of the ${period} from ${first.start} lacks ${counted(missing, "past row")} without a value.`,
    );
  }
  const days = calendar && ["day", "week"].includes(calendar.unit) ? daysPerRow(calendar) : 1;
  if (days > 1 && !(days === 7 && period === "week")) {
    warnings.push(`A row covers ${days} days, and counts whole in the ${period} of its date.`);
  }
  return warnings;
}
