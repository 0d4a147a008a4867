// Whether a series' faults are more than chance. The rows of one forecast err together, so they are no independent trials.
import { insideAt, isScored, naiveErrorAt } from "./tally";
import type { Outturn, ScoreRow } from "./types";

/** What may be wrong with the forecasts of a series. */
export type Fault = "high" | "low" | "narrow" | "wide" | "naive";

/** The chance of naming any series of a faultless table for a given fault, roughly. */
const FALSE_ALARM = 0.05;
/** Smaller faults are not worth naming, however sure: shares of the values, of the rows and of the naive error. */
const LEAST = { bias: 0.02, coverage: 0.1, gain: 0.05 };
/** With fewer forecasts, how they differ cannot be measured. */
const FEWEST_WINDOWS = 3;

/** The mean of a figure over the rows of some forecasts, and how sure it is. */
class MeanTest {
  #rows = { count: 0, sum: 0, squares: 0 };
  #pairs = { count: 0, squaredChanges: 0 };
  #windows = { count: 0, sums: 0, products: 0, sizes: 0 };

  /** One forecast's figures in time order, NaN where there is none. */
  add(figures: Float64Array): void {
    let [count, sum, previous] = [0, 0, Number.NaN];
    for (const figure of figures) {
      if (Number.isNaN(figure)) continue;
      count++;
      sum += figure;
      this.#rows.squares += figure * figure;
      if (count > 1) this.#pairs.squaredChanges += (figure - previous) ** 2;
      previous = figure;
    }
    if (count === 0) return;
    this.#rows.count += count;
    this.#rows.sum += sum;
    this.#pairs.count += count - 1;
    this.#windows.count++;
    this.#windows.sums += sum * sum;
    this.#windows.products += sum * count;
    this.#windows.sizes += count * count;
  }

  get mean(): number {
    return this.#rows.sum / this.#rows.count;
  }

  get hasWindows(): boolean {
    return this.#windows.count >= FEWEST_WINDOWS;
  }

  /**
   * Whether the mean is `z` standard errors from 0, both as rows that are an AR(1) and as forecasts that are clusters.
   * `leastVariance` is a row's variance by chance alone, where that is known.
   */
  differs(z: number, leastVariance = 0): boolean {
    const { mean } = this;
    const { count, squares } = this.#rows;
    if (count < FEWEST_WINDOWS) return false;
    const variance = Math.max(0, squares - count * mean * mean) / (count - 1);
    // Von Neumann's ratio. Figures that never vary show no correlation.
    const correlation = Math.max(0, 1 - this.#pairs.squaredChanges / this.#pairs.count / (2 * variance)) || 0;
    const independent = Math.max(this.#windows.count, (count * (1 - correlation)) / (1 + correlation));
    const byRows = Math.sqrt(Math.max(variance, leastVariance) / independent);
    if (!(Math.abs(mean) > studentOf(z, independent - 1) * byRows)) return false;
    if (!this.hasWindows) return true;
    const { count: windows, sums, products, sizes } = this.#windows;
    const scatter = Math.max(0, sums - 2 * mean * products + mean * mean * sizes);
    return (
      Math.abs(mean) > (studentOf(z, windows - 1) * Math.sqrt((scatter * windows) / (windows - 1))) / count
    );
  }
}

/** The quantile of Student's t that matches a normal one, to the first order. */
function studentOf(z: number, degrees: number): number {
  return z + (z ** 3 + z) / (4 * degrees);
}

/** What the forecasts of one series show. `level` is the share that their intervals should hold. */
export class Evidence {
  readonly #excess = new MeanTest();
  readonly #halfWidth = new MeanTest();
  readonly #inside = new MeanTest();
  /** A count often lies on the edge of a range that could be no narrower, so the edges do not make one too wide. */
  readonly #wellInside = new MeanTest();
  readonly #overNaive = new MeanTest();

  constructor(private readonly level: number) {}

  add(outturn: Outturn): void {
    const { value, mean, median, lower, upper } = outturn;
    const of = (figure: (row: number) => number) =>
      value.map((_, row) => (isScored(outturn, row) ? figure(row) : Number.NaN));
    this.#excess.add(of((row) => mean[row] - value[row]));
    if (lower && upper) {
      this.#halfWidth.add(of((row) => (upper[row] - lower[row]) / 2));
      this.#wellInside.add(
        of((row) => Number(lower[row] < value[row] && value[row] < upper[row]) - this.level),
      );
    }
    this.#inside.add(of((row) => insideAt(outturn, row) - this.level));
    this.#overNaive.add(
      of((row) => Math.abs(median[row] - value[row]) - (1 - LEAST.gain) * naiveErrorAt(outturn, row)),
    );
  }

  /** The more series are looked at, the more each must show. */
  faults({ bias }: ScoreRow, among: number): Fault[] {
    const z = Math.sqrt(2 * Math.log(among / FALSE_ALARM));
    const [excess, overNaive] = [this.#excess, this.#overNaive];
    // One forecast that is high all along has only missed the level, unless it missed by more than its range allowed.
    const mayBeLuck = !excess.hasWindows && Math.abs(excess.mean) <= this.#halfWidth.mean;
    const faults: Fault[] = [];
    if (Math.abs(bias ?? 1) >= LEAST.bias && !mayBeLuck && excess.differs(z))
      faults.push(excess.mean > 0 ? "high" : "low");
    const strays = (test: MeanTest, side: number) =>
      side * test.mean >= LEAST.coverage && test.differs(z, this.level * (1 - this.level));
    if (strays(this.#inside, -1)) faults.push("narrow");
    if (strays(this.#wellInside, 1)) faults.push("wide");
    if (overNaive.mean > 0 && overNaive.differs(z)) faults.push("naive");
    return faults;
  }
}
