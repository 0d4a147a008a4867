// What follows reconciliation when there are events or a what-if: the members change, and the totals are summed again.
import { Forecast } from "@pathcast/core";
import { addMultiple } from "@pathcast/core/kit";
import { applyEvents, withEventParts } from "../events/future";
import type { Drawn, ForecastTask } from "../tasks/forecast";
import type { Settled } from "./round";

export function adjustMembers<Extra>(
  settled: readonly Settled<Extra>[],
  task: ForecastTask,
): Settled<Extra>[] {
  const members = settled.flatMap((one) => (one.error || one.members ? [] : one));
  const isWhatIf = members.some(({ item }) => item.whatIf);
  // A series that has stopped has no baseline of its own, and changes by nothing.
  const given = members.map(({ item, drawn }) => ({
    item,
    drawn: isWhatIf ? { ...drawn, baseline: drawn.baseline ?? drawn.forecast.paths } : drawn,
  }));
  const adjusted = new Map(applyEvents(given, task).map((drawn, at) => [members[at].index, drawn]));
  return settled.map((one) => {
    if (one.error) return one;
    const own = one.members?.flatMap((index) => adjusted.get(index) ?? []);
    return { ...one, drawn: own ? summed(one.drawn, own) : (adjusted.get(one.index) ?? one.drawn) };
  });
}

/** A total whose paths are the sums of its members'. What they change by goes to the events' parts and to the others'. */
function summed(total: Drawn, members: readonly Drawn[]): Drawn {
  const { paths, horizon, times } = total.forecast;
  const sumOf = (all: readonly Float64Array[], length: number) => {
    const sum = new Float64Array(length);
    for (const values of all) addMultiple(sum, values, 1);
    return sum;
  };
  const forecast = new Forecast({
    paths: sumOf(
      members.map((one) => one.forecast.paths),
      paths.length,
    ),
    horizon,
    times,
  });
  const baselines = members.flatMap(({ baseline }) => (baseline ? [baseline] : []));
  const eventParts = members.flatMap(({ parts = [] }) => parts.filter(({ isEvent }) => isEvent));
  const futureOf = (name: string) =>
    sumOf(
      eventParts.filter((part) => part.name === name).map(({ future }) => future),
      horizon,
    );
  const names = [...new Set(eventParts.map(({ name }) => name))];
  const parts = withEventParts(total, new Map(names.map((name) => [name, futureOf(name)])), "future");
  const unexplained = forecast.mean();
  for (const { kind, future } of parts ?? []) if (kind !== "others") addMultiple(unexplained, future, -1);
  return {
    ...total,
    forecast,
    baseline: baselines.length > 0 ? sumOf(baselines, paths.length) : undefined,
    parts: parts?.map((part) => (part.kind === "others" ? { ...part, future: unexplained } : part)),
  };
}
