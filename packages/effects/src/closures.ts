import type { RegressorColumn, RegularSeries } from "@pathcast/core";
import { daysPerRow, mean, rowsThroughLastValue } from "@pathcast/core/kit";
import { namePhases, nameRow, rowsSinceMidnight } from "./phase-names";
import { FALSE_ALARMS } from "./thresholds";
import type { Closure } from "./types";

/** The cycles of zeros that are needed if the series has always been shut there, and if it was open before. */
const LEAST_CYCLES = 3;
const LEAST_CYCLES_OF_CHANGE = 6;
/** A series has stopped after as many rows of zeros, this many days, and this many times its longest run before. */
const LEAST_STOP_DAYS = 28;
const STOP_OVER_LONGEST = 4;
/** A column with more values than this is a measurement, of which only 0 can mean "shut". */
const MOST_STATES = 24;

/** The places in a cycle and the values of columns at which a series that is otherwise alive is always 0. */
export function findClosures(series: RegularSeries, periods: readonly number[]): Closure[] {
  if (!series.values.includes(0)) return [];
  const values = series.values.slice();
  const closures: Closure[] = [];
  function keep(closure: Closure | undefined): void {
    if (!closure) return;
    closures.push(closure);
    const covers = coverageOf(closure, series.regressors);
    for (let row = closure.since; row < values.length; row++) if (covers(row)) values[row] = Number.NaN;
  }
  function keepPhases(period: number, width: number): void {
    for (const { since, phases } of closedPhases(values, period, width, series)) {
      keep({ kind: "closure", name: namePhases(series, period, phases), since, period, phases });
    }
  }
  // Columns come first: a shop that a column says is open on one Sunday is open then.
  const zeroRows = Array.from(values.keys()).filter((row) => values[row] === 0);
  const states = Object.entries(series.regressors ?? {})
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([regressor, column]) =>
      statesOf(column).map((value) => ({
        regressor,
        column,
        value,
        rows: zeroRows.filter((row) => column[row] === value).length,
      })),
    );
  // The widest goes first, or "holiday" would be taken to shut a shop that "open" already explains.
  for (const { regressor, column, value } of states
    .filter(({ rows }) => rows > 0)
    .sort((a, b) => b.rows - a.rows)) {
    keep(closedState(values, regressor, column, value));
  }
  keep(stopOf(values, series));
  const [short, long] = periods.filter(Number.isInteger);
  if (short) keepPhases(short, 1);
  if (long % short === 0) {
    keepPhases(long, short);
    keepPhases(long, 1);
  }
  return closures;
}

/** Weekdays that had rows, but have had none for weeks while the others go on: a week that went from seven days to five. */
export function findDroppedDays(series: RegularSeries): Closure[] {
  const { values, calendar } = series;
  const day =
    calendar && !calendar.minutesOfWeek && calendar.unit !== "businessDay" ? 1 / daysPerRow(calendar) : 0;
  const period = Math.round(7 * day);
  if (day < 1 || Math.abs(day - Math.round(day)) > 1e-9 || !values.subarray(-period).some(Number.isNaN))
    return [];
  if (values.some((value) => value < 0)) return [];
  const presence = values
    .subarray(0, rowsThroughLastValue(values))
    .map((value) => Number(!Number.isNaN(value)));
  return closedPhases(presence, period, Math.round(day), series).flatMap(({ since, phases }): Closure[] => {
    // A day that often lacked a row may merely have lacked more.
    const before = presence.filter(
      (_, row) => row < since && row >= since - 26 * period && phases.includes(row % period),
    );
    if (!(mean(before) > 0.8)) return [];
    const name = `${namePhases(series, period, phases)} since ${nameRow(since, calendar)}`;
    return [{ kind: "closure", name, since, period, phases, absent: true }];
  });
}

/** Whether a closure holds at a row, given the regressors from row 0 on. */
export function coverageOf(
  closure: Closure,
  regressors: RegularSeries["regressors"],
): (row: number) => boolean {
  if ("regressor" in closure) {
    const column = regressors?.[closure.regressor];
    return (row) => column?.[row] === closure.value;
  }
  const closed = new Uint8Array(closure.period);
  for (const phase of closure.phases) closed[phase] = 1;
  return (row) => row >= closure.since && closed[row % closure.period] === 1;
}

/** A series has stopped if it ends in a run of zeros that is long by the calendar and by its own habits. */
function stopOf(values: Float64Array, { calendar }: RegularSeries): Closure | undefined {
  let [run, longest, zeros, seen, since] = [0, 0, 0, 0, 0];
  for (let row = 0; row < values.length; row++) {
    if (values[row] === 0) run++;
    else if (!Number.isNaN(values[row])) {
      // The zeros before the first sale are no habit.
      if (seen > 0) [longest, zeros, seen] = [Math.max(longest, run), zeros + run, seen + run];
      [run, since] = [0, row + 1];
      seen++;
    }
  }
  const leastRows = Math.max(
    LEAST_CYCLES_OF_CHANGE,
    STOP_OVER_LONGEST * longest,
    calendar ? LEAST_STOP_DAYS / daysPerRow(calendar) : 0,
  );
  if (
    run < leastRows ||
    seen - zeros < LEAST_CYCLES_OF_CHANGE ||
    !isBeyondChance(run, zeros, seen, values.length)
  )
    return undefined;
  return { kind: "closure", name: `from ${nameRow(since, calendar)} on`, since, period: 1, phases: [0] };
}

function statesOf(column: RegressorColumn): (number | string)[] {
  const states = new Set<number | string>();
  for (const cell of column) {
    if (cell !== null && !Number.isNaN(cell)) states.add(cell);
    if (states.size > MOST_STATES && typeof cell === "number") return [0];
  }
  return [...states].sort();
}

function closedState(
  values: Float64Array,
  regressor: string,
  column: RegressorColumn,
  value: number | string,
): Closure | undefined {
  let closed = 0;
  let others = 0;
  let otherZeros = 0;
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(values[row])) continue;
    if (column[row] !== value) {
      others++;
      if (values[row] === 0) otherZeros++;
    } else if (values[row] === 0) closed++;
    else return undefined;
  }
  if (!isBeyondChance(closed, otherZeros, others, 1)) return undefined;
  return { kind: "closure", name: `when ${regressor} is ${value}`, since: 0, regressor, value };
}

export function isBeyondChance(zeros: number, otherZeros: number, others: number, places: number): boolean {
  return otherZeros < others && places * ((otherZeros + 0.5) / (others + 1)) ** zeros < FALSE_ALARMS;
}

/**
 * The phases of a cycle, taken in blocks of `width`, whose latest rows are a run of zeros. They are
 * compared with the rows since then at the phases that have no such run.
 */
function closedPhases(values: Float64Array, period: number, width: number, series: RegularSeries) {
  const places = period / width;
  const offset = width === 1 ? 0 : rowsSinceMidnight(series, width);
  const placeOf = (row: number) => Math.floor((row + offset) / width) % places;
  const zeros = new Int32Array(places);
  const since = new Int32Array(places);
  for (let row = 0; row < values.length; row++) {
    if (values[row] === 0) zeros[placeOf(row)]++;
    else if (!Number.isNaN(values[row])) {
      zeros[placeOf(row)] = 0;
      since[placeOf(row)] = row + 1;
    }
  }
  const isSuspect = (place: number) =>
    since[place] === 0
      ? zeros[place] >= LEAST_CYCLES && values.length >= LEAST_CYCLES * period
      : zeros[place] >= LEAST_CYCLES_OF_CHANGE &&
        values.length - since[place] >= LEAST_CYCLES_OF_CHANGE * period;
  const suspects = Array.from(zeros, (_, place) => isSuspect(place));
  if (!suspects.includes(true)) return [];

  const othersFrom = new Int32Array(values.length + 1);
  const otherZerosFrom = new Int32Array(values.length + 1);
  for (let row = values.length - 1; row >= 0; row--) {
    const counts = !suspects[placeOf(row)] && !Number.isNaN(values[row]);
    othersFrom[row] = othersFrom[row + 1] + Number(counts);
    otherZerosFrom[row] = otherZerosFrom[row + 1] + Number(counts && values[row] === 0);
  }
  const always = { since: 0, phases: [] as number[] };
  const lately = { since: 0, phases: [] as number[] };
  for (let phase = 0; phase < period; phase++) {
    const place = placeOf(phase);
    const from = since[place];
    if (!suspects[place]) continue;
    // A run that may begin anywhere has had more chances, and a place that was open may merely be quiet.
    const chances = from === 0 ? places : places * values.length;
    if (!isBeyondChance(zeros[place], otherZerosFrom[from], othersFrom[from], chances)) continue;
    const found = from === 0 ? always : lately;
    found.phases.push(phase);
    found.since = Math.max(found.since, from);
  }
  return [always, lately].filter(({ phases }) => phases.length > 0);
}
