import { Forecast } from "pathcast";
import type { ForecastResult } from "./messages";

/** A forecast that the worker has summarized, since millions of samples would hold the page up. */
export class ReceivedForecast extends Forecast {
  readonly #result: ForecastResult;

  constructor(result: ForecastResult) {
    super(result.parts);
    this.#result = result;
  }

  override mean(): Float64Array {
    return this.#result.mean.slice();
  }

  override quantile(probability: number): Float64Array {
    return this.#result.quantiles.get(probability)?.slice() ?? super.quantile(probability);
  }
}
