import { findEpisodes, summarise } from "./anomalies";
import { explain } from "./explain";
import type { Subject } from "./subject";
import type { Explainable } from "./types";

/** The methods of a model. Nothing is worked out until one is called. */
export function explainable(subject: () => Subject): Explainable {
  return {
    explain: (options) => explain(subject(), options),
    anomalies: (options) =>
      findEpisodes(subject(), "anomalies", options).flatMap(({ anomalies }) => anomalies),
    incidents: (options) => findEpisodes(subject(), "incidents", options).map(summarise),
  };
}
