import { checkInteger, checkNumber, checkOptions, invalidOption, isArrayLike } from "./checks";
import { isBranded } from "./errors";
import { mean } from "./math/statistics";
import { stepQuantiles } from "./math/step-quantiles";

/** What a `Forecast` is made from, for a model of your own. */
export interface ForecastParts {
  /** `horizon` × `samples` finite numbers, a step's samples side by side. A Float64Array is not copied. */
  paths: ArrayLike<number>;
  horizon: number;
  /** One ISO 8601 time per step. */
  times?: readonly string[];
}

const BRAND = /* @__PURE__ */ Symbol.for("pathcast.forecast");

/** Each forecast's partly ordered samples, kept from one quantile to the next. */
const quantileFinders = /* @__PURE__ */ new WeakMap<Forecast, (probability: number) => Float64Array>();

/** Equally likely futures of a series. Indices are 0-based and ranges half-open. */
export class Forecast {
  /** The number of steps ahead. */
  readonly horizon: number;
  /** The number of paths. */
  readonly samples: number;
  /** Path j's value at step i is `paths[i * samples + j]`. Treat it as read-only. */
  readonly paths: Float64Array;
  /** Each step's time in ISO 8601, if the series had times. A total has the time of its first step. */
  readonly times: readonly string[] | undefined;

  constructor(parts: ForecastParts) {
    const { paths, horizon, times } = checkOptions("Forecast", parts, ["paths", "horizon", "times"]);
    this.horizon = checkInteger("horizon", horizon, { min: 1 });
    if (!isArrayLike(paths) || paths.length === 0 || paths.length % horizon !== 0) {
      throw invalidOption("paths", `an array with as many samples for each of the ${horizon} steps`, paths);
    }
    for (let index = 0; index < paths.length; index++) {
      if (!Number.isFinite(paths[index]))
        throw invalidOption(`paths[${index}]`, "a finite number", paths[index]);
    }
    if (times !== undefined && times?.length !== horizon) {
      throw invalidOption("times", `an array of ${horizon} times`, times);
    }
    this.samples = paths.length / horizon;
    this.paths = paths instanceof Float64Array ? paths : Float64Array.from(paths);
    this.times = times;
    Object.freeze(Object.defineProperty(this, BRAND, { value: true }));
  }

  /** Also true for a forecast from another installed copy of this package. */
  static [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass must not claim every Forecast
    return isBranded(value, BRAND, this, Forecast);
  }

  /** A copy of one step's samples. */
  step(index: number): Float64Array {
    return view(this, checkInteger("step", index, { min: 0, max: this.horizon - 1 })).slice();
  }

  /** A copy of one path, with a value per step. */
  path(index: number): Float64Array {
    checkInteger("path", index, { min: 0, max: this.samples - 1 });
    return perStep(this, (samples) => samples[index]);
  }

  /** The mean of each step. */
  mean(): Float64Array {
    return perStep(this, mean);
  }

  /** The median of each step. */
  median(): Float64Array {
    return this.quantile(0.5);
  }

  /** Each step's quantile, interpolated between samples as R's type 7. */
  quantile(probability: number): Float64Array {
    checkNumber("A quantile's probability", probability, { min: 0, max: 1 });
    const quantileAt = quantileFinders.get(this) ?? stepQuantiles(this.paths, this.samples);
    quantileFinders.set(this, quantileAt);
    return quantileAt(probability);
  }

  /** The central interval that holds the share `level`, such as 0.8, of each step's samples. */
  interval(level: number): { lower: Float64Array; upper: Float64Array } {
    checkNumber("An interval's level", level, { min: 0, max: 1 });
    // Rounded so that interval(0.8) is exactly quantile(0.1) and quantile(0.9).
    const at = (probability: number) => this.quantile(Number(probability.toFixed(15)));
    return { lower: at((1 - level) / 2), upper: at((1 + level) / 2) };
  }

  /** For each step, the share of paths strictly above `threshold`. */
  probabilityAbove(threshold: number): Float64Array {
    checkNumber("threshold", threshold);
    return perStep(
      this,
      (samples) => samples.reduce((count, sample) => count + Number(sample > threshold), 0) / this.samples,
    );
  }

  /**
   * The total of steps `from` to `to` − 1, as a forecast of one step.
   * @example forecast.sum(3, 6).quantile(0.95)[0]
   */
  sum(from = 0, to: number = this.horizon): Forecast {
    checkInteger("The start of a sum", from, { min: 0, max: this.horizon - 1 });
    checkInteger("The end of a sum", to, { min: from + 1, max: this.horizon });
    return totals(this, from, to - from, 1);
  }

  /** Totals over blocks of `size` steps. `size` must divide the horizon, so that no block is short. */
  aggregate(size: number): Forecast {
    if (this.horizon % checkInteger("The size of a block", size, { min: 1 }) !== 0) {
      const expected = `a divisor of the horizon, ${this.horizon} (sum(from, to) totals any other range)`;
      throw invalidOption("The size of a block", expected, size);
    }
    return totals(this, 0, size, this.horizon / size);
  }

  /** Each path's running total. */
  cumulative(): Forecast {
    const paths = this.paths.slice();
    for (let index = this.samples; index < paths.length; index++) paths[index] += paths[index - this.samples];
    return new Forecast({ paths, horizon: this.horizon, times: this.times });
  }
}

// Forecast has no private members: with any, TypeScript would refuse one from another copy of this package.

function view({ paths, samples }: Forecast, step: number): Float64Array {
  return paths.subarray(step * samples, (step + 1) * samples);
}

function perStep(forecast: Forecast, summarize: (samples: Float64Array) => number): Float64Array {
  return new Float64Array(forecast.horizon).map((_, step) => summarize(view(forecast, step)));
}

function totals(forecast: Forecast, from: number, size: number, blocks: number): Forecast {
  const paths = new Float64Array(blocks * forecast.samples);
  for (let offset = 0; offset < size * blocks; offset++) {
    const samples = view(forecast, from + offset);
    const start = Math.floor(offset / size) * samples.length;
    for (let path = 0; path < samples.length; path++) paths[start + path] += samples[path];
  }
  const times = forecast.times?.slice(from, from + size * blocks).filter((_, offset) => offset % size === 0);
  return new Forecast({ paths, horizon: blocks, times });
}
