// The libraries name a setting by its key, in backticks. The command's user knows it as a flag.
import { spelling } from "../flags/flag";
import { defineProgram } from "../program";
import { shellWord } from "./text";

/** Users' own text, which stands in quotes, or else `key` or `key: JSON`. */
const QUOTED_OR_SETTING = /"(?:[^"\\]|\\.)*"|`(\w+)(?:: ([^`]+))?`/g;

let flags: ReadonlySet<string> | undefined;

/** Rewrites `every: "day"` as --every day, for each key that is a flag of some subcommand. */
export function withFlags(text: string): string {
  return text.replace(QUOTED_OR_SETTING, (whole, key?: string, value?: string) => {
    if (key === undefined) return whole;
    flags ??= new Set(
      defineProgram("").commands.flatMap(({ options }) => options.map((option) => option.attributeName())),
    );
    if (!flags.has(key)) return whole;
    return value === undefined || value === "true" ? spelling(key) : `${spelling(key)} ${argumentOf(value)}`;
  });
}

function argumentOf(json: string): string {
  try {
    return shellWord(String(JSON.parse(json)));
  } catch {
    return json;
  }
}
