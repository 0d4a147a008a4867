import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The folder named by the benchmark's first argument, which must hold `file`. */
export function dataFolder(file: string): string {
  const folder = process.argv[2];
  if (folder && existsSync(join(folder, file))) return folder;
  console.error(`Give the folder that holds ${file} as the first argument (see docs/benchmarks.md).`);
  process.exit(2);
}

/** The series of a plain `unique_id,ds,y` file, by id. */
export function readLongTable(folder: string, file: string): Map<string, number[]> {
  const series = new Map<string, number[]>();
  for (const line of readFileSync(join(folder, file), "utf8").trim().split(/\r?\n/).slice(1)) {
    const [id, , value] = line.split(",");
    const values = series.get(id) ?? [];
    values.push(Number(value));
    series.set(id, values);
  }
  return series;
}
