import { readFileSync } from "node:fs";
import { join } from "node:path";

/** The series of a plain CSV file whose first two columns are ISO dates and values. */
export function readDatedSeries(folder: string, file: string): { times: string[]; values: number[] } {
  const lines = readFileSync(join(folder, file), "utf8").trim().split(/\r?\n/).slice(1);
  const rows = lines.map((line) => line.replaceAll('"', "").split(","));
  return { times: rows.map(([time]) => time), values: rows.map(([, value]) => Number(value)) };
}
