import { checkChoice, checkInteger, checkOptions, invalidOption, isRecord } from "@pathcast/core/kit";
import { needsTimes, readDates } from "../design/timeline";
import type { SilverkiteOptions } from "../options";
import { detectChangepoints, MIN_DETECTION_BINS } from "./detect";
import { checkDetector, defaultDetector, MAX_CANDIDATES, readDetector, type Span } from "./settings";

export function checkChangepoints(option: SilverkiteOptions["changepoints"]): void {
  if (option === null || option === undefined) return;
  if (!isRecord(option as unknown))
    throw invalidOption("changepoints", 'null or an object such as { method: "auto" }', option);
  checkChoice("changepoints.method", option.method, ["auto", "uniform", "custom"]);
  if (option.method === "auto") checkDetector(option);
  else if (option.method === "custom") checkOptions("changepoints", option, ["method", "dates", "rows"]);
  else {
    const { count } = checkOptions("changepoints", option, ["method", "count"]);
    checkInteger("changepoints.count", count, { min: 0, max: MAX_CANDIDATES });
  }
}

/** The training rows at which the trend may bend, ascending. */
export function placeChangepoints(
  option: SilverkiteOptions["changepoints"],
  values: Float64Array,
  span: Span,
  warnings: string[],
): number[] {
  if (option === null) return [];
  let rows: number[];
  if (option?.method === "uniform") {
    const { count } = option;
    rows = Array.from({ length: count }, (_, index) => Math.floor(((index + 1) * span.rows) / (count + 1)));
  } else if (option?.method === "custom") {
    rows = customRows(option, span);
    const late = rows.filter((row) => row >= span.rows).length;
    if (late > 0)
      warnings.push(
        `${late} of the ${rows.length} changepoints lie past the training rows and were dropped.`,
      );
  } else {
    const detector = option ? readDetector(option, span) : defaultDetector(span);
    const found = detectChangepoints(values, span.timeline, detector);
    if (!found && option) {
      warnings.push(
        `Detecting changepoints takes ${MIN_DETECTION_BINS} bins of resampleFreq, so there are none.`,
      );
    }
    rows = (found ?? []).map((point) => firstRowFrom(span.timeline.axis, point));
  }
  return [...new Set(rows)].filter((row) => row < span.rows).sort((a, b) => a - b);
}

function customRows({ dates, rows }: { dates?: unknown; rows?: unknown }, span: Span): number[] {
  if (dates !== undefined && span.frequency === "undated")
    throw needsTimes("changepoints.dates", "use changepoints.rows");
  if (rows !== undefined && !Array.isArray(rows)) throw invalidOption("changepoints.rows", "an array", rows);
  const readings = rows && dates === undefined ? [] : readDates("changepoints.dates", dates);
  return [
    ...readings.map((reading) => firstRowFrom(span.timeline.clock, reading)),
    ...Array.from(rows ?? [], (row, index) => checkInteger(`changepoints.rows[${index}]`, row, { min: 0 })),
  ];
}

function firstRowFrom(axis: Float64Array, point: number): number {
  const row = axis.findIndex((position) => position >= point);
  return row < 0 ? axis.length : row;
}
