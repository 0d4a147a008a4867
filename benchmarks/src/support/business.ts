// Rolling windows of dated tasks, scored as fev-bench does and without the product's own metrics.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import type { Calendar, Forecast, RegularSeries } from "pathcast";

/** An entry of tasks.json. Its rows are in `NAME.csv.gz`, as `unique_id,ds,y` and the known columns. */
export interface Task {
  name: string;
  /** From one row to the next. */
  minutes: number;
  /** The lag of the naive forecast whose error is the scale. */
  season: number;
  horizon: number;
  windows: number;
  /** The first time of the first window. */
  start: string;
  /** The regressors. */
  known: string[];
  country: string | null;
  peers: Record<string, Partial<Scores>>;
}

/** One series at one window. */
export interface Problem {
  id: string;
  /** Up to the last value before the window. */
  series: RegularSeries;
  horizon: number;
  regressors?: Record<string, Float64Array>;
  /** A value for each step, NaN where none is scored. */
  truth: Float64Array;
  scale: number;
}

export interface Scores {
  mase: number;
  /** Twice the mean pinball loss over the deciles, over the scale of MASE. */
  sql: number;
  cover80: number;
}

const MINUTE = 60_000;
const MINUTES_PER_DAY = 1440;
const DECILES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

const average = (values: number[]) => values.reduce((total, value) => total + value, 0) / values.length;
export const geometricMean = (values: number[]) => Math.exp(average(values.map(Math.log)));
const instantOf = (time: string) => Date.parse(time.length > 10 ? `${time}Z` : time);

export function readTasks(folder: string): Task[] {
  return JSON.parse(readFileSync(join(folder, "tasks.json"), "utf8"));
}

/** Each window's problems. A stride of n keeps every nth, and other series in each window. */
export function windowsOf(folder: string, task: Task, stride = 1): Problem[][] {
  const step = task.minutes * MINUTE;
  const tables = readTables(folder, task);
  const windows = Array.from({ length: task.windows }, (_, window) =>
    tables.flatMap(({ id, first, columns: [values, ...known] }, index) => {
      if ((index + window) % stride !== 0) return [];
      const start = Math.ceil((instantOf(task.start) - first) / step) + window * task.horizon;
      const end = start + task.horizon;
      let rows = Math.min(start, values.length);
      while (rows > 0 && Number.isNaN(values[rows - 1])) rows--;
      if (rows <= 0) return [];
      const cut = (column: Float64Array, from: number, to: number) =>
        new Float64Array(to - from).map((_, row) => column[from + row]);
      const regressors = (from: number, to: number) =>
        known.length === 0
          ? undefined
          : Object.fromEntries(task.known.map((name, column) => [name, cut(known[column], from, to)]));
      const past = values.subarray(0, rows);
      const changes = Array.from(past, (value, row) => Math.abs(value - past[row - task.season]));
      const scale = average(changes.filter(Number.isFinite));
      const truth = cut(values, rows, end);
      if (truth.every(Number.isNaN) || !(scale > 0)) return [];
      const series = { values: past, calendar: calendarOf(task, first), regressors: regressors(0, rows) };
      return [{ id, series, horizon: end - rows, regressors: regressors(rows, end), truth, scale }];
    }),
  );
  return windows.filter((problems) => problems.length > 0);
}

/** The mean over the windows of the mean over each window's scored rows. */
export function scoreWindows(windows: Problem[][], forecastOf: (problem: Problem) => Forecast): Scores {
  const averageOf = (list: Scores[]): Scores => ({
    mase: average(list.map(({ mase }) => mase)),
    sql: average(list.map(({ sql }) => sql)),
    cover80: average(list.map(({ cover80 }) => cover80)),
  });
  return averageOf(
    windows.map((problems) =>
      averageOf(problems.flatMap((problem) => scoreRows(problem, forecastOf(problem)))),
    ),
  );
}

function scoreRows({ truth, scale }: Problem, forecast: Forecast): Scores[] {
  const deciles = DECILES.map((probability) => forecast.quantile(probability));
  return Array.from(truth).flatMap((value, step) => {
    if (Number.isNaN(value)) return [];
    const errors = deciles.map((quantiles) => value - quantiles[step]);
    const losses = errors.map((error, index) => 2 * error * (DECILES[index] - Number(error < 0)));
    const cover80 = Number(errors[0] >= 0 && errors[8] <= 0);
    return [{ mase: Math.abs(errors[4]) / scale, sql: average(losses) / scale, cover80 }];
  });
}

function calendarOf({ minutes }: Task, first: number): Calendar {
  const start = new Date(first).toISOString().slice(0, minutes < MINUTES_PER_DAY ? 19 : 10);
  const units = [
    ["week", 7 * MINUTES_PER_DAY],
    ["day", MINUTES_PER_DAY],
    ["hour", 60],
  ] as const;
  const [unit, length] = units.find(([, own]) => minutes % own === 0) ?? ["minute", 1];
  return { start, unit, step: minutes / length };
}

/** Each series' values and then its known columns, with NaN for absent rows. */
function readTables(folder: string, task: Task) {
  const text = gunzipSync(readFileSync(join(folder, `${task.name}.csv.gz`))).toString();
  const [names, ...lines] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const linesById = new Map<string, string[][]>();
  for (const cells of lines) {
    if (!linesById.has(cells[0])) linesById.set(cells[0], []);
    linesById.get(cells[0])?.push(cells);
  }
  return Array.from(linesById, ([id, own]) => {
    const first = instantOf(own[0][1]);
    const rows = own.map((cells) => Math.round((instantOf(cells[1]) - first) / (task.minutes * MINUTE)));
    const columns = ["y", ...task.known].map((name) => {
      const column = new Float64Array(rows[rows.length - 1] + 1).fill(Number.NaN);
      const field = names.indexOf(name);
      for (const [line, row] of rows.entries()) column[row] = Number.parseFloat(own[line][field]);
      return column;
    });
    return { id, first, columns };
  });
}
