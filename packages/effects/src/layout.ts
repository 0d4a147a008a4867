import { PathcastError, type RegressorColumn, type RegularSeries } from "@pathcast/core";
import { describeValue, type Future, mapColumns } from "@pathcast/core/kit";
import { layOutCalendar } from "./calendar/layers";
import { coverageOf } from "./closures";
import type { Layer, Layout } from "./layer";
import { columnAdder } from "./regressors/columns";
import { logRatio } from "./regressors/size";
import { clip } from "./robust";
import type { Closure, Effect, RegressorEffect, Shock } from "./types";

const ZEROS_TO_CLOSE_AGAIN = 2;

/** The effects on each row of a series or, given `future`, on the rows after it. */
export function layOutEffects(effects: readonly Effect[], series: RegularSeries, future?: Future): Layout {
  const { values } = series;
  const from = future ? values.length : 0;
  const to = values.length + (future?.horizon ?? 0);
  const regressors =
    series.regressors && future
      ? mapColumns(series.regressors, (past, name) => joined(name, past, future.regressors?.[name] ?? []))
      : series.regressors;
  const layout: Layout = {
    layers: [],
    closed: new Uint8Array(to - from),
    setAside: new Uint8Array(to - from),
  };
  // Effects were taken out in the order of their kinds, so they go back in the opposite one.
  const shocks = effects.filter((effect) => effect.kind === "shock");
  if (shocks.length > 0 && !future) addShocks(layout, shocks);
  const dated = effects.filter(
    (effect) => effect.kind !== "closure" && effect.kind !== "regressor" && effect.kind !== "shock",
  );
  if (dated.length > 0 && series.calendar) layOutCalendar(layout, dated, series.calendar, from);
  // A day that was always shut may have opened since.
  for (let row = 0; !future && row < to; row++) if (values[row]) layout.closed[row] = 0;
  for (const effect of effects) {
    if (effect.kind === "closure") markClosed(layout, from, effect, values, regressors);
    if (effect.kind === "regressor" && regressors)
      layout.layers.push(regressorLayer(effect, regressors[effect.name], from, to));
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

function joined(name: string, past: RegressorColumn, ahead: RegressorColumn): RegressorColumn {
  const isEmpty = (cell: string | number | null) => cell === null || Number.isNaN(cell);
  const cells: readonly (string | number | null)[] = [...ahead];
  // A column that marks a few rows and leaves the rest empty may well mark none of those to come.
  if (cells.every(isEmpty) && !marksRows(past)) {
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

function marksRows(column: RegressorColumn): boolean {
  if (!(column instanceof Float64Array))
    return column.filter((cell) => cell === null).length > column.length / 2;
  const values = new Set(column);
  return values.has(Number.NaN) && values.size <= 2;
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

function regressorLayer(effect: RegressorEffect, cells: RegressorColumn, from: number, to: number): Layer {
  const { name, proportional, shift, terms, relativeError, intermittent } = effect;
  const [least, most] = effect.limits;
  const addColumn = columnAdder(cells, from, to);
  const sizes = new Float64Array(to - from);
  for (const term of terms) addColumn(sizes, term, term.coefficient);
  const errors = new Float64Array(sizes.length);
  for (let row = 0; row < sizes.length; row++) {
    sizes[row] = clip(intermittent ? logRatio(sizes[row], intermittent.rate) : sizes[row], least, most);
    errors[row] = sizes[row] * relativeError;
  }
  return { kind: "regressor", name, proportional, shift, sizes, errors, counts: intermittent?.counts };
}
