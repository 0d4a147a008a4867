import { calendarTimes, Forecast, type RegularSeries } from "@pathcast/core";
import { lacking, type Node } from "./nodes";
import { inInputOrder, type Job, makePlan, type Plan, type PlanSettings } from "./plan";
import type { Loan, Pattern } from "./pool/loans";
import { blendInto, borrowedPaths } from "./pool/repay";
import { reconcile } from "./reconcile/reconcile";
import { type Summary, summarize } from "./reconcile/summary";
import type { Bounds, Leaf, Target } from "./reconcile/types";
import { rowNumbersAt } from "./structure/axis";
import type { FailedMember, Failure, Member, RowNumbers } from "./types";

/** What became of a job. `details` are the caller's own, such as the model, and come back in the result. */
export type JobOutcome<Details> =
  { forecast: Forecast; details: Details; error?: undefined } | { error: Failure };

/** What became of a member or a total. */
export type NodeOutcome<Details> = {
  id: string;
  key: readonly string[];
  /** For a member, its place in the input. */
  index?: number;
} & (NodeForecast<Details> | { error: Failure });

/** The forecast of a member or a total. */
export interface NodeForecast<Details> {
  error?: undefined;
  /** For a total, the sum of the values that its members have. */
  history: RegularSeries;
  rowNumbers?: RowNumbers;
  forecast: Forecast;
  /** What its own model gave, if it has one, and the series that it was fitted to, which ends with `history`. */
  own?: { details: Details; series: RegularSeries };
  /** Whether the forecast is other than its own model's. */
  changed: boolean;
  warnings: readonly string[];
}

interface Drawn<Details> {
  own?: NodeForecast<Details>["own"];
  /** Not kept for a total. */
  paths?: Float64Array;
  summary?: Summary;
}

/**
 * One forecast of grouped or pooled series. Do its `jobs` anywhere, hand their outcomes to `accept` in
 * order, and then call `finish`. Series that are only pooled come out as they are done, in input
 * order. Grouped ones come out at the end: the totals from the widest, and then the members.
 */
export class GroupRun<Details> {
  readonly jobs: readonly Job[];
  /** How many paths each job must draw. Undefined leaves it to the model. */
  readonly samples: number | undefined;
  /** How many outcomes there will be. */
  readonly size: number;
  readonly notes: readonly string[];
  readonly #plan: Plan;
  readonly #patterns = new Map<Pattern, JobOutcome<Details>>();
  readonly #drawn = new Map<Node, Drawn<Details>>();
  /** The nodes still to come out, the next one last. */
  readonly #waiting: Node[];
  #loanOutcome: JobOutcome<Details> | undefined;
  #accepted = 0;

  constructor(members: readonly (Member | FailedMember)[], settings: PlanSettings) {
    const plan = makePlan(members, settings);
    this.#plan = plan;
    this.jobs = plan.steps.map(({ job }) => job);
    this.samples = plan.shared?.samples ?? settings.samples;
    this.notes = plan.notes;
    this.#waiting = (plan.shared ? plan.levels.flat() : inInputOrder(plan.levels[0])).reverse();
    this.size = this.#waiting.length;
  }

  /** Takes the outcome of the next job, and gives the series that are thereby done. */
  accept(outcome: JobOutcome<Details>): NodeOutcome<Details>[] {
    const { job, purpose } = this.#plan.steps[this.#accepted++];
    if (purpose.kind === "pattern") this.#patterns.set(purpose.pattern, outcome);
    if (purpose.kind === "loan") this.#loanOutcome = outcome;
    if (purpose.kind !== "own") return [];

    const { node, loan } = purpose;
    const borrowed = loan && this.#borrow(node, loan, outcome);
    const forecast = borrowed ?? (outcome.error ? undefined : outcome.forecast);
    const own = outcome.error ? undefined : { details: outcome.details, series: job.series };
    if (outcome.error && (borrowed || node.members)) {
      node.warnings.push(
        `Its own model failed, so other series alone give its forecast: ${outcome.error.message}`,
      );
    } else if (outcome.error) node.error = outcome.error;

    if (this.#plan.shared) {
      if (forecast) this.#keep(node, forecast, own);
      return [];
    }
    const earlier = this.#waiting.splice(this.#waiting.lastIndexOf(node)).slice(1).reverse();
    const done = forecast ? this.#outcomeOf(node, forecast, own, borrowed !== undefined) : failureOf(node);
    return [...earlier.map(failureOf), done];
  }

  /** Gives the series that remain, once every job is done. A total's paths are made as it is reached. */
  *finish(): Generator<NodeOutcome<Details>, void, undefined> {
    const { shared, axis } = this.#plan;
    if (shared) this.#reconcile(shared);
    const times =
      shared && axis.calendar && calendarTimes(axis.calendar, axis.rows, axis.rows + shared.horizon);
    for (let node = this.#waiting.pop(); node; node = this.#waiting.pop()) {
      if (node.error || !shared) {
        yield failureOf(node);
        continue;
      }
      const paths =
        (node.members ? undefined : this.#drawn.get(node)?.paths) ?? this.#sum(node.members ?? [], shared);
      const { own } = this.#drawn.get(node.twin ?? node) ?? {};
      yield this.#outcomeOf(node, new Forecast({ paths, horizon: shared.horizon, times }), own, true);
      // The members come last, so no total needs this one any more.
      if (!node.members) this.#drawn.delete(node);
    }
  }

  #borrow(node: Node, loan: Loan, own: JobOutcome<Details>): Forecast | undefined {
    const rest = this.#loanOutcome;
    const pattern = loan.season && this.#patterns.get(loan.season.pattern);
    if (!rest || rest.error || pattern?.error) {
      if (!own.error)
        node.warnings.push(
          `It could not borrow from other series: ${(rest?.error ?? pattern?.error)?.message}`,
        );
      return undefined;
    }
    const paths = borrowedPaths(loan, rest.forecast, pattern?.forecast, this.#plan.settings.seed);
    if (!own.error) blendInto(paths, own.forecast, loan.weight);
    node.warnings.push(loan.note);
    const { horizon, times } = rest.forecast;
    return new Forecast({ paths: clamped(paths, this.#boundsOf(node)), horizon, times });
  }

  #keep(node: Node, forecast: Forecast, own: Drawn<Details>["own"]): void {
    const paths = node.members ? undefined : clamped(forecast.paths, this.#boundsOf(node));
    const summary = summarize(paths ? new Forecast({ paths, horizon: forecast.horizon }) : forecast);
    this.#drawn.set(node, { own, paths, summary });
  }

  #reconcile(shared: { horizon: number; samples: number }): void {
    const { levels, period, settings } = this.#plan;
    const leaves: Leaf[] = [];
    const places = new Map<Node, number>();
    for (const node of levels[levels.length - 1]) {
      const { paths, summary } = this.#drawn.get(node) ?? {};
      if (!paths || !summary || !node.fitted) continue;
      places.set(node, leaves.length);
      leaves.push({ member: node.fitted, bounds: this.#boundsOf(node), paths, summary });
    }
    const targets: Target[] = [];
    for (const node of levels.slice(0, -1).flat().reverse()) {
      const failed = node.members?.find(({ error }) => error);
      if (failed) node.error = lacking(failed);
      const { summary } = this.#drawn.get(node) ?? {};
      if (summary && !failed)
        targets.push({ summary, leaves: node.members?.flatMap((member) => places.get(member) ?? []) ?? [] });
    }
    reconcile(leaves, targets, { ...shared, period, seed: settings.seed });
  }

  #sum(members: readonly Node[], { horizon, samples }: { horizon: number; samples: number }): Float64Array {
    const sum = new Float64Array(horizon * samples);
    for (const member of members) {
      const paths = this.#drawn.get(member)?.paths;
      for (let index = 0; paths && index < sum.length; index++) sum[index] += paths[index];
    }
    return sum;
  }

  #boundsOf({ members, history }: Node): Bounds {
    const { min, max = Infinity, allowNegative } = members ? ({} as PlanSettings) : this.#plan.settings;
    const floor =
      allowNegative || max < 0 || history?.series.values.some((value) => value < 0) ? -Infinity : 0;
    return { min: min ?? floor, max };
  }

  #outcomeOf(
    node: Node,
    forecast: Forecast,
    own: Drawn<Details>["own"],
    changed: boolean,
  ): NodeOutcome<Details> {
    const { id, key, index, history, warnings } = node;
    if (!history) return failureOf(node);
    const rowNumbers = rowNumbersAt(this.#plan.axis, history.from);
    return { id, key, index, history: history.series, rowNumbers, forecast, own, changed, warnings };
  }
}

function failureOf({ id, key, index, error }: Node): NodeOutcome<never> {
  return { id, key, index, error: error ?? { code: "FIT_FAILED", message: "It was not forecast." } };
}

function clamped(paths: Float64Array, { min, max }: Bounds): Float64Array {
  const copy = new Float64Array(paths.length);
  for (let index = 0; index < paths.length; index++) copy[index] = Math.max(min, Math.min(max, paths[index]));
  return copy;
}
