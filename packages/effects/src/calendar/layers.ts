import type { Calendar } from "@pathcast/core";
import { daysPerRow } from "@pathcast/core/kit";
import type { Layer, Layout } from "../layer";
import type { CalendarEffect, CountEffect, CycleEffect, DayEffect } from "../types";
import { cyclePlaces, daysOfRows, hoursOfRows, weekdayOf } from "./civil";
import { countIn, monthsOfRows } from "./months";
import { daysOf } from "./rules";
import { widthOf } from "./timeline";

/** A holiday that moves the series by more than this log ratio tells little of the level, so its rows are set aside. */
const DEEP_HOLIDAY = 0.5;

/** Adds the calendar's layers to the layout of the rows from `from` on. */
export function layOutCalendar(
  layout: Layout,
  effects: readonly CalendarEffect[],
  calendar: Calendar,
  from: number,
): void {
  const to = from + layout.closed.length;
  const days = daysOfRows(calendar, from, to);
  for (const effect of effects) {
    if (effect.kind === "count") layout.layers.push(countLayer(effect, calendar, from, to));
    else if (effect.kind === "cycle") layout.layers.push(cycleLayer(effect, days, widthOf(calendar) ?? 1));
    else if (effect.kind === "days") addDays(layout, [effect], calendar, from, days);
  }
  const holidays = effects.filter((effect): effect is DayEffect => effect.kind === "holiday");
  if (holidays.length > 0) addDays(layout, holidays, calendar, from, days);
}

function emptyLayer({ proportional, shift }: CalendarEffect, rows: number): Layer {
  return {
    kind: "calendar",
    name: "calendar",
    proportional,
    shift,
    sizes: new Float64Array(rows),
    errors: new Float64Array(rows),
  };
}

function countLayer(effect: CountEffect, calendar: Calendar, from: number, to: number): Layer {
  const layer = emptyLayer(effect, to - from);
  for (const [row, month] of monthsOfRows(calendar, from, to).entries()) {
    const excess = countIn(effect.counted, month, calendar.step) - effect.usual[month % 12];
    layer.sizes[row] = excess * effect.size;
    layer.errors[row] = excess * effect.standardError;
  }
  return layer;
}

function cycleLayer(effect: CycleEffect, days: Int32Array, width: number): Layer {
  const { cycle, sizes, relativeError } = effect;
  const layer = emptyLayer(effect, days.length);
  const places = cyclePlaces(cycle, days[0] + (width >> 1), days[days.length - 1] - days[0] + 1);
  for (let row = 0; row < days.length; row++) {
    const place = places[days[row] - days[0]] * sizes.length;
    const before = Math.floor(place);
    layer.sizes[row] =
      sizes[before] + (place - before) * (sizes[(before + 1) % sizes.length] - sizes[before]);
    layer.errors[row] = layer.sizes[row] * relativeError;
  }
  return layer;
}

/** The share of an effect's size on a row of which it holds some share of the days. Days add up, where logs do not. */
function shareOfSize({ proportional, size }: DayEffect, held: number): number {
  return proportional ? Math.log1p(held * Math.expm1(size)) / size : held;
}

function addDays(
  layout: Layout,
  effects: DayEffect[],
  calendar: Calendar,
  from: number,
  days: Int32Array,
): void {
  const width = widthOf(calendar) ?? 1;
  const [first, end] = [days[0], days[days.length - 1] + width];
  const owners = new Int32Array((end - first) / width).fill(-1);
  for (let index = effects.length - 1; index >= 0; index--) {
    for (const day of daysOf(effects[index].rules, first, end))
      owners[Math.floor((day - first) / width)] = index;
  }
  const held = new Float64Array(owners.length);
  for (const day of effects[0].byShare ? daysOf(effects[0].rules, first, end) : [])
    held[Math.floor((day - first) / width)] += 1 / width;
  const hours = daysPerRow(calendar) < 1 ? hoursOfRows(calendar, from, from + days.length) : undefined;
  const layer = { ...emptyLayer(effects[0], days.length), occasions: new Int32Array(days.length) };
  for (let row = 0; row < days.length; row++) {
    const owner = owners[(days[row] - first) / width];
    if (owner < 0) continue;
    const effect = effects[owner];
    const share = effect.byShare
      ? shareOfSize(effect, held[row])
      : (effect.weekdays?.[weekdayOf(days[row])] ?? 1);
    layer.sizes[row] = share * ((hours && effect.hours?.[hours[row]]) ?? effect.size);
    layer.errors[row] = share * Math.hypot(effect.standardError, effect.spread);
    layer.occasions[row] = owner;
    const isDeep =
      effect.kind === "holiday" && effect.proportional && Math.abs(share * effect.size) > DEEP_HOLIDAY;
    if (effect.closed) layout.closed[row] = 1;
    if (effect.closed || isDeep) layout.setAside[row] = 1;
  }
  layout.layers.push(layer);
}
