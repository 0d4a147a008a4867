// What happened at the times of a forecast, and what repeating the last season would have said.
import { calendarClock, type Moment, parseMoment, resolvePeriod } from "@pathcast/core/kit";
import { ALL } from "@pathcast/hierarchy/kit";
import type { DatasetEntry } from "@pathcast/io/rows";
import { limitsOf } from "../answers/periods";
import type { TotalsPeriod } from "../answers/question";
import { MOST_MISSING } from "../groups/folds";
import type { Outturn } from "./types";

/** A parsed time, or the number of a row. */
export type Time = Moment | number;

/** What the rows of a forecast stand for. */
export interface Frame {
  /** Its first step. Without it there is no naive forecast. */
  origin?: Time;
  /** Set if its rows are totals. */
  totals?: TotalsPeriod;
  /** The steps in a total of `"all"`. */
  horizon?: number;
}

export function timeOf(cell: string | number): Time {
  return typeof cell === "number" ? cell : (parseMoment(cell) ?? Number.NaN);
}

/** A series' values, looked up by time. */
export class Actual {
  readonly key: readonly string[];
  readonly #values: Float64Array;
  /** Where each row lies, with one more at either end: row i is at `#places[i + 1]`. */
  readonly #places: Float64Array;
  readonly #offset: number | undefined;
  readonly #isDated: boolean;
  readonly #period: number;

  constructor(
    { key, series, rowNumbers: { start, step } = { start: 1, step: 1 } }: DatasetEntry,
    period?: number,
  ) {
    const { values, calendar } = series;
    this.key = key;
    this.#values = values;
    this.#places = calendar
      ? calendarClock(calendar, -1, values.length + 1)
      : new Float64Array(values.length + 2).map((_, index) => start + (index - 1) * step);
    this.#offset = calendar && parseMoment(calendar.start)?.offset;
    this.#isDated = calendar !== undefined;
    this.#period = resolvePeriod(period, series);
  }

  /** Whether the series had begun by `time`, and had not ended before `origin`. */
  isActive(origin: Time, time: Time): boolean {
    return (
      this.#places[1] <= this.#placeOf(time) && this.#placeOf(origin) <= this.#places[this.#places.length - 1]
    );
  }

  /** NaN where a row has no value, and so for a total with a gap, which would seem too low. */
  at(times: readonly Time[], frame: Frame): Required<Pick<Outturn, "value" | "naive">> {
    const origin = frame.origin === undefined ? 0 : Math.max(0, this.#rowFrom(this.#placeOf(frame.origin)));
    const [value, naive] = [0, 0].map(() => new Float64Array(times.length));
    for (const [index, time] of times.entries()) {
      const [from, to] = this.#rowsOf(this.#placeOf(time), frame);
      if (!(from >= 0 && from < to && to <= this.#values.length)) value[index] = naive[index] = Number.NaN;
      else {
        for (let row = from; row < to; row++) {
          value[index] += this.#values[row];
          naive[index] += this.#lastSeason(row, origin);
        }
      }
    }
    return { value, naive };
  }

  /** A time without an offset is read on the series' own clock. */
  #placeOf(time: Time): number {
    if (typeof time === "number") return this.#isDated ? Number.NaN : time;
    if (!this.#isDated) return Number.NaN;
    return (
      time.wall + (this.#offset === undefined || time.offset === undefined ? 0 : this.#offset - time.offset)
    );
  }

  /** The first row that is not before `place`: -1 at the least, and at most one past the row after the last. */
  #rowFrom(place: number): number {
    let [low, high] = [0, this.#places.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#places[middle] < place) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  #rowsOf(place: number, { totals, horizon = 1 }: Frame): [from: number, to: number] {
    const from = this.#rowFrom(place);
    if (totals && totals !== "all") return [from, this.#rowFrom(limitsOf(place, totals)[1])];
    return [from, this.#places[from + 1] === place ? from + (totals ? horizon : 1) : from];
  }

  /** The latest value before row `origin` at the same place in the season. */
  #lastSeason(row: number, origin: number): number {
    let earlier = row < origin ? row : row - this.#period * Math.ceil((row - origin + 1) / this.#period);
    while (Number.isNaN(this.#values[earlier])) earlier -= this.#period;
    return this.#values[earlier] ?? Number.NaN;
  }
}

/** What happened to the total with this key, which has "(all)" in some columns: the sum over its members. */
export function totalAt(
  key: readonly string[],
  all: readonly Actual[],
  times: readonly Time[],
  frame: Frame,
) {
  const members = all.filter((one) => key.every((cell, column) => cell === ALL || cell === one.key[column]));
  const parts = members.map((member) => member.at(times, frame));
  const [value, naive] = [0, 0].map(() => new Float64Array(times.length));
  for (const [index, time] of times.entries()) {
    const known = parts.filter((part) => !Number.isNaN(part.value[index]));
    const expected = members.filter((member) => member.isActive(frame.origin ?? times[0], time)).length;
    const isScored = known.length > 0 && known.length >= (1 - MOST_MISSING) * expected;
    value[index] = isScored ? known.reduce((sum, part) => sum + part.value[index], 0) : Number.NaN;
    const repeated = known.map((part) => part.naive[index]).filter((one) => !Number.isNaN(one));
    naive[index] = repeated.length > 0 ? repeated.reduce((sum, one) => sum + one) : Number.NaN;
  }
  return { value, naive };
}
