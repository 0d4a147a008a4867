// A regressor whose future is not given is itself forecast, as several equally likely scenarios.
import {
  createRandom,
  type KernelChoice,
  type PointForecastOptions,
  type RegressorColumn,
  type RegularSeries,
} from "@pathcast/core";
import {
  counted,
  describeValue,
  type Future,
  isRecord,
  mapColumns,
  marksRows,
  randomIndex,
  readFuture,
  readRegressor,
} from "@pathcast/core/kit";
import { fitRemainder } from "./remainder";

/** Odd, so that one is the median. */
const SCENARIOS = 21;

type Cell = number | string | null;

const isEmpty = (cell: Cell) => cell === null || Number.isNaN(cell);
const columnLike = (like: RegressorColumn, cells: Cell[]) =>
  (like instanceof Float64Array
    ? Float64Array.from(cells, (cell) => Number(cell ?? Number.NaN))
    : cells) as RegressorColumn;

/** The options with empty cells where a regressor is absent or short. A name that the model lacks may be a slip, so then none is filled in. */
export function withEmptyFutures<Options extends Partial<PointForecastOptions>>(
  series: RegularSeries,
  options: Options,
): Options {
  const { regressors: past } = series;
  if (!past || !isRecord(options) || options.horizon === undefined) return options;
  const { horizon } = readFuture({ values: series.values }, { horizon: options.horizon });
  const given = options.regressors ?? {};
  const isMistyped =
    Object.keys(past).some((name) => !Object.hasOwn(given, name)) &&
    Object.keys(given).some((name) => !Object.hasOwn(past, name));
  if (!isRecord(given) || isMistyped) return options;
  const regressors = mapColumns(past, (_, name) => {
    const cells = Object.hasOwn(given, name) ? readRegressor(name, given[name]) : [];
    return cells.length >= horizon
      ? cells
      : Array.from({ length: horizon }, (_, step) => cells[step] ?? null);
  });
  return { ...options, regressors };
}

/** For each regressor that ends in empty cells, the steps before them. In a column that only marks rows, empty means unmarked. */
function knownSteps(
  { regressors: past = {} }: RegularSeries,
  { regressors = {} }: Future,
): [name: string, steps: number][] {
  return Object.entries(regressors).flatMap(([name, cells]): [string, number][] => {
    let steps = cells.length;
    while (steps > 0 && isEmpty(cells[steps - 1])) steps--;
    return steps < cells.length && !marksRows(past[name]) ? [[name, steps]] : [];
  });
}

export function unknownFutureWarnings(
  series: RegularSeries,
  future: Future,
  used: ReadonlySet<string>,
): string[] {
  return knownSteps(series, future)
    .filter(([name]) => used.has(name))
    .map(([name, steps]) => {
      const known =
        steps > 0
          ? `is given for only ${steps} of the ${counted(future.horizon, "row")} to come`
          : "has no future values";
      return `The regressor ${describeValue(name)} ${known}, so it was itself forecast, which widens the range.`;
    });
}

/**
 * The future alone if all of it is known, or else its scenarios and their `centre`. They depend on no
 * seed, so that two forecasts with other values of one regressor share those of the rest.
 */
export function scenariosOf(
  series: RegularSeries,
  future: Future,
  used: ReadonlySet<string>,
  periods: readonly number[],
  kernel: KernelChoice,
): { centre: Future; all: Future[] } {
  const { horizon, regressors = {} } = future;
  const drawn = knownSteps(series, future)
    .filter(([name]) => used.has(name))
    .map(([name, steps]) => {
      const past = series.regressors?.[name] ?? [];
      const known = [...regressors[name].slice(0, steps)];
      const cells = [...past, ...known];
      const isMeasured =
        past instanceof Float64Array && new Set(cells.filter((cell) => !isEmpty(cell))).size > 2;
      const paths = isMeasured
        ? forecastPaths(
            { values: Float64Array.from(cells as number[]), calendar: series.calendar },
            horizon - steps,
            periods,
            name,
            kernel,
          )
        : replayedPaths(cells, horizon - steps, Math.round(periods[0] ?? 1), name);
      const middle = paths[0].map(
        (_, step) =>
          paths
            .map((path) => path[step])
            .sort((a, b) => Number((a ?? "") > (b ?? "")) - Number((a ?? "") < (b ?? "")))[SCENARIOS >> 1],
      );
      return { name, columns: [middle, ...paths].map((path) => columnLike(past, [...known, ...path])) };
    });
  if (drawn.length === 0) return { centre: future, all: [future] };
  const [centre, ...all] = drawn[0].columns.map((_, index) => ({
    horizon,
    regressors: {
      ...regressors,
      ...Object.fromEntries(drawn.map(({ name, columns }) => [name, columns[index]])),
    },
  }));
  return { centre, all };
}

/** A few of many paths, each step of which is moved to even quantiles of the many, so that the few are not off by chance. */
function forecastPaths(
  series: RegularSeries,
  horizon: number,
  periods: readonly number[],
  seed: string,
  kernel: KernelChoice,
): number[][] {
  const forecast = fitRemainder(series, [...periods], kernel).predict({
    horizon,
    samples: SCENARIOS * SCENARIOS,
    seed,
  });
  const least = series.values.some((value) => value < 0) ? -Infinity : 0;
  const paths = Array.from({ length: SCENARIOS }, () => new Array<number>(horizon));
  for (let step = 0; step < horizon; step++) {
    const samples = forecast.step(step);
    const order = Array.from(paths.keys()).sort((a, b) => samples[a * SCENARIOS] - samples[b * SCENARIOS]);
    samples.sort();
    for (const [rank, path] of order.entries())
      paths[path][step] = Math.max(least, samples[rank * SCENARIOS + (SCENARIOS >> 1)]);
  }
  return paths;
}

/** For flags and text: what followed earlier rows that had the latest value, at the same place in the cycle. */
function replayedPaths(cells: Cell[], horizon: number, period: number, seed: string): Cell[][] {
  const last = cells.length - 1;
  const latest = cells.filter((cell) => !isEmpty(cell)).pop() ?? null;
  const starts = Array.from(cells.keys()).filter(
    (row) => row < last && (last - row) % period === 0 && cells[row] === latest,
  );
  const random = createRandom(seed);
  return Array.from({ length: SCENARIOS }, () => {
    let row = last;
    return Array.from({ length: horizon }, () => {
      if (starts.length === 0) return latest;
      if (row === last) row = starts[randomIndex(random, starts.length)];
      return cells[++row];
    });
  });
}
