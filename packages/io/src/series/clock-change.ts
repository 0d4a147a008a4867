import {
  type Alignment,
  alignTimeColumn,
  alignWorkingTimes,
  formatMoment,
  type TimeColumn,
} from "@pathcast/core/kit";
import { DAY, HOUR } from "../cells/time-text";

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
 * get one row, which keeps every later row at its hour of the day.
 */
export function alignAcrossClockChange(times: TimeColumn): Alignment {
  const { walls } = times;
  if (times.dateOnly || times.offsets) return align(times);
  const firsts = new Map<number, number>();
  /** For the second of two equal times, the index of the first. */
  const twins = new Map<number, number>();
  walls.forEach((wall, index) => {
    if (!isRepeatedHour(wall)) return;
    const first = firsts.get(wall);
    if (first === undefined) firsts.set(wall, index);
    else if (first >= 0) twins.set(index, first);
    if (first !== undefined) firsts.set(wall, -1);
  });
  const [twin] = twins.keys();
  if (twin === undefined || !walls.some((wall) => Math.abs(wall - walls[twin]) === HOUR)) return align(times);

  const kept = [...walls.keys()].filter((index) => !twins.has(index));
  const aligned = align({
    ...times,
    walls: Float64Array.from(kept, (index) => walls[index]),
    describe: (index) => times.describe?.(kept[index]) ?? "",
  });
  const rows = new Array<number>(walls.length).fill(0);
  for (const [at, index] of kept.entries()) rows[index] = aligned.rows[at];
  for (const [second, first] of twins) rows[second] = rows[first];
  const time = formatMoment({ wall: walls[twin], dateOnly: false });
  const warning = `${time} occurs twice, as when clocks go back. Of such rows the second was kept; \`aggregate\` combines them instead.`;
  return { ...aligned, rows, warnings: [warning, ...aligned.warnings] };
}
