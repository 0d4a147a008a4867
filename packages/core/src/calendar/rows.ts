import { type Calendar, clockOf, monthNumber, slotNumber, slotsOf, UNIT_LENGTH } from "./calendar";
import { DAY } from "./iso";

/**
 * A function from a clock reading to the row that it belongs to, or to NaN if it lies between rows.
 * A monthly row takes any day of its month, a weekly one the three days on either side, and one of
 * hours or less a twentieth of its step.
 */
export function rowFinder(calendar: Omit<Calendar, "start">, start: number): (wall: number) => number {
  const { unit, step } = calendar;
  const clock = clockOf(calendar, start);
  const length = step * UNIT_LENGTH[unit];
  const months = unit === "month" ? step : unit === "year" ? 12 * step : 0;
  const slack = months
    ? 5 * DAY
    : unit === "week"
      ? 3 * DAY
      : UNIT_LENGTH[unit] < DAY
        ? length / 20
        : DAY / 12;
  const slots = slotsOf(calendar, start);
  return (wall) => {
    const steps = slots
      ? (slotNumber(wall - slack, slots) - slotNumber(start, slots)) / (unit === "businessDay" ? step : 1)
      : (wall - start) / length;
    const row = Math.round(steps) + 0;
    if (Math.abs(clock(row) - wall) <= slack) return row;
    const byMonth = months && (monthNumber(wall) - monthNumber(start)) / months;
    return months && Number.isInteger(byMonth) ? byMonth : Number.NaN;
  };
}
