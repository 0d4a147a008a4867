import { checkChoice, invalidOption, isRecord } from "@pathcast/core/kit";
import type { BatchItem } from "../types";
import { type ForecastTask, prepareForecast, type SeriesForecast } from "./forecast";

/** What to do with each series. It is plain data, never code, so that it can go to another machine. */
export type BatchTask = ForecastTask;

/** What a task gives for one series. */
export type BatchValue<Task extends BatchTask> = { forecast: SeriesForecast }[Task["kind"]];

/** Checks a task, and gives the function that does it for one series. */
export function prepareTask(task: BatchTask): (item: BatchItem) => unknown {
  if (!isRecord(task)) throw invalidOption("A task", "an object with a kind", task);
  checkChoice("A task's kind", task.kind, ["forecast"]);
  return prepareForecast(task);
}
