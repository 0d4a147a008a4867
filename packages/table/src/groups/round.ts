import { Forecast, type SavedModel } from "@pathcast/core";
import {
  GroupRun,
  type Job,
  type Member,
  type NodeForecast,
  type NodeOutcome,
} from "@pathcast/hierarchy/kit";
import { pastEvents } from "../events/learn";
import { withoutEvents } from "../events/past";
import { type SeriesFailure, toFailure } from "../tasks/failure";
import type { Drawn, ForecastTask } from "../tasks/forecast";
import { chooseHorizon, type Reach } from "../tasks/horizon";
import type { BatchItem } from "../tasks/item";
import { afterGap } from "../tasks/origin";
import { adjustMembers } from "./adjust";
import { anomaliesIn, partsWithOthers } from "./findings";
import { type ReadMember, readMembers, totalItem } from "./members";

/** What a job gave. `Extra` is the caller's own, such as the model. */
export type JobResult<Extra> =
  { drawn: Omit<Drawn, "history">; extra: Extra; error?: undefined } | { error: SeriesFailure };

/** What became of a member or a total. */
export type Settled<Extra> = Pick<NodeOutcome<never>, "index" | "members"> & {
  /** A member's very item, or one that is made for a total. */
  item: BatchItem;
} & ({ drawn: Drawn; extra?: Extra; error?: undefined } | { error: SeriesFailure });

type Details<Extra> = Omit<Drawn, "history" | "forecast"> & { extra: Extra };

/** One forecast of series together: ordinary jobs for `jobTask`, and what turns their paths into the answers'. */
export class Round<Extra> {
  /** The task of every job, under which no series depends on another. */
  readonly jobTask: ForecastTask;
  readonly notes: readonly string[];
  readonly #run: GroupRun<Details<Extra>>;
  readonly #columns: readonly string[];
  readonly #members: readonly ReadMember[];
  /** By a member's place, or under undefined for all. */
  readonly #horizons = new Map<number | undefined, Partial<Reach> & { error?: SeriesFailure }>();

  /** The saved models of jobs that are no member's own, until a member's result takes them along. */
  #fits: Record<string, SavedModel> = {};
  #accepted = 0;

  constructor(
    private readonly items: readonly BatchItem[],
    private readonly task: ForecastTask,
  ) {
    const { groups, pool, options = {}, holidays, samples, seed, min, max, explain, charts, save } = task;
    const { columns, members } = readMembers(items, task);
    const { period, allowNegative }: { model?: string; period?: unknown; allowNegative?: unknown } = options;
    this.#columns = columns;
    this.#members = members;
    this.#run = new GroupRun(members, {
      ...{ columns, groups, pool, samples, seed, min, max },
      period: typeof period === "number" ? period : undefined,
      allowNegative: allowNegative === true,
      toFit: (series, index) => (items[index].events ? withoutEvents(series, items[index]) : series),
      horizonOf: (member, index) => this.#horizonOf(member, index),
    });
    this.notes = this.#run.notes;
    this.jobTask = {
      ...{ kind: "forecast", options, holidays, samples: this.#run.samples, seed, explain, save },
      ...{ charts: charts === "report" ? charts : undefined, quantiles: [], paths: true },
    };
  }

  get jobs(): readonly Job[] {
    return this.#run.jobs;
  }

  /** Every job, as an item of `jobTask`. */
  get pieces(): readonly BatchItem[] {
    return this.jobs.map((job) => this.itemOf(job));
  }

  /** A job as an item of `jobTask`. */
  itemOf({ name, id, series, horizon, regressors, whatIf, index }: Job): BatchItem {
    const item = { id, series, horizon, regressors, whatIf, fit: this.task.fits?.[name], context: name };
    if (index === undefined) return item;
    const member = this.items[index];
    const { bounds, holidays, fit, save, rowNumbers, min = this.task.min, max = this.task.max } = member;
    // Coming events are put in once the paths have been reconciled.
    const events = member.events && pastEvents(series, member);
    return { ...item, bounds, holidays, fit, save, min, max, ...(events && { events, rowNumbers }) };
  }

  /** Takes the next job's result, and gives the series that are thereby done. */
  accept(result: JobResult<Extra>): Settled<Extra>[] {
    const { name, index } = this.jobs[this.#accepted++];
    const settle = (outcome: NodeOutcome<Details<Extra>>) =>
      adjustMembers([this.#settled(outcome)], this.task);
    if (result.error) return this.#run.accept(result).flatMap(settle);
    const { forecast, baseline, facts, anomalies, learnt, idle } = result.drawn;
    if (facts.saved && index === undefined) this.#fits[name] = facts.saved;
    // Only a report needs the parts' histories, which are many times the size of their futures.
    const keepsHistory = this.task.charts === "report";
    const parts = result.drawn.parts?.map((part) =>
      keepsHistory ? part : { ...part, history: new Float64Array() },
    );
    const details = { facts, parts, anomalies, learnt, idle, extra: result.extra };
    const usual =
      baseline && new Forecast({ paths: baseline, horizon: forecast.horizon, times: forecast.times });
    return this.#run
      .accept({ forecast: usual ?? forecast, whatIf: usual && forecast, details })
      .flatMap(settle);
  }

  /** Does the long part of `finish` in short steps. */
  settle(): Iterable<void> {
    return this.#run.settle();
  }

  /** Gives the series that remain, once every job is done. */
  *finish(): Generator<Settled<Extra>> {
    const outcomes = this.#run.finish();
    // Only then are the paths of all the totals held at once.
    if (this.items.some(({ events, whatIf }) => events || whatIf))
      yield* adjustMembers(
        Array.from(outcomes, (outcome) => this.#settled(outcome)),
        this.task,
      );
    else for (const outcome of outcomes) yield this.#settled(outcome);
  }

  #horizonOf({ id, series, regressors, futureRows, rowNumbers }: Member, index: number | undefined): number {
    const { from, horizon } =
      index === undefined ? { from: undefined, horizon: undefined } : this.items[index];
    // A member's own horizon has come as its future rows, and outranks the task's.
    const task = futureRows ? { ...this.task, horizon: undefined } : this.task;
    try {
      const chosen = chooseHorizon(series, { id, regressors, futureRows, rowNumbers, from, horizon }, task);
      this.#horizons.set(index, chosen);
      return chosen.horizon;
    } catch (thrown) {
      if (index === undefined) throw thrown;
      this.#horizons.set(index, { error: toFailure(thrown) });
      return 1;
    }
  }

  #settled(outcome: NodeOutcome<Details<Extra>>): Settled<Extra> {
    const { index, members } = outcome;
    const item = index === undefined ? totalItem(this.#columns, outcome) : this.items[index];
    if (outcome.error) return { item, index, error: outcome.error };
    const {
      error,
      gap = 0,
      warnings = [],
    } = this.#horizons.get(index) ?? this.#horizons.get(undefined) ?? {};
    if (error) return { item, index, error };
    const member = index === undefined ? undefined : this.#members[index];
    const drawn = this.#drawnOf(outcome, [
      ...(member && "warnings" in member ? member.warnings : []),
      ...warnings,
    ]);
    if (index !== undefined && Object.keys(this.#fits).length > 0)
      [drawn.facts.fits, this.#fits] = [this.#fits, {}];
    return { item, index, members, drawn: afterGap(drawn, gap), extra: outcome.own?.details.extra };
  }

  #drawnOf(
    {
      history,
      forecast: usual,
      whatIf,
      own,
      changed,
      hasBorrowedEffect,
      warnings,
    }: NodeForecast<Details<Extra>>,
    more: string[],
  ): Drawn {
    const { explain, charts, options } = this.task;
    const { facts, parts = explain ? [] : undefined, anomalies, learnt, idle } = own?.details ?? {};
    const forecast = whatIf
      ? new Forecast({ paths: whatIf, horizon: usual.horizon, times: usual.times })
      : usual;
    const histories = { history, fitted: own?.series ?? { values: new Float64Array() } };
    return {
      facts: {
        kind: options?.model ?? "auto",
        ...facts,
        rows: history.values.length,
        warnings: [...warnings, ...more, ...(facts?.warnings ?? [])],
      },
      history,
      forecast,
      baseline: whatIf && usual.paths,
      learnt,
      idle: hasBorrowedEffect ? [] : idle,
      parts:
        parts && changed
          ? partsWithOthers(parts, forecast, charts === "report" ? histories : undefined)
          : parts,
      anomalies: anomalies && anomaliesIn(anomalies, histories),
    };
  }
}
