import { PathcastError } from "@pathcast/core";
import { describeValue } from "@pathcast/core/kit";
import { ALL, type Member } from "../types";
import { byKey } from "./levels";

type Keyed = Pick<Member, "id" | "key">;

/** Refuses two series with one key. `sorted` is in the order of the keys. */
export function checkDistinct(sorted: readonly Keyed[]): void {
  const twin = sorted.find((member, index) => index > 0 && byKey(sorted[index - 1], member) === 0);
  if (!twin) return;
  throw new PathcastError(
    "INVALID_GROUPS",
    `Two series have the keys ${describeValue(twin.key.join(" / "))}. Add the column that tells them apart.`,
  );
}

/** Refuses a key that could not be told from a total's. */
export function checkNotAll(members: readonly Keyed[], columns: readonly string[]): void {
  const member = members.find(({ key }) => key.includes(ALL));
  if (!member) return;
  const column = describeValue(columns[member.key.indexOf(ALL)]);
  throw new PathcastError(
    "INVALID_GROUPS",
    `The column ${column} holds "${ALL}", which is what marks a total in the results. Remove those rows if they are totals, or else rename the key.`,
  );
}

/** Refuses a value of a nested column that occurs under two values of the column above it. */
export function checkNesting(
  members: readonly Keyed[],
  columns: readonly string[],
  chains: readonly number[][],
): void {
  for (const chain of chains) {
    for (let depth = 1; depth < chain.length; depth++) {
      const [outer, inner] = [chain[depth - 1], chain[depth]];
      const parents = new Map<string, string>();
      for (const { key } of members) {
        const parent = parents.get(key[inner]) ?? key[outer];
        parents.set(key[inner], parent);
        if (parent === key[outer]) continue;
        throw new PathcastError(
          "INVALID_GROUPS",
          `The ${columns[inner]} ${describeValue(key[inner])} is under two values of ${columns[outer]}, ${describeValue(parent)} and ${describeValue(key[outer])}. Correct the rows, or cross the columns with "," in place of "/".`,
        );
      }
    }
  }
}
