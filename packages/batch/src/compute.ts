import { invalidOption, isRecord } from "@pathcast/core/kit";
import {
  type BatchItem,
  type BatchTask,
  checkItem,
  doPiece,
  prepareTask,
  toFailure,
} from "@pathcast/table/kit";
import type { FitProgress } from "@pathcast/tuning";
import type { Outcome } from "./types";
import { fromWire, toWire } from "./wire";

/** What became of each item of a request. */
export type Reply = Outcome<unknown>[];

/** What only the calling thread can offer. */
export interface ComputeHooks {
  beforeItem?(): Promise<void>;
  onFit?(progress: FitProgress): void;
}

/**
 * Answers one request, which is a task and some items. Every way of running a batch ends here, so
 * all give the same results. With `unanswered`, a forecast gives its paths for a plan to combine. The request may come from Redis, so it is checked before it is used.
 */
export async function compute(text: string, { beforeItem, onFit }: ComputeHooks = {}): Promise<string> {
  const request = fromWire(text);
  if (!isRecord(request) || !Array.isArray(request.items)) {
    throw invalidOption("A request", "an object with a task and an array of items", request);
  }
  const task = request.task as BatchTask;
  const prepared = prepareTask(task);
  const perform =
    task.kind === "forecast" && request.unanswered
      ? (item: BatchItem) => doPiece({ item, task })
      : prepared.perform;
  const reply: Reply = [];
  for (const item of (request.items as BatchItem[]).map(checkItem)) {
    await beforeItem?.();
    try {
      reply.push(item.error ? { error: item.error } : { value: perform(item, onFit) });
    } catch (error) {
      reply.push({ error: toFailure(error) });
    }
  }
  return toWire(reply);
}
