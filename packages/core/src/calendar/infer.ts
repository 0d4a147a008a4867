import {
  type Calendar,
  type CalendarUnit,
  clockOf,
  MONDAY_TO_FRIDAY,
  monthNumber,
  UNIT_LENGTH,
  weekdayOf,
  weekNumber,
} from "./calendar";
import { DAY, formatMoment, type Moment } from "./iso";
import { rowFinder } from "./rows";

/** A calendar's rule, and the clock reading of one of its rows. */
type Rhythm = Omit<Calendar, "start"> & { anchor: number };

/**
 * The calendar that two or more distinct times most plausibly follow. Some may lie off it. Whole
 * days are judged by their clock `readings`, and anything else by the sorted `elapsed` times.
 */
export function inferCalendar(
  readings: Float64Array,
  elapsed: Float64Array,
  style: Omit<Moment, "wall">,
): Calendar {
  const wholeDays = readings.every((wall) => (wall - readings[0]) % DAY === 0);
  const days = readings.slice().sort();
  const walls = wholeDays && days.at(-1) !== days[0] ? days : elapsed;
  const { anchor, ...rule } = inferRhythm(walls, walls === days);
  // A first time that fits no row is refused later, so any row near it will do.
  const near = Math.round((walls[0] - anchor) / rule.step / UNIT_LENGTH[rule.unit]);
  const wall = clockOf(rule, anchor)(rowFinder(rule, anchor)(walls[0]) || near);
  return { start: formatMoment({ ...style, wall }), ...rule };
}

function inferRhythm(walls: Float64Array, wholeDays: boolean): Rhythm {
  const rhythm = wholeDays && (monthlyRhythm(walls) ?? businessRhythm(walls));
  if (rhythm) return rhythm;
  const { step, at } = usualStep(walls);
  const units: CalendarUnit[] = wholeDays ? ["week", "day"] : ["hour", "minute", "second"];
  const unit = units.find((candidate) => step % UNIT_LENGTH[candidate] === 0) ?? "millisecond";
  return { unit, step: step / UNIT_LENGTH[unit], anchor: walls[at] };
}

/** The differences between neighbours, smallest first. */
export function sortedSteps(positions: Float64Array): Float64Array {
  return positions
    .subarray(1)
    .map((position, index) => position - positions[index])
    .sort();
}

/** Whether every step is a multiple of the smallest. */
export function isRegular(steps: Float64Array): boolean {
  return steps.every((step) => step % steps[0] === 0);
}

/**
 * The step that divides all others, unless that would turn a few stray or wavering times into a
 * series of mostly absent rows. `at` is the last position that such a step leads to.
 */
function usualStep(positions: Float64Array): { step: number; at: number } {
  const steps = sortedSteps(positions).filter((step) => step > 0);
  const median = steps[(steps.length - 1) >> 1];
  const divisor = steps.reduce(greatestDivisor);
  const exact = steps.filter((step) => step === median).length;
  const dominant = exact >= Math.max(3, 0.6 * steps.length);
  const step = !dominant && (divisor * 8 >= median || steps[0] === DAY) ? divisor : median;
  let at = positions.length - 1;
  while (at > 0 && positions[at] - positions[at - 1] !== step) at--;
  return { step, at };
}

function greatestDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestDivisor(b, a % b);
}

function monthlyRhythm(walls: Float64Array): Rhythm | undefined {
  const steps = sortedSteps(walls);
  const median = steps[steps.length >> 1];
  const months = walls.map(monthNumber);
  if (median < 26 * DAY || months[0] === months.at(-1)) return undefined;

  const days = walls.map((wall) => new Date(wall).getUTCDate()).sort();
  let best = { hits: -1, rule: {} };
  for (const weekend of [undefined, "before", "after"] as const) {
    for (const dayOfMonth of [31, days[days.length >> 1], days[days.length - 1], days[0]]) {
      // A move off the weekend must stay within the month.
      if (weekend && (weekend === "before" ? dayOfMonth < 3 : dayOfMonth > 26)) continue;
      if (best.hits === walls.length) break;
      const rule = weekend ? { dayOfMonth, weekend } : { dayOfMonth };
      const clock = clockOf({ unit: "month", step: 1, ...rule }, walls[0]);
      const hits = walls.filter((wall, index) => clock(months[index] - months[0]) === wall).length;
      if (hits > best.hits) best = { hits, rule };
    }
  }
  const offWholeMonths = Math.abs(median - Math.round(median / UNIT_LENGTH.month) * UNIT_LENGTH.month);
  const mostlyFits = best.hits > walls.length / 2 || offWholeMonths < 5 * DAY;
  if (best.hits < walls.length && (isRegular(steps) || !mostlyFits)) return undefined;

  const { step, at } = usualStep(months);
  const size =
    step % 12 === 0 ? { unit: "year" as const, step: step / 12 } : { unit: "month" as const, step };
  return { ...size, ...best.rule, anchor: walls[at] };
}

function businessRhythm(walls: Float64Array): Rhythm | undefined {
  const [anchor, last] = [walls[0], walls[walls.length - 1]];
  const seen = [...new Set(walls.map(weekdayOf))].sort();
  const rhythm = { unit: "businessDay", step: 1, anchor } as const;
  const filled = (weekdays?: number[]) =>
    walls.length / (rowFinder({ ...rhythm, weekdays }, anchor)(last) + 1);
  if (weekNumber(last) === weekNumber(anchor) || seen.length === 1 || seen.length === 7) return undefined;
  if (`${seen}` === `${MONDAY_TO_FRIDAY}`) return filled() > 0.5 || walls.length >= 20 ? rhythm : undefined;
  if (walls.length >= 3 * seen.length && filled(seen) >= 0.8) return { ...rhythm, weekdays: seen };
  return seen.every((day) => day <= 5) && filled() > 0.7 ? rhythm : undefined;
}
