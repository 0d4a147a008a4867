import { calendarTimes, Forecast } from "@pathcast/core";
import { boundsOf, clamped } from "./bounds";
import { lacking, type Node } from "./nodes";
import type { Plan, SharedSize } from "./plan";
import { reconcile } from "./reconcile/reconcile";
import { type Summary, summarize } from "./reconcile/summary";
import type { Leaf, Target } from "./reconcile/types";

/** The paths of grouped series. Only the members' are held: a total's are summed when they are asked for. */
export class JointPaths {
  readonly #leaves = new Map<Node, Leaf>();
  readonly #totals = new Map<Node, Summary>();
  readonly #times: readonly string[] | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly size: SharedSize,
  ) {
    const { calendar, rows } = plan.axis;
    this.#times = calendar && calendarTimes(calendar, rows, rows + size.horizon);
  }

  /** Takes what a node is expected to do by itself. */
  add(node: Node, forecast: Forecast): void {
    if (node.members) this.#totals.set(node, summarize(forecast));
    else if (node.fitted) {
      const bounds = boundsOf(node, this.plan.settings);
      const paths = clamped(forecast.paths, bounds);
      const summary = summarize(new Forecast({ paths, horizon: forecast.horizon }));
      this.#leaves.set(node, { member: node.fitted, bounds, paths, summary });
    }
  }

  /** Makes the members agree with the totals, pausing after each step. A total that lacks a member fails. */
  *settle(): Generator<void, void, undefined> {
    const { levels, period, settings } = this.plan;
    const places = new Map(Array.from(this.#leaves.keys(), (node, place) => [node, place]));
    const targets: Target[] = [];
    for (const node of levels.slice(0, -1).flat().reverse()) {
      const { members = [] } = node;
      const failed = members.find(({ error }) => error);
      const summary = this.#totals.get(node);
      if (failed) node.error = lacking(failed);
      else if (summary)
        targets.push({ summary, leaves: members.flatMap((member) => places.get(member) ?? []) });
    }
    yield* reconcile([...this.#leaves.values()], targets, { ...this.size, period, seed: settings.seed });
  }

  /** A node's forecast. A member's paths are let go, so take the totals first. */
  take(node: Node): Forecast {
    const paths = this.#leaves.get(node)?.paths ?? this.#sum(node.members ?? []);
    this.#leaves.delete(node);
    return new Forecast({ paths, horizon: this.size.horizon, times: this.#times });
  }

  #sum(members: readonly Node[]): Float64Array {
    const sum = new Float64Array(this.size.horizon * this.size.samples);
    for (const member of members) {
      const paths = this.#leaves.get(member)?.paths;
      if (paths) for (let index = 0; index < sum.length; index++) sum[index] += paths[index];
    }
    return sum;
  }
}
