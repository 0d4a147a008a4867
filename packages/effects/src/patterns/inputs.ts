import type { RegressorColumn, RegularSeries } from "@pathcast/core";
import { addMultiple } from "@pathcast/core/kit";
import { columnAdder } from "../regressors/columns";
import { regressorLayer } from "../regressors/layer";
import type { Effect, Input } from "../types";
import { clockReader } from "./clocks";

/** What is known of a series in advance. Its regressors run on through any rows to come. */
export interface Known extends Pick<RegularSeries, "calendar" | "regressors"> {
  effects: readonly Effect[];
}

/** Runs longer than this are all alike. */
const LONGEST_RUN = 60;
/** An occasion is looked for this many rows ahead. */
const LEAD = 3;

export type InputReader = (input: Input) => Float64Array;

/** A function that gives an input's values at the rows [from, to). */
export function inputReader(known: Known, from: number, to: number): InputReader {
  const { calendar, regressors = {}, effects } = known;
  let readClock: ReturnType<typeof clockReader> | undefined;
  function columnOf(input: Input): Float64Array {
    const values = new Float64Array(to - from);
    if ("clock" in input) {
      readClock ??= calendar && clockReader(calendar, from, to);
      return readClock?.(input.clock) ?? values;
    }
    if ("period" in input) return values.map((_, row) => (from + row) % input.period);
    if ("effectOf" in input) {
      for (const effect of effects) {
        if (effect.kind === "regressor" && input.effectOf.includes(effect.name))
          addMultiple(values, regressorLayer(effect, regressors[effect.name], from, to).sizes, 1);
      }
      return values;
    }
    const cells = regressors[input.regressor];
    if ("run" in input) return runsOf(cells, input, from, to);
    const add = columnAdder(cells, from, to);
    add(values, { lag: input.lag, centre: 0 }, 1);
    return input.memory ? add(values, { memory: input.memory, centre: 0 }, -1) : values;
  }
  const columns = new Map<string, Float64Array>();
  return (input) => {
    const key = JSON.stringify(input);
    const column = columns.get(key) ?? columnOf(input);
    columns.set(key, column);
    return column;
  };
}

function runsOf(
  cells: RegressorColumn,
  { usual, side, run }: Extract<Input, { run: string }>,
  from: number,
  to: number,
): Float64Array {
  const isOn = (row: number) =>
    side === undefined
      ? (cells[row] ?? usual) !== usual && !Number.isNaN(cells[row])
      : side * (Number(cells[row]) - Number(usual)) > 0;
  const runs = new Float64Array(to - from);
  if (run === "until") {
    return runs.map((_, at) => {
      let rows = 0;
      while (rows <= LEAD && !isOn(from + at + rows)) rows++;
      return rows;
    });
  }
  let length = run === "on" ? 0 : LONGEST_RUN;
  for (let row = Math.max(0, from - LONGEST_RUN); row < to; row++) {
    length = isOn(row) === (run === "on") ? Math.min(LONGEST_RUN, length + 1) : 0;
    if (row >= from) runs[row - from] = length;
  }
  return runs;
}

/** The regressors that an input is made from: none for one of the calendar. */
export function regressorsOf(input: Input): string[] {
  return "effectOf" in input ? input.effectOf : "regressor" in input ? [input.regressor] : [];
}
