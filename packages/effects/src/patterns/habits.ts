import type { RegularSeries } from "@pathcast/core";
import { dot, largestMagnitude, mean, median, observed } from "@pathcast/core/kit";
import { namePhases, nameRow } from "../phase-names";
import { subtract } from "../robust";
import { levelsOf, type Scale, scaleOf } from "../scale";
import { LEAST_CYCLES } from "../thresholds";
import type { Profile } from "../types";
import { backgroundRemover } from "./background";

/** A new shape is compared with this many cycles before it. After as many again, any forecaster has learnt it. */
const CYCLES_COMPARED = 13;
/** Its squared distance from the old shape must be this many times that of a cycle from its own. */
const LEAST_CLARITY = 4;

/** A season whose shape has changed lately, and has stayed so in every cycle since, as when weekends go quiet. */
export function findNewHabit(
  values: Float64Array,
  series: RegularSeries,
  periods: readonly number[],
): Profile[] {
  const period = periods
    .filter((own) => Number.isInteger(own) && values.length > 3 * LEAST_CYCLES * own)
    .pop();
  // A year's shape changes too slowly for this.
  if (!period || series.calendar?.unit === "month" || (!series.calendar && period <= 12 && period !== 7))
    return [];
  const rows = period * Math.min(Math.floor(values.length / period), 2 * CYCLES_COMPARED + 1);
  const habitOn = (scale: Scale) => habitIn(levelsOf(values.subarray(-rows), scale), scale, series, period);
  // A season that merely keeps its size while the level moves has changed on one scale only.
  const relative = habitOn(scaleOf(values.subarray(-rows)));
  return relative.length > 0 && habitOn({ proportional: false, shift: 0 }).length > 0 ? relative : [];
}

/** `levels` are the series' latest cycles. */
function habitIn(levels: Float64Array, scale: Scale, series: RegularSeries, period: number): Profile[] {
  const count = levels.length / period;
  const from = series.values.length - levels.length;
  // The level runs through each cycle's mean, or a steep trend would pass for a new shape.
  const swings = levels.slice();
  backgroundRemover(swings.length, 1)(swings, period, (means) => means);
  const cycles = Array.from({ length: count }, (_, cycle) =>
    swings.subarray(cycle * period, (cycle + 1) * period),
  );
  const shapeOf = (some: Float64Array[]) =>
    some[0].map((_, place) => {
      const seen = observed(some.map((cycle) => cycle[place]));
      return seen.length < LEAST_CYCLES ? Number.NaN : mean(seen);
    });
  const distance = (cycle: Float64Array, shape: Float64Array) =>
    mean(subtract(cycle, shape).map((gap) => gap * gap));

  let best:
    | { first: number; old: Float64Array; fresh: Float64Array; noise: number; clarity: number }
    | undefined;
  for (
    let first = count - LEAST_CYCLES;
    first >= Math.max(count - CYCLES_COMPARED, 2 * LEAST_CYCLES);
    first--
  ) {
    // The change may fall within a cycle, so one is left out.
    const [before, after] = [
      cycles.slice(Math.max(0, first - 1 - CYCLES_COMPARED), first - 1),
      cycles.slice(first),
    ];
    const [old, fresh] = [before, after].map(shapeOf);
    if (!after.every((cycle) => distance(cycle, fresh) < distance(cycle, old))) continue;
    // A shape that has drifted there, and not jumped, is the members' to follow.
    if (distance(cycles[first], cycles[first - 2]) < distance(fresh, old) / 2) continue;
    const noise =
      (mean(before.map((cycle) => distance(cycle, old))) +
        mean(after.map((cycle) => distance(cycle, fresh)))) /
      2;
    const clarity = distance(fresh, old) / (noise + (1e-9 * largestMagnitude(levels)) ** 2);
    if (clarity > (best?.clarity ?? LEAST_CLARITY)) best = { first, old, fresh, noise, clarity };
  }
  if (!best) return [];

  // Most places are taken not to have changed.
  const gaps = subtract(best.fresh, best.old);
  const usual = median(gaps);
  const changes = gaps.map((gap) => gap - usual || 0);
  const start = onsetOf(levels, best.old, changes, best.first);
  const sizes = changes.map((_, place) => changes[(place + period - (from % period)) % period]);
  const largest = sizes.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a));
  const phases = Array.from(sizes.keys()).filter((phase) => sizes[phase] / largest > 0.5);
  return [
    {
      kind: "profile",
      name: `${namePhases(series, period, phases)} since ${nameRow(from + start, series.calendar)}`,
      ...scale,
      size: mean(phases.map((phase) => sizes[phase])),
      standardError: Math.sqrt(best.noise / (count - best.first)),
      since: from + start,
      period,
      sizes,
    },
  ];
}

/** The row from which the changes fit best, given that they hold by the cycle `first`. */
function onsetOf(levels: Float64Array, old: Float64Array, changes: Float64Array, first: number): number {
  const period = old.length;
  const rest = levels.subarray(0, (first + 1) * period).map((level, row) => level - old[row % period]);
  let [start, total, best] = [rest.length, 0, 0];
  for (let cycle = first; cycle >= 0; cycle--) {
    const own = rest.subarray(cycle * period, (cycle + 1) * period);
    const level = median(own.filter((_, place) => changes[place] ** 2 * period <= dot(changes, changes)));
    for (let place = period - 1; place >= 0; place--) {
      total += changes[place] * (2 * (own[place] - level) - changes[place]) || 0;
      if (total > best) [start, best] = [cycle * period + place, total];
    }
  }
  return start;
}
