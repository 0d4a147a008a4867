import { PathcastError } from "@pathcast/core";

const NOTICE_SECONDS = { noWorker: 3, noRedis: 4, noResult: 30 };
/** Enough for a worker that was started along with the run to connect. */
const FIRST_WORKER_SECONDS = 8;

/**
 * Tells the user what a run is waiting for, and decides when it has waited too long. It counts ticks
 * rather than reading a clock, so that time in which this process was busy or asleep is not held
 * against Redis or the workers.
 */
export class WaitLimits {
  #secondsWithout = { redis: 0, heartbeat: 0, result: 0 };
  #latestHeartbeat: number | undefined;
  #hadWorker = false;

  constructor(
    private readonly label: string,
    private readonly patienceSeconds: number,
    private readonly onNotice?: (message: string) => void,
  ) {}

  /** Records an answer of Redis. Only a new heartbeat shows a live worker: a frozen one leaves its last behind. */
  redisAnswered(latestHeartbeat: number): void {
    this.#secondsWithout.redis = 0;
    if (latestHeartbeat > 0 && latestHeartbeat !== (this.#latestHeartbeat ?? latestHeartbeat)) {
      this.#secondsWithout.heartbeat = 0;
      this.#hadWorker = true;
    }
    this.#latestHeartbeat = latestHeartbeat;
  }

  resultArrived(): void {
    this.#secondsWithout.result = 0;
  }

  /** Call it once a second while work is out. It gives the reason to stop, if there is one. */
  tick(): PathcastError | undefined {
    const silent = this.#secondsWithout.redis++;
    return silent > 0 ? this.#waitForRedis(silent) : this.#waitForWorkers();
  }

  #waitForRedis(seconds: number): PathcastError | undefined {
    const { label, patienceSeconds } = this;
    if (seconds >= patienceSeconds) {
      return new PathcastError(
        "REDIS_UNAVAILABLE",
        `Redis at ${label} has not answered for ${seconds} seconds. Run this again when it is back: the finished work that it has kept is reused.`,
      );
    }
    if (seconds === NOTICE_SECONDS.noRedis) {
      this.onNotice?.(`Redis at ${label} does not answer. Waiting up to ${patienceSeconds} seconds.`);
    }
    return undefined;
  }

  #waitForWorkers(): PathcastError | undefined {
    const { label, patienceSeconds } = this;
    const alone = ++this.#secondsWithout.heartbeat;
    const limit = this.#hadWorker ? patienceSeconds : Math.min(patienceSeconds, FIRST_WORKER_SECONDS);
    const absence = `No worker is connected to Redis at ${label}, or none responds.`;
    // In less time than that, a live worker's heartbeat could be missed.
    if (alone >= Math.max(limit, NOTICE_SECONDS.noWorker)) {
      return new PathcastError(
        "NO_WORKER",
        `${absence} Start one with \`pathcast worker --redis URL\`, and run this again.`,
      );
    }
    if (alone === NOTICE_SECONDS.noWorker) this.onNotice?.(`${absence} Waiting up to ${limit} seconds.`);
    // A long search is no fault, so this has no limit.
    if (++this.#secondsWithout.result === NOTICE_SECONDS.noResult && alone < NOTICE_SECONDS.noWorker) {
      this.onNotice?.(
        `No result for ${NOTICE_SECONDS.noResult} seconds. The workers respond, and may be busy with a long job or another run.`,
      );
    }
    return undefined;
  }
}
