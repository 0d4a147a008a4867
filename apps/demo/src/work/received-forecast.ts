import { Forecast } from "pathcast";
import type { View } from "./messages";

/** A forecast that the worker has summarized, since millions of samples would hold the page up. */
export class ReceivedForecast extends Forecast {
  readonly #view: View;

  constructor(view: View) {
    super(view.paths);
    this.#view = view;
  }

  override mean(): Float64Array {
    return this.#view.mean.slice();
  }

  override quantile(probability: number): Float64Array {
    return this.#view.quantiles.get(probability)?.slice() ?? super.quantile(probability);
  }
}
