// Each function turns the text of a flag into its value. Commander puts the flag and the text before a refusal.
import { type AutoRule, type ModelName, modelNames } from "@pathcast/auto";
import { isRecord } from "@pathcast/core/kit";
import { InvalidArgumentError } from "commander";
import { parseJson } from "../json";

/** Narrower than `Number`, which reads "" as 0 and "0x10" as 16. */
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

function toNumber(text: string): number {
  return DECIMAL.test(text.trim()) ? Number(text) + 0 : Number.NaN;
}

export function finiteNumber(text: string): number {
  const value = toNumber(text);
  if (Number.isFinite(value)) return value;
  throw new InvalidArgumentError("It must be a number, such as 0 or -2.5.");
}

/** A number, or a percentage, which is a fraction as it is in a file. NaN for any other text. */
export function numberOrPercent(text: string): number {
  return text.endsWith("%") ? toNumber(`${text.slice(0, -1).trim()}e-2`) : toNumber(text);
}

export function threshold(text: string): number {
  const value = numberOrPercent(text);
  if (Number.isFinite(value)) return value;
  throw new InvalidArgumentError("It must be a number, such as 900, -2.5 or 95%.");
}

export function share(text: string): number {
  const value = threshold(text);
  if (value >= 0 && value <= 1) return value;
  throw new InvalidArgumentError("It must be a share from 0 to 1, such as 0.8 or 95%.");
}

/** Columns with what becomes of each. The library reads the values, since it knows which columns hold text. */
export function changes(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const pairs = text.split(/,(?=[^,=]*=)/).map((pair) =>
    /^([^=]+)=(.+)$/s
      .exec(pair)
      ?.slice(1)
      .map((side) => side.trim()),
  );
  if (pairs.every((pair) => pair !== undefined)) return { ...earlier, ...Object.fromEntries(pairs) };
  throw new InvalidArgumentError("It must be columns with their changes, such as price=+10%,promo=1.");
}

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    const value = toNumber(text);
    if (Number.isSafeInteger(value) && value >= least) return value;
    throw new InvalidArgumentError(`It must be a whole number of at least ${least}.`);
  };
}

/** Distinct numbers, in the order given. */
export function probabilities(example: string): (text: string) => number[] {
  return (text) => {
    const values = text.split(",").map(toNumber);
    if (values.every((value) => value >= 0 && value <= 1)) return [...new Set(values)];
    throw new InvalidArgumentError(`It must be numbers from 0 to 1 with commas between, such as ${example}.`);
  };
}

export function modelList(text: string, earlier: ModelName[] = []): ModelName[] {
  const known: string[] = modelNames();
  const names = text.split(",").map((name) => name.trim());
  if (names.every((name) => known.includes(name)))
    return [...new Set([...earlier, ...(names as ModelName[])])];
  throw new InvalidArgumentError(`Allowed choices are ${known.join(", ")}, with commas between.`);
}

/** The default model checks the names. */
export function ruleList(text: string): AutoRule[] {
  return text.split(",").map((name) => name.trim() as AutoRule);
}

export function jsonObject(text: string): Record<string, unknown> {
  const advice = `It must be a JSON object, quoted for the shell: '{"period":12}'.`;
  const value = parseJson(text, (fault) => new InvalidArgumentError(`${fault}. ${advice}`));
  if (isRecord(value)) return value;
  throw new InvalidArgumentError(advice);
}

export function jsonObjects(
  text: string,
  earlier: Record<string, unknown>[] = [],
): Record<string, unknown>[] {
  return [...earlier, jsonObject(text)];
}

/** A flag that may be repeated. Commas are left to the reader, since a column's name may hold one. */
export function textList(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}
