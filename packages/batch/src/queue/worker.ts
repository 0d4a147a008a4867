import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { checkFunction, checkOptions, isRecord } from "@pathcast/core/kit";
import type { Job } from "bullmq";
import { describeMismatch, installedRelease, type Release } from "../release";
import { checkThreads, threadExecutor } from "../threads";
import { describeRedisError, parseRedisUrl } from "./address";
import { connect, queueSettings } from "./connect";
import { Heartbeat } from "./heartbeats";
import { jobIdOf, QUEUE, slotOf } from "./protocol";
import { isOutOfMemory, refusedCommand } from "./refusal";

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

/** How long the log leaves out a sentence that it has just had. */
const REPEAT_MS = 60_000;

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
  const heartbeat = new Heartbeat(client, threads);
  await heartbeat.beat().catch((error: unknown) => {
    // A full Redis may have room again soon, but a permission does not come by itself.
    if (isOutOfMemory(error)) return;
    client.disconnect();
    throw refusedCommand(error, address);
  });
  const pool = await threadExecutor(threads);

  async function work(job: Job): Promise<void> {
    const fault = faultOf(job, release);
    if (fault) throw new UnrecoverableError(`The worker on ${hostname()} refused a job: ${fault}`);
    const slot = slotOf(String(job.id));
    const isWanted = (await client.get(slot)) === "";
    if (!isWanted) return;
    const { reply } = await pool.run(job.data.request);
    await client.set(slot, reply, "KEEPTTL", "XX");
  }

  /** When Redis refuses to hand out a job, BullMQ would ask again at once, thousands of times a second. */
  class PausingWorker extends Worker {
    protected override moveToActive(token: string, name?: string) {
      return super.moveToActive(token, name).catch(async (error: unknown) => {
        await sleep(RECOVERY.runRetryDelay);
        throw error;
      });
    }
  }

  const worker = new PausingWorker(QUEUE.name, work, {
    ...RECOVERY,
    ...queueSettings(client),
    // One job more than there are threads hides the round trip to Redis.
    concurrency: threads + 1,
  });
  const log = withoutRepeats(onNotice);
  const logRefusal = (error: unknown) => {
    // An outage is reported once, by the connection.
    if (isRefusal(error)) log(refusedCommand(error, address).message);
  };
  worker.on("failed", (_, error) =>
    isRefusal(error) ? logRefusal(error) : log(`${describeRedisError(error, address)}.`),
  );
  worker.on("error", logRefusal);
  heartbeat.keepBeating(logRefusal);

  async function close(): Promise<void> {
    // Without Redis the jobs in hand cannot be finished; their locks lapse, and another worker redoes them.
    const lost = new Promise((resolve) => client.once("close", resolve));
    await Promise.race([worker.close(client.status !== "ready"), lost]);
    const left = heartbeat.stop();
    if (client.status === "ready") await Promise.race([left, lost]);
    client.disconnect();
    await pool.close(false);
  }
  await worker.waitUntilReady().catch(async (error: unknown) => {
    await close();
    throw refusedCommand(error, address);
  });
  let closing: Promise<void> | undefined;
  return { address: address.label, threads, close: () => (closing ??= close()) };
}

function isRefusal(error: unknown): boolean {
  return error instanceof Error && error.name === "ReplyError";
}

function withoutRepeats(onNotice?: (message: string) => void): (message: string) => void {
  const recent = new Set<string>();
  return (message) => {
    if (recent.has(message)) return;
    recent.add(message);
    setTimeout(() => recent.delete(message), REPEAT_MS).unref();
    onNotice?.(message);
  };
}

function faultOf({ id, data }: Job, release: Release): string | undefined {
  if (!isRecord(data) || !isRecord(data.release)) return "it was not made by Pathcast.";
  const mismatch = describeMismatch(data.release, release);
  if (mismatch)
    return `it comes from another version (${mismatch}). Install the same version on every machine.`;
  if (typeof data.request === "string" && id === jobIdOf({ release, request: data.request }))
    return undefined;
  return "its contents do not match its checksum.";
}
