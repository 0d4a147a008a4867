import { PathcastError } from "@pathcast/core";

const NOTICE_SECONDS = 2;
/** Enough for a worker that was started along with the run to connect. */
const FIRST_WORKER_SECONDS = 8;

/**
 * Decides when a run has waited too long for Redis or for a worker. It counts ticks rather than
 * reading a clock, so that time in which this process was busy or asleep is not held against them.
 */
export class Vigil {
  #secondsSilent = 0;
  #secondsAlone = 0;
  #hasWorkers = false;
  #hadWorkers = false;

  constructor(
    private readonly label: string,
    private readonly patienceSeconds: number,
    private readonly onNotice?: (message: string) => void,
  ) {}

  /** Records that Redis answered, and whether it knew of any worker. */
  heard(hasWorkers: boolean): void {
    this.#secondsSilent = 0;
    this.#hasWorkers = hasWorkers;
    this.#hadWorkers ||= hasWorkers;
    if (hasWorkers) this.#secondsAlone = 0;
  }

  /** Call it once a second while work is out. It gives the reason to stop, if there is one. */
  tick(): PathcastError | undefined {
    const { label, patienceSeconds } = this;
    const silent = this.#secondsSilent++;
    if (silent >= patienceSeconds) {
      return new PathcastError(
        "REDIS_UNAVAILABLE",
        `Redis at ${label} has not answered for ${silent} seconds. Run this again when it is back: the finished work that it has kept is reused.`,
      );
    }
    if (silent === 2 * NOTICE_SECONDS) {
      this.onNotice?.(`Redis at ${label} does not answer. Waiting up to ${patienceSeconds} seconds.`);
    }
    if (silent > 1 || this.#hasWorkers) return undefined;

    const limit = this.#hadWorkers ? patienceSeconds : Math.min(patienceSeconds, FIRST_WORKER_SECONDS);
    const absence = `No worker is connected to Redis at ${label}.`;
    if (++this.#secondsAlone >= limit) {
      return new PathcastError(
        "NO_WORKER",
        `${absence} Start one with \`pathcast worker --redis URL\`, and run this again.`,
      );
    }
    if (this.#secondsAlone === NOTICE_SECONDS) this.onNotice?.(`${absence} Waiting up to ${limit} seconds.`);
    return undefined;
  }
}
