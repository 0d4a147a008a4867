import { invalidOption, isRecord } from "@pathcast/core/kit";
import { isTaskFault, toFailure } from "./tasks/blame";
import { checkItem } from "./tasks/item";
import { type BatchTask, prepareTask } from "./tasks/task";
import type { BatchItem, Outcome, SeriesFailure } from "./types";
import { fromWire, toWire } from "./wire";

/** An outcome for each item of a request, or the reason that the task suits none. */
export type Reply = { outcomes: Outcome<unknown>[]; refusal?: undefined } | { refusal: SeriesFailure };

/**
 * Answers one request, which is a task and some items. Every way of running a batch ends here, so
 * all give the same results. The request may come from Redis, so nothing in it is taken on trust.
 */
export async function compute(request: string, betweenItems?: () => Promise<void>): Promise<string> {
  let work: ReturnType<typeof openRequest>;
  try {
    work = openRequest(request);
  } catch (error) {
    return toWire({ refusal: toFailure(error) } satisfies Reply);
  }
  const outcomes: Outcome<unknown>[] = [];
  for (const item of work.items) {
    await betweenItems?.();
    try {
      outcomes.push(item.error ? { error: item.error } : { value: work.perform(item) });
    } catch (error) {
      const failure = toFailure(error);
      if (isTaskFault(failure, work.perform)) return toWire({ refusal: failure } satisfies Reply);
      outcomes.push({ error: failure });
    }
  }
  return toWire({ outcomes } satisfies Reply);
}

function openRequest(text: string) {
  const request = fromWire(text);
  if (!isRecord(request) || !Array.isArray(request.items)) {
    throw invalidOption("A request", "an object with a task and an array of items", request);
  }
  return {
    perform: prepareTask(request.task as BatchTask),
    items: (request.items as BatchItem[]).map(checkItem),
  };
}
