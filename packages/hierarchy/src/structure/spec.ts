import { PathcastError } from "@pathcast/core";
import { describeValue, invalidOption } from "@pathcast/core/kit";

/** Six crossed columns make this many levels, each of which costs a pass over all the paths. */
const MAX_LEVELS = 64;

/** Reads "state/region,purpose" as chains of nested columns: [["state", "region"], ["purpose"]]. */
export function parseGroups(groups: string): string[][] {
  const expected = 'id columns with "/" to nest and "," to cross, such as "state/region,purpose"';
  if (typeof groups !== "string") throw invalidOption("groups", expected, groups);
  const chains = groups.split(",").map((chain) => chain.split("/").map((name) => name.trim()));
  const names = chains.flat();
  if (names.includes("")) throw invalidOption("groups", expected, groups);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated !== undefined) {
    throw new PathcastError("INVALID_OPTION", `groups names the column ${describeValue(repeated)} twice.`);
  }
  const levels = chains.reduce((count, chain) => count * (chain.length + 1), 1);
  if (levels > MAX_LEVELS) {
    throw new PathcastError(
      "LIMIT_EXCEEDED",
      `groups makes ${levels} levels of totals, above the limit of ${MAX_LEVELS}. Nest columns with "/" where one lies within another.`,
    );
  }
  return chains;
}

/** The chains as indices into `columns`. */
export function locateChains(groups: string, columns: readonly string[]): number[][] {
  const chains = parseGroups(groups);
  const listed = columns.map(describeValue).join(", ") || "none";
  const unknown = chains.flat().find((name) => !columns.includes(name));
  if (unknown !== undefined) {
    throw new PathcastError(
      "INVALID_OPTION",
      `groups names ${describeValue(unknown)}, which is not among the id columns (${listed}).`,
    );
  }
  return chains.map((chain) => chain.map((name) => columns.indexOf(name)));
}
