import { describeValue, PathcastError } from "./errors";

/** Inclusive (`min`, `max`) and exclusive (`above`, `below`) limits of a number. */
export interface Bounds {
  min?: number;
  max?: number;
  above?: number;
  below?: number;
}

/** The error for an option or argument: "`name` must be `expected`; got `value`." */
export function invalidOption(name: string, expected: string, value: unknown): PathcastError {
  return new PathcastError("INVALID_OPTION", `${name} must be ${expected}; got ${describeValue(value)}.`);
}

/** Whether `value` is an object, other than an array or a typed array. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

/** Whether `value` is an object with a whole `length`. A string is not. */
export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  return typeof value === "object" && value !== null && "length" in value && Number.isInteger(value.length);
}

/** Refuses anything but an object whose keys are all `known`. `owner` names it in the message. */
export function checkOptions<Options extends object>(
  owner: string,
  options: Options,
  known: readonly (keyof Options & string)[],
): Options {
  if (!isRecord(options)) throw invalidOption(`The options of ${owner}`, "an object", options);
  const names: readonly string[] = known;
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown === undefined) return options;
  const choices = names.length > 0 ? `It takes ${names.join(", ")}.` : "It takes none.";
  throw new PathcastError("UNKNOWN_OPTION", `${owner} has no option ${describeValue(unknown)}. ${choices}`);
}

/** Returns `value` if it is a finite number within `bounds`, and refuses anything else. */
export function checkNumber(name: string, value: unknown, bounds: Bounds = {}): number {
  if (typeof value === "number" && Number.isFinite(value) && within(value, bounds)) return value;
  throw invalidOption(name, `a finite number${describeBounds(bounds)}`, value);
}

/** Returns `value` if it is a whole number within `bounds`, and refuses anything else. */
export function checkInteger(name: string, value: unknown, bounds: Bounds = {}): number {
  if (typeof value === "number" && Number.isSafeInteger(value) && within(value, bounds)) return value;
  throw invalidOption(name, `a whole number${describeBounds(bounds)}`, value);
}

/** Returns `value` if it is true or false, and refuses anything else. */
export function checkBoolean(name: string, value: unknown): boolean {
  if (typeof value === "boolean") return value;
  throw invalidOption(name, "true or false", value);
}

/** Returns `value` if it is one of `choices`, and refuses anything else. */
export function checkChoice<const Choice>(name: string, value: unknown, choices: readonly Choice[]): Choice {
  const index = (choices as readonly unknown[]).indexOf(value);
  if (index >= 0) return choices[index];
  throw invalidOption(name, `one of ${choices.map(describeValue).join(", ")}`, value);
}

/** Returns `value` if it is a function, and refuses anything else. */
export function checkFunction<Callback>(name: string, value: Callback): Callback {
  if (typeof value === "function") return value;
  throw invalidOption(name, "a function", value);
}

/** Refuses what a user's callback returned unless it is `count` finite numbers. */
export function checkReturnedNumbers(callback: string, result: unknown, count: number): ArrayLike<number> {
  const refuse = (got: string) =>
    new PathcastError(
      "INVALID_CALLBACK_RESULT",
      `${callback} must return ${count} finite numbers; got ${got}.`,
    );
  if (!isArrayLike(result) || result.length !== count) throw refuse(describeValue(result));
  for (let index = 0; index < count; index++) {
    if (!Number.isFinite(result[index])) throw refuse(`${describeValue(result[index])} at index ${index}`);
  }
  return result as ArrayLike<number>;
}

function within(value: number, { min = value, max = value, above = -Infinity, below = Infinity }: Bounds) {
  return value >= min && value <= max && value > above && value < below;
}

function describeBounds({ min, max, above, below }: Bounds): string {
  if (min !== undefined && max !== undefined) return ` from ${min} to ${max}`;
  const limits = Object.entries({ "of at least": min, above, "of at most": max, below });
  return limits.flatMap(([words, limit]) => (limit === undefined ? [] : ` ${words} ${limit}`)).join(" and");
}
