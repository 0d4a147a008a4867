import { PathcastError } from "@pathcast/core";
import { checkBoolean } from "@pathcast/core/kit";
import { parseGroups } from "@pathcast/hierarchy/kit";

/** How the series of a table are forecast together. */
export interface TogetherSettings {
  /**
   * The id columns, with "/" to nest and "," to cross: "state/region,purpose". Every total is forecast too,
   * with "(all)" in the columns summed over, and its paths are the sums of its members'.
   */
  groups?: string;
  /** Lets short series borrow seasons and effects from the others. True by default only with `groups`. */
  pool?: boolean;
}

export const TOGETHER_SETTINGS = ["groups", "pool"] as const;

/** What the one id column of a table is called where it has a column for each series. */
const WIDE_ID = "series";

/** Whether a series' forecast depends on the others. */
export function isTogether({ groups, pool }: TogetherSettings): boolean {
  return groups !== undefined || pool === true;
}

export function checkTogether(settings: TogetherSettings): void {
  if (settings.groups !== undefined) parseGroups(settings.groups);
  if (settings.pool !== undefined) checkBoolean("pool", settings.pool);
}

/** The options of the reader, with the columns of `groups` as its ids unless it has been given some. */
export function withGroupIds<Options extends { id?: string | readonly string[] }>(
  reading: Options,
  { groups }: TogetherSettings,
): Options {
  if (groups === undefined || reading.id !== undefined) return reading;
  const id = parseGroups(groups).flat();
  return String(id) === WIDE_ID ? reading : { ...reading, id };
}

/** What the reader threw, naming the option that was given if its ids were those of `groups`. */
export function blamingGroups(thrown: unknown, given: TogetherSettings & { id?: unknown }): unknown {
  if (!(thrown instanceof PathcastError) || given.groups === undefined || given.id !== undefined)
    return thrown;
  return new PathcastError(thrown.code, thrown.message.replace(/^(--id\b|`id`)/, "`groups`"), {
    cause: thrown,
  });
}
