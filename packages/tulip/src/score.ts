import { MAD_SCALE, quantileInPlace } from "@pathcast/core/kit";
import type { Contest } from "./contest";
import type { TulipFamily } from "./options";
import { type TulipParams, unpackRow } from "./params";
import { smooth, type Workspace } from "./recursion";
import { deviationInPlace } from "./spread";

/** One row of the grid under one family, in the units of the series. */
export interface Score {
  row: number;
  params: TulipParams;
  family: TulipFamily;
  sigma: number;
  anomalies: readonly number[];
  /** −∞ if the row is skipped. */
  logJoint: number;
}

/** The log density at 0 of each family with scale 1: 1/√(2π), 8/(3π√5) and 1/π. */
const LOG_PEAK = { norm: -0.9189385332046728, student: -0.9686195890547242, cauchy: -1.1447298858494002 };

const SKIPPED = { sigma: 0, logDensity: -Infinity };

/** The indices of all the rows in a contest. */
export function allRows({ field, fixedField }: Contest): number[] {
  return Array.from({ length: field.rowLogPriors.length + (fixedField ? 1 : 0) }, (_, row) => row);
}

/** The log joint density of the series and each of `rows` under each family, ordered by row and then family. */
export function scoreRows(
  contest: Contest,
  rows: readonly number[],
  families: readonly TulipFamily[],
): Score[] {
  const { observedRows, unit, fixedField } = contest;
  const workspace = { errors: new Float64Array(observedRows), scratch: new Float64Array(observedRows) };
  // Back in the series' units, each error's density shrinks by the unit, and that of σ² by its square.
  const logUnits = (observedRows + 2) * Math.log(unit);
  return rows.flatMap((row) => {
    const isFixed = fixedField && row === contest.field.rowLogPriors.length;
    const [field, index] = isFixed ? [fixedField, 0] : [contest.field, row];
    const params = unpackRow(field.grid, index);
    const { anomalies, finite } = smooth(field.course, params, workspace);
    const logPrior = field.rowLogPriors[index] + contest.anomalyLogPriors[anomalies.length] - logUnits;
    const squares = sumOfSquares(workspace.errors);
    return families.map((family) => {
      const { sigma, logDensity } =
        finite && squares < Infinity ? scoreErrors(contest, workspace, squares, family) : SKIPPED;
      const logJoint = logPrior + logDensity;
      return {
        row,
        params,
        family,
        sigma: sigma * unit,
        anomalies,
        logJoint: logJoint < Infinity ? logJoint : -Infinity,
      };
    });
  });
}

/** A family's scale, and the log density of the errors plus that of σ² under its prior. */
function scoreErrors(contest: Contest, { errors, scratch }: Workspace, squares: number, family: TulipFamily) {
  const count = errors.length;
  const { shape, scale, logFactor } = contest.variancePrior;
  const logPriorOf = (variance: number) => logFactor - (shape + 1) * Math.log(variance) - scale / variance;
  const variance = (shape * scale + count * squares) / (2 * (shape + count) * (shape + count / 2));
  const logPeak = (sigma: number) => count * (LOG_PEAK[family] - Math.log(sigma));
  if (family === "norm") {
    const sigma = Math.sqrt(variance);
    return { sigma, logDensity: logPriorOf(variance) + logPeak(sigma) - squares / (2 * variance) };
  }

  scratch.set(errors);
  const isStudent = family === "student";
  const sigma = isStudent
    ? MAD_SCALE * deviationInPlace(scratch).deviation
    : (quantileInPlace(scratch, 0.75) - quantileInPlace(scratch, 0.25)) / 2;
  if (!(sigma > contest.field.course.negligible)) return SKIPPED;
  const logDensity = isStudent
    ? logPriorOf(variance) - 3 * sumOfLogs(errors, 1 / (5 * sigma * sigma))
    : logPriorOf(sigma * sigma) - sumOfLogs(errors, 1 / (sigma * sigma));
  return { sigma, logDensity: logDensity + logPeak(sigma) };
}

function sumOfSquares(errors: Float64Array): number {
  let total = 0;
  for (let index = 0; index < errors.length; index++) total += errors[index] * errors[index];
  return total;
}

/** Σ log(1 + weight·e²), as the logarithms of a few long products. */
function sumOfLogs(errors: Float64Array, weight: number): number {
  let total = 0;
  let product = 1;
  for (let index = 0; index < errors.length; index++) {
    product *= 1 + weight * errors[index] * errors[index];
    if (product < 1e100) continue;
    total += Math.log(product);
    product = 1;
  }
  return total + Math.log(product);
}
