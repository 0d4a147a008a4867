import type { Bounds } from "../bounds";
import type { Placed } from "../types";
import type { Summary } from "./summary";

/** A member's forecast, whose paths are changed in place. */
export interface Leaf {
  member: Placed;
  bounds: Bounds;
  paths: Float64Array;
  summary: Summary;
}

/** What a total's own model expects of the sum of some leaves. */
export interface Target {
  /** Indices of the leaves. */
  leaves: readonly number[];
  summary: Summary;
}
