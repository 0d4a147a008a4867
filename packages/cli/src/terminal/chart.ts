import type { Calendar } from "@pathcast/core";
import { calendarPeriods } from "@pathcast/core/kit";
import { type DatasetEntry, entryTimes } from "@pathcast/io";
import type { Charts } from "@pathcast/table/kit";
import { roundingFor } from "./rounding";
import { spelledOut } from "./text";

const HEIGHT = 10;
const MOST_COLUMNS = 64;
/** Room for the axis' numbers. */
const MARGIN = 16;
/** The most of the columns that the forecast takes. The past has the rest. */
const FORECAST_SHARE = 0.75;
/** Columns average whole seasons if the forecast still gets this many. */
const FEWEST_SEASONS = 6;
const MARKS = { past: "•", mean: "◆", band: "░" };

/** What stands in one column of the chart. */
interface Column {
  mark: string;
  value: number;
  lower: number;
  upper: number;
}

/** The latest past and the forecast in a few lines of text, at most `width` wide. A column averages its rows. */
export function textChart({ history, mean, quantiles }: Charts, entry: DatasetEntry, width = 80): string {
  const room = Math.max(12, Math.min(MOST_COLUMNS, width - MARGIN));
  const [rows, horizon] = [history.values.length, mean.length];
  const rowsPerColumn = columnSize(horizon, room, history.calendar);
  const ahead = Math.ceil(horizon / rowsPerColumn);
  const behind = Math.min(room - ahead, Math.floor(rows / rowsPerColumn));
  const firstRow = rows - behind * rowsPerColumn;
  const averages = (values: Float64Array, length: number) =>
    Array.from({ length }, (_, column) => {
      const known = values
        .slice(column * rowsPerColumn, (column + 1) * rowsPerColumn)
        .filter(Number.isFinite);
      return known.reduce((total, value) => total + value, 0) / known.length;
    });

  const sorted = [...quantiles].sort((one, other) => one.probability - other.probability);
  const edges = sorted.length > 1 ? [sorted[0], sorted[sorted.length - 1]] : [];
  const [lower = [], upper = []] = edges.map(({ values }) => averages(values, ahead));
  const columns: Column[] = [
    ...averages(history.values.subarray(firstRow), behind).map((value) => ({
      mark: MARKS.past,
      value,
      lower: NaN,
      upper: NaN,
    })),
    ...averages(mean, ahead).map((value, column) => ({
      mark: MARKS.mean,
      value,
      lower: lower[column] ?? NaN,
      upper: upper[column] ?? NaN,
    })),
  ];

  const [first, last] = [firstRow, rows + horizon - 1].map((row) =>
    String(entryTimes({ ...entry, series: history }, row, row + 1)[0])
      .slice(0, 16)
      .replace("T", " "),
  );
  const legend = [
    `${MARKS.past} past`,
    `${MARKS.mean} mean`,
    ...(edges.length > 0 ? [`${MARKS.band} q${edges[0].probability} to q${edges[1].probability}`] : []),
    ...(rowsPerColumn > 1 ? [`(averages of ${rowsPerColumn} rows)`] : []),
  ].join("  ");
  const { lines, indent } = plot(columns, entry.percent);
  const gap = " ".repeat(Math.max(2, columns.length - first.length - last.length));
  const title = entry.id === "" ? [] : [indent + spelledOut(entry.id)];
  return `\n${[...title, ...lines, indent + first + gap + last, indent + legend].join("\n")}\n`;
}

/** A column that cut across seasons would show a pattern that is not there. */
function columnSize(horizon: number, room: number, calendar: Calendar | undefined): number {
  const size = Math.ceil(horizon / Math.floor(FORECAST_SHARE * room));
  const [season = 1] = calendar ? calendarPeriods(calendar) : [];
  return size > 1 && horizon >= FEWEST_SEASONS * season ? season * Math.ceil(size / season) : size;
}

function plot(columns: readonly Column[], percent: boolean | undefined): { lines: string[]; indent: string } {
  const values = columns.flatMap(({ value, lower, upper }) => [value, lower, upper]).filter(Number.isFinite);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const top = most > least ? HEIGHT - 1 : 0;
  const levelOf = (value: number) => Math.round(((value - least) / (most - least || 1)) * top);
  const round = roundingFor([least, most], percent);
  const labelWidth = Math.max(round(least).length, round(most).length);
  const lines = Array.from({ length: top + 1 }, (_, line) => {
    const level = top - line;
    const label = level % 3 === 0 ? round(least + ((most - least) * level) / (top || 1)) : "";
    const cells = columns.map(({ mark, value, lower, upper }) => {
      if (levelOf(value) === level) return mark;
      return levelOf(lower) <= level && level <= levelOf(upper) ? MARKS.band : " ";
    });
    return `${label.padStart(labelWidth)} ${label ? "┤" : "│"}${cells.join("")}`.trimEnd();
  });
  return { lines, indent: " ".repeat(labelWidth + 2) };
}
