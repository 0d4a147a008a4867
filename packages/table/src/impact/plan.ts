// An impact as pieces of work: for each series a forecast from `from`, and one of the stretch before it as a check.
import { PathcastError } from "@pathcast/core";
import {
  calendarClock,
  calendarPeriods,
  counted,
  describeValue,
  invalidOption,
  mapColumns,
  parseMoment,
  rowsThroughLastValue,
  sliceSeries,
} from "@pathcast/core/kit";
import { type Dataset, type DatasetEntry, entryTimes } from "@pathcast/io/rows";
import { checkTime, isBefore, timeAfter } from "../events/event";
import { checkEventsSuit } from "../events/match";
import { forecastTaskOf, pick } from "../options";
import { type EntryItem, itemAt, unlessRefused } from "../read/entries";
import { readSource, type Source } from "../read/source";
import { subset } from "../read/subset";
import type { ForecastTask } from "../tasks/forecast";
import { rowAt } from "../tasks/origin";
import { preparePaths } from "../tasks/paths";
import { type Control, type SyntheticControl, syntheticControl } from "./synthetic";
import type { ImpactOptions } from "./types";

/** The rows [start, end) of a series, and what the controls say of them. */
export interface Study {
  start: number;
  end: number;
  control: SyntheticControl;
  /** The limits of the series, which do not hold for what the controls leave of it. */
  min: number;
  max: number;
  /** Whether nothing was done on these rows, so that they test the method (a placebo). */
  isPlacebo: boolean;
}

/** A piece. `study` is absent only beside an `error`. */
export interface ImpactItem extends EntryItem {
  context?: DatasetEntry & { study?: Study };
}

export interface ImpactPlan {
  /** The series that are not controls. */
  source: Source;
  /** It gives each piece's paths. */
  task: ForecastTask;
  /** A series' placebo, if it has one, comes just before it. */
  items(): Iterable<ImpactItem>;
}

export type ImpactSettings = Omit<ImpactOptions, "holidays"> & Pick<ForecastTask, "holidays">;

/** A placebo is as long as the real stretch, but leaves at least this share of the history to fit. */
const LEFT_TO_FIT = 2 / 3;
/** A season is taken out before the controls are weighed if it is this short, and has been seen this often. */
const LONGEST_SEASON = 168;
const LEAST_CYCLES = 4;

/** The task and the pieces of an impact: for each series, the stretch that was asked about and a placebo before it. */
export function planImpact(dataset: Dataset, options: ImpactSettings): ImpactPlan {
  const from = checkTime("`from`", options.from);
  const to = options.to === undefined ? undefined : checkTime("`to`", options.to);
  if (to !== undefined && isBefore(to, from)) throw invalidOption("`to`", `${from} or later`, to);
  const { targets, controls } = splitControls(dataset, options.controls ?? []);
  const settings = pick(options, ["model", "options", "period", "skipRules", "holidays", "samples", "seed"]);
  const task: ForecastTask = { ...forecastTaskOf(settings), quantiles: [], paths: true };
  preparePaths(options);
  const [source, whole] = [targets, dataset].map((one) =>
    readSource({ dataset: one }, { ...settings, events: options.events, looksBack: true }),
  );
  checkEventsSuit(whole.items(), whole.events, task);

  function piecesOf(item: EntryItem, entry: DatasetEntry): ImpactItem[] {
    const { values, calendar } = entry.series;
    const rowOf = (time: string | number) =>
      Math.min(values.length, rowAt(calendar ?? entry.rowNumbers, time));
    const hasValue = (first: number, end: number) => !values.subarray(first, end).every(Number.isNaN);
    const start = rowOf(from);
    const end = rowsThroughLastValue(
      values.subarray(0, to === undefined ? undefined : rowOf(timeAfter(to, !!calendar))),
    );
    if (!hasValue(0, start)) throw noValue(`before ${from}`);
    if (end <= start) throw noValue(to === undefined ? `from ${from} on` : `from ${from} to ${to}`);
    const aligned = controls.map((control) => ({ id: control.id, values: onRowsOf(entry, control) }));
    const earlier = Math.max(2 * start - end, Math.ceil(LEFT_TO_FIT * start));
    const hasPlacebo = hasValue(0, earlier) && hasValue(earlier, start);
    return [
      ...(hasPlacebo ? [pieceOf(item, entry, aligned, { start: earlier, end: start, isPlacebo: true })] : []),
      pieceOf(item, entry, aligned, { start, end, isPlacebo: false }),
    ];
  }

  function pieceOf(
    item: EntryItem,
    entry: DatasetEntry,
    all: readonly Control[],
    rows: Omit<Study, "control" | "min" | "max">,
  ) {
    const { series } = entry;
    const { start, end } = rows;
    const seasons = options.period
      ? [options.period]
      : series.calendar
        ? calendarPeriods(series.calendar)
        : [];
    const period = Math.max(
      1,
      ...seasons.filter((one) => one <= LONGEST_SEASON && LEAST_CYCLES * one <= start),
    );
    const present = all.flatMap(({ id, values }) => {
      const missing = values.subarray(start, end).filter(Number.isNaN).length;
      return 2 * missing > end - start ? [] : { id, values: values.subarray(0, end) };
    });
    const control = syntheticControl(series.values.subarray(0, end), present, start, period);
    const { min = item.bounds?.min ?? -Infinity, max = item.bounds?.max ?? Infinity } = options;
    return {
      id: item.id,
      series: { ...sliceSeries(series, 0, start), values: control.rest },
      regressors: series.regressors && mapColumns(series.regressors, (column) => column.slice(start, end)),
      ...pick(item, ["rowNumbers", "events"]),
      ...(control.used.length === 0 && pick(item, ["bounds"])),
      horizon: end - start,
      context: { ...entry, study: { ...rows, control, min, max } },
    };
  }

  function* items(): Generator<ImpactItem> {
    for (const item of source.items()) {
      const entry = item.context;
      yield* [entry ? unlessRefused(item.id, () => piecesOf(item, entry)) : item].flat();
    }
  }
  return { source, task, items };
}

function splitControls(dataset: Dataset, given: readonly (string | number)[]) {
  if (!Array.isArray(given)) throw invalidOption("`controls`", "an array of ids", given);
  const ids = Array.from({ length: dataset.size }, (_, index) => dataset.id(index));
  const named = new Set(given.map(String));
  const unknown = [...named].find((id) => !ids.includes(id));
  if (unknown !== undefined) {
    const known =
      ids[0] === "" ? "The table has one series." : `Its ids are such as ${describeValue(ids[0])}.`;
    throw new PathcastError(
      "INVALID_OPTION",
      `\`controls\` names ${describeValue(unknown)}, which is no series of the table. ${known}`,
    );
  }
  const kept = [...ids.keys()].filter((index) => !named.has(ids[index]));
  if (kept.length === 0)
    throw new PathcastError(
      "INVALID_OPTION",
      "Every series is among the `controls`. Leave out those that were affected.",
    );
  const controls = ids.flatMap((id, index) => {
    if (!named.has(id)) return [];
    const { context, error } = itemAt(dataset, index);
    if (!error) return context ?? [];
    throw new PathcastError(error.code, `The control ${describeValue(id)} cannot be read: ${error.message}`);
  });
  return {
    targets: subset(dataset, kept, `Took ${counted(controls.length, "series")} as controls.`),
    controls,
  };
}

/** A control's values at the times of a series' rows. */
function onRowsOf(entry: DatasetEntry, control: DatasetEntry): Float64Array {
  const rows = new Map(instantsOf(control).map((instant, row) => [instant, row]));
  return Float64Array.from(instantsOf(entry), (instant) => control.series.values[rows.get(instant) ?? -1]);
}

function instantsOf(entry: DatasetEntry): number[] {
  const { calendar, values } = entry.series;
  if (!calendar) return entryTimes(entry, 0, values.length).map(Number);
  const offset = parseMoment(calendar.start)?.offset ?? 0;
  return Array.from(calendarClock(calendar, 0, values.length), (wall) => wall - offset);
}

function noValue(when: string): PathcastError {
  return new PathcastError(
    "INVALID_TIMES",
    `It has no value ${when}, so there is nothing to compare. Check \`from\`.`,
  );
}
