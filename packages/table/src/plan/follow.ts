// Takes a plan through its stages. Only who does the work differs between one front end and another.
import type { FitProgress } from "@pathcast/tuning";
import type { ForecastTask } from "../tasks/forecast";
import type { BatchItem } from "../tasks/item";
import type { ItemResult, Plan, Worked } from "./plan";

/** What is told while a plan is followed. */
export interface PlanListener {
  /** Called after each piece. */
  onProgress?(progress: FitProgress): void;
  /** Called with each sentence that the plan has about all the series. */
  onNotice?(note: string): void;
}

/** Does the work of a plan somewhere else. */
export interface Workers<Extra> extends PlanListener {
  /** Gives what became of each piece, in their order. */
  work(pieces: readonly BatchItem[], task: ForecastTask): AsyncIterable<Worked<Extra>>;
  /** Called between the steps that the calling thread must take itself. It throws to stop the run. */
  pause(): Promise<void>;
}

/** Follows a plan on the calling thread. */
export function* follow<Value, Extra>(
  plan: Plan<Value, Extra>,
  work: (piece: BatchItem, task: ForecastTask) => Worked<Extra>,
  listener: PlanListener = {},
): Generator<ItemResult<Value>> {
  for (const { round, accept, finish } of stagesOf(plan, listener)) {
    for (const piece of round.pieces) yield* accept(work(piece, round.jobTask));
    yield* finish();
  }
  yield* plan.rest();
}

/** Follows a plan while others do its work. */
export async function* followWith<Value, Extra>(
  plan: Plan<Value, Extra>,
  workers: Workers<Extra>,
): AsyncGenerator<ItemResult<Value>> {
  for (const { round, accept, finish } of stagesOf(plan, workers)) {
    for await (const worked of workers.work(round.pieces, round.jobTask)) yield* accept(worked);
    for (const _ of round.settle()) await workers.pause();
    yield* finish();
  }
  yield* plan.rest();
}

function* stagesOf<Value, Extra>(
  { rounds, size }: Plan<Value, Extra>,
  { onProgress, onNotice }: PlanListener,
) {
  let [done, roundsLeft] = [0, size];
  for (const { round, take } of rounds) {
    if (roundsLeft === size) for (const note of round.notes) onNotice?.(note);
    const total = done + round.pieces.length * roundsLeft--;
    yield {
      round,
      accept(worked: Worked<Extra>) {
        const settled = round.accept(worked);
        done++;
        onProgress?.({ done, total });
        return settled.flatMap(take);
      },
      *finish() {
        for (const settled of round.finish()) yield* take(settled);
      },
    };
  }
}
