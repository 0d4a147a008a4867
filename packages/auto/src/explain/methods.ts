import { findAnomalies } from "./anomalies";
import { explain } from "./explain";
import type { Subject } from "./subject";
import type { Explainable } from "./types";

/** The methods of a model. Nothing is worked out until one is called. */
export function explainable(subject: () => Subject): Explainable {
  return {
    explain: (options) => explain(subject(), options),
    anomalies: () => findAnomalies(subject()),
  };
}
