// Nine views of a series' seasons, from none to both, with the errors that each has made.
import { centredMeans, meanBefore, runningTotals } from "./averages";
import { learnProfile, type Profile, type ProfileRecipe } from "./profile";
import { scratch } from "./scratch";
import type { Window } from "./window";

export interface View {
  /** The season at each row of the window, as known a cycle earlier. */
  past: Float64Array;
  /** The season at a row after the window. */
  at(row: number): number;
  /**
   * Without that season, the mean error of taking a row for the one before it, for the mean of the
   * cycle before it, and for that of the cycle before that: over many rows, then over the latest.
   */
  errors: number[];
  /** The mean of `past` over the last cycle. */
  latestMean: number;
}

export interface Views {
  views: View[];
  /** The window's level, centred on each row. */
  levels: Float64Array;
  /** The profiles whose errors tell how noisy each phase is. */
  shortProfile?: Profile;
  longProfile?: Profile;
}

type Season = Pick<View, "past" | "at">;

export function takeViews(window: Window, totals: Float64Array): Views {
  const { rows, short, long, alignedLong, cycle } = window;
  const assess = (season: Season) => assessView(window, season);
  const none = assess({ past: new Float64Array(rows.length), at: () => 0 });
  const levels = centredMeans(totals, short > 1 ? Math.round(short) : cycle + 1);
  const source = subtract(rows, levels);
  const learn = (recipe: Partial<ProfileRecipe> & { gain: number }) =>
    learnProfile({ source, period: short, ...recipe });

  const shortProfile = short > 1 ? learn({ gain: 0.08, robust: true }) : undefined;
  const slow = shortProfile ? assess(shortProfile) : none;
  const views = [none, slow, slow, slow, slow];
  if (short > 1) {
    const smoothed = centredMeans(runningTotals(source), Math.max(2, Math.round(short / 10)));
    views[2] = assess(learn({ gain: 0.45 }));
    views[3] = assess(learn({ gain: 0.18, levels: proportions(window, totals, levels, cycle) }));
    views[4] = assess(learn({ gain: 0.15, robust: true, source: smoothed }));
  }
  if (long === 0) return { views: [...views, slow, slow, slow, slow], levels, shortProfile };

  const width = Math.round(alignedLong);
  const longLevels = centredMeans(totals, width);
  const whole = { source: subtract(rows, longLevels), period: alignedLong };
  const proportional = proportions(window, totals, longLevels, width);
  const longProfile = learn({ ...whole, gain: 0.15, robust: true, levels: proportional });
  const outline = add(slow, learn({ source: subtract(levels, longLevels), period: long, gain: 0.2 }));
  const detail = learn({
    source: subtract(source, slow.past),
    period: alignedLong,
    gain: 0.25,
    robust: true,
  });
  // Until the long season has come round once, the short one stands in for it.
  const afterFirstCycle = (profile: Profile) => {
    profile.past.set(slow.past.subarray(0, width));
    return profile;
  };
  const longSeasons = [afterFirstCycle(learn({ ...whole, gain: 0.5 })), afterFirstCycle(longProfile)];
  views.push(...[...longSeasons, outline, add(outline, detail)].map(assess));
  return { views, levels, shortProfile, longProfile };
}

function subtract(values: Float64Array, others: Float64Array): Float64Array {
  const differences = scratch(values.length);
  for (let row = 0; row < values.length; row++) differences[row] = values[row] - others[row];
  return differences;
}

function add(first: Season, second: Season): Season {
  const past = new Float64Array(first.past.length);
  for (let row = 0; row < past.length; row++) past[row] = first.past[row] + second.past[row];
  return { past, at: (row) => first.at(row) + second.at(row) };
}

/** The levels as heights above 0, if the series has any. */
function proportions(window: Window, totals: Float64Array, levels: Float64Array, width: number) {
  if (!window.hasHeight) return undefined;
  const centred = scratch(levels.length);
  const known = scratch(levels.length + 1);
  for (let row = 0; row < levels.length; row++) {
    centred[row] = levels[row] - window.zero;
    known[row + 1] = meanBefore(totals, row + 1, width) - window.zero;
  }
  return { centred, known };
}

/** The rows by which a forecast is judged: the latest ones, and the many from `first`. */
export function judgedRows({ rows: { length }, short, long, cycle }: Window) {
  const warmUp = short > 1 && length > short + 2 ? Math.round(short) : 1;
  const many = Math.max(12 * cycle, 100, long > 10 * short ? long : 3 * long);
  const first = Math.max(
    Math.min(warmUp, length - 1),
    length - Math.round(Math.min(many, Math.max(700, long))),
  );
  return { first, latest: Math.max(first, length - Math.max(8, Math.min(3 * cycle, cycle + 48))) };
}

function assessView(window: Window, { past, at }: Season): View {
  const { rows, seen, cycle } = window;
  const { length } = rows;
  const { first, latest } = judgedRows(window);
  const start = Math.max(0, first - 2 * cycle);
  const totals = scratch(length - start + 1);
  for (let row = start; row < length; row++)
    totals[row - start + 1] = totals[row - start] + rows[row] - past[row];

  const from = Math.max(1, first) - start;
  const split = Math.max(from, latest - start);
  const judged = seen.subarray(start);
  const early = totalErrors(totals, judged, cycle, from, split);
  const late = totalErrors(totals, judged, cycle, split, length - start);
  const errors = [
    ...late.totals.map((total, kind) => (total + early.totals[kind]) / (early.count + late.count || 1)),
    ...late.totals.map((total) => total / (late.count || 1)),
  ];
  const latestRows = Math.min(cycle, length);
  let latestMean = 0;
  for (let row = length - latestRows; row < length; row++) latestMean += past[row] / latestRows;
  return { past, at, errors, latestMean };
}

/** A view's three errors on the rows [from, to), given the running totals of the rows without its season. */
function totalErrors(totals: Float64Array, seen: Uint8Array, cycle: number, from: number, to: number) {
  const perRow = 1 / cycle;
  let fromRow = 0;
  let fromCycle = 0;
  let fromEarlier = 0;
  let count = 0;
  for (let row = from; row < to; row++) {
    if (!seen[row]) continue;
    const value = totals[row + 1] - totals[row];
    const isFull = row >= 2 * cycle;
    const level = isFull ? (totals[row] - totals[row - cycle]) * perRow : meanBefore(totals, row, cycle);
    const earlier = isFull
      ? (totals[row - cycle] - totals[row - 2 * cycle]) * perRow
      : meanBefore(totals, Math.max(1, row - cycle), cycle);
    fromRow += Math.abs(value - totals[row] + totals[row - 1]);
    fromCycle += Math.abs(value - level);
    fromEarlier += Math.abs(value - earlier);
    count++;
  }
  return { totals: [fromRow, fromCycle, fromEarlier], count };
}
