import { businessDayNumber, type Calendar, type CalendarUnit, monthNumber, UNIT_LENGTH } from "./calendar";
import { DAY, formatMoment, instantOf, type Moment } from "./iso";

/** The calendar that two or more distinct, sorted times most plausibly follow. Some may lie off it. */
export function inferCalendar(moments: readonly Moment[]): Calendar {
  const [first] = moments;
  const walls = moments.map(({ wall }) => wall);
  const { offset } = moments[moments.length - 1];
  const dateOnly = moments.every((moment) => moment.dateOnly);

  if (walls.some((wall) => (wall - first.wall) % DAY !== 0)) {
    const start = formatMoment({ wall: instantOf(first) + (offset ?? 0), offset, dateOnly });
    return { start, ...inLargestUnit(usualStep(moments.map(instantOf)), ["hour", "minute", "second"]) };
  }

  const start = formatMoment({ wall: first.wall, offset, dateOnly });
  const dayOfMonth = sharedDayOfMonth(walls);
  if (dayOfMonth !== undefined) {
    const months = usualStep(walls.map(monthNumber));
    return months % 12 === 0
      ? { start, unit: "year", step: months / 12, dayOfMonth }
      : { start, unit: "month", step: months, dayOfMonth };
  }
  if (skipsWeekends(walls)) return { start, unit: "businessDay", step: 1 };
  return { start, ...inLargestUnit(usualStep(walls), ["week", "day"]) };
}

function inLargestUnit(milliseconds: number, units: CalendarUnit[]): Pick<Calendar, "unit" | "step"> {
  const unit = units.find((candidate) => milliseconds % UNIT_LENGTH[candidate] === 0) ?? "millisecond";
  return { unit, step: milliseconds / UNIT_LENGTH[unit] };
}

/** The smallest step if every step is a multiple of it, and otherwise the most common one. */
function usualStep(positions: readonly number[]): number {
  const counts = new Map<number, number>();
  for (let index = 1; index < positions.length; index++) {
    const step = positions[index] - positions[index - 1];
    counts.set(step, (counts.get(step) ?? 0) + 1);
  }
  const steps = [...counts].sort(([a], [b]) => a - b);
  const [[smallest]] = steps;
  if (steps.every(([step]) => step % smallest === 0)) return smallest;
  return steps.reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

function sharedDayOfMonth(walls: readonly number[]): number | undefined {
  const dayOf = (wall: number) => new Date(wall).getUTCDate();
  const isMonthEnd = (wall: number) => dayOf(wall + DAY) === 1;
  const ordinary = walls.find((wall) => !isMonthEnd(wall));
  const day = ordinary === undefined ? 31 : dayOf(ordinary);
  return walls.every((wall) => dayOf(wall) === day || (dayOf(wall) < day && isMonthEnd(wall)))
    ? day
    : undefined;
}

function skipsWeekends(walls: readonly number[]): boolean {
  const numbers = walls.map(businessDayNumber);
  const spansWeekend = Math.floor(numbers[0] / 5) < Math.floor(numbers[numbers.length - 1] / 5);
  return (
    spansWeekend && walls.every((wall) => new Date(wall).getUTCDay() % 6 !== 0) && usualStep(numbers) === 1
  );
}
