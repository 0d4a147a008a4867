import { checkInteger, invalidOption, isRecord } from "@pathcast/core/kit";
import type { ForecastInput, ForecastOptions, ForecastResultOf } from "@pathcast/table";
import { forecastOn, type Only } from "@pathcast/table/kit";
import { cores } from "./platform";
import { threadsFor } from "./threads";

/** The options of `forecastAsync`: those of `forecast`, and two that cannot change the result. */
export interface AsyncOptions extends ForecastOptions {
  /** Stops the work, and rejects with the signal's reason. */
  signal?: AbortSignal;
  /** The most threads that this call uses at once: by default one for each core. */
  threads?: number;
}

const MOST_THREADS = 1024;

/**
 * `forecast`, with the fits on worker threads in Node and on Web Workers in a page. The threads stay warm for
 * the next call, and do not keep a process alive. Where there are none, it fits between turns of the event loop.
 * @example
 * const rows = sales.map((value, row) => ({ date: times[row], value }));
 * (await forecastAsync(rows, { horizon: 6, signal: AbortSignal.timeout(30_000) })).rows();
 */
export function forecastAsync<Row extends object = object, Options extends AsyncOptions = AsyncOptions>(
  input: ForecastInput<Row>,
  options?: Only<Options, AsyncOptions>,
): Promise<ForecastResultOf<Row, Options>>;
export async function forecastAsync(input: ForecastInput, options: AsyncOptions = {}): Promise<unknown> {
  if (!isRecord(options as unknown))
    throw invalidOption("The options of forecastAsync", "an object", options);
  const { signal, threads = cores(), ...others } = options;
  checkInteger("threads", threads, { min: 1, max: MOST_THREADS });
  if (signal !== undefined && !(signal instanceof AbortSignal))
    throw invalidOption("signal", "an AbortSignal", signal);
  signal?.throwIfAborted();
  return forecastOn(threadsFor(threads, signal), "forecastAsync", input, others);
}
