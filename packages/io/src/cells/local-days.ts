import { PathcastError } from "@pathcast/core";
import { DAY, formatMoment } from "@pathcast/core/kit";
import { attempt } from "../errors";
import type { Settings } from "../options";
import type { Times } from "./time-column";
import { HOUR } from "./time-text";
import { datesBegun, machineZone, offsetsIn } from "./zones";

/**
 * Puts instants on the clock that they belong to: that of `timeZone`, or the one that they were written in.
 * With `isLocal` they come from a program, which may have made them on this machine's clock.
 */
export function readOnClock(
  times: Times,
  { timeZone, every }: Settings,
  isLocal: boolean,
  notes: string[],
): void {
  const { column, walls, offsets } = times;
  if (!offsets) {
    if (timeZone) notes.push("The times have no offset, so they stay as written, whatever `timeZone` says.");
    return;
  }
  // Midnight is how databases and spreadsheets write a plain date.
  if (!walls.some((wall) => wall % DAY)) return;
  // Temporal and Java put the zone's name after the offset.
  const name = timeZone ?? column.zone ?? /\[([\w/+-]+)\]$/.exec(String(column.cell(1)))?.[1];
  const found = name === undefined ? undefined : attempt(() => offsetsIn(name));
  const zone = found instanceof PathcastError ? undefined : found;
  const instants = walls.map((wall, code) => wall - (offsets[code] || 0));
  // In text, an instant means the same on every machine.
  const areCounts = isLocal && typeof column.cell(1) === "number";
  const dates = datesBegun(instants, [zone, areCounts ? machineZone : undefined]);
  if (dates) walls.set(dates);
  else if (zone) {
    times.offsetAt = zone;
    instants.forEach((instant, code) => {
      if (Number.isNaN(instant + offsets[code])) return;
      offsets[code] = zone(instant);
      walls[code] = instant + offsets[code];
    });
  } else if (!offsets.some(Boolean) && !readLocalDays(walls, notes)) {
    times.zoneAdvice = adviseZone(walls, isLocal, every !== undefined && every.longest > HOUR);
    if (times.zoneAdvice) notes.push(times.zoneAdvice);
  }
}

/** Says so where reading in UTC may be a mistake: it cuts days, moves dates, or hides a clock change. */
function adviseZone(walls: Float64Array, isLocal: boolean, cutsDays: boolean): string | undefined {
  const known = walls.filter((wall) => !Number.isNaN(wall));
  const stride = Math.ceil(known.length / 400);
  const ahead = new Set(isLocal ? known.filter((_, index) => index % stride === 0).map(machineZone) : []);
  const isElsewhere = [...ahead].some(Boolean);
  // East of UTC, midnight falls on the day before.
  const mayBeDates = known.every(
    (wall) => wall % DAY === known[0] % DAY && wall % DAY >= 10 * HOUR && wall % (HOUR / 4) === 0,
  );
  if (!(mayBeDates || ahead.size > 1 || (cutsDays && (isElsewhere || !isLocal)))) return undefined;
  const example = isElsewhere ? new Intl.DateTimeFormat().resolvedOptions().timeZone : "Asia/Tokyo";
  return `The times are read in UTC. If their days follow another clock, name it, as in \`timeZone: "${example}"\`.`;
}

/**
 * Turns times that a program converted to UTC back into the dates that were meant: midnight on
 * 1 February in Berlin is written as 23:00 on 31 January. It takes evidence: an hour that moves with
 * daylight saving, or dates that only one reading makes weekdays, firsts of months or month ends.
 */
function readLocalDays(walls: Float64Array, notes: string[]): boolean {
  const known = walls.filter((wall) => !Number.isNaN(wall));
  const clock = known[0] - Math.floor(known[0] / DAY) * DAY;
  const ownDate = (wall: number) => Math.round((wall - clock) / DAY) * DAY;
  const drift = (wall: number) => Math.abs(wall - clock - ownDate(wall));
  if (known.length < 3 || known.some((wall) => wall % (HOUR / 4) !== 0 || drift(wall) > HOUR)) return false;
  if (new Set(known.map(ownDate)).size < new Set(known).size) return false;

  const moves = known.some((wall) => drift(wall) > 0);
  const [ownFits, nextFits] = [0, DAY].map((ahead) =>
    looksPlanned(known.map((wall) => ownDate(wall) + ahead)),
  );
  const isEast = clock > 10 * HOUR && (nextFits || !ownFits);
  if (!moves && !(isEast && nextFits && !ownFits)) return false;
  const toDate = (wall: number) => ownDate(wall) + (isEast ? DAY : 0);
  walls.set(walls.map(toDate));
  const [before, after] = [
    formatMoment({ wall: known[0], offset: 0, dateOnly: false }),
    formatMoment({ wall: toDate(known[0]), dateOnly: true }),
  ];
  notes.push(`Read ${before} as ${after}: the times are local days written in UTC.`);
  return true;
}

function looksPlanned(dates: Float64Array): boolean {
  const weekdays = new Set(dates.map((date) => new Date(date).getUTCDay()));
  return (
    [0, DAY].some((ahead) => dates.every((date) => new Date(date + ahead).getUTCDate() === 1)) ||
    (dates.length > 5 && weekdays.size === 5 && !weekdays.has(0) && !weekdays.has(6))
  );
}
