import { type KernelMemory, lazyKernel, reserveDoubles } from "@pathcast/core/kit";
import type { ThreedxAlphas } from "./alphas";
import { reachablePeriod } from "./decay";
import { KERNEL_HEX } from "./kernel.generated";
import type { Scoring } from "./scoring";
import { scratch } from "./scratch";

/** The exports of assembly/index.ts, which also describes the memory. */
export interface Kernel {
  memory: KernelMemory;
  prepare(rows: number, period: number, scoredRows: number, hasGaps: boolean): number;
  predictPair(...alphas: [number, number, number, number, number, number]): void;
}

export const loadKernel = /* @__PURE__ */ lazyKernel<Kernel>(KERNEL_HEX);

const LOSS_AT = { mae: 0, rmse: 2 };
const PREDICTIONS_AT = 4;
const RECORD_SIZE = 5;

/** Counts the series written to the kernel's memory, to notice when a user's loss has run a fit of its own. */
let uploads = 0;

/** The loss of each row of the grid, two rows at a time. */
export function scoreWithSimd(
  kernel: Kernel,
  scoring: Scoring,
  grid: readonly ThreedxAlphas[],
): Float64Array {
  const { scoredRows, fusedLoss } = scoring;
  const losses = new Float64Array(grid.length);
  let memory = upload(kernel, scoring);
  let ownUpload = uploads;
  const predictionsOf = (lane: number) => {
    const predicted = scratch(scoredRows.length);
    for (let index = 0; index < predicted.length; index++) {
      predicted[index] = memory[PREDICTIONS_AT + 2 * index + lane];
    }
    return predicted;
  };

  for (let row = 0; row < grid.length; row += 2) {
    if (ownUpload !== uploads) {
      memory = upload(kernel, scoring);
      ownUpload = uploads;
    }
    const next = Math.min(row + 1, grid.length - 1);
    const first = grid[row];
    const second = grid[next];
    kernel.predictPair(
      first.alpha,
      first.alphaSeasonal,
      first.alphaSeasonalDecay,
      second.alpha,
      second.alphaSeasonal,
      second.alphaSeasonalDecay,
    );
    if (fusedLoss) {
      losses[row] = memory[LOSS_AT[fusedLoss]];
      losses[next] = memory[LOSS_AT[fusedLoss] + 1];
    } else {
      const nextPredictions = predictionsOf(1);
      losses[row] = scoring.lossOf(predictionsOf(0));
      if (next > row) losses[next] = scoring.lossOf(nextPredictions);
    }
  }
  return losses;
}

function upload(kernel: Kernel, { values, period, scoredRows }: Scoring): Float64Array {
  uploads++;
  const rows = values.length;
  const hasGaps = values.includes(Number.NaN);
  const bytes = kernel.prepare(rows, reachablePeriod(period, rows), scoredRows.length, hasGaps) >>> 0;
  const memory = reserveDoubles(kernel.memory, bytes / 8);
  const indices = new Uint32Array(memory.buffer);
  const valuesAt = PREDICTIONS_AT + 2 * scoredRows.length;
  let record = valuesAt + 2 * rows;
  let latest = Number.NaN;
  let lowest = Infinity;
  let highest = -Infinity;
  for (let row = 0; row < rows; row++) {
    const value = values[row];
    memory[valuesAt + row] = Number.isNaN(value) ? 0 : value;
    memory[valuesAt + rows + row] = Number.isNaN(value) ? 0 : 1;
    if (Number.isNaN(value)) continue;
    if (row >= scoredRows[0]) {
      indices[2 * record] = row;
      memory[record + 1] = value;
      memory[record + 2] = lowest;
      memory[record + 3] = highest;
      memory[record + 4] = latest;
      record += RECORD_SIZE;
    }
    latest = value;
    lowest = Math.min(lowest, value);
    highest = Math.max(highest, value);
  }
  return memory;
}
