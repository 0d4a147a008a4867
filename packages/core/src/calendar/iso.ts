/** In milliseconds. */
export const MINUTE = 60_000;
export const HOUR = 3_600_000;
/** In milliseconds. */
export const DAY = 86_400_000;

/** A time as it was written. */
export interface Moment {
  /** The reading of the clock, in milliseconds since 1970 as if that clock showed UTC. */
  wall: number;
  /** Milliseconds ahead of UTC; absent if none was written. */
  offset?: number;
  dateOnly: boolean;
}

const ISO_TIME =
  /^(\d{4})(?:-(\d\d)(?:-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(\.\d+)?)? ?(?:(Z)|([+-])(\d\d):?(\d\d)?)?)?)?)?$/i;

/** Reads an ISO 8601 string, or a Date as UTC. Gives undefined for anything else. */
export function parseMoment(time: unknown): Moment | undefined {
  if (time instanceof Date) {
    const wall = time.getTime();
    if (Number.isNaN(wall)) return undefined;
    return wall % DAY === 0 ? { wall, dateOnly: true } : { wall, offset: 0, dateOnly: false };
  }
  const match = typeof time === "string" ? ISO_TIME.exec(time.trim()) : null;
  if (!match) return undefined;
  const [, year, month = 1, day = 1, hour, minute = 0, second = 0, fraction = 0, utc, sign, ...zone] = match;
  const date = new Date(0);
  date.setUTCFullYear(+year, +month - 1, +day);
  if (date.getUTCMonth() !== +month - 1 || +hour > 23 || +minute > 59 || +second > 59) return undefined;
  const clock = (+(hour ?? 0) * 60 + +minute) * MINUTE + Math.round((+second + +fraction) * 1000);
  if (+zone[0] > 23 || +zone[1] > 59) return undefined;
  const ahead = sign && (sign === "-" ? -1 : 1) * (+zone[0] * 60 + +(zone[1] ?? 0)) * MINUTE;
  return { wall: date.getTime() + clock, offset: utc ? 0 : (ahead as number | undefined), dateOnly: !hour };
}

/** A time in ISO 8601, to the second unless it has milliseconds. */
export function formatMoment({ wall, offset, dateOnly }: Moment): string {
  const [date, clock] = new Date(wall).toISOString().split("T");
  if (dateOnly) return date;
  const local = `${date}T${clock.replace(/(\.000)?Z/, "")}`;
  if (offset === undefined) return local;
  if (offset === 0) return `${local}Z`;
  return local + (offset < 0 ? "-" : "+") + new Date(Math.abs(offset)).toISOString().slice(11, 16);
}

/** Milliseconds since the last midnight. */
export function timeOfDay(wall: number): number {
  return wall - Math.floor(wall / DAY) * DAY;
}
