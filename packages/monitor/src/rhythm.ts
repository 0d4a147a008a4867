// The daily and weekly shapes of a metric, as medians over the latest days, so that one bad day leaves no echo.
import { DAY, fillMissing, MINUTE, median } from "@pathcast/core/kit";

/** A day is kept in quarters of an hour. */
export const SLOTS = 96;
const WEEK = 7;
const WEEKS_KEPT = 3;
/** The days that tell how far the values range within a slot. A job that runs on weekdays is in most of any five. */
const SPAN_DAYS = 5;
/** A point that is due on the hour may be stamped a little before it. */
const EARLINESS = MINUTE;
/** A day has begun late if this many of its first slots are empty. */
const LATE_SLOTS = 4;
/** After this many late points in a row, the clock is taken to have been set back. */
const MOST_LATE = 10;

interface PastDay {
  day: number;
  level: number;
  /** Each slot's mean. */
  values: Float64Array;
}

export interface Rhythm {
  past: PastDay[];
  /** The day being gathered, counted from 1970, with each slot's sum, number of points and extremes. */
  day: number;
  sums: Float64Array;
  counts: Float64Array;
  lows: Float64Array;
  highs: Float64Array;
  /** On each of the latest days, each slot's highest value less its lowest. */
  spans: Float64Array[];
  /** The points in a row that belonged to an earlier day. */
  late: number;
  /** Whether the first day is over. */
  isStarted: boolean;
  /** What the latest days, and the same weekday of the latest weeks, add to the level in each slot of that day. */
  daily: Float64Array;
  weekly: Float64Array;
  /** How far the values range within each slot on most days. That is far where a job starts or ends within it. */
  usualSpans: Float64Array;
}

export function createRhythm(): Rhythm {
  const [sums, counts, lows, highs, daily, weekly, usualSpans] = Array.from(
    { length: 7 },
    () => new Float64Array(SLOTS),
  );
  return {
    past: [],
    day: -Infinity,
    sums,
    counts,
    lows,
    highs,
    spans: Array.from({ length: SPAN_DAYS }, () => new Float64Array(SLOTS)),
    late: 0,
    isStarted: false,
    daily,
    weekly,
    usualSpans,
  };
}

/** Notes a value at a reading of the clock. Gives its slot, and what each known shape adds there: none, the day's, the week's. */
export function followRhythm(
  rhythm: Rhythm,
  wall: number,
  value: number,
): { slot: number; shapes: number[] } {
  const day = Math.floor((wall + EARLINESS) / DAY);
  const slot = Math.floor(((wall + EARLINESS - day * DAY) * SLOTS) / DAY);
  if (day > rhythm.day || (day < rhythm.day && ++rhythm.late > MOST_LATE)) startDay(rhythm, day);
  if (day === rhythm.day) {
    rhythm.late = 0;
    rhythm.sums[slot] += value;
    const isFirst = rhythm.counts[slot]++ === 0;
    if (isFirst || value < rhythm.lows[slot]) rhythm.lows[slot] = value;
    if (isFirst || value > rhythm.highs[slot]) rhythm.highs[slot] = value;
  }
  const { daily, weekly } = day === rhythm.day ? rhythm : shapesOf(rhythm.past, day);
  const known = rhythm.past.length;
  return {
    slot,
    shapes: known >= WEEK ? [0, daily[slot], weekly[slot]] : known > 0 ? [0, daily[slot]] : [0],
  };
}

function startDay(rhythm: Rhythm, day: number): void {
  const { past, sums, counts, lows, highs, spans } = rhythm;
  // A first day that began late would be the only witness of hours that it never saw.
  if (rhythm.isStarted || counts.subarray(0, LATE_SLOTS).some(Boolean)) {
    const values = fillMissing(sums.map((sum, slot) => sum / counts[slot]));
    past.push({ day: rhythm.day, level: median(values), values });
    if (past.length > WEEKS_KEPT * WEEK) past.shift();
    spans.push(highs.map((high, slot) => (counts[slot] > 1 ? high - lows[slot] : 0)));
    spans.shift();
    rhythm.usualSpans = sums.map((_, slot) => median(spans.map((own) => own[slot])));
  }
  rhythm.isStarted = Number.isFinite(rhythm.day);
  sums.fill(0);
  counts.fill(0);
  Object.assign(rhythm, { day }, shapesOf(past, day));
}

function shapesOf(past: readonly PastDay[], day: number): Pick<Rhythm, "daily" | "weekly"> {
  // Steady growth is no part of a shape, which would otherwise fall back at each midnight.
  const growth = median(past.slice(1).map(({ level }, index) => level - past[index].level)) || 0;
  const levelOfWeek = (first: number) =>
    median(past.slice(first, first + WEEK).map(({ level }, later) => level - growth * later));
  const latest = past.slice(-WEEK);
  // A weekday is measured from the level of its week, or a quiet Sunday would look like any other day.
  const weekdays = past.flatMap((own, index) =>
    (day - own.day) % WEEK === 0 ? { ...own, level: levelOfWeek(index) } : [],
  );
  const swings = (days: PastDay[], slot: number) =>
    days.map(({ values, level }) => values[slot] - level - growth * (slot / SLOTS - 0.5));
  const daily = new Float64Array(SLOTS).map((_, slot) => median(swings(latest, slot)) || 0);
  // Where two weeks disagree, the daily shape decides.
  const isEven = weekdays.length % 2 === 0;
  const weekly = daily.map((usual, slot) => median(swings(weekdays, slot).concat(isEven ? usual : [])));
  return { daily, weekly };
}
