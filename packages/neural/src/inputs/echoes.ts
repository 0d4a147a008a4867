import { Few, meanBefore } from "./averages";
import type { Baseline } from "./baseline";

/** Earlier rows at the phase of a step, newest first: as they were, and moved to the present level in four ways. */
export class Echoes {
  zeros = 0;
  readonly values = new Few();
  /** By the rise of the level since then. */
  readonly levelled = new Few();
  /** By the rise since as many cycles before the last row: of that row, and of the cycle that ends there. */
  readonly fromRow = new Few();
  readonly fromCycle = new Few();
  /** By the growth of the last few rows since then. */
  readonly scaled = new Few();
  private readonly all = [this.values, this.levelled, this.fromRow, this.fromCycle, this.scaled];

  gather({ window, levels, totals, changes }: Baseline, target: number, period: number, most: number): void {
    const { rows, seen, cycle, zero } = window;
    const { length } = rows;
    const { values, levelled, fromRow, fromCycle, scaled } = this;
    for (const few of this.all) few.clear();
    this.zeros = 0;
    if (period <= 1) return;
    const level = meanBefore(totals, length, cycle);
    const width = Math.min(4, Math.ceil(cycle / 4));
    // This keeps the ratio of two heights steady where they are near 0.
    const cushion = changes[0] + 1e-3;
    const height = Math.max(0, meanBefore(totals, length, width) - zero) + cushion;
    const nearest = Math.max(1, Math.ceil((target - length + 0.501) / period));
    for (let cycles = nearest; values.count < most && cycles < nearest + 2 * most; cycles++) {
      const lag = Math.round(cycles * period);
      const row = target - lag;
      if (row < 0) break;
      if (!seen[row]) continue;
      const value = rows[row];
      values.add(value);
      const moved = value - levels[row] + level;
      levelled.add(moved);
      this.zeros += +(value === zero);
      // Only the latest seven of these are offered, and five of those after them.
      if (values.count <= 7) fromRow.add(lag < length ? value - rows[length - 1 - lag] : moved);
      if (values.count > 5) continue;
      fromCycle.add(lag + cycle <= length ? value - meanBefore(totals, length - lag, cycle) + level : moved);
      if (window.hasHeight && lag < length) {
        const earlier = Math.max(0, meanBefore(totals, length - lag, width) - zero) + cushion;
        scaled.add(zero + ((value - zero) * height) / earlier);
      } else scaled.add(moved);
    }
  }
}
