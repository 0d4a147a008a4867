// Growth at a constant rate. The other members doubt every trend, and on a few years of rows no trial can overrule them.
import { type ModelState, mean, openState, saveState } from "@pathcast/core/kit";
import type { EnsembleMember, MemberModel } from "@pathcast/ensemble";
import { ramp } from "./ramp";

export const GROWTH_KIND = "steady growth";
const FORMAT_VERSION = 1;

// These were tuned on M3 and on simulated growth. The member counts on about 3% of M3's series.
const MOST_WEIGHT = 0.8;
const LEAST_ROWS = 12;
/** Its weight rises as the autocorrelation of the residuals falls between these, and as the trend's spread over theirs rises. */
const MEMORY = [0.4, 0.1] as const;
const CLARITY = [2, 4] as const;
/** It also rises with the log ratio of all the growth so far, since slight growth may as well be a line. */
const GROWTH = [0.25, 0.4] as const;
/** Residuals below this log ratio are rounding, whose pattern means nothing. */
const ROUNDING = 1e-4;

interface GrowthState extends ModelState {
  period: number;
}

/** A log-linear regression with a level for each phase. */
interface Curve {
  rate: number;
  levels: number[];
  /** Of the residuals: their standard deviation, lag-1 autocorrelation, and Schwarz's criterion. */
  noise: number;
  memory: number;
  criterion: number;
}

/** The member, if a rising series scatters around one rate of growth as plain noise would. */
export function steadyGrowthMember(values: Float64Array, period: number): EnsembleMember | undefined {
  if (values.filter((value) => value > 0).length < Math.max(LEAST_ROWS, 0.9 * values.length))
    return undefined;
  const { rate, levels, noise, memory } = (values.length >= 2 * period ? [1, period] : [1])
    .map((phases) => fitCurve(values, phases))
    .reduce((best, curve) => (curve.criterion < best.criterion ? curve : best));
  const growth = rate * values.length;
  const clarity = growth / Math.sqrt(12) / noise;
  const weight = MOST_WEIGHT * ramp(memory, ...MEMORY) * ramp(clarity, ...CLARITY) * ramp(growth, ...GROWTH);
  if (weight === 0) return undefined;
  return {
    name: GROWTH_KIND,
    weight,
    model: buildGrowth({ series: { values }, warnings: [], period: levels.length }),
  };
}

export function loadGrowth(saved: unknown): MemberModel {
  return buildGrowth(openState(saved, GROWTH_KIND, FORMAT_VERSION));
}

/** The curve is fitted anew to the rows that it has. It has no `predict`: it moves the centre, and the paths keep the other members' doubts. */
function buildGrowth(state: GrowthState): MemberModel {
  const { series, period } = state;
  const { values } = series;
  const { rate, levels, memory } = fitCurve(values, period);
  const last = values.length - 1;
  // It compounds for as long again as it has been seen to, and then goes on as a line.
  const at = (row: number) => {
    const beyond = Math.max(0, row - 2 * last);
    return Math.exp(levels[row % period] + rate * (row - beyond)) * Math.max(0, 1 + rate * beyond);
  };
  // Where later rows have left the curve, the residuals have memory, and the forecast starts from the last.
  const departure = values[last] / at(last) - 1 || 0;
  return {
    kind: GROWTH_KIND,
    fitted: values.map((_, row) => at(row)),
    pointForecast: ({ horizon }) =>
      new Float64Array(horizon).map(
        (_, step) => at(last + step + 1) * (1 + departure * Math.max(0, memory) ** (step + 1)),
      ),
    update: (more) =>
      buildGrowth({
        ...state,
        series: { values: Float64Array.from([...values, ...Array.from(more.values, Number)]) },
      }),
    toJSON: () => saveState(GROWTH_KIND, FORMAT_VERSION, state),
  };
}

/** Rows that are missing or not above 0 are left out. A phase without any row has NaN for its level. */
function fitCurve(values: Float64Array, period: number): Curve {
  const logs = values.map((value) => (value > 0 ? Math.log(value) : Number.NaN));
  const rows = Array.from(logs.keys()).filter((row) => !Number.isNaN(logs[row]));
  const phases = Array.from({ length: period }, (_, phase) => rows.filter((row) => row % period === phase));
  const middles = phases.map((own) => mean(own));
  const means = phases.map((own) => mean(own.map((row) => logs[row])));
  const offset = (row: number) => row - middles[row % period];
  const rate = mean(rows.map((row) => offset(row) * logs[row])) / mean(rows.map((row) => offset(row) ** 2));
  const levels = means.map((level, phase) => level - rate * middles[phase]);
  const residuals = rows.map((row) => logs[row] - levels[row % period] - rate * row);
  const variance = mean(residuals.map((residual) => residual ** 2)) + ROUNDING ** 2;
  const changes = residuals.map((residual, index) => (residual - (residuals[index - 1] ?? residual)) ** 2);
  return {
    rate,
    levels,
    noise: Math.sqrt((variance * rows.length) / (rows.length - period - 1)),
    memory: 1 - (mean(changes) / 2 + ROUNDING ** 2) / variance,
    criterion: levels.some(Number.isNaN)
      ? Infinity
      : rows.length * Math.log(variance) + period * Math.log(rows.length),
  };
}
