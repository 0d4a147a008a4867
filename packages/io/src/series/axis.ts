import { type Calendar, PathcastError } from "@pathcast/core";
import {
  type Alignment,
  alignTimeColumn,
  checkGaps,
  formatMoment,
  type TimeColumn,
} from "@pathcast/core/kit";
import { attempt } from "../errors";
import { alignAcrossClockChange } from "./clock-change";
import { likelyPeriod } from "./every";

/** Where the rows of one series fall on its calendar or its whole numbers. */
export interface Placement extends Alignment {
  steps?: { start: number; step: number };
}

export const NAME_IDS = "If the rows belong to several series, name their column with `id`.";
const STEP_ADVICE = `${NAME_IDS} Or combine them with \`aggregate: "sum"\`, or with \`aggregate: "mean"\` if they are readings or copies.`;

/** Too few times to show their own frequency, where a longer series shows the table's. */
const FEW = 4;
/** The start of a long, evenly spaced series that shows its calendar. */
const ENOUGH = 1000;

/** Places dates on their own calendar, or on that of the table's `longest` series if they are too few or sparse to show one. */
export function placeDates(times: TimeColumn, longest?: () => Placement | undefined): Placement {
  const count = times.walls.length;
  const own = attempt(() => alignOwn(times));
  const isClear = !(own instanceof PathcastError) && count >= FEW && count >= 0.75 * own.length;
  const model = isClear ? undefined : longest?.();
  if (model?.calendar && model.rows.length > count) {
    const byMonths = (calendar?: Calendar) => calendar?.unit === "month" || calendar?.unit === "year";
    const first = times.walls.indexOf(times.walls.reduce((a, b) => Math.min(a, b)));
    const offset = times.offsets?.[first];
    const start = formatMoment({
      wall: times.walls[first],
      offset: Number.isNaN(offset) ? undefined : offset,
      dateOnly: !model.calendar.start.includes("T"),
    });
    const shared = attempt(() =>
      alignTimeColumn(times, { calendar: { ...(model.calendar as Calendar), start }, length: 0 }),
    );
    const keepsOwn =
      count > 1 && !(own instanceof PathcastError) && byMonths(own.calendar) && !byMonths(model.calendar);
    if (
      !(
        shared instanceof PathcastError ||
        keepsOwn ||
        shared.warnings.some((text) => text.includes("was read as"))
      )
    )
      return shared;
  }
  if (!(own instanceof PathcastError)) return own;
  throw own.code === "LIMIT_EXCEEDED" ? own : new PathcastError(own.code, own.message + adviseEvery(times));
}

/** For dates that repeat or are uneven. `aggregate` alone would settle only the former. */
function adviseEvery({ walls }: TimeColumn): string {
  return ` Or set \`every: "${likelyPeriod(walls).name}"\`, or a longer period, with \`aggregate: "mean"\` for readings, prices and rows that were copied twice, \`aggregate: "sum"\` for sales, or \`aggregate: "last"\` for a balance.`;
}

function alignOwn(times: TimeColumn): Placement {
  const { walls } = times;
  const [wall, second] = walls;
  const isEven = () => walls.every((other, row) => other === wall + row * (second - wall));
  if (
    walls.length > ENOUGH &&
    second > wall &&
    !times.offsetAt &&
    !times.offsets?.some((offset) => offset !== times.offsets?.[0]) &&
    isEven()
  ) {
    const { calendar, warnings } = alignTimeColumn({ ...times, walls: walls.subarray(0, ENOUGH) });
    return { calendar, warnings, rows: Array.from(walls.keys()), length: walls.length };
  }
  if (walls.length > 1) return alignAcrossClockChange(times);
  const offset = Number.isNaN(times.offsets?.[0]) ? undefined : times.offsets?.[0];
  const start = formatMoment({ wall, offset, dateOnly: times.dateOnly });
  const unit = !times.dateOnly ? "hour" : start.endsWith("-01") ? "month" : "day";
  const warnings = [`One time gives no frequency, so the rows are taken to come every ${unit}.`];
  return { calendar: { start, unit, step: 1 }, rows: [0], length: 1, warnings };
}

/**
 * Refuses a first or last time that stands alone, far from an otherwise full series. Its year is
 * probably mistyped, and the forecast would start from there.
 */
export function checkLoneTime({ rows, length }: Placement, describe: (index: number) => string): void {
  if (rows.length < 6 || length - rows.length <= 5) return;
  const ascending = Float64Array.from(rows.filter((row) => row >= 0)).sort();
  const count = ascending.length;
  for (const [end, nearest] of [ascending.subarray(0, 2), ascending.slice(-2).reverse()]) {
    const gap = Math.abs(end - nearest) - 1;
    const index = rows.indexOf(end);
    const leftHole = Math.abs(rows[index + 1] - rows[index - 1]) === 2;
    if (length - count - gap <= 1 + count / 10 && gap > (leftHole ? 5 : Math.max(count, 60))) {
      throw new PathcastError(
        "INVALID_TIMES",
        `The time ${describe(index)} lies ${gap + 1} rows from the nearest other. Is it mistyped? Correct it, or remove its row.`,
      );
    }
  }
}

/** Places whole numbers. They advance by the largest step that fits them all. */
export function placeSteps(
  { walls, describe = String }: TimeColumn,
  longest?: () => Placement | undefined,
): Placement {
  const sorted = walls.slice().sort();
  const [start] = sorted;
  let step = walls.length < FEW ? (longest?.()?.steps?.step ?? 0) : 0;
  for (let index = 1; index < sorted.length; index++) {
    let difference = sorted[index] - sorted[index - 1];
    if (difference === 0) {
      throw new PathcastError(
        "DUPLICATE_TIME",
        `The time ${describe(walls.lastIndexOf(sorted[index]))} occurs more than once. ${STEP_ADVICE}`,
      );
    }
    while (difference !== 0) [step, difference] = [difference, step % difference];
  }
  step ||= 1;
  const rows = Array.from(walls, (time) => (time - start) / step);
  const timeOf = (row: number) => `${start + row * step}`;
  const warnings = checkGaps(Float64Array.from(rows).sort(), 0, (row) => describe(rows.indexOf(row)), timeOf);
  if (walls.some((time, index) => time !== sorted[index])) warnings.unshift("The rows were sorted by time.");
  return { rows, length: (sorted[sorted.length - 1] - start) / step + 1, steps: { start, step }, warnings };
}
