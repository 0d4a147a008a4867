import type { Effect } from "@pathcast/effects";

/** The places in a day at which a series is ever open. The remainder has rows for those alone, end to end. */
export interface OpenHours {
  period: number;
  phases: number[];
}

/** Shorter cycles are weeks or years, whose few closed rows do no harm as gaps. */
const LEAST_PERIOD = 20;
const LEAST_OPEN_ROWS = 3;

/** Long gaps every night would hide from a forecaster how one day leads to the next. */
export function openHoursOf(effects: readonly Effect[], [period]: readonly number[]): OpenHours | undefined {
  for (const effect of effects) {
    if (!("phases" in effect && effect.period === period && effect.since === 0 && period >= LEAST_PERIOD))
      continue;
    const phases = Array.from({ length: period }, (_, phase) => phase).filter(
      (phase) => !effect.phases.includes(phase),
    );
    if (phases.length >= LEAST_OPEN_ROWS) return { period, phases };
  }
  return undefined;
}

/** How many of the rows before `row` are open: the index in the remainder of that row, or of the next open one. */
export function openRowsBefore(hours: OpenHours | undefined, row: number): number {
  if (!hours) return row;
  const { period, phases } = hours;
  return Math.floor(row / period) * phases.length + phases.filter((phase) => phase < row % period).length;
}

/** The open ones of a series' values. */
export function packRows(hours: OpenHours | undefined, values: Float64Array): Float64Array {
  return hours ? values.filter((_, row) => hours.phases.includes(row % hours.period)) : values;
}

/** Lengths of seasons in the remainder's rows, and the way back. */
export function packPeriods(hours: OpenHours | undefined, periods: readonly number[]): number[] {
  return periods.map((period) => (hours ? (period * hours.phases.length) / hours.period : period));
}

export function unpackPeriods(hours: OpenHours | undefined, periods: readonly number[]): readonly number[] {
  return hours
    ? Object.freeze(periods.map((period) => (period * hours.period) / hours.phases.length))
    : periods;
}
