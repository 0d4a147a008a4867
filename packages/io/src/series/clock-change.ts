import {
  type Alignment,
  alignTimeColumn,
  alignWorkingTimes,
  DAY,
  formatMoment,
  type TimeColumn,
} from "@pathcast/core/kit";
import { HOUR } from "../cells/time-text";

function align(times: TimeColumn): Alignment {
  return alignWorkingTimes(times) ?? alignTimeColumn(times);
}

/** Whether clocks go back over this reading in Europe, North America, Australia or New Zealand. */
function isRepeatedHour(wall: number): boolean {
  const hour = (wall % DAY) / HOUR;
  if (hour < 1 || hour >= 4) return false;
  const date = new Date(wall);
  const monthAndDay = 100 * (date.getUTCMonth() + 1) + date.getUTCDate();
  const inSeason = (monthAndDay >= 1025 && monthAndDay <= 1107) || (monthAndDay >= 401 && monthAndDay <= 407);
  return inSeason && date.getUTCDay() === 0;
}

/**
 * Aligns local times without offsets, in which the hour when summer time ends comes twice. Both
 * get one row, which keeps every later row at its hour of the day. Local times that a driver made into
 * instants repeat in the same way, and also where it moved the hour that is skipped onto the next.
 */
export function alignAcrossClockChange(times: TimeColumn): Alignment {
  const { walls, offsets, offsetAt } = times;
  if (times.dateOnly || (offsets && !offsetAt)) return align(times);
  const instants = offsets ? walls.map((wall, index) => wall - (offsets[index] || 0)) : walls;
  const isAtChange =
    offsets && offsetAt
      ? (instant: number) => offsetAt(instant - HOUR) !== offsetAt(instant + HOUR)
      : isRepeatedHour;
  const firsts = new Map<number, number>();
  /** For the second of two equal times, the index of the first. */
  const twins = new Map<number, number>();
  instants.forEach((instant, index) => {
    if (!isAtChange(instant)) return;
    const first = firsts.get(instant);
    if (first === undefined) firsts.set(instant, index);
    else if (first >= 0) twins.set(index, first);
    if (first !== undefined) firsts.set(instant, -1);
  });
  const [twin] = twins.keys();
  if (twin === undefined || !walls.some((wall) => Math.abs(wall - walls[twin]) === HOUR)) return align(times);

  const kept = [...walls.keys()].filter((index) => !twins.has(index));
  const aligned = align({
    ...times,
    walls: Float64Array.from(kept, (index) => walls[index]),
    offsets: offsets && Float64Array.from(kept, (index) => offsets[index]),
    describe: (index) => times.describe?.(kept[index]) ?? "",
  });
  const rows = new Array<number>(walls.length).fill(0);
  for (const [at, index] of kept.entries()) rows[index] = aligned.rows[at];
  for (const [second, first] of twins) rows[second] = rows[first];
  const time = formatMoment({ wall: walls[twin], dateOnly: false });
  const warning = `${time} occurs twice, as when clocks change. Of such rows the second was kept; \`aggregate\` combines them instead.`;
  return { ...aligned, rows, warnings: [warning, ...aligned.warnings] };
}
