import { type Calendar, PathcastError } from "@pathcast/core";
import {
  type Alignment,
  alignTimeColumn,
  checkGaps,
  formatMoment,
  type TimeColumn,
} from "@pathcast/core/kit";
import { attempt } from "../errors";

/** Where the rows of one series fall on its calendar or its whole numbers. */
export interface Placement extends Alignment {
  steps?: { start: number; step: number };
}

export const ADVICE =
  "If the rows belong to several series, name their column with --id. To combine rows, pass --aggregate sum or mean, with --every day, week or month for a list of transactions.";

/** Too few times to show their own frequency, where a longer series shows the table's. */
const FEW = 4;

/** Places dates on their own calendar, or on that of the table's `longest` series if they are too few or sparse to show one. */
export function placeDates(times: TimeColumn, longest?: () => Placement | undefined): Placement {
  const count = times.walls.length;
  const own = attempt(() => alignTimeColumn(times));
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
    const keepsOwn = !(own instanceof PathcastError) && byMonths(own.calendar) && !byMonths(model.calendar);
    if (
      !(
        shared instanceof PathcastError ||
        keepsOwn ||
        shared.warnings.some((text) => text.includes("was read as"))
      )
    )
      return shared;
  }
  if (own instanceof PathcastError) throw own;
  return own;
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
        `The time ${describe(walls.lastIndexOf(sorted[index]))} occurs more than once. ${ADVICE}`,
      );
    }
    while (difference !== 0) [step, difference] = [difference, step % difference];
  }
  step ||= 1;
  const rows = Array.from(walls, (time) => (time - start) / step);
  const warnings = checkGaps(rows, 0, {
    given: describe,
    row: (row) => `${start + row * step}`,
    spacing: `in steps of ${step}`,
  });
  if (walls.some((time, index) => time !== sorted[index])) warnings.unshift("The rows were sorted by time.");
  return { rows, length: (sorted[sorted.length - 1] - start) / step + 1, steps: { start, step }, warnings };
}
