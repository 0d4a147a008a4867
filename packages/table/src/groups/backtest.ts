import type { BacktestResult, ModelOptions } from "@pathcast/auto";
import { MODEL_CATALOGUE } from "@pathcast/auto/kit";
import { chooseSplits, readBacktestOptions, Scorecard } from "@pathcast/backtest/kit";
import { Forecast } from "@pathcast/core";
import { resolvePeriod } from "@pathcast/core/kit";
import { arrangeNodes, type Placed } from "@pathcast/hierarchy/kit";
import type { Split } from "@pathcast/tuning";
import type { BatchPlan, ItemResult } from "../plan/plan";
import type { BacktestTask } from "../tasks/backtest";
import { toFailure } from "../tasks/failure";
import type { BatchItem } from "../tasks/item";
import { actualOf, trainingItem } from "./folds";
import { readMembers, totalItem } from "./members";
import { Round, type Settled } from "./round";

const UNTESTED = {
  code: "SERIES_TOO_SHORT",
  message:
    "No fold has both rows to train it on and rows to test it on. Grouped and pooled series share their folds: lower the horizon, or raise maxSplits.",
};

/**
 * A backtest of grouped or pooled series: a round for each model and fold. All series are cut at the
 * same times, so that none borrows from another's future.
 */
export function planBacktest(task: BacktestTask, items: readonly BatchItem[]): BatchPlan<BacktestResult> {
  const { kind: _kind, options = {}, ...settings } = task;
  const { contenders, levels } = readBacktestOptions(options, MODEL_CATALOGUE);
  const { columns, members } = readMembers(
    items.map((item) => ({ ...item, horizon: undefined })),
    task,
  );
  const { axis, levels: nodes } = arrangeNodes(members, columns, task.groups);
  const placed: Placed[] = [];
  for (const { index, fitted } of arrangeNodes(members, columns, undefined).levels[0]) {
    if (fitted && index !== undefined) placed[index] = fitted;
  }
  const whole = { values: new Float64Array(axis.rows), calendar: axis.calendar };
  const period = resolvePeriod(options.period, whole);
  const { horizon, splits } =
    axis.rows > 0 ? chooseSplits(whole, axis.rows, period, options) : { horizon: 1, splits: [] };
  const cards = new Map<string, Scorecard>();
  const nameOf = (index: number | undefined, key: readonly string[]) => JSON.stringify(index ?? key);

  function roundOf({ name, options: own }: (typeof contenders)[number], split: Split) {
    const known = items.flatMap(({ keys, bounds, holidays, min, max }, index) => {
      const item = placed[index] && trainingItem(placed[index], split);
      return item ? { index, item: { ...item, keys, bounds, holidays, min, max } } : [];
    });
    const fold = known.map(({ item }) => item);
    const round = new Round<undefined>(fold, { kind: "forecast", ...settings, options: own as ModelOptions });
    function take(settled: Settled<undefined>): [] {
      const index = settled.index === undefined ? undefined : known[settled.index].index;
      const node = nameOf(
        index,
        columns.map((column) => settled.item.keys?.[column] ?? ""),
      );
      const card =
        cards.get(node) ??
        new Scorecard({ names: contenders.map(({ name }) => name), horizon, period, levels });
      cards.set(node, card);
      if (settled.error) {
        card.fail(name, settled.error.message);
        return [];
      }
      const within =
        index === undefined ? (settled.members ?? []).map((member) => known[member].index) : [index];
      const actual = actualOf(
        within.map((member) => placed[member]),
        split,
      );
      const { history, forecast, facts } = settled.drawn;
      const tested = new Forecast({ paths: forecast.paths.subarray(-horizon * forecast.samples), horizon });
      if (!actual.every(Number.isNaN))
        card.add(name, { split, history: history.values, actual }, tested, facts.warnings);
      return [];
    }
    return { round, take };
  }

  function* rounds() {
    for (const contender of contenders) for (const split of splits) yield roundOf(contender, split);
  }

  function* rest(): Generator<ItemResult<BacktestResult>> {
    const ordered =
      task.groups === undefined
        ? [...nodes[0]].sort((a, b) => (a.index ?? 0) - (b.index ?? 0))
        : nodes.flat();
    for (const { id, key, index, history, error } of ordered) {
      const from = history?.from ?? 0;
      const item =
        index === undefined ? totalItem(columns, { id, key, history: history?.series }) : items[index];
      yield error ? { item, error } : { item, ...outcomeOf(cards.get(nameOf(index, key)), from) };
    }
  }
  return { size: contenders.length * splits.length, rounds: rounds(), rest };
}

/** A series' result, with its splits counted from `from`, the shared row on which it starts. */
function outcomeOf(card: Scorecard | undefined, from: number) {
  try {
    const own = ([start, end]: Split["train"]): Split["train"] => [Math.max(0, start - from), end - from];
    const splits = Array.from(card?.splits ?? [], ({ train, test }) => ({
      train: own(train),
      test: own(test),
    }));
    const value = card?.result(splits, []);
    return value && splits.length > 0 ? { value } : { error: UNTESTED };
  } catch (thrown) {
    return { error: toFailure(thrown) };
  }
}
