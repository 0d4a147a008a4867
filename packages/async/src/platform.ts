// Node's worker threads and a page's Web Workers behind one interface.
import { nodeModule } from "./node-modules";

/** The far end of a thread. */
export interface Thread {
  post(message: unknown): void;
  /** Whether it keeps the process alive. */
  hold(held: boolean): void;
  end(): void;
}

/** What a thread can tell. */
export interface ThreadListener {
  onMessage(message: unknown): void;
  onFailure(reason: string): void;
}

/** The same path holds from `src` and from a bundle in `dist`. */
const NODE_SCRIPT = "../dist/async-worker.js";

export function cores(): number {
  return globalThis.navigator?.hardwareConcurrency ?? nodeModule("node:os")?.availableParallelism() ?? 1;
}

/** Throws where there are no threads. */
export function startThread({ onMessage, onFailure }: ThreadListener): Thread {
  const node = nodeModule("node:worker_threads");
  if (node) {
    // Flags such as --input-type and --eval are for the main script, and stop a thread from starting.
    const thread = new node.Worker(new URL(NODE_SCRIPT, import.meta.url), { execArgv: [] });
    thread.on("message", onMessage);
    thread.on("error", (error) => onFailure(String(error)));
    thread.on("exit", () => onFailure("it ended"));
    return {
      post: (message) => thread.postMessage(message),
      hold: (held) => (held ? thread.ref() : thread.unref()),
      end: () => thread.terminate(),
    };
  }
  // Bundlers find a worker's script by this very form.
  const worker = new Worker(new URL("./async-worker.js", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }) => onMessage(data);
  worker.onerror = (event) => {
    event.preventDefault();
    onFailure(event.message ?? "its script did not load");
  };
  return { post: (message) => worker.postMessage(message), hold() {}, end: () => worker.terminate() };
}
