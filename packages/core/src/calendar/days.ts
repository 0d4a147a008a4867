import { isRegular, sortedSteps } from "./infer";
import { HOUR, MINUTE, timeOfDay } from "./iso";
import type { TimeColumn } from "./time-column";

/** Whether the times are in UTC and could be midnight somewhere, as `new Date(2024, 0, 31)` is. */
function couldBeMidnights({ walls, offsets }: TimeColumn): boolean {
  return (
    walls.every((wall, index) => wall % (15 * MINUTE) === 0 && !offsets?.[index]) && !!offsets?.includes(0)
  );
}

/** Midnight of the date that each time stands for. After 10:00 UTC, it is midnight only where the next day begins. */
export function datesOf(times: TimeColumn): Float64Array {
  const ahead = couldBeMidnights(times) ? 14 * HOUR - 1 : 0;
  return times.walls.map((wall) => wall + ahead - timeOfDay(wall + ahead));
}

/** Whether times are plain dates at heart: a day or more apart, with a time of day that means nothing. */
export function standForDates(sorted: Float64Array, times: TimeColumn): boolean {
  const steps = sortedSteps(sorted);
  const clock = timeOfDay(times.walls[0]);
  if (times.dateOnly || steps[steps.length >> 1] < 22 * HOUR) return times.dateOnly;
  if (times.walls.some((wall) => timeOfDay(wall) !== clock)) return !isRegular(steps);
  // From 10:00 to 12:00 UTC it is midnight on both sides of the date line, so those stay instants.
  return !!times.fromDates && couldBeMidnights(times) && Math.abs(clock - 11 * HOUR) > HOUR;
}
