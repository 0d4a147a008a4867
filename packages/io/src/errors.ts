import { PathcastError } from "@pathcast/core";

/** The error for a file that holds no series that can be read. */
export function unreadable(message: string, cause?: unknown): PathcastError {
  return new PathcastError("UNREADABLE_FILE", message, cause === undefined ? undefined : { cause });
}

/** The error for a file that can be read in several ways. The message names the setting that settles it. */
export function ambiguous(message: string): PathcastError {
  return new PathcastError("AMBIGUOUS_FILE", message);
}

/** Runs a library's reader, and turns whatever it throws into a refusal. */
export async function orDamaged<Result>(kind: string, read: () => Promise<Result>): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    throw damaged(kind, error);
  }
}

export function damaged(kind: string, error: unknown): PathcastError {
  if (error instanceof PathcastError) return error;
  const reason = error instanceof Error ? error.message : String(error);
  return unreadable(`The ${kind} is damaged or cut short (${reason.slice(0, 120)}). Save it again.`, error);
}

/** The result of `work`, or the refusal that it throws. */
export function attempt<Result>(work: () => Result): Result | PathcastError {
  try {
    return work();
  } catch (error) {
    if (error instanceof PathcastError) return error;
    throw error;
  }
}

/** Says of a refusal that it concerns the table which a setting gives. */
export function concerning(setting: string, error: unknown): unknown {
  if (!(error instanceof PathcastError)) return error;
  return new PathcastError(error.code, `In \`${setting}\`: ${error.message}`, { cause: error });
}

/** The result of work on the table that a setting gives. */
export function within<Result>(setting: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw concerning(setting, error);
  }
}
