import { createHash } from "node:crypto";
import type { Release } from "../release";

// BullMQ delivers jobs, and redoes those of a worker that died. Replies do not go through it: it
// would copy each into its event stream, and it expires nothing while the queue is idle. Instead a
// run opens an empty slot, a Redis key that expires, and the worker fills it if it is still there.

export const QUEUE = { name: "jobs", prefix: "pathcast" };

/** How long the finished work of an interrupted run is kept. */
export const KEEP_SECONDS = 86_400;

/** Every release must keep `release` as it is, so that any worker can refuse any job clearly. */
export interface JobData {
  release: Release;
  request: string;
}

/** A job is named after its contents: the same work finds its result again, and no other work can. */
export function jobIdOf({ release, request }: JobData): string {
  return `job-${createHash("sha256").update(JSON.stringify(release)).update(request).digest("hex")}`;
}

export function slotOf(jobId: string): string {
  return `${QUEUE.prefix}:results:${jobId}`;
}
