import type { PointForecastOptions, RegularSeries } from "@pathcast/core";
import { type Effect, type Layer, type Layout, putBackEffects } from "@pathcast/effects";
import type { Limits } from "../auto/bounds";

/** What explanations and anomalies need of a model. */
export interface Subject {
  series: RegularSeries;
  effects: readonly Effect[];
  /** The seasons' lengths in rows, shortest first. */
  periods: readonly number[];
  /** The least and the most that a value can be. */
  limits: Limits;
  pointForecast(options: PointForecastOptions): Float64Array;
}

/** The values with some of a layout's layers put back, and no closure. */
export function withLayers(layout: Layout, layers: Layer[], values: Float64Array): Float64Array {
  return putBackEffects({ ...layout, layers, closed: new Uint8Array(values.length) }, values);
}
