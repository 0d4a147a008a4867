// Workers show that they are alive by writing the time into a sorted set. Redis's list of clients
// would not do: some services deny it, and it still holds a worker that is frozen.
import { randomUUID } from "node:crypto";
import type { Redis } from "ioredis";
import { QUEUE } from "./protocol";

const KEY = `${QUEUE.prefix}:workers`;
const BEAT_MS = 500;
/** How long a worker counts after its last heartbeat. */
const KEPT_MS = 10_000;

// The clock is Redis's, since those of the workers may differ.
const BEAT = `
  local time = redis.call("TIME")
  local now = time[1] * 1000 + math.floor(time[2] / 1000)
  redis.call("ZADD", KEYS[1], now, ARGV[1])
  redis.call("ZREMRANGEBYSCORE", KEYS[1], 0, now - ${KEPT_MS})
  redis.call("PEXPIRE", KEYS[1], ${KEPT_MS})`;

/** One worker's heartbeat. */
export class Heartbeat {
  readonly #name: string;
  #timer: NodeJS.Timeout | undefined;
  #stopped = false;

  constructor(
    private readonly client: Redis,
    threads: number,
  ) {
    this.#name = `${threads}:${randomUUID()}`;
  }

  async beat(): Promise<void> {
    await this.client.eval(BEAT, 1, KEY, this.#name);
  }

  /** Each beat waits for the one before it, so that none pile up while Redis is away. */
  keepBeating(onError: (error: unknown) => void): void {
    if (this.#stopped) return;
    const next = () => this.keepBeating(onError);
    this.#timer = setTimeout(() => this.beat().catch(onError).then(next), BEAT_MS);
  }

  /** Stops at once, and resolves when the worker has left the set. */
  async stop(): Promise<void> {
    this.#stopped = true;
    clearTimeout(this.#timer);
    await this.client.zrem(KEY, this.#name).catch(() => {});
  }
}

/** The threads of all workers, and the time of the latest heartbeat: 0 if there is none. */
export async function readHeartbeats(client: Redis): Promise<{ threads: number; latest: number }> {
  const names = await client.zrange(KEY, "0", "-1");
  const newest = names.at(-1);
  return {
    threads: names.reduce((total, name) => total + Number.parseInt(name, 10), 0),
    latest: newest === undefined ? 0 : Number(await client.zscore(KEY, newest)),
  };
}
