// Slow work on the series on screen, which runs when asked.
import { signal } from "@preact/signals";
import type { BacktestResult } from "pathcast";
import { Job } from "../work/job";
import type {
  BacktestRequest,
  CheckOutcome,
  CheckRequest,
  ImpactOutcome,
  ImpactRequest,
  SearchOutcome,
  SearchRequest,
  WhatIfOutcome,
  WhatIfRequest,
} from "../work/messages";
import { fitWorker } from "../work/workers";

export class Study<Request, Result> {
  readonly job = new Job<Request, Result>(fitWorker);
  readonly done = signal<{ request: Request; result: Result } | undefined>(undefined);

  run(request: Request): void {
    this.done.value = undefined;
    this.job.run(request, "Starting", (result) => {
      this.done.value = { request, result };
    });
  }

  clear(): void {
    this.job.reset();
    this.done.value = undefined;
  }
}

export const checking = new Study<CheckRequest, CheckOutcome>();
export const supposing = new Study<WhatIfRequest, WhatIfOutcome>();
export const measuring = new Study<ImpactRequest, ImpactOutcome>();
export const backtesting = new Study<BacktestRequest, BacktestResult>();
export const searching = new Study<SearchRequest, SearchOutcome>();
