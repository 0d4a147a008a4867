// A flag is declared once, under its name in camel case. Its spelling, its help and its type all follow from that.
import { Option } from "commander";
import { wholeNumber } from "./values";

export interface Flag<Value = unknown> {
  help: string;
  /** What follows the flag, such as "file". A flag without it is a switch. */
  takes?: string;
  /** `earlier` is its value so far, if the flag is repeated. */
  parse?(text: string, earlier: Value | undefined): Value;
  choices?: readonly (Value & string)[];
  /** Its value when it is not given. */
  fallback?: Value;
  required?: true;
  /** A variable of the environment that stands in for it. */
  variable?: string;
  /** The flags that it cannot stand beside. */
  conflicts?: string[];
  heading?: string;
}

/** What a command line gives for some declared flags. */
export type FlagValues<Flags> = {
  [Name in keyof Flags]?: Flags[Name] extends Flag<infer Value> ? Value : never;
} & {
  [Name in keyof Flags as Flags[Name] extends { required: true } ? Name : never]: string;
};

export function toggle(help: string): Flag<true> {
  return { help };
}

export function text(takes: string, help: string): Flag<string> {
  return { takes, help };
}

export function parsed<Value>(
  takes: string,
  help: string,
  parse: (text: string, earlier: never) => Value,
): Flag<Value> {
  return { takes, help, parse };
}

export function count(help: string, least = 1): Flag<number> {
  return parsed("n", help, wholeNumber(least));
}

export function choice<const Value extends string>(
  takes: string,
  help: string,
  choices: readonly Value[],
): Flag<Value> {
  return { takes, help, choices };
}

/** The flag, with further settings. */
export function refined<Value>(flag: Flag<Value>, settings: Partial<Flag<Value>>): Flag<Value> {
  return { ...flag, ...settings };
}

export function required(flag: Flag<string>): Flag<string> & { required: true } {
  return { ...flag, required: true };
}

/** The flags, under a heading of the help. */
export function section<Flags extends Record<string, Flag>>(heading: string, flags: Flags): Flags {
  return Object.fromEntries(
    Object.entries(flags).map(([name, flag]) => [name, { ...flag, heading }]),
  ) as Flags;
}

/** `dateOrder` is `--date-order`. */
export function spelling(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

export function toOption(name: string, flag: Flag): Option {
  const option = new Option(spelling(name) + (flag.takes ? ` <${flag.takes}>` : ""), flag.help);
  if (flag.parse) option.argParser(flag.parse);
  if (flag.choices) option.choices(flag.choices);
  if (flag.fallback !== undefined) option.default(flag.fallback, String(flag.fallback));
  if (flag.variable) option.env(flag.variable);
  if (flag.conflicts) option.conflicts(flag.conflicts);
  if (flag.heading) option.helpGroup(flag.heading);
  return option.makeOptionMandatory(flag.required ?? false);
}
