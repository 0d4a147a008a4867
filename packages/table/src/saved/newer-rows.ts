import { PathcastError, type RegularSeries, type Series } from "@pathcast/core";
import { counted, parseMoment, sliceSeries } from "@pathcast/core/kit";
import { type DatasetEntry, entryTimes } from "@pathcast/io/rows";

type Rows = Pick<DatasetEntry, "series" | "rowNumbers">;

/** How a file's rows stand to those that a model has seen. */
export interface NewerRows {
  /** What to update the model with; absent if it has seen all. */
  more?: Series;
  /** Whether the file's last value is older than the model's, so that its future rows are not the model's. */
  endsEarlier: boolean;
  warnings: string[];
}

/** Picks the rows of a file that come after `seen`. The file may hold those alone, or the whole history. */
export function newerRows(seen: Rows, given: Rows, timed: boolean): NewerRows {
  if (!timed) return untimedRows(seen.series, given.series);
  if (!seen.series.calendar !== !given.series.calendar) {
    const [saved, file] = seen.series.calendar ? ["dates", "numbers"] : ["numbers", "dates"];
    // Dated rows that are taken in order may run newest first.
    const untimed = seen.series.calendar ? "" : ', or pass `time: "none"`';
    throw new PathcastError(
      "INVALID_TIMES",
      `The saved model's times are ${saved}, but the file's are ${file}. Choose their column with \`time\`${untimed}.`,
    );
  }
  const [seenTimes, times] = [seen, given].map((rows) => entryTimes(rows, 0, rows.series.values.length));
  const [seenPlaces, places] = [seenTimes, times].map((list) => list.map(placeOf));
  const last = seenPlaces[seenPlaces.length - 1];
  const { values, regressors } = given.series;
  const seenValues = new Map(seenPlaces.map((place, row) => [place, seen.series.values[row]]));
  const revised = places.filter(
    (place, row) => place <= last && !Number.isNaN(values[row]) && values[row] !== seenValues.get(place),
  );
  const warnings =
    revised.length > 0 ? [revisionWarning(revised.length, times[places.indexOf(revised[0])])] : [];

  // A few rows may suggest another frequency than the model's, so those inserted between them are left out.
  const columns = [values, ...Object.values(regressors ?? {})];
  const filled = (row: number) =>
    columns.some((column) => column[row] !== null && !Number.isNaN(column[row]));
  const newer = places.flatMap((place, row) => (place > last && filled(row) ? row : []));
  if (newer.length === 0) return { endsEarlier: places[places.length - 1] < last, warnings };
  if (seen.series.calendar) {
    const more = { ...pickRows(given.series, newer), times: newer.map((row) => String(times[row])) };
    return { more, endsEarlier: false, warnings };
  }
  const placed = onSteps(newer, places, last, seen.rowNumbers?.step ?? 1);
  const absent = placed.length - newer.length;
  if (absent > 0)
    warnings.push(`The file has no value for ${counted(absent, "step")} after ${last}, taken as missing.`);
  return { more: pickRows(given.series, placed), endsEarlier: false, warnings };
}

/** A number that orders times: the step itself, or the instant. */
function placeOf(time: string | number): number {
  if (typeof time === "number") return time;
  const moment = parseMoment(time);
  return moment ? moment.wall - (moment.offset ?? 0) : Number.NaN;
}

/** Without times, the rows are the whole history if they begin as it does, and else all new. */
function untimedRows(seen: RegularSeries, given: RegularSeries): NewerRows {
  const [count, length] = [seen.values.length, given.values.length];
  if (seen.values.every((value, row) => Object.is(value, given.values[row]))) {
    const more = length > count ? { ...sliceSeries(given, count, length), calendar: undefined } : undefined;
    return { more, endsEarlier: false, warnings: [] };
  }
  const warning = `The file has no times, so its ${counted(length, "row")} went after the ${count} that the model had seen.`;
  return { more: given, endsEarlier: false, warnings: [warning] };
}

/** The most absent steps to insert, so that a mistyped step cannot fill the memory. */
const MOST_INSERTED = 100_000;

/** For each step after `last`, its row among `rows`, or -1 if it is absent. */
function onSteps(rows: number[], places: number[], last: number, step: number): number[] {
  const placed: number[] = [];
  for (const row of rows) {
    const index = (places[row] - last) / step - 1;
    if (!Number.isInteger(index) || index > rows.length + MOST_INSERTED) {
      throw new PathcastError(
        "INVALID_TIMES",
        `The time ${places[row]} does not continue the saved model, whose rows end at ${last} and go up by ${step}. Is it mistyped?`,
      );
    }
    placed[index] = row;
  }
  return Array.from(placed, (row) => row ?? -1);
}

function pickRows({ values, regressors }: RegularSeries, rows: number[]): Series {
  const columns = Object.entries(regressors ?? {}).map(([name, column]) => [
    name,
    rows.map((row) => column[row] ?? null),
  ]);
  return {
    values: rows.map((row) => values[row] ?? null),
    regressors: regressors && Object.fromEntries(columns),
  };
}

function revisionWarning(count: number, first: string | number): string {
  return `The saved model has other values for ${counted(count, "older row")}, first at ${first}, and keeps its own. Fit again to use the file's.`;
}
