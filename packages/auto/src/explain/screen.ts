import { findExactPattern, median, observed, rowsThroughLastValue } from "@pathcast/core/kit";
import { fitStructural } from "@pathcast/structural";
import { createSmoother, type Smoothed, type Smoother } from "@pathcast/structural/kit";
import { type Context, isOutside, learnRanges, type Range, type RangeAt } from "./ranges";

/** Fewer values than this cannot tell what is ordinary. */
const LEAST_ROWS = 8;
/** Anomalies are rare: the search stops at this share of the rows. */
const MOST_SHARE = 0.1;
/** A shift that is undone within this many rows or one season, or is that near the end, is a run of odd rows. */
const LEAST_RUN_ROWS = 7;
/** Counts that get this low have too long a lower tail on logs. */
const LEAST_LOGGED_COUNT = 20;
/** Zeros are strays if they are under this share of the rows, and no other value is under this share of the median. */
const STRAY_SHARE = 0.05;

/** For each row of a stretch, without the effects: NaN unless the row is a suspect. */
export interface Screened {
  expected: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
}

interface Suspect {
  row: number;
  isShift: boolean;
  size: number;
}

/**
 * Judges each value by those on both sides of it, under a structural model. The worst one that is out of
 * its range is set aside and all are judged again, so that it casts no doubt on its neighbours or on
 * other cycles. A lasting shift makes only its first row a suspect. `given` rows are suspects from the start.
 */
export function screen(
  values: Float64Array,
  given: readonly number[],
  periods: readonly number[],
  context: Context,
): Screened {
  const rows = values.length;
  const [expected, lower, upper] = [0, 1, 2].map(() => new Float64Array(rows).fill(Number.NaN));
  let spikes = new Set([...given, ...strayZeros(values)]);
  let shifts = new Map<number, number>();
  const kept = () => values.map((value, row) => (spikes.has(row) ? Number.NaN : value));
  const count = observed(kept()).length;
  if (count < LEAST_ROWS) return { expected, lower, upper };
  const smoother = fitSmoother(kept(), periods, context.isCount ? LEAST_LOGGED_COUNT : 0);

  function look() {
    const own = kept();
    const offsets = new Float64Array(rows);
    for (const [row, size] of shifts) for (let later = row; later < rows; later++) offsets[later] += size;
    const smoothed = smoother.smooth(own.map((value, row) => smoother.toLevel(value) - offsets[row]));
    smoothed.levels = smoothed.levels.map((level, row) => level + offsets[row]);
    return { own, smoothed, rangeAt: learnRanges(own, smoothed, smoother, context) };
  }

  const runRows = Math.max(LEAST_RUN_ROWS, context.period);
  function noteShift({ row, size }: Suspect): void {
    const undoes = ([other, otherSize]: [number, number]) =>
      Math.abs(other - row) <= runRows && Math.abs(size + otherSize) < Math.abs(otherSize) / 2;
    const end = [...shifts].find(undoes)?.[0];
    if (end === undefined) shifts.set(row, size + (shifts.get(row) ?? 0));
    else setAsideRun(Math.min(row, end), Math.max(row, end));
  }
  function setAsideRun(from: number, to: number): void {
    for (let row = from; row <= to; row++) shifts.delete(row);
    for (let row = from; row < to; row++) spikes.add(row);
  }

  let view = look();
  function rangeOf(row: number): Range {
    const { smoothed, rangeAt } = view;
    const { deviations } = shifts.has(row) ? smoothed.shifts : smoothed.spikes;
    return rangeAt(
      row,
      smoothed.levels[row] - smoothed.spikes.sizes[row] - (shifts.get(row) ?? 0),
      deviations[row],
    );
  }

  for (let round = 0; round < MOST_SHARE * count && !isExact(view.own, periods); round++) {
    const plain = worstSuspect(view.own, view.smoothed, view.rangeAt);
    // In a short series one spike swells the noise enough to hide in it, so the likeliest is tried without it.
    const suspect = plain ?? worstSuspect(view.own, view.smoothed);
    if (!suspect) break;
    const before = { view, spikes: [...spikes], shifts: [...shifts] };
    if (suspect.isShift) noteShift(suspect);
    else spikes.add(suspect.row);
    view = look();
    if (plain || isOutside(values[suspect.row], rangeOf(suspect.row))) continue;
    ({ view } = before);
    [spikes, shifts] = [new Set(before.spikes), new Map(before.shifts)];
    break;
  }
  const recent = [...shifts.keys()].filter((row) => rows - row <= Math.min(runRows, rows / 4));
  if (recent.length > 0) {
    setAsideRun(Math.min(...recent), rows);
    view = look();
  }

  for (const row of [...spikes, ...shifts.keys()]) {
    ({ expected: expected[row], lower: lower[row], upper: upper[row] } = rangeOf(row));
  }
  return { expected, lower, upper };
}

/** A few zeros far below the rest are suspects from the start, or they would rule out logs. */
function strayZeros(values: Float64Array): number[] {
  const zeros = [...values.keys()].filter((row) => values[row] === 0);
  const floor = Math.max(0, STRAY_SHARE * median(values));
  const areApart = values.every((value) => value === 0 || !(value <= floor));
  return areApart && zeros.length < STRAY_SHARE * values.length ? zeros : [];
}

/** On the values or on their logs, whichever is likelier. Near 0, logs would make every small value look odd. */
function fitSmoother(values: Float64Array, period: readonly number[], leastLogged: number): Smoother {
  const plain = fitStructural(values, { period });
  const logged = values.some((value) => value <= leastLogged)
    ? plain
    : fitStructural(values, { period, transform: "log" });
  return createSmoother(logged.logLikelihood > plain.logLikelihood ? logged : plain);
}

function isExact(values: Float64Array, periods: readonly number[]): boolean {
  return findExactPattern(values.subarray(0, rowsThroughLastValue(values)), periods) !== undefined;
}

/**
 * Of the departures that are out of range, or without `rangeAt` of all, the one that the model finds least likely. A spike also
 * makes its neighbours look odd, but by the Cauchy–Schwarz inequality never as odd as itself.
 */
function worstSuspect(
  values: Float64Array,
  { levels, spikes, shifts }: Smoothed,
  rangeAt?: RangeAt,
): Suspect | undefined {
  let worst: Suspect | undefined;
  let worstScore = 0;
  for (const { sizes, deviations } of [spikes, shifts]) {
    const isShift = sizes === shifts.sizes;
    for (let row = 0; row < values.length; row++) {
      const score = Math.abs(sizes[row]) / deviations[row];
      // At either end a shift is the same as a spike, and rounding must not choose between them.
      if (!(score > worstScore * (1 + 1e-6))) continue;
      if (Number.isNaN(values[row])) continue;
      if (rangeAt && !isOutside(values[row], rangeAt(row, levels[row] - sizes[row], deviations[row])))
        continue;
      worst = { row, isShift, size: sizes[row] };
      worstScore = score;
    }
  }
  return worst;
}
