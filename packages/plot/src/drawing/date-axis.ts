import { type Axis, multiples } from "./ticks";

const SECOND = 1000;
const MINUTE = 60_000;
const HOUR = 3_600_000;
const DAY = 86_400_000;
const MONTH = 2_629_746_000;
const FIRST_MONDAY = 4 * DAY;
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** The round spacings of ticks, in milliseconds, each with the pixels that one of its labels needs. */
function spacings(): { step: number; room: number }[] {
  const units: [unit: number, counts: number[], room: number][] = [
    [1, [1, 2, 5, 10, 20, 50, 100, 200, 500], 96],
    [SECOND, [1, 2, 5, 10, 15, 30], 72],
    [MINUTE, [1, 2, 5, 10, 15, 30], 72],
    [HOUR, [1, 2, 3, 6, 12], 72],
    [DAY, [1, 2, 3, 7, 14], 56],
    [MONTH, [1, 2, 3, 6], 48],
    [12 * MONTH, [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 100_000], 48],
  ];
  return units.flatMap(([unit, counts, room]) => counts.map((count) => ({ step: unit * count, room })));
}

function ticksEvery(step: number, [low, high]: [number, number]): number[] {
  if (step < MONTH) {
    const origin = step >= 7 * DAY ? FIRST_MONDAY : 0;
    return multiples(step, low - origin, high - origin).map((tick) => tick + origin);
  }
  const monthOf = (time: number) => 12 * new Date(time).getUTCFullYear() + new Date(time).getUTCMonth();
  return multiples(step / MONTH, monthOf(low), monthOf(high))
    .map((month) => new Date(0).setUTCFullYear(0, month))
    .filter((tick) => tick >= low);
}

/** A tick in the finest unit that its spacing needs, and the coarser unit that goes below it. */
function labelLines(tick: number, step: number): [fine: string, coarse?: string] {
  const date = new Date(tick);
  const year = String(date.getUTCFullYear());
  const month = MONTHS[date.getUTCMonth()];
  const day = `${month} ${date.getUTCDate()}`;
  if (step >= 12 * MONTH) return [year];
  if (step >= DAY) return [step >= MONTH ? month : day, year];
  const clock = date.toISOString().split("T")[1];
  return [clock.slice(0, step >= MINUTE ? 5 : step >= SECOND ? 8 : 12), day];
}

/**
 * An axis of clock readings in milliseconds, across about `pixels`. Its labels never collide, and are
 * no finer than its `rows`, or three months would be labelled in weeks.
 */
export function dateAxis(domain: [number, number], rows: number, pixels: number): Axis {
  const span = domain[1] - domain[0];
  const roomy = (room: number) => Math.max(room, pixels / 9);
  const fits = ({ step, room }: { step: number; room: number }) =>
    (step * pixels) / span >= roomy(room) && step >= (0.6 * span) / (rows - 1);
  const step = spacings().find(fits)?.step ?? span;
  const round = ticksEvery(step, domain);
  const ticks = round.length > 0 ? round : [domain[0]];
  const format = (tick: number) => {
    const index = ticks.indexOf(tick);
    const [fine, coarse] = labelLines(tick, step);
    if (!coarse || (index > 0 && labelLines(ticks[index - 1], step)[1] === coarse)) return fine;
    return `${fine}\n${coarse}${index === 0 && step < DAY ? `, ${new Date(tick).getUTCFullYear()}` : ""}`;
  };
  return { type: "linear", domain, ticks, format };
}
