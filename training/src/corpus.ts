// Real series, at their own frequency and summed to the slower ones.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { observed } from "@pathcast/core/kit";
import Papa from "papaparse";
import type { FrequencyName } from "./frequencies";

/** The series of one file at one frequency. */
export interface Source {
  frequency: FrequencyName;
  /** The rows in a day, where the frequency's name does not tell. */
  rowsPerDay?: number;
  series: Float64Array[];
  /** How often it is drawn: a large file counts for more, but far from in proportion. */
  weight: number;
}

const MINUTE = 60_000;
const DAY = 1440 * MINUTE;
const MONTH = (365.25 * DAY) / 12;

/** Each step in milliseconds, what it is called, and by how many rows it sums to the next. */
const STEPS: readonly { length: number; frequency: FrequencyName; toNext?: number }[] = [
  { length: 5 * MINUTE, frequency: "minutes", toNext: 3 },
  { length: 15 * MINUTE, frequency: "minutes", toNext: 2 },
  { length: 30 * MINUTE, frequency: "halfHour", toNext: 2 },
  { length: 60 * MINUTE, frequency: "hour", toNext: 24 },
  { length: DAY, frequency: "day", toNext: 7 },
  { length: 7 * DAY, frequency: "week" },
  { length: MONTH, frequency: "month", toNext: 3 },
  { length: 3 * MONTH, frequency: "quarter", toNext: 4 },
  { length: 12 * MONTH, frequency: "year" },
];
const LEAST_ROWS = 16;

/** Reads each `NAME.csv.gz` of `unique_id,ds,y`. Where `ds` counts rows, NAME must say monthly or yearly. */
export function readCorpus(folder: string): Source[] {
  const files = readdirSync(folder).filter((name) => name.endsWith(".csv.gz"));
  if (files.length === 0) throw new Error(`${folder} holds no .csv.gz file to train on.`);
  return files.sort().flatMap((name) => sourcesOf(readFile(join(folder, name), name)));
}

function readFile(path: string, name: string): { step: number; series: Float64Array[] } {
  const rowLength = name.includes("yearly") ? 12 * MONTH : MONTH;
  const byId = new Map<string, { times: number[]; values: number[] }>();
  const text = gunzipSync(readFileSync(path)).toString();
  if (!text.startsWith("unique_id,ds,y"))
    throw new Error(`${name} must begin with the columns unique_id,ds,y.`);
  Papa.parse<string[]>(text.slice(text.indexOf("\n") + 1).trimEnd(), {
    delimiter: ",",
    step({ data: [id, ds, y] }) {
      const own = byId.get(id) ?? { times: [], values: [] };
      byId.set(id, own);
      own.times.push(ds.includes("-") ? Date.parse(ds.length > 10 ? `${ds}Z` : ds) : Number(ds) * rowLength);
      own.values.push(Number.parseFloat(y));
    },
  });
  const all = [...byId.values()];
  const gaps = all[0].times.slice(1).map((time, row) => time - all[0].times[row]);
  const gap = gaps.sort((a, b) => a - b)[gaps.length >> 1];
  const step = STEPS.findIndex(({ length }) => Math.abs(gap / length - 1) < 0.1);
  if (step < 0)
    throw new Error(`${name} has rows ${gap / MINUTE} minutes apart, which is no known frequency.`);
  const series = all.map(({ times, values }) => {
    const rows = times.map((time) => Math.round((time - times[0]) / STEPS[step].length));
    const placed = new Float64Array(rows[rows.length - 1] + 1).fill(Number.NaN);
    for (const [index, row] of rows.entries()) placed[row] = values[index];
    return placed;
  });
  return { step, series };
}

function sourcesOf({ step, series: all }: { step: number; series: Float64Array[] }, share = 1): Source[] {
  const { length, frequency, toNext } = STEPS[step];
  const least = length < DAY ? (10 * DAY) / length : length < MONTH ? 100 : LEAST_ROWS;
  const series = all.filter((values) => observed(values).length >= least);
  if (series.length === 0) return [];
  const rows = series.reduce((total, values) => total + values.length, 0);
  // Each file of days or hours is one kind of series, however large. Large files of months are mixed.
  const weight = share * (rows * series.length) ** (length < MONTH ? 0.12 : 0.3);
  const own: Source[] = [
    { frequency, rowsPerDay: frequency === "minutes" ? DAY / length : undefined, series, weight },
  ];
  if (frequency === "day")
    own.push({ frequency: "businessDay", series: series.map(withoutWeekends), weight });
  if (!toNext) return own;
  const summed = series.map((values) => sumBlocks(values, toNext));
  return [...own, ...sourcesOf({ step: step + 1, series: summed }, 0.7)];
}

function sumBlocks(values: Float64Array, size: number): Float64Array {
  return new Float64Array(Math.floor(values.length / size)).map((_, block) =>
    values.subarray(block * size, (block + 1) * size).reduce((total, value) => total + value),
  );
}

/** Leaves out the two neighbouring days of the week that are lowest. */
function withoutWeekends(values: Float64Array): Float64Array {
  const totals = new Array<number>(7).fill(0);
  for (const [row, value] of values.entries()) totals[row % 7] += value || 0;
  const pairs = totals.map((total, day) => total + totals[(day + 1) % 7]);
  const saturday = pairs.indexOf(Math.min(...pairs));
  return values.filter((_, row) => (row + 7 - saturday) % 7 > 1);
}
