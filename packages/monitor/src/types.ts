import type { SavedModel, Sensitivity } from "@pathcast/core";

/** The options of `monitor`. */
export interface MonitorOptions {
  /** `"high"` alerts on smaller departures, and `"low"` only on large ones. `"normal"` by default. */
  sensitivity?: Sensitivity;
  /** Whether the values are a running total that may reset, so that its rate is judged. False by default. */
  counter?: boolean;
}

/** One reading of a metric. */
export interface MonitorPoint {
  /** An ISO 8601 string, a Date, or milliseconds since 1970. The rhythm follows the clock of a string's offset, else UTC. */
  time: string | Date | number;
  value: number;
}

/**
 * Why a point alerts. `"range"`: it is outside `lower` to `upper`. `"level"`: the latest points are off together.
 * `"noise"`: they move much more or much less than usual. `"record"`: it is well beyond every value of late.
 */
export type AlertReason = "range" | "level" | "noise" | "record";

/** What a monitor makes of a point, from the points before it. */
export interface Verdict {
  expected: number;
  /** The least value that would be ordinary on its own. −Infinity while the monitor cannot tell. */
  lower: number;
  /** The greatest such value. Infinity while the monitor cannot tell. */
  upper: number;
  /** True once for an incident, on the point that opens it. */
  alert: boolean;
  /** Present with an alert. */
  reason?: AlertReason;
}

/** Watches one metric. Unlike a model, it changes with each point. */
export interface Monitor {
  /** Judges a point, and then learns from it. A point that is refused changes nothing. */
  push(point: MonitorPoint): Verdict;
  /** All that it has learnt, for `loadMonitor`. */
  toJSON(): SavedModel;
}
