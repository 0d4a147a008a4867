import { setTimeout as sleep } from "node:timers/promises";
import { PathcastError } from "@pathcast/core";
import type { Answer, Executor } from "../executor";
import { installedRelease } from "../release";
import type { BatchOptions } from "../types";
import { parseRedisUrl, type RedisAddress } from "./address";
import { connect } from "./connect";
import { readHeartbeats } from "./heartbeats";
import { Jobs } from "./jobs";
import { type JobData, jobIdOf } from "./protocol";
import { isOutOfMemory, refusedCommand } from "./refusal";
import { WaitLimits } from "./wait-limits";

interface Waiting {
  data: JobData;
  /** Whether its job has reached Redis. */
  queued: boolean;
  takers: { resolve(answer: Answer): void; reject(error: unknown): void }[];
}

const CAPACITY = { least: 16, perThread: 4, most: 2048 };
/** Replies are used in order, so only the oldest jobs need watching. */
const WATCHED_JOBS = 64;
const POLL_MS = 20;
const AUDIT_MS = 500;
/** How long clean-up may take before the rest is left to expire. */
const CLEAN_UP_MS = 5000;

/**
 * Computes on the workers of a queue. It asks Redis for the state of its jobs instead of listening
 * for events, so that nothing can be missed while a connection is down.
 */
export async function queueExecutor(options: BatchOptions): Promise<Executor> {
  const { patienceSeconds = 60, onNotice, signal } = options;
  const address = parseRedisUrl(options.redis);
  const release = installedRelease();
  const client = await connect(address, onNotice, signal);
  const jobs = await Jobs.open(client);
  const limits = new WaitLimits(address.label, patienceSeconds, onNotice);
  const waiting = new Map<string, Waiting>();
  const offers = new Set<Promise<unknown>>();
  const everyId: string[] = [];
  let workerThreads = 0;
  let failure: PathcastError | undefined;
  let closed = false;

  function fail(error: unknown): void {
    failure ??= error instanceof PathcastError ? error : refusedCommand(error, address);
    for (const { takers } of waiting.values()) for (const { reject } of takers) reject(failure);
  }

  function settle(id: string, answer: Answer): void {
    for (const { resolve } of waiting.get(id)?.takers ?? []) resolve(answer);
    waiting.delete(id);
    limits.resultArrived();
  }

  async function offer(id: string, entry: Waiting): Promise<void> {
    if (closed) return;
    const reply = await jobs.offer(id, entry.data);
    if (reply) settle(id, { reply, reused: !entry.queued });
    entry.queued = true;
  }

  const oldest = () => [...waiting].slice(0, WATCHED_JOBS).filter(([, { queued }]) => queued);

  /** Hands over the replies that have come, and says whether the oldest was among them. */
  async function collect(): Promise<boolean> {
    const ids = oldest().map(([id]) => id);
    const replies = ids.length > 0 ? await jobs.replies(ids) : [];
    for (const [index, reply] of replies.entries()) if (reply) settle(ids[index], { reply });
    return replies[0] !== undefined;
  }

  /** Counts the workers, stops at a failed job, and queues again what Redis or a twin run has dropped. */
  async function audit(): Promise<void> {
    const { threads, latest } = await readHeartbeats(client);
    workerThreads = threads;
    limits.redisAnswered(latest);
    if (waiting.size > 0) await jobs.checkRoom();
    await Promise.all(
      oldest().map(async ([id, entry]) => {
        const { gone, failure } = await jobs.check(id);
        if (failure) throw jobFailure(failure, address);
        if (gone) await offer(id, entry);
      }),
    );
  }

  async function watch(): Promise<void> {
    for (let audited = -Infinity; !closed; ) {
      if (performance.now() - audited >= AUDIT_MS) {
        await audit();
        audited = performance.now();
      }
      if (!(await collect())) await sleep(POLL_MS);
    }
  }

  const ticker = setInterval(() => {
    const reason = waiting.size > 0 && limits.tick();
    if (reason) fail(reason);
  }, 1000);
  watch().catch(fail);

  async function cleanUp(resumable: boolean): Promise<void> {
    await Promise.allSettled(offers);
    // Results that have filled Redis would make the next run fail too. They go first, to make room for the rest.
    if (isOutOfMemory(failure)) await jobs.deleteReplies(everyId);
    await jobs.withdraw([...waiting.keys()]);
    if (!resumable || isOutOfMemory(failure)) await jobs.forget(everyId);
    await jobs.sweep();
  }

  return {
    capacity: () => Math.min(CAPACITY.most, Math.max(CAPACITY.least, workerThreads * CAPACITY.perThread)),

    run: (request) =>
      new Promise((resolve, reject) => {
        if (failure) return reject(failure);
        const data = { release, request };
        const id = jobIdOf(data);
        const twin = waiting.get(id);
        if (twin) return void twin.takers.push({ resolve, reject });
        const entry = { data, queued: false, takers: [{ resolve, reject }] };
        waiting.set(id, entry);
        everyId.push(id);
        const offered = offer(id, entry)
          .catch(fail)
          .finally(() => offers.delete(offered));
        offers.add(offered);
      }),

    async close(resumable) {
      closed = true;
      clearInterval(ticker);
      if (client.status === "ready" || !resumable) {
        const timeUp = sleep(CLEAN_UP_MS, undefined, { ref: false });
        await Promise.race([cleanUp(resumable).catch(() => {}), timeUp]);
      }
      client.disconnect();
    },
  };
}

function jobFailure(reason: string, address: RedisAddress): PathcastError {
  if (isOutOfMemory(reason)) return refusedCommand(reason, address);
  const died =
    "Every worker that took one of the jobs died on it. Check their logs and their memory, and run this again.";
  return new PathcastError("WORKER_FAILED", reason.startsWith("job stalled") ? died : reason);
}
