import { setTimeout as sleep } from "node:timers/promises";
import type { Queue } from "bullmq";
import type { Redis } from "ioredis";
import { queueSettings } from "./connect";
import { type JobData, KEEP_SECONDS, QUEUE, slotOf } from "./protocol";

const JOB_OPTIONS = {
  attempts: 3,
  backoff: { type: "fixed", delay: 500 },
  removeOnComplete: true,
  // A run removes a failed job itself, once it has read the reason.
  removeOnFail: false,
};
const UNREAD_FAILURE_MS = 60_000;
const KEYS_PER_COMMAND = 500;

/** All that a run does in Redis. Each step may be repeated, as it is when a connection drops. */
export class Jobs {
  static async open(client: Redis): Promise<Jobs> {
    const { Queue } = await import("bullmq");
    const queue = new Queue(QUEUE.name, { ...queueSettings(client), skipMetasUpdate: true });
    // The connection reports outages, and commands their own errors.
    queue.on("error", () => {});
    return new Jobs(client, queue);
  }

  private constructor(
    private readonly client: Redis,
    private readonly queue: Queue,
  ) {}

  /** Gives the reply if Redis already has it, and otherwise queues the job. */
  async offer(id: string, data: JobData): Promise<string | undefined> {
    const slot = slotOf(id);
    const [opened, reply] = await Promise.all([
      this.client.set(slot, "", "EX", KEEP_SECONDS, "NX"),
      this.client.get(slot),
    ]);
    if (reply) return reply;
    // BullMQ ignores a job whose id it holds, which must not be one that failed in an earlier run.
    if (!opened && (await this.queue.getJobState(id)) === "failed") await this.queue.remove(id);
    await this.queue.add("compute", data, { ...JOB_OPTIONS, jobId: id });
    return undefined;
  }

  /** Each job's reply, if it has come. */
  async replies(ids: string[]): Promise<(string | undefined)[]> {
    return (await this.client.mget(ids.map(slotOf))).map((reply) => reply || undefined);
  }

  /** Whether a job is on its way, gone (done, or lost), or failed for good. */
  async check(id: string): Promise<{ gone: boolean; failure?: string }> {
    const state = await this.queue.getJobState(id);
    const failure = state === "failed" ? (await this.queue.getJob(id))?.failedReason : undefined;
    return { gone: state === "unknown", failure };
  }

  /** Throws if Redis is full, which keeps workers from writing either a reply or their failure. It stores nothing. */
  async checkRoom(): Promise<void> {
    await this.client.set(slotOf("none"), "", "XX");
  }

  /** Takes back the jobs that no worker holds, and their slots if those are still empty. */
  async withdraw(ids: string[]): Promise<void> {
    await Promise.all(
      ids.map(async (id) => {
        const removed = await this.queue.remove(id);
        if (removed && (await this.client.strlen(slotOf(id))) === 0) await this.client.del(slotOf(id));
      }),
    );
  }

  async deleteReplies(ids: string[]): Promise<void> {
    for (let from = 0; from < ids.length; from += KEYS_PER_COMMAND) {
      await this.client.unlink(ids.slice(from, from + KEYS_PER_COMMAND).map(slotOf));
    }
  }

  /** Deletes the replies of these jobs, and waits for the jobs themselves to go. */
  async forget(ids: string[]): Promise<void> {
    await this.deleteReplies(ids);
    // A worker fills the slot just before it completes the job, so the last jobs may need a moment to go.
    const lastJobs = ids.slice(-KEYS_PER_COMMAND).map((id) => this.queue.toKey(id));
    for (let tries = 0; tries < 50 && ids.length > 0 && (await this.client.exists(lastJobs)) > 0; tries++) {
      await sleep(20);
    }
  }

  /** Deletes what no run will read: jobs that failed after their run had gone, BullMQ's event log and its counter. */
  async sweep(): Promise<void> {
    await this.queue.clean(UNREAD_FAILURE_MS, 0, "failed");
    await this.client.unlink(this.queue.keys.events, this.queue.keys.id);
  }
}
