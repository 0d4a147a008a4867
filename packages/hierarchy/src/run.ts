import { Forecast, type RegularSeries } from "@pathcast/core";
import { boundsOf, clamped } from "./bounds";
import { JointPaths } from "./joint";
import type { Node } from "./nodes";
import { inInputOrder, type Job, makePlan, type Plan, type PlanSettings } from "./plan";
import { blendInto, borrowedPaths } from "./pool/blend";
import type { Borrowing } from "./pool/borrowing";
import type { Pattern } from "./pool/patterns";
import { carryChange } from "./reconcile/carry";
import { rowNumbersAt } from "./structure/axis";
import type { FailedMember, Failure, Member, RowNumbers } from "./types";

/** What became of a job. `details` are the caller's own, such as the model, and come back in the result. */
export type JobOutcome<Details> =
  { forecast: Forecast; whatIf?: Forecast; details: Details; error?: undefined } | { error: Failure };

/** What became of a member or a total. */
export type NodeOutcome<Details> = {
  id: string;
  key: readonly string[];
  /** For a member, its place in the input. */
  index?: number;
  /** For a total, its members' places in the input. */
  members?: readonly number[];
} & (NodeForecast<Details> | { error: Failure });

/** The forecast of a member or a total. */
export interface NodeForecast<Details> {
  error?: undefined;
  /** For a total, the sum of the values that its members have. */
  history: RegularSeries;
  rowNumbers?: RowNumbers;
  forecast: Forecast;
  /** For a member with a what-if, its paths under that. They differ from the forecast's by the what-if's effect alone. */
  whatIf?: Float64Array;
  /** Whether the what-if has an effect that was borrowed from other series. */
  hasBorrowedEffect?: boolean;
  /** What its own model gave, if it has one, and the series that it was fitted to, which ends with `history`. */
  own?: { details: Details; series: RegularSeries };
  /** Whether the forecast is other than its own model's. */
  changed: boolean;
  warnings: readonly string[];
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
  readonly #own = new Map<Node, NodeForecast<Details>["own"]>();
  /** The members' paths without and with their what-ifs, before they are reconciled. */
  readonly #whatIfs = new Map<Node, { before: Float64Array; after: Float64Array; isBorrowed: boolean }>();
  readonly #joint: JointPaths | undefined;
  /** The nodes still to come out, the next one last. */
  readonly #waiting: Node[];
  #borrowingOutcome: JobOutcome<Details> | undefined;
  #accepted = 0;
  #settled = false;

  constructor(members: readonly (Member | FailedMember)[], settings: PlanSettings) {
    const plan = makePlan(members, settings);
    this.#plan = plan;
    this.jobs = plan.steps.map(({ job }) => job);
    this.samples = plan.shared?.samples ?? settings.samples;
    this.notes = plan.notes;
    this.#joint = plan.shared && new JointPaths(plan, plan.shared);
    this.#waiting = (plan.shared ? plan.levels.flat() : inInputOrder(plan.levels[0])).reverse();
    this.size = this.#waiting.length;
  }

  /** Takes the outcome of the next job, and gives the series that are thereby done. */
  accept(outcome: JobOutcome<Details>): NodeOutcome<Details>[] {
    const { job, purpose } = this.#plan.steps[this.#accepted++];
    if (purpose.kind === "pattern") this.#patterns.set(purpose.pattern, outcome);
    if (purpose.kind === "borrowed") this.#borrowingOutcome = outcome;
    if (purpose.kind !== "own") return [];

    const { node, borrowing } = purpose;
    // Borrowing would take future regressors that are lacking for ordinary rows.
    const lacksFuture = !node.members && outcome.error?.code === "INVALID_REGRESSORS";
    const borrowed = borrowing && !lacksFuture ? this.#borrow(node, borrowing, outcome) : undefined;
    const forecast = borrowed ?? (outcome.error ? undefined : outcome.forecast);
    if (forecast && job.whatIf) {
      const after =
        borrowed && borrowing ? this.#blend(node, borrowing, outcome, true) : pathsOf(outcome, true);
      const { logFactors, whatIf = [] } = (borrowed && borrowing?.promotion) || {};
      const isBorrowed = whatIf.some((factor, step) => factor !== logFactors?.[step]);
      this.#whatIfs.set(node, { before: forecast.paths, after: (after ?? forecast).paths, isBorrowed });
    }
    const own = outcome.error ? undefined : { details: outcome.details, series: job.series };
    if (outcome.error && (borrowed || node.members)) {
      node.warnings.push(
        `Its own model failed, so other series alone give its forecast: ${outcome.error.message}`,
      );
    } else if (outcome.error) node.error = outcome.error;

    if (this.#joint) {
      if (forecast) this.#joint.add(node, forecast);
      this.#own.set(node, own);
      return [];
    }
    const earlier = this.#waiting.splice(this.#waiting.lastIndexOf(node)).slice(1).reverse();
    const done = forecast ? this.#outcomeOf(node, forecast, own, borrowed !== undefined) : failureOf(node);
    return [...earlier.map(failureOf), done];
  }

  /** Does the long part of `finish` in short steps, for a caller that must stay responsive. */
  *settle(): Generator<void, void, undefined> {
    if (this.#joint && !this.#settled) yield* this.#joint.settle();
    this.#settled = true;
  }

  /** Gives the series that remain, once every job is done. A total's paths are made as it is reached. */
  *finish(): Generator<NodeOutcome<Details>, void, undefined> {
    Array.from(this.settle());
    for (let node = this.#waiting.pop(); node; node = this.#waiting.pop()) {
      if (node.error || !this.#joint) yield failureOf(node);
      else yield this.#outcomeOf(node, this.#joint.take(node), this.#own.get(node.twin ?? node), true);
    }
  }

  #borrow(node: Node, borrowing: Borrowing, own: JobOutcome<Details>): Forecast | undefined {
    const rest = this.#borrowingOutcome;
    const pattern = borrowing.season && this.#patterns.get(borrowing.season.pattern);
    if (!rest || rest.error || pattern?.error) {
      const reason = (rest?.error ?? pattern?.error)?.message;
      if (!own.error) node.warnings.push(`It could not borrow from other series: ${reason}`);
      return undefined;
    }
    node.warnings.push(borrowing.note);
    return this.#blend(node, borrowing, own, false);
  }

  #blend(
    node: Node,
    borrowing: Borrowing,
    own: JobOutcome<Details>,
    isWhatIf: boolean,
  ): Forecast | undefined {
    const [rest, ownPaths] = [this.#borrowingOutcome, own].map((outcome) => pathsOf(outcome, isWhatIf));
    if (!rest) return undefined;
    const pattern = pathsOf(borrowing.season && this.#patterns.get(borrowing.season.pattern), false);
    const { promotion } = borrowing;
    const asked =
      isWhatIf && promotion?.whatIf
        ? { ...borrowing, promotion: { ...promotion, logFactors: promotion.whatIf } }
        : borrowing;
    const paths = borrowedPaths(asked, rest, pattern, this.#plan.settings.seed);
    if (ownPaths) blendInto(paths, ownPaths, borrowing.weight);
    const { horizon, times } = rest;
    return new Forecast({ paths: clamped(paths, boundsOf(node, this.#plan.settings)), horizon, times });
  }

  #outcomeOf(
    node: Node,
    forecast: Forecast,
    own: NodeForecast<Details>["own"],
    changed: boolean,
  ): NodeOutcome<Details> {
    const { id, key, index, history, warnings } = node;
    if (!history) return failureOf(node);
    const rowNumbers = rowNumbersAt(this.#plan.axis, history.from);
    const members = node.members?.flatMap((member) => member.index ?? []);
    const pair = this.#whatIfs.get(node);
    this.#whatIfs.delete(node);
    const whatIf =
      pair && this.#joint
        ? carryChange(forecast.paths, pair, forecast.samples, boundsOf(node, this.#plan.settings))
        : pair?.after;
    return {
      id,
      key,
      index,
      members,
      history: history.series,
      rowNumbers,
      forecast,
      own,
      changed,
      warnings,
      whatIf,
      hasBorrowedEffect: pair?.isBorrowed,
    };
  }
}

function pathsOf(outcome: JobOutcome<unknown> | undefined, isWhatIf: boolean): Forecast | undefined {
  return !outcome || outcome.error ? undefined : (isWhatIf && outcome.whatIf) || outcome.forecast;
}

function failureOf({ id, key, index, error }: Node): NodeOutcome<never> {
  return { id, key, index, error: error ?? { code: "FIT_FAILED", message: "It was not forecast." } };
}
