import { formatMoment, type TimeColumn } from "@pathcast/core/kit";
import { DAY, HOUR } from "./time-text";

/**
 * Turns times that a program converted to UTC back into the dates that were meant: midnight on
 * 1 February in Berlin is written as 23:00 on 31 January. It takes evidence: an hour that moves with
 * daylight saving, or dates that only one reading makes weekdays, firsts of months or month ends.
 */
export function readLocalDays(
  { walls, offsets }: Pick<TimeColumn, "walls" | "offsets">,
  notes: string[],
): void {
  if (!offsets || offsets.some(Boolean)) return;
  const known = walls.filter((wall) => !Number.isNaN(wall));
  const clock = known[0] - Math.floor(known[0] / DAY) * DAY;
  const ownDate = (wall: number) => Math.round((wall - clock) / DAY) * DAY;
  const drift = (wall: number) => Math.abs(wall - clock - ownDate(wall));
  if (known.length < 3 || known.some((wall) => wall % (HOUR / 4) !== 0 || drift(wall) > HOUR)) return;
  if (new Set(known.map(ownDate)).size < new Set(known).size) return;

  const moves = known.some((wall) => drift(wall) > 0);
  const [ownFits, nextFits] = [0, DAY].map((ahead) =>
    looksPlanned(known.map((wall) => ownDate(wall) + ahead)),
  );
  const isEast = clock > 10 * HOUR && (nextFits || !ownFits);
  if (!moves && !(isEast && nextFits && !ownFits)) return;
  const toDate = (wall: number) => ownDate(wall) + (isEast ? DAY : 0);
  walls.set(walls.map(toDate));
  const [before, after] = [
    formatMoment({ wall: known[0], offset: 0, dateOnly: false }),
    formatMoment({ wall: toDate(known[0]), dateOnly: true }),
  ];
  notes.push(`Read ${before} as ${after}: the times are local days written in UTC.`);
}

function looksPlanned(dates: Float64Array): boolean {
  const weekdays = new Set(dates.map((date) => new Date(date).getUTCDay()));
  return (
    [0, DAY].some((ahead) => dates.every((date) => new Date(date + ahead).getUTCDate() === 1)) ||
    (dates.length > 5 && weekdays.size === 5 && !weekdays.has(0) && !weekdays.has(6))
  );
}
