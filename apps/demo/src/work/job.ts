import { signal } from "@preact/signals";
import type { Progress, Reply } from "./messages";

export type JobState =
  | { is: "idle" }
  | { is: "running"; progress: Progress }
  | { is: "cancelled" }
  | { is: "failed"; message: string };

/** Runs one request at a time in a worker. Fits are synchronous, so stopping one means ending the worker. */
export class Job<Request, Result> {
  readonly state = signal<JobState>({ is: "idle" });
  private worker?: Worker;

  constructor(private readonly createWorker: () => Worker) {}

  /** Replaces any request in hand. `onResult` is called only if this one succeeds. */
  run(request: Request, label: string, onResult: (result: Result) => void): void {
    this.reset();
    this.worker ??= this.createWorker();
    this.worker.onmessage = ({ data }: MessageEvent<Reply<Result>>) => {
      if ("progress" in data) this.state.value = { is: "running", progress: data.progress };
      else if ("error" in data) this.fail(data.error);
      else {
        this.state.value = { is: "idle" };
        onResult(data.result);
      }
    };
    this.worker.onerror = ({ message = "it could not be loaded" }) => {
      this.endWorker();
      this.fail(`The page's worker stopped: ${message}. Try again, or reload the page.`);
    };
    this.state.value = { is: "running", progress: { label } };
    this.worker.postMessage(request);
  }

  cancel(): void {
    this.reset();
    this.state.value = { is: "cancelled" };
  }

  /** Stops any request in hand, and forgets any failure. */
  reset(): void {
    if (this.state.peek().is === "running") this.endWorker();
    this.state.value = { is: "idle" };
  }

  fail(message: string): void {
    this.state.value = { is: "failed", message };
  }

  private endWorker(): void {
    if (!this.worker) return;
    // A reply may already be on its way.
    this.worker.onmessage = null;
    this.worker.onerror = null;
    this.worker.terminate();
    this.worker = undefined;
  }
}
