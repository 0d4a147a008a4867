// The sums behind a row of a track record.
import type { Outturn, ScoreRow } from "./types";

export class Tally {
  count = 0;
  #absoluteErrors = 0;
  #absoluteValues = 0;
  #excess = 0;
  #ranged = 0;
  #inside = 0;
  /** Over the rows that have a naive forecast. */
  #naive = { count: 0, errors: 0, ownErrors: 0 };

  /** The row must have a value and a median. */
  add(outturn: Outturn, row: number): void {
    const value = outturn.value[row];
    const error = Math.abs(outturn.median[row] - value);
    this.count++;
    this.#absoluteErrors += error;
    this.#absoluteValues += Math.abs(value);
    this.#excess += outturn.mean[row] - value;
    const inside = insideAt(outturn, row);
    if (!Number.isNaN(inside)) {
      this.#ranged++;
      this.#inside += inside;
    }
    const naiveError = naiveErrorAt(outturn, row);
    if (!Number.isNaN(naiveError)) {
      this.#naive.count++;
      this.#naive.errors += naiveError;
      this.#naive.ownErrors += error;
    }
  }

  figures(): ScoreRow {
    const naive = this.#naive;
    return {
      count: this.count,
      mae: this.#absoluteErrors / this.count,
      wape: ratio(this.#absoluteErrors, this.#absoluteValues, 0),
      bias: ratio(this.#excess, this.#absoluteValues, 0),
      ...(this.#ranged > 0 && { coverage: this.#inside / this.#ranged }),
      ...(naive.count > 0 && { versusNaive: ratio(naive.ownErrors, naive.errors, 1) }),
    };
  }
}

export function isScored({ value, median }: Outturn, row: number): boolean {
  return !Number.isNaN(value[row] + median[row]);
}

/** 1 or 0, or NaN if the row has no interval. */
export function insideAt({ value, lower, upper }: Outturn, row: number): number {
  if (!lower || !upper || Number.isNaN(lower[row] + upper[row])) return Number.NaN;
  return Number(value[row] >= lower[row] && value[row] <= upper[row]);
}

export function naiveErrorAt({ value, naive }: Outturn, row: number): number {
  return naive ? Math.abs(naive[row] - value[row]) : Number.NaN;
}

/** `ofNothing` stands for 0 over 0. */
function ratio(part: number, whole: number, ofNothing: number): number | null {
  if (whole > 0) return part / whole;
  return part === 0 ? ofNothing : null;
}
