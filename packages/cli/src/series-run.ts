import {
  type BatchItem,
  type BatchResult,
  type BatchTask,
  type BatchValue,
  runBatch,
  type SeriesFailure,
} from "@pathcast/batch";
import { counted, formatCount } from "@pathcast/core/kit";
import type { DatasetEntry } from "@pathcast/io";
import { type EntryItem, entryOf, isTogether, Narrator, type TogetherSettings } from "@pathcast/table/kit";
import type { RunningFlags } from "./flags/declared";
import { Interrupted, onInterrupt } from "./interrupts";
import { EXIT, type Invocation } from "./invocation";

/** What a subcommand does with each series. */
export interface SeriesWork<Task extends BatchTask, Item extends EntryItem> {
  task: Task;
  items: Iterable<Item> | AsyncIterable<Item>;
  /** Needed where the task adds totals, which have no entry of their own. */
  idColumns?: readonly string[];
  /** Sees each result first, and says whether it is only an aid to another, and so is neither told nor counted. */
  setAside?(result: BatchResult<BatchValue<Task>, Item>): boolean;
  onResult(value: BatchValue<Task>, entry: DatasetEntry): void | Promise<void>;
  onFailure(item: Item, failure: SeriesFailure): void | Promise<void>;
}

/** What the subcommands that read series share: the batch, its progress and failures, and the way a run ends. */
export class SeriesRun {
  readonly narrator: Narrator;
  /** What the batch had to say of the whole run. */
  readonly notices: string[] = [];
  succeeded = 0;
  /** How many series failed since their own horizon makes `--samples` too many. If all did, the call is at fault. */
  private tooManyPaths = 0;

  constructor(
    private readonly flags: RunningFlags & TogetherSettings,
    private readonly total: number,
    private readonly invocation: Invocation,
  ) {
    this.narrator = new Narrator(invocation.messages, total);
  }

  /** Tells something of the whole run, and keeps it for the report. */
  readonly notice = (notice: string): void => {
    this.notices.push(notice);
    this.invocation.messages.note(notice);
  };

  perform<Task extends BatchTask, Item extends EntryItem>(work: SeriesWork<Task, Item>): Promise<void> {
    return this.interruptible((signal) => this.consume(work, signal));
  }

  /** Does a further task in the same place. Its results are not the run's, and are not told. */
  alongside<Task extends BatchTask>(
    task: Task,
    items: Iterable<BatchItem>,
    take: (result: BatchResult<BatchValue<Task>>) => void,
  ): Promise<void> {
    const { threads, redis } = this.flags;
    return this.interruptible(async (signal) => {
      for await (const result of runBatch(task, items, { threads, redis: redis || undefined, signal }))
        take(result);
    });
  }

  private async interruptible(work: (signal?: AbortSignal) => Promise<void>): Promise<void> {
    if (!this.flags.redis) return work();
    const controller = new AbortController();
    const finished = work(controller.signal);
    // Jobs that wait in Redis would outlive the process, so the batch gets time to withdraw them.
    const stopWatching = onInterrupt(() => {
      controller.abort(new Interrupted());
      return finished;
    });
    await finished.finally(stopWatching);
  }

  /** Ends the run and gives its status. With no result at all, every existing file stays as it was. */
  async finish(writeEnd: () => Promise<void>, tellMore?: () => void): Promise<number> {
    const { messages, outputs } = this.invocation;
    const { failed } = this.narrator.log;
    if (this.succeeded > 0) {
      await writeEnd();
      await outputs.flush();
    }
    this.narrator.finish(this.succeeded > 0);
    tellMore?.();
    const files = this.succeeded > 0 ? await outputs.commit(messages.told) : [];
    for (const path of files) messages.note(`Wrote ${JSON.stringify(path)}.`);
    if (failed === 0) return EXIT.success;
    const total = failed + this.succeeded;
    const outcome = this.succeeded > 0 ? "The output has the rest." : "Nothing was written.";
    if (total > 1) messages.error(`${formatCount(failed)} of ${counted(total, "series")} failed. ${outcome}`);
    return this.tooManyPaths === total ? EXIT.badCall : EXIT.seriesFailed;
  }

  private async consume<Task extends BatchTask, Item extends EntryItem>(
    work: SeriesWork<Task, Item>,
    signal?: AbortSignal,
  ): Promise<void> {
    const { messages } = this.invocation;
    const progress = await messages.startProgress();
    let [reused, setAside] = [0, 0];
    const results = runBatch(work.task, work.items, {
      threads: this.flags.threads,
      redis: this.flags.redis || undefined,
      signal,
      onNotice: this.notice,
      onProgress: (state) => {
        reused = state.reused;
        if (state.fits && (this.total === 1 || isTogether(this.flags)))
          progress.update(state.fits.done, state.fits.total, "fits");
        else progress.update(Math.min(this.total, state.done - setAside), this.total, "series");
      },
    });
    for await (const result of results) {
      if (work.setAside?.(result)) setAside++;
      else await this.accept(result, work);
    }
    progress.clear();
    if (reused > 0) messages.note(`Reused ${counted(reused, "series")} from an earlier run.`);
  }

  private async accept<Task extends BatchTask, Item extends EntryItem>(
    result: BatchResult<BatchValue<Task>, Item>,
    work: SeriesWork<Task, Item>,
  ): Promise<void> {
    const { id, item } = result;
    if (result.error) {
      this.narrator.log.fail(id, result.error.message);
      if (result.error.message.includes("horizon × samples must")) this.tooManyPaths++;
      await work.onFailure(item, result.error);
    } else {
      const entry = entryOf(item, work.idColumns ?? []);
      this.narrator.entry(entry);
      await work.onResult(result.value, entry);
      this.succeeded++;
    }
  }
}
