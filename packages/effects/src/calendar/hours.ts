import type { Calendar } from "@pathcast/core";
import { daysPerRow, median } from "@pathcast/core/kit";
import { LEAST_LEVEL, levelsOf } from "../scale";
import type { DayEffect } from "../types";
import { daysOfRows, hoursOfRows, weekdayOf } from "./civil";
import { markSlots } from "./holidays";
import { slotsOf, type Timeline } from "./timeline";

const HOURS = 24;
const WEEKS_AWAY = [-3, -2, -1, 1, 2, 3];
/** The days' worth of belief that a holiday goes through the hours as the others do, and that they all are flat. */
const PRIOR_DAYS = 1;

/** Gives holidays a size for each hour: one that removes the morning rush may leave the night as it was. */
export function withHours(
  effects: DayEffect[],
  timeline: Timeline,
  rows: Float64Array,
  calendar: Calendar,
): DayEffect[] {
  if (effects.length === 0) return effects;
  const means = hourlyMeans(timeline, rows, calendar);
  const proportional = timeline.scale.proportional;
  const least = means.reduce((lowest, value) => (value < 0 ? Math.min(lowest, value) : lowest), 0);
  // Quiet hours are raised, or their ratios would be mostly noise.
  const shift = proportional ? LEAST_LEVEL * median(timeline.values) + timeline.scale.shift - least : 0;
  const levels = levelsOf(means, { proportional, shift });
  const special = markSlots(timeline, effects);
  const deviationAt = (slot: number, hour: number) =>
    levels[slot * HOURS + hour] -
    median(
      WEEKS_AWAY.map((weeks) =>
        special[slot + 7 * weeks] === 0 ? levels[(slot + 7 * weeks) * HOURS + hour] : Number.NaN,
      ),
    );

  // For each effect and hour, the sums of a regression of the deviations on the day's share of the effect.
  const sums = effects.map(({ rules, weekdays }) => {
    const [products, squares] = [new Float64Array(HOURS), new Float64Array(HOURS)];
    for (const slot of slotsOf(timeline, rules)) {
      const share = weekdays?.[weekdayOf(timeline.first + slot)] ?? 1;
      for (let hour = 0; hour < HOURS; hour++) {
        const deviation = deviationAt(slot, hour);
        if (Number.isNaN(deviation)) continue;
        products[hour] += share * deviation;
        squares[hour] += share * share;
      }
    }
    return { products, squares };
  });
  const largest = effects.reduce((total, { size }) => total + size * size, 0) / effects.length;
  const shape = Array.from({ length: HOURS }, (_, hour) => {
    let [products, squares] = [PRIOR_DAYS * largest, PRIOR_DAYS * largest];
    for (const [index, { size }] of effects.entries()) {
      products += size * sums[index].products[hour];
      squares += size * size * sums[index].squares[hour];
    }
    return products / squares;
  });
  return effects.map((effect, index) => {
    const { products, squares } = sums[index];
    const hours = shape.map(
      (common, hour) => (products[hour] + PRIOR_DAYS * common * effect.size) / (squares[hour] + PRIOR_DAYS),
    );
    return { ...effect, shift, hours };
  });
}

/** The mean of each hour of each day of the timeline, NaN where it has no value. */
function hourlyMeans({ first, levels }: Timeline, rows: Float64Array, calendar: Calendar): Float64Array {
  const from = Math.max(0, rows.length - Math.ceil(levels.length / daysPerRow(calendar)));
  const days = daysOfRows(calendar, from, rows.length);
  const hours = hoursOfRows(calendar, from, rows.length);
  const totals = new Float64Array(levels.length * HOURS);
  const counts = new Int32Array(totals.length);
  for (let index = 0; index < days.length; index++) {
    if (days[index] < first || Number.isNaN(rows[from + index])) continue;
    const at = (days[index] - first) * HOURS + hours[index];
    totals[at] += rows[from + index];
    counts[at]++;
  }
  return totals.map((total, at) => total / counts[at]);
}
