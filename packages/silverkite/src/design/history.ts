import type { LagTerm } from "./lags";

/**
 * The values that lags read, less the first value. So a lag that reaches before the first row reads 0,
 * and a large offset costs the running totals no digits.
 */
export class History {
  readonly #first: number;
  readonly #values: number[] = [];
  readonly #totals = [0];

  constructor(values: Float64Array) {
    this.#first = values[0];
    for (const value of values) this.push(value);
  }

  get length(): number {
    return this.#values.length;
  }

  push(value: number): void {
    this.#totals.push(this.#totals[this.length] + (value - this.#first));
    this.#values.push(value - this.#first);
  }

  average(term: LagTerm, row: number): number {
    if (Array.isArray(term)) {
      return term.reduce((total, lag) => total + (lag > row ? 0 : this.#values[row - lag]), 0) / term.length;
    }
    const totalThrough = (lag: number) => this.#totals[Math.max(0, row - lag + 1)];
    return (totalThrough(term.from) - totalThrough(term.to)) / (term.to - term.from);
  }
}
