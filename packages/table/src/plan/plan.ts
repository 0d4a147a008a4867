// The second step of every run: the pieces of work that some items need, and what turns their paths into results.
import { Round, type Settled } from "../groups/round";
import { isTogether } from "../groups/settings";
import { type SeriesFailure, toFailure } from "../tasks/failure";
import { type Drawn, type ForecastTask, type SeriesForecast, toSeriesForecast } from "../tasks/forecast";
import type { BatchItem } from "../tasks/item";

/** What became of a member or a total. */
export type ItemResult<Value> = { item: BatchItem } & (
  | { value: Value; error?: undefined }
  | { value?: undefined; error: SeriesFailure }
);

/** What the work on a piece gave. `Extra` is the worker's own, such as the model. */
export type Worked<Extra> = { drawn: Drawn; extra: Extra; error?: undefined } | { error: SeriesFailure };

/** A series' paths, and the `extra` of its own piece if it had one that succeeded. */
export interface Paths<Extra> {
  drawn: Drawn;
  extra?: Extra;
}

/** Pieces of work that do not depend on one another, and so can be done anywhere. */
export interface Stage<Extra> {
  /** The task of every piece. */
  readonly jobTask: ForecastTask;
  /** What there is to say of all the series. */
  readonly notes: readonly string[];
  /** Plain data but for `context`, which is the same in any plan that needs the same fit. */
  readonly pieces: readonly BatchItem[];
  /** Takes the next piece's paths, and gives the series that are thereby done. */
  accept(worked: Worked<Extra>): Settled<Extra>[];
  /** Does the long part of `finish` in short steps. */
  settle(): Iterable<void>;
  /** Gives the series that remain, once every piece is done. */
  finish(): Iterable<Settled<Extra>>;
}

/** A task over some series, as stages of work. */
export interface Plan<Value, Extra, Work extends Stage<Extra> = Stage<Extra>> {
  /** How many rounds there are. */
  size: number;
  /** Each is done in full before the next is asked for. */
  rounds: Iterable<{ round: Work; take(settled: Settled<Extra>): ItemResult<Value>[] }>;
  /** The results that need every round. */
  rest(): Iterable<ItemResult<Value>>;
}

/** A plan for series that depend on one another. */
export type BatchPlan<Value> = Plan<Value, undefined, Round<undefined>>;

/** The paths of each series, whether by itself, pooled or grouped. */
export function planPaths<Extra>(task: ForecastTask, items: readonly BatchItem[]): Plan<Paths<Extra>, Extra> {
  const round = isTogether(task) ? new Round<Extra>(items, task) : eachByItself<Extra>(items, task);
  return inOneRound<Paths<Extra>, Extra, Stage<Extra>>(round, (paths) => paths);
}

/** A grouped or pooled forecast, each series of which is answered as soon as it has its paths. */
export function planForecast(task: ForecastTask, items: readonly BatchItem[]): BatchPlan<SeriesForecast> {
  return inOneRound(new Round<undefined>(items, task), ({ drawn }) => toSeriesForecast(drawn, task));
}

function inOneRound<Value, Extra, Work extends Stage<Extra>>(
  round: Work & Stage<Extra>,
  toValue: (paths: Paths<Extra>) => Value,
): Plan<Value, Extra, Work> {
  function take({ item, ...settled }: Settled<Extra>): ItemResult<Value>[] {
    try {
      return [settled.error ? { item, error: settled.error } : { item, value: toValue(settled) }];
    } catch (thrown) {
      return [{ item, error: toFailure(thrown) }];
    }
  }
  return { size: 1, rounds: [{ round, take }], rest: () => [] };
}

function eachByItself<Extra>(items: readonly BatchItem[], task: ForecastTask): Stage<Extra> {
  let done = 0;
  return {
    jobTask: task,
    notes: [],
    pieces: items,
    accept: (worked) => [{ item: items[done++], ...worked }],
    settle: () => [],
    finish: () => [],
  };
}
