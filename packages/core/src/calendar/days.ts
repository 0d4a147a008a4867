import { weekdayOf } from "./calendar";
import { isRegular, sortedSteps } from "./infer";
import { DAY, HOUR, MINUTE, timeOfDay } from "./iso";

/** Turns a clock reading into midnight of the date that it stands for. */
export type ToDate = (wall: number) => number;

export const ownDate: ToDate = (wall) => wall - timeOfDay(wall);

/**
 * For UTC readings near the time of day of `first`, the two dates whose local midnight each may be:
 * west of Greenwich its own, and east of it the next.
 */
export function midnightReadings(first: number): [west: ToDate, east: ToDate] {
  const west: ToDate = (wall) => Math.round((wall - timeOfDay(first)) / DAY) * DAY;
  return [west, (wall) => west(wall) + DAY];
}

/**
 * How to read distinct, sorted times that come a day or more apart as plain dates. Undefined if they
 * come more often, or keep a time of day that means something.
 */
export function findDates(walls: Float64Array, utc: boolean, fromDates: boolean): ToDate | undefined {
  const steps = sortedSteps(walls);
  if (steps[steps.length >> 1] < 22 * HOUR) return undefined;
  const clock = timeOfDay(walls[0]);
  const steady = walls.every((wall) => timeOfDay(wall) === clock);
  const [west, east] = midnightReadings(walls[0]);
  const isMidnight = (wall: number) =>
    wall % (15 * MINUTE) === 0 && Math.abs(wall - clock - west(wall)) <= HOUR;
  if (!(utc && walls.every(isMidnight))) return steady || isRegular(steps) ? undefined : ownDate;

  // From 10:00 to 12:00 UTC it is midnight on both sides of the date line.
  const byClock = clock > 10 * HOUR ? east : west;
  if (fromDates && !(steady && clock >= 10 * HOUR && clock <= 12 * HOUR)) return byClock;
  const [westFits, eastFits] = [west, east].map((toDate) => looksPlanned(walls.map(toDate)));
  if (eastFits && !westFits && clock >= 10 * HOUR) return east;
  if (westFits && !eastFits && (fromDates || !steady)) return west;
  return steady ? undefined : byClock;
}

/** Whether the dates are all firsts of months, all month ends, or a run of weekdays. */
function looksPlanned(dates: Float64Array): boolean {
  const weekdays = new Set(dates.map(weekdayOf));
  return (
    [0, DAY].some((ahead) => dates.every((date) => new Date(date + ahead).getUTCDate() === 1)) ||
    (dates.length > 5 && weekdays.size === 5 && Math.max(...weekdays) === 5)
  );
}

/** Whether clocks go back over this reading in Europe, North America, Australia or New Zealand. */
export function isRepeatedHour(wall: number): boolean {
  const date = new Date(wall);
  const monthAndDay = 100 * (date.getUTCMonth() + 1) + date.getUTCDate();
  const inSeason = (monthAndDay >= 1025 && monthAndDay <= 1107) || (monthAndDay >= 401 && monthAndDay <= 407);
  return inSeason && weekdayOf(wall) === 7 && date.getUTCHours() >= 1 && date.getUTCHours() <= 3;
}
