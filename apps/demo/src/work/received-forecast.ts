import { Forecast } from "pathcast";
import type { ForecastResult } from "./messages";

/** A forecast whose quantiles were found in the worker, since millions of samples would hold the page up. */
export class ReceivedForecast extends Forecast {
  readonly #known: ForecastResult["quantiles"];

  constructor({ parts, quantiles }: ForecastResult) {
    super(parts);
    this.#known = quantiles;
  }

  override quantile(probability: number): Float64Array {
    return this.#known.get(probability)?.slice() ?? super.quantile(probability);
  }
}
