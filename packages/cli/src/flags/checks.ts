// Checks that involve more than one flag.
import { extname } from "node:path";
import { PathcastError } from "@pathcast/core";
import type { CommandStreams } from "../streams";
import type { PathFlags } from "./declared";

export function badCall(message: string): PathcastError {
  return new PathcastError("INVALID_OPTION", message);
}

export function checkLimits({ min, max }: PathFlags): void {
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
  const known = formats.find((one) => one === ending);
  if (format === undefined && ["xlsx", "xls", "ods", "parquet"].includes(ending) && !known) {
    const endings = formats.flatMap((one) => (one === "table" ? [] : `.${one}`)).join(" or ");
    throw badCall(`--out cannot be written as ${ending}. End its name in ${endings}.`);
  }
  return format ?? known ?? formats[0];
}

/** The format of forecasts and anomalies, which is for people only if they go to a terminal. */
export function rowsFormat(
  flags: { format?: "table" | "csv" | "json"; out?: string },
  { stdout }: CommandStreams,
) {
  const forPeople = stdout.isTTY && (flags.out ?? "-") === "-";
  return (
    flags.format ??
    (forPeople ? "table" : outputFormat<"csv" | "json" | "xlsx">({ out: flags.out }, ["csv", "json", "xlsx"]))
  );
}
