// Checks that involve more than one flag.
import { extname } from "node:path";
import { PathcastError } from "@pathcast/core";
import type { SeriesFlags } from "./types";

export function badCall(message: string): PathcastError {
  return new PathcastError("INVALID_OPTION", message);
}

export function checkLimits({ min, max }: SeriesFlags): void {
  if (min !== undefined && max !== undefined && min > max) {
    throw badCall(`--min must not be above --max; got ${min} and ${max}.`);
  }
}

export function checkOneStdin(file: string | undefined, flag: string, other: string | undefined): void {
  if (file === "-" && other === "-")
    throw badCall(`The series and ${flag} cannot both come from stdin. Name a file.`);
}

/** `--format` if given, else the ending of `--out`, else the first of `formats`. */
export function outputFormat<Format extends string>(
  { format, out = "" }: { format?: Format; out?: string },
  formats: readonly Format[],
): Format {
  const ending = extname(out).slice(1).toLowerCase();
  if (format === undefined && ["xlsx", "xls", "ods", "parquet"].includes(ending)) {
    throw badCall(`--out cannot be written as ${ending}. End its name in .csv or .json.`);
  }
  return format ?? formats.find((known) => known === ending) ?? formats[0];
}

/** The options of `--options`, joined by flags that stand for one of them. */
export function withFlags(
  options: Record<string, unknown>,
  flags: Record<string, unknown>,
): Record<string, unknown> {
  const given = Object.entries(flags).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (options[name] !== undefined && options[name] !== value) {
      throw badCall(
        `--${name} is ${value}, but --options has ${JSON.stringify(options[name])}. Give it only once.`,
      );
    }
  }
  return { ...options, ...Object.fromEntries(given) };
}
