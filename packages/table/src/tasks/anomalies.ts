import type { Anomaly } from "@pathcast/auto";
import { checkBoolean, checkOptions } from "@pathcast/core/kit";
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
export interface AnomaliesTask extends ModelSettings {
  /** Tells the tasks apart. */
  kind: "anomalies";
}

/** One series' anomalies. */
export interface SeriesAnomalies extends ModelFacts {
  /** Oldest first. */
  anomalies: Anomaly[];
}

export function prepareAnomalies(task: AnomaliesTask): PreparedTask<SeriesAnomalies> {
  checkOptions("An anomalies task", task, ["kind", ...MODEL_SETTINGS]);
  if (task.save !== undefined) checkBoolean("save", task.save);
  return {
    checkOptions: () => checkModelSettings(task, "anomalies"),
    perform(item) {
      const model = asDefault(modelOf(item, task, EVERY_MODEL), "anomalies");
      return { ...factsOf(model, item.save ?? task.save), anomalies: model.anomalies() };
    },
  };
}
