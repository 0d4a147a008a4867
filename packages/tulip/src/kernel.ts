import { type KernelMemory, lazyKernel, reserveDoubles } from "@pathcast/core/kit";
import type { Contest } from "./contest";
import { KERNEL_HEX } from "./kernel.generated";
import type { TulipFamily } from "./options";
import type { Course } from "./recursion";
import type { RepeatedMedian } from "./robust-line";

/** The exports of assembly/index.ts. Arrays are passed as byte addresses. */
interface Kernel {
  memory: KernelMemory;
  freeMemory(): number;
  repeatedMedian(times: number, values: number, count: number, spare: number): number;
  setSeries(values: number, kinds: number, rows: number, budget: number, negligible: number): void;
  setStart(level: number, trend: number, season: number, period: number, multiplicative: boolean): void;
  setWorkspace(start: number): number;
  setFamilies(normal: boolean, student: boolean, cauchy: boolean): void;
  setErrorModel(observedRows: number, shape: number, scale: number): void;
  scoreGrid(
    grid: number,
    size: number,
    priors: number,
    anomalies: number,
    margin: number,
    scores: number,
  ): number;
}

export const loadKernel = /* @__PURE__ */ lazyKernel<Kernel>(KERNEL_HEX);

const DOUBLE_BYTES = 8;
/** Rows this close to the kernel's best are scored again. Its sums round differently, but by far less. */
const MARGIN_PER_OBSERVATION = 1e-8;
/** The codes of assembly/recursion.ts. An ordinary row is 0. */
const ROW_KINDS = { missing: 1, knownAnomaly: 2, candidate: 3, recentCandidate: 4 };

/** Copies arrays into the kernel, one after another. Gives each one's address, and then where they end. */
function uploadArrays(kernel: Kernel, arrays: Float64Array[], spareDoubles = 0): number[] {
  const starts = [kernel.freeMemory() / DOUBLE_BYTES];
  for (const [index, array] of arrays.entries()) starts.push(starts[index] + array.length);
  const memory = reserveDoubles(kernel.memory, starts[arrays.length] + spareDoubles);
  for (const [index, array] of arrays.entries()) memory.set(array, starts[index]);
  return starts.map((start) => start * DOUBLE_BYTES);
}

export function kernelSlope(kernel: Kernel): RepeatedMedian {
  return (times, values) => {
    const [timesAt, valuesAt, spare] = uploadArrays(kernel, [times, values], 3 * values.length + 4);
    return kernel.repeatedMedian(timesAt, valuesAt, values.length, spare);
  };
}

/** The rows that can win, in order: the grid's best, any within rounding of it, and the fixed fit. */
export function shortlistRows(kernel: Kernel, contest: Contest, families: readonly TulipFamily[]): number[] {
  const { observedRows, variancePrior } = contest;
  const { course, grid, rowLogPriors } = contest.field;
  const { values, start } = course;
  const size = rowLogPriors.length;
  const [valuesAt, kindsAt, seasonAt, gridAt, priorsAt, anomaliesAt, scoresAt] = uploadArrays(kernel, [
    values,
    rowKinds(course),
    start.season,
    grid,
    rowLogPriors,
    contest.anomalyLogPriors,
  ]);
  kernel.setSeries(valuesAt, kindsAt, values.length, course.cleaning.budget, course.negligible);
  kernel.setStart(start.level, start.trend, seasonAt, start.season.length, course.multiplicative);
  kernel.setFamilies(families.includes("norm"), families.includes("student"), families.includes("cauchy"));
  kernel.setErrorModel(observedRows, variancePrior.shape, variancePrior.scale);
  const end = kernel.setWorkspace(scoresAt + size * DOUBLE_BYTES) >>> 0;
  const scores = reserveDoubles(kernel.memory, end / DOUBLE_BYTES).subarray(scoresAt / DOUBLE_BYTES);

  const margin = MARGIN_PER_OBSERVATION * observedRows;
  const best = kernel.scoreGrid(gridAt, size, priorsAt, anomaliesAt, margin, scoresAt);
  if (!Number.isFinite(best)) return [];
  const rows: number[] = [];
  for (let row = 0; row < size; row++) if (scores[row] >= best - margin) rows.push(row);
  return contest.fixedField ? [...rows, size] : rows;
}

function rowKinds({ values, cleaning }: Course): Float64Array {
  const kinds = values.map((value) => (Number.isNaN(value) ? ROW_KINDS.missing : 0));
  for (const row of cleaning.known) kinds[row] = ROW_KINDS.knownAnomaly;
  for (const row of cleaning.candidates) {
    kinds[row] = row >= cleaning.recentFrom ? ROW_KINDS.recentCandidate : ROW_KINDS.candidate;
  }
  return kinds;
}
