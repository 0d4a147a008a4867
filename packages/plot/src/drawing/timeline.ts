import * as Plot from "@observablehq/plot";
import { type Calendar, calendarTimes } from "@pathcast/core";
import { calendarClock, checkInteger, checkOptions } from "@pathcast/core/kit";
import type { RowNumbers } from "../inputs";
import { dateAxis } from "./date-axis";
import type { Panel } from "./panel";
import { thinRows } from "./thin";
import { wholeAxis } from "./ticks";

/** Where the rows of a series lie on the x axis. Rows past its end are its future. */
export interface Timeline {
  dated: boolean;
  at(row: number): number;
  /** A row's time as it would be written in a table. */
  label(row: number): string;
}

export function createTimeline(calendar: Calendar | undefined, rowNumbers?: RowNumbers): Timeline {
  if (calendar) {
    return {
      dated: true,
      at: (row) => calendarClock(calendar, row, row + 1)[0],
      label: (row) => calendarTimes(calendar, row, row + 1)[0],
    };
  }
  const { start = 0, step = 1 } = checkOptions("rowNumbers", rowNumbers ?? {}, ["start", "step"]);
  checkInteger("rowNumbers.start", start);
  checkInteger("rowNumbers.step", step, { min: 1 });
  const at = (row: number) => start + row * step;
  return { dated: false, at, label: (row) => String(at(row)) };
}

/** The rows [from, to) of a timeline, to be drawn across `width` pixels. */
export interface Span {
  timeline: Timeline;
  from: number;
  to: number;
  width: number;
  /** Whether the values are shares, to be labelled as percentages. */
  percent?: boolean;
}

/** About how much of a chart's width is beside the plotting area. */
const AXIS_MARGINS = 80;

export function timeAxis({ timeline, from, to, width }: Span): Panel["x"] {
  const spare = to - from > 1 ? 0 : 1;
  const domain: [number, number] = [timeline.at(from - spare), timeline.at(to - 1 + spare)];
  const rows = to - from + 2 * spare;
  if (timeline.dated) return dateAxis(domain, rows, width - AXIS_MARGINS);
  const room = 24 + 9 * Math.max(...domain.map((end) => String(end).length));
  return wholeAxis(domain, Math.min((width - AXIS_MARGINS) / (1.5 * room), 8, rows - 1));
}

/** The rows of a span to draw, of a column whose first value belongs to row `offset`. */
export function visibleRows(span: Span, values: ArrayLike<number>, offset = 0): number[] {
  const from = Math.max(span.from, offset);
  const to = Math.min(span.to, offset + values.length);
  if (to <= from) return [];
  const columns = Math.ceil((span.width * (to - from)) / (span.to - span.from));
  return thinRows(values, from - offset, to - offset, columns).map((index) => index + offset);
}

/** The thinned [x, y] points of a column whose first value belongs to row `offset`. */
export function visiblePoints(span: Span, values: ArrayLike<number>, offset = 0): [number, number][] {
  return visibleRows(span, values, offset).map((row) => [span.timeline.at(row), values[row - offset]]);
}

/** A line that breaks at missing values. A value with none beside it becomes a dot, as it would not show. */
export function lineMarks(
  points: [number, number][],
  look: Plot.LineOptions & { stroke: string },
): Plot.Markish {
  const absent = (index: number) => Number.isNaN(points[index]?.[1] ?? Number.NaN);
  const lone = points.filter((_, index) => !absent(index) && absent(index - 1) && absent(index + 1));
  const dense = points.length > 500;
  return [
    Plot.line(points, { strokeWidth: dense ? 1 : 1.5, strokeLinecap: "butt", ...look }),
    Plot.dot(lone, { r: dense ? 1 : 2, fill: look.stroke }),
  ];
}
