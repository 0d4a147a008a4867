import { fitNaive } from "@pathcast/auto";
import type { FittedModel } from "@pathcast/core";
import type { DrawOutcome } from "../draw-all";
import type { EntryItem } from "../entries";
import type { ForecastOptions } from "../options";
import { toFailure } from "../tasks/failure";
import { drawSeries, type ForecastTask } from "../tasks/forecast";
import type { BatchItem } from "../tasks/item";
import { asDefault } from "../tasks/model";
import { anomaliesIn } from "./findings";
import { entryOf } from "./members";
import { type JobResult, Round, type Settled } from "./round";

/** Draws grouped or pooled series on the calling thread, for any number of tasks that differ in their questions. */
export class TogetherDrawer {
  /** What the first draw had to say of the whole run. */
  notes: readonly string[] | undefined;
  readonly #models = new Map<string, FittedModel>();

  constructor(
    private readonly items: readonly EntryItem[],
    private readonly columns: readonly string[],
    private readonly fit: (item: BatchItem) => FittedModel,
  ) {}

  draw(task: ForecastTask, onProgress?: ForecastOptions["onProgress"]): DrawOutcome[] {
    const round = new Round<FittedModel>(this.items, task);
    this.notes ??= round.notes;
    const settled = round.jobs.flatMap((job, index) => {
      const done = round.accept(this.#perform(job.name, round.itemOf(job), round.jobTask));
      onProgress?.({ done: index + 1, total: round.jobs.length });
      return done;
    });
    return [...settled, ...round.finish()].map((one) => this.#outcomeOf(one));
  }

  #perform(name: string, item: BatchItem, task: ForecastTask): JobResult<FittedModel> {
    try {
      const model = this.#models.get(name) ?? this.fit(item);
      this.#models.set(name, model);
      return { drawn: drawSeries(model, item, task), extra: model };
    } catch (thrown) {
      return { error: toFailure(thrown) };
    }
  }

  #outcomeOf(settled: Settled<FittedModel>): DrawOutcome {
    const item = settled.item as EntryItem;
    if (settled.error) return { item, error: settled.error };
    const { drawn, extra: own } = settled;
    const { history } = drawn;
    return {
      item,
      entry: entryOf(item, this.columns),
      drawn,
      model: own ?? fitNaive({ ...history, regressors: undefined }),
      anomalies: () =>
        own ? anomaliesIn(asDefault(own, "anomalies").anomalies(), { history, fitted: own.series }) : [],
    };
  }
}
