// What every run of many fits does alike.
import { createRandom, PathcastError } from "@pathcast/core";
import { checkFunction, checkInteger, describeValue, invalidOption, isRecord } from "@pathcast/core/kit";
import type { ProgressOptions, SamplingOptions } from "./options";

/** Checks the options of `predict` beforehand, so that a fault in them is not blamed on a model. */
export function checkSampling({ samples, seed, postprocess }: SamplingOptions): SamplingOptions {
  if (samples !== undefined) checkInteger("samples", samples, { min: 1 });
  if (postprocess !== undefined) checkFunction("postprocess", postprocess);
  createRandom(seed);
  return { samples, seed, postprocess };
}

/** Gives a function to wrap each of `total` fits in: it heeds `signal` before, and tells `onProgress` after. */
export function trackProgress(
  { onProgress, signal }: ProgressOptions,
  total: number,
): <Result>(work: () => Result) => Result {
  if (onProgress !== undefined) checkFunction("onProgress", onProgress);
  if (signal !== undefined && typeof signal?.aborted !== "boolean") {
    throw invalidOption("signal", "an AbortSignal", signal);
  }
  let done = 0;
  return (work) => {
    if (signal?.aborted) {
      throw new PathcastError("CANCELLED", `Cancelled after ${done} of ${total} fits.`, {
        cause: signal.reason,
      });
    }
    const result = work();
    done++;
    onProgress?.({ done, total });
    return result;
  };
}

/** The message to record for what a model threw. An unknown option is the caller's fault, so it is rethrown. */
export function failureMessage(thrown: unknown): string {
  if (thrown instanceof PathcastError && thrown.code === "UNKNOWN_OPTION") throw thrown;
  const message = isRecord(thrown) ? thrown.message : thrown;
  return typeof message === "string" && message !== ""
    ? message
    : `The model threw ${describeValue(message ?? thrown)}.`;
}
