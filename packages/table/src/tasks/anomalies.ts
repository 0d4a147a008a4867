import type { Anomaly, AnomalyOptions, Incident } from "@pathcast/auto";
import { checkBoolean, checkOptions, sensitivityWidth } from "@pathcast/core/kit";
import { EVERY_MODEL } from "./every-model";
import type { PreparedTask } from "./item";
import {
  asDefault,
  checkModelSettings,
  factsOf,
  MODEL_SETTINGS,
  type ModelFacts,
  type ModelSettings,
  modelOf,
} from "./model";

/** Finds the rows of each series that lie far from what the default model expected. */
export interface AnomaliesTask extends ModelSettings, AnomalyOptions {
  /** Tells the tasks apart. */
  kind: "anomalies";
  /** Gives `incidents` in place of the anomalies. */
  incidents?: boolean;
}

/** One series' anomalies. */
export interface SeriesAnomalies extends ModelFacts {
  /** Oldest first. */
  anomalies: Anomaly[];
  /** Oldest first, if the task asked for them. */
  incidents?: Incident[];
}

export function prepareAnomalies(task: AnomaliesTask): PreparedTask<SeriesAnomalies> {
  checkOptions("An anomalies task", task, ["kind", "sensitivity", "incidents", ...MODEL_SETTINGS]);
  if (task.save !== undefined) checkBoolean("save", task.save);
  const { sensitivity, incidents = false } = task;
  checkBoolean("incidents", incidents);
  sensitivityWidth(sensitivity);
  return {
    checkOptions: () => checkModelSettings(task, "anomalies"),
    perform(item) {
      const model = asDefault(modelOf(item, task, EVERY_MODEL), "anomalies");
      const facts = factsOf(model, item.save ?? task.save);
      return incidents
        ? { ...facts, anomalies: [], incidents: model.incidents({ sensitivity }) }
        : { ...facts, anomalies: model.anomalies({ sensitivity }) };
    },
  };
}
