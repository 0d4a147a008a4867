import { hostname } from "node:os";
import { checkFunction, checkOptions, isRecord } from "@pathcast/core/kit";
import type { Job } from "bullmq";
import { describeMismatch, installedRelease, type Release } from "../release";
import { checkThreads, threadExecutor } from "../threads";
import { describeRedisError, parseRedisUrl } from "./address";
import { connect } from "./connect";
import { jobIdOf, QUEUE, slotOf, workerName } from "./protocol";

/** The options of `startWorker`. */
export interface BatchWorkerOptions {
  /** A `redis://` or `rediss://` URL. */
  redis: string;
  /** How many threads compute: by default one for each core. */
  threads?: number;
  /** Called with a sentence for the log when a job fails or Redis goes or returns. It never holds the password. */
  onNotice?: (message: string) => void;
}

/** A running worker. */
export interface BatchWorker {
  /** Its Redis URL without the user and the password, safe to show. */
  readonly address: string;
  /** How many threads compute. */
  readonly threads: number;
  /** Finishes the jobs in hand, takes no more, and disconnects. */
  close(): Promise<void>;
}

const RECOVERY = {
  // The event loop only renews locks while threads compute, so short locks are safe. With these, a
  // dead worker's job is handed out again within 12 seconds.
  lockDuration: 8000,
  lockRenewTime: 2000,
  stalledInterval: 2000,
  // BullMQ's default fails a job when a second worker dies on it, which is mere bad luck in a large fleet.
  maxStalledCount: 5,
  runRetryDelay: 1000,
};

/**
 * Takes jobs from every `runBatch` that was given the same `redis`, until it is closed. It resolves
 * once it is connected, and after that outlasts any restart of Redis.
 */
export async function startWorker(options: BatchWorkerOptions): Promise<BatchWorker> {
  const { redis, onNotice } = checkOptions("startWorker", options, ["redis", "threads", "onNotice"]);
  if (onNotice !== undefined) checkFunction("onNotice", onNotice);
  const threads = checkThreads(options.threads);
  const address = parseRedisUrl(redis);
  const release = installedRelease();
  const { Worker, UnrecoverableError } = await import("bullmq");
  const client = await connect(address, onNotice);
  const pool = await threadExecutor(threads);

  async function work(job: Job): Promise<void> {
    const refusal = refusalOf(job, release);
    if (refusal) throw new UnrecoverableError(`The worker on ${hostname()} refused a job: ${refusal}`);
    const slot = slotOf(String(job.id));
    const isWanted = (await client.get(slot)) === "";
    if (!isWanted) return;
    const { reply } = await pool.run(job.data.request);
    await client.set(slot, reply, "KEEPTTL", "XX");
  }

  const worker = new Worker(QUEUE.name, work, {
    ...RECOVERY,
    connection: client,
    prefix: QUEUE.prefix,
    name: workerName(threads),
    // One job more than there are threads hides the round trip to Redis.
    concurrency: threads + 1,
  });
  worker.on("failed", (_, error) => onNotice?.(`${describeRedisError(error, address)}.`));
  worker.on("error", (error) => {
    // An outage is reported once, by the connection.
    if (error.name === "ReplyError")
      onNotice?.(`Redis refused a command: ${describeRedisError(error, address)}.`);
  });
  await worker.waitUntilReady();

  async function close(): Promise<void> {
    // Without Redis the jobs in hand cannot be finished; their locks lapse, and another worker redoes them.
    const lost = new Promise((resolve) => client.once("close", resolve));
    await Promise.race([worker.close(client.status !== "ready"), lost]);
    client.disconnect();
    await pool.close(false);
  }
  let closing: Promise<void> | undefined;
  return { address: address.label, threads, close: () => (closing ??= close()) };
}

function refusalOf({ id, data }: Job, release: Release): string | undefined {
  if (!isRecord(data) || !isRecord(data.release)) return "it was not made by Pathcast.";
  const mismatch = describeMismatch(data.release, release);
  if (mismatch)
    return `it comes from another version (${mismatch}). Install the same version on every machine.`;
  if (typeof data.request === "string" && id === jobIdOf({ release, request: data.request }))
    return undefined;
  return "its contents do not match its checksum.";
}
