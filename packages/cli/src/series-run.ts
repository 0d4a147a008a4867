import {
  type BatchResult,
  type BatchTask,
  type BatchValue,
  runBatch,
  type SeriesFailure,
} from "@pathcast/batch";
import { describeCalendar } from "@pathcast/core";
import type { DatasetEntry } from "@pathcast/io";
import type { SeriesFlags } from "./flags/types";
import type { EntryItem } from "./input";
import { Interrupted, onInterrupt } from "./interrupts";
import { EXIT, type Invocation } from "./invocation";
import { Choices, describeChoices } from "./terminal/choices";
import { SeriesLog } from "./terminal/series-log";
import { counted } from "./terminal/text";

/** What a subcommand does with each series. */
export interface SeriesWork<Task extends BatchTask, Item extends EntryItem> {
  task: Task;
  items: Iterable<Item> | AsyncIterable<Item>;
  total: number;
  onResult(value: BatchValue<Task>, entry: DatasetEntry): void | Promise<void>;
  onFailure(item: Item, failure: SeriesFailure): void | Promise<void>;
}

/** What `forecast`, `backtest` and `tune` share: the batch, its progress and failures, and the way a run ends. */
export class SeriesRun {
  readonly log: SeriesLog;
  readonly choices = new Choices();
  succeeded = 0;

  constructor(
    private readonly flags: SeriesFlags,
    private readonly invocation: Invocation,
  ) {
    this.log = new SeriesLog(invocation.messages);
  }

  async perform<Task extends BatchTask, Item extends EntryItem>(work: SeriesWork<Task, Item>): Promise<void> {
    if (work.total > 1) this.choices.add({ Series: work.total.toLocaleString("en-US") });
    const controller = new AbortController();
    const finished = this.consume(work, controller.signal);
    if (!this.flags.redis) return finished;
    // Jobs that wait in Redis would outlive the process, so the batch gets time to withdraw them.
    const stopWatching = onInterrupt(() => {
      controller.abort(new Interrupted());
      return finished;
    });
    await finished.finally(stopWatching);
  }

  /** Ends the run and gives its status. With no result at all, every existing file stays as it was. */
  async finish(writeEnd: () => Promise<void>): Promise<number> {
    const { messages, outputs } = this.invocation;
    const { failed } = this.log;
    let files: string[] = [];
    if (this.succeeded > 0) {
      await writeEnd();
      files = await outputs.commit();
      messages.note(describeChoices(this.choices.summary()));
    }
    this.log.finish();
    for (const path of files) messages.note(`Wrote ${JSON.stringify(path)}.`);
    if (failed === 0) return EXIT.success;
    const total = failed + this.succeeded;
    const outcome = this.succeeded > 0 ? "The output has the rest." : "Nothing was written.";
    if (total > 1)
      messages.error(`${failed.toLocaleString("en-US")} of ${counted(total, "series")} failed. ${outcome}`);
    return EXIT.seriesFailed;
  }

  private async consume<Task extends BatchTask, Item extends EntryItem>(
    work: SeriesWork<Task, Item>,
    signal: AbortSignal,
  ): Promise<void> {
    const { messages } = this.invocation;
    const progress = await messages.startProgress();
    let reused = 0;
    const results = runBatch(work.task, work.items, {
      threads: this.flags.threads,
      redis: this.flags.redis || undefined,
      signal,
      onNotice: (notice) => messages.note(notice),
      onProgress(state) {
        reused = state.reused;
        if (work.total === 1 && state.fits) progress.update(state.fits.done, state.fits.total, "fits");
        else progress.update(state.done, work.total, "series");
      },
    });
    for await (const result of results) await this.accept(result, work);
    progress.clear();
    if (reused > 0) messages.note(`Reused ${counted(reused, "series")} from an earlier run.`);
  }

  private async accept<Task extends BatchTask, Item extends EntryItem>(
    result: BatchResult<BatchValue<Task>, Item>,
    work: SeriesWork<Task, Item>,
  ): Promise<void> {
    const { id, item } = result;
    if (result.error) {
      this.log.fail(id, result.error.message);
      await work.onFailure(item, result.error);
    } else if (item.context) {
      const { calendar } = item.context.series;
      this.choices.add({ Rows: calendar && describeCalendar(calendar) });
      this.log.warn(id, item.context.warnings);
      await work.onResult(result.value, item.context);
      this.succeeded++;
    }
  }
}
