// A synthetic control: what the controls explain is taken out of a series' past, and put into the forecast of the rest.
import type { Random } from "@pathcast/core";
import { addMultiple, mean, randomNormal, standardDeviation } from "@pathcast/core/kit";
import { deviationsOf, fillGaps, openValues } from "./deviations";
import { chooseWeights } from "./weights";

/** A control, on the rows of the series that it is compared with. */
export interface Control {
  id: string;
  values: Float64Array;
}

export interface SyntheticControl {
  /** The ids of the controls that count, the weightiest first. */
  used: string[];
  /** The rows before the start, without what the controls explain. */
  rest: Float64Array;
  /** Turns paths of that rest, from the start on, into paths of the series, in place. */
  putBack(paths: Float64Array, random: Random): void;
}

/** The weights are fitted to the latest rows, of which there must be a few for each fold. */
const MOST_ROWS = 2000;
const LEAST_ROWS = 15;
/** A row on which the series was closed, as was this share of the controls, would have been closed anyway. */
const CLOSED_TOO = 0.2;

/** `values` and the controls run on past `start`, the first row that was affected. */
export function syntheticControl(
  values: Float64Array,
  controls: readonly Control[],
  start: number,
  period: number,
): SyntheticControl {
  const open = openValues(values, start);
  const opens = controls.map((control) => openValues(control.values, start));
  const isClosed = (row: number) => {
    if (values[row] !== 0 || open[row] === 0) return false;
    const known = controls.filter((control) => !Number.isNaN(control.values[row]));
    return known.filter((control) => control.values[row] === 0).length >= (CLOSED_TOO * known.length || 1);
  };
  const rows = Array.from(open.subarray(0, start).keys())
    .filter((row) => !Number.isNaN(open[row]))
    .slice(-MOST_ROWS);
  const onRows = (column: Float64Array) => Float64Array.from(rows, (row) => column[row]);

  const fits = [false, true].flatMap((inLogs) => {
    const target = rows.length >= LEAST_ROWS && deviationsOf(open, start, period, inLogs);
    if (!target) return [];
    const usable = opens.flatMap((column, index) => {
      const deviations = deviationsOf(column, start, period, inLogs);
      return deviations ? { id: controls[index].id, deviations } : [];
    });
    if (usable.length === 0) return [];
    const columns = fillGaps(
      usable.map(({ deviations }) => deviations),
      start,
    );
    const chosen = chooseWeights(onRows(target), columns.map(onRows), values.length - start);
    // An error in logs is worth the square of the geometric mean in the series' units.
    const unit = inLogs ? Math.exp(2 * mean(onRows(open).map(Math.log))) : 1;
    const used = chosen.used.map((index) => ({ id: usable[index].id, column: columns[index] }));
    return { ...chosen, used, inLogs, error: chosen.error * unit };
  });
  const {
    used = [],
    weights = new Float64Array(),
    refits = [],
    gain = 0,
    inLogs = false,
  } = fits.filter((fit) => fit.used.length > 0).sort((left, right) => left.error - right.error)[0] ?? {};

  function sumWith(factors: Float64Array): Float64Array {
    const sum = new Float64Array(values.length);
    for (const [index, { column }] of used.entries()) addMultiple(sum, column, factors[index]);
    return sum;
  }
  const explained = sumWith(weights);
  const doubts = refits.map((refit) => {
    const shifts = sumWith(refit.map((weight, index) => weight - weights[index]));
    // The forecast of the rest would make up for a shift that its level has already seen.
    const seen = mean(onRows(shifts).subarray(-Math.min(rows.length, Math.ceil(1 / gain))));
    return shifts.map((shift) => (shift - seen) * Math.sqrt(1 - 1 / refits.length));
  });
  const move = (value: number, amount: number) => (inLogs ? value * Math.exp(amount) : value + amount);
  const floor = values.subarray(0, start).some((value) => value < 0) ? -Infinity : 0;
  const importance = used.map(
    ({ column }, index) => Math.abs(weights[index]) * standardDeviation(onRows(column)),
  );

  return {
    used: [...used.keys()]
      .filter((index) => importance[index] > 0)
      .sort((left, right) => importance[right] - importance[left])
      .map((index) => used[index].id),
    rest: values
      .slice(0, start)
      .map((value, row) =>
        isClosed(row) ? Number.NaN : Number.isNaN(open[row]) ? value : move(value, -explained[row]),
      ),
    putBack(paths, random) {
      const samples = paths.length / (values.length - start);
      const draws = doubts.map(() => new Float64Array(samples).map(() => randomNormal(random)));
      for (let row = start; row < values.length; row++) {
        const step = paths.subarray((row - start) * samples, (row - start + 1) * samples);
        if (isClosed(row)) step.fill(0);
        if (used.length === 0 || (open !== values && step.every((value) => value === 0))) continue;
        const amounts = new Float64Array(samples).fill(explained[row]);
        for (const [fold, doubt] of doubts.entries()) addMultiple(amounts, draws[fold], doubt[row]);
        for (let path = 0; path < samples; path++)
          step[path] = Math.max(floor, move(step[path], amounts[path]));
      }
    },
  };
}
