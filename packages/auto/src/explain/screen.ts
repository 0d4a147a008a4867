// The one notion of what is odd, for anomalies and incidents alike: a value outside the range that the rows
// around it suggest. A first look, from the rows before alone, finds the departures. They then have no say in
// the seasons, the level or the noise by which every row is judged.
import { observed } from "@pathcast/core/kit";
import { type Departure, findDepartures } from "./departures";
import { chooseGain, filterLevels, GAINS, QUICK_GAINS, smoothLevels } from "./local-level";
import { type Context, isOutside, learnRanges, type Range } from "./ranges";
import { trendAndSeasons } from "./robust-seasons";
import { chooseScale, type Scale } from "./scale";
import { less } from "./smooth";

/** Fewer values than this cannot tell what is ordinary. */
const LEAST_ROWS = 8;
/** More departures than these few and this share of the rows are no events, but the noise's heavy tails. */
const FEW_DEPARTURES = 6;
const RARE_SHARE = 0.002;

/** An odd row. Those that share a `group` are one incident. */
export interface Suspect extends Range {
  row: number;
  group: number;
  isShift: boolean;
}

export function screen(values: Float64Array, context: Context): Suspect[] {
  const scale = chooseScale(values, context.periods, context.isCount);
  const { levels } = scale;
  if (observed(levels).length < LEAST_ROWS) return [];
  const departures = lookAhead(values, scale, context);
  const rangeOf = lookAround(scale, departures, context);
  const suspects: Suspect[] = [];
  function judge(row: number, group: number, shift?: number): void {
    const range = rangeOf(row, shift);
    if (!isOutside(values[row], range)) return;
    // A running total that falls has been reset, and stays down.
    const isShift = shift !== undefined || values[row] < (scale.origins?.[row] ?? -Infinity);
    const last = suspects.at(-1);
    const goesOn = last && !isShift && !last.isShift && (last.row === row - 1 || last.row >= group);
    suspects.push({ row, group: goesOn ? last.group : row, isShift, ...range });
  }
  let row = 0;
  for (const { from, to, shift } of [...departures, { from: levels.length, to: 0 }] as Departure[]) {
    for (; row < from; row++) judge(row, row);
    if (shift === undefined) for (; row < to; row++) judge(row, from);
    else if (row === from) {
      judge(from, from, shift);
      // A metric that has died is not odd again each day that its season fails to come.
      for (row = to; values[row] === values[to - 1]; ) row++;
    }
  }
  return suspects;
}

/** The departures, by their rows. */
function lookAhead(values: Float64Array, scale: Scale, context: Context): Departure[] {
  const { levels, parts } = scale;
  const rows = new Int32Array(levels.length).map((_, row) => row).filter((row) => !Number.isNaN(levels[row]));
  const rest = less(levels, parts);
  const { gain } = chooseGain(rest, QUICK_GAINS);
  const forecast = filterLevels(rest, gain);
  const rangeAt = learnRanges(scale, less(rest, [forecast.levels]), forecast.doubts, context);
  const search = (isNormal: boolean) =>
    findDepartures(observed(rest), {
      gain,
      period: context.periods[0] ?? 1,
      isOutside(index, level) {
        const row = rows[index];
        return isOutside(values[row], rangeAt(row, level + (levels[row] - rest[row]), isNormal));
      },
    });
  // The errors that trail an event look like heavy tails, so those are believed only if events are many.
  const plain = search(true);
  const found = plain.length > FEW_DEPARTURES + RARE_SHARE * rows.length ? search(false) : plain;
  return found.map(({ from, to, shift }) => ({ from: rows[from], to: rows[to - 1] + 1, shift }));
}

/** Gives each row's range, or the one that it would have had without a shift there. */
function lookAround(scale: Scale, departures: readonly Departure[], context: Context) {
  const { levels } = scale;
  const kept = levels.slice();
  const offsets = new Float64Array(levels.length);
  for (const { from, to, shift = 0 } of departures) {
    kept.fill(Number.NaN, from, to);
    offsets[from] = shift;
  }
  for (let row = 1; row < offsets.length; row++) offsets[row] += offsets[row - 1];
  const parts = [
    ...trendAndSeasons(kept, context.periods, { earlier: { parts: scale.parts, offsets } }),
    offsets,
  ];
  const rest = less(kept, parts);
  const smoothed = smoothLevels(rest, chooseGain(rest, GAINS).gain);
  const errors = less(levels, [...parts, smoothed.levels]);
  const noise = errors.slice();
  // A lone odd row stays in, since it may well be the tail of the noise.
  for (const { from, to } of departures) if (to > from + 1) noise.fill(Number.NaN, from, to);
  const rangeAt = learnRanges(scale, noise, smoothed.doubts, context);
  return (row: number, shift = 0) => rangeAt(row, levels[row] - errors[row] - shift);
}
