// The threads that all calls share. Each starts when it is first needed, and then stays, warm.
import { PathcastError } from "@pathcast/core";
import { startThread, type Thread } from "./platform";

/** Why a piece must be done on the calling thread. */
export class NoThread extends Error {}

/** A thread that answers one message at a time. */
class PooledThread {
  isAlive = true;
  readonly #thread: Thread;
  #isLoaded = false;
  #waiting: { resolve(reply: unknown): void; reject(reason: unknown): void } | undefined;

  constructor() {
    this.#thread = startThread({
      onMessage: (message) => {
        if (this.#isLoaded) this.#waiting?.resolve(message);
        this.#isLoaded = true;
      },
      onFailure: (reason) =>
        this.#end(
          this.#isLoaded
            ? new PathcastError("WORKER_FAILED", `A worker thread failed: ${reason}`)
            : new NoThread(reason),
        ),
    });
  }

  /** An abort ends the thread, since nothing else interrupts a fit. */
  async ask(message: unknown, signal: AbortSignal): Promise<unknown> {
    const abort = () => this.#end(signal.reason);
    signal.addEventListener("abort", abort);
    this.#thread.hold(true);
    try {
      unlessRefused(() => this.#thread.post(message));
      return await new Promise((resolve, reject) => {
        this.#waiting = { resolve, reject };
      });
    } finally {
      this.#waiting = undefined;
      signal.removeEventListener("abort", abort);
      this.#thread.hold(false);
    }
  }

  #end(reason: unknown): void {
    this.isAlive = false;
    this.#thread.end();
    this.#waiting?.reject(reason);
  }
}

const idle: PooledThread[] = [];
/** Those who wait for a thread, the earliest first. */
const queue = /* @__PURE__ */ new Set<{ most: number; start(): void }>();
let busy = 0;

/** Has a thread answer `message`, once fewer than `most` are busy. */
export async function askThread(message: unknown, most: number, signal: AbortSignal): Promise<unknown> {
  await turn(most, signal);
  let thread: PooledThread | undefined;
  try {
    signal.throwIfAborted();
    do thread = idle.pop() ?? unlessRefused(() => new PooledThread());
    while (!thread.isAlive);
    return await thread.ask(message, signal);
  } finally {
    if (thread?.isAlive) idle.push(thread);
    busy--;
    startWaiting();
  }
}

function turn(most: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const abort = () => queue.delete(place) && reject(signal.reason);
    const start = () => {
      signal.removeEventListener("abort", abort);
      resolve();
    };
    const place = { most, start };
    signal.addEventListener("abort", abort);
    queue.add(place);
    startWaiting();
  });
}

function startWaiting(): void {
  for (const place of queue) {
    if (busy >= place.most) continue;
    busy++;
    queue.delete(place);
    place.start();
  }
}

/** A platform may have no threads, and a message may hold a function, which cannot be posted. */
function unlessRefused<Value>(act: () => Value): Value {
  try {
    return act();
  } catch (cause) {
    throw new NoThread(
      cause instanceof Error && cause.name === "DataCloneError"
        ? "an option holds a function"
        : String(cause),
    );
  }
}
