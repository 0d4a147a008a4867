import { PathcastError, type RegressorColumn, type RegularSeries } from "@pathcast/core";
import {
  describeValue,
  type Future,
  localClockOf,
  mapColumns,
  marksRows,
  onLocalClock,
} from "@pathcast/core/kit";
import { layOutCalendar } from "./calendar/layers";
import { coverageOf } from "./closures";
import type { Layout } from "./layer";
import { inputReader, type Known } from "./patterns/inputs";
import { patternLayers, profileLayer, spreadsOf } from "./patterns/layers";
import { regressorLayer } from "./regressors/layer";
import type { CalendarEffect, Closure, Effect, Shock } from "./types";

const ZEROS_TO_CLOSE_AGAIN = 2;

/** The effects on each row of a series or, given `future`, on the rows after it. */
export function layOutEffects(effects: readonly Effect[], series: RegularSeries, future?: Future): Layout {
  const { values, calendar } = series;
  const from = future ? values.length : 0;
  const to = values.length + (future?.horizon ?? 0);
  const regressors =
    series.regressors && future
      ? mapColumns(series.regressors, (past, name) =>
          joined(name, past, future.regressors?.[name] ?? [], effects),
        )
      : series.regressors;
  const clock = localClockOf(calendar, to);
  if (!clock) return layOutRows(effects, { calendar, regressors, effects }, values, from, to);

  // Effects count the rows of the local clock, so each row takes those of its reading.
  const whole = new Float64Array(to).fill(Number.NaN);
  whole.set(values);
  const local = onLocalClock({ values: whole, calendar, regressors });
  const rows = clock.rows.subarray(from);
  const first = rows.reduce((least, row) => Math.min(least, row));
  const { layers, closed, setAside, spreads } = layOutRows(
    effects,
    { ...local, effects },
    local.values,
    first,
    clock.length,
  );
  const pick = <Column extends Float64Array | Int32Array | Uint8Array>(column: Column) =>
    new (column.constructor as new (length: number) => Column)(rows.length).map(
      (_, at) => column[rows[at] - first],
    ) as Column;
  return {
    layers: layers.map(({ sizes, errors, moreErrors, occasions, departures, ...layer }) => ({
      ...layer,
      sizes: pick(sizes),
      errors: pick(errors),
      occasions: occasions && pick(occasions),
      moreErrors: moreErrors?.map(pick),
      departures: departures?.map(pick),
    })),
    closed: pick(closed),
    setAside: pick(setAside),
    spreads: spreads && { ...spreads, sizes: pick(spreads.sizes) },
  };
}

/** Some of a series' effects on its rows [from, to), which are either its history or all after it. */
export function layOutRows(
  effects: readonly Effect[],
  known: Known,
  values: Float64Array,
  from: number,
  to: number,
): Layout {
  const { calendar, regressors } = known;
  const isFuture = from > 0;
  const layout: Layout = {
    layers: [],
    closed: new Uint8Array(to - from),
    setAside: new Uint8Array(to - from),
  };
  // Effects were taken out in the order of their kinds, so they go back in the opposite one.
  const shocks = effects.filter((effect) => effect.kind === "shock");
  if (shocks.length > 0 && !isFuture) addShocks(layout, shocks);
  const read = inputReader(known, from, to);
  for (const effect of [...effects].reverse()) {
    if (effect.kind === "pattern") layout.layers.push(...patternLayers(effect, read, from, to));
    if (effect.kind === "profile") layout.layers.push(profileLayer(effect, from, to));
    if (effect.kind === "spread" && isFuture) layout.spreads = spreadsOf(effect, known, from, to);
  }
  const dated = effects.filter((effect): effect is CalendarEffect =>
    ["holiday", "days", "cycle", "count"].includes(effect.kind),
  );
  if (dated.length > 0 && calendar) layOutCalendar(layout, dated, calendar, from);
  // A day that was always shut may have opened since.
  for (let row = 0; !isFuture && row < to; row++) if (values[row]) layout.closed[row] = 0;
  for (const effect of effects) {
    if (effect.kind === "closure") markClosed(layout, from, effect, values, regressors);
    if (effect.kind === "regressor" && regressors)
      layout.layers.push(regressorLayer(effect, regressors[effect.name], from, to, isFuture));
  }
  return layout;
}

function addShocks({ layers, setAside }: Layout, shocks: Shock[]): void {
  const sizes = new Float64Array(setAside.length);
  for (const shock of shocks) {
    sizes.set(shock.sizes, shock.from);
    setAside.fill(1, shock.from, shock.from + shock.sizes.length);
  }
  const [{ proportional, shift }] = shocks;
  layers.push({
    kind: "shocks",
    name: "shocks",
    proportional,
    shift,
    sizes,
    errors: new Float64Array(sizes.length),
  });
}

/** The regressors that have an effect, or that say when the series is shut. */
export function regressorsIn(effects: readonly Effect[]): Set<string> {
  return new Set(
    effects.flatMap((effect) =>
      effect.kind === "regressor" ? effect.name : "regressor" in effect ? effect.regressor : [],
    ),
  );
}

function joined(
  name: string,
  past: RegressorColumn,
  ahead: RegressorColumn,
  effects: readonly Effect[],
): RegressorColumn {
  const isEmpty = (cell: string | number | null) => cell === null || Number.isNaN(cell);
  const cells: readonly (string | number | null)[] = [...ahead];
  // A column that marks a few rows and leaves the rest empty may well mark none of those to come.
  if (cells.every(isEmpty) && !marksRows(past) && regressorsIn(effects).has(name)) {
    throw new PathcastError(
      "INVALID_REGRESSORS",
      `All future values of the regressor ${describeValue(name)} are missing. Give them, or fit without it.`,
    );
  }
  if (!(past instanceof Float64Array)) return [...past, ...cells] as RegressorColumn;
  const whole = new Float64Array(past.length + ahead.length);
  whole.set(past);
  whole.set(ahead as Float64Array, past.length);
  return whole;
}

/** A new row may contradict a closure. That place is then open until it has been 0 a few times, and a stop is over. */
function markClosed(
  { closed, setAside }: Layout,
  from: number,
  closure: Closure,
  values: Float64Array,
  regressors: RegularSeries["regressors"],
): void {
  const covers = coverageOf(closure, regressors);
  const period = "period" in closure ? closure.period : 1;
  const isStop = "period" in closure && period === 1;
  const zerosOwed = new Float64Array(period);
  for (let row = closure.since; row < from + closed.length; row++) {
    if (!covers(row)) continue;
    const place = row % period;
    if (values[row]) zerosOwed[place] += isStop ? Infinity : ZEROS_TO_CLOSE_AGAIN;
    else if (zerosOwed[place] > 0) zerosOwed[place] -= Number(values[row] === 0);
    else if (row >= from) closed[row - from] = setAside[row - from] = 1;
  }
}
