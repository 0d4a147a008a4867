import { isRecord } from "@pathcast/core/kit";
import type { MemberModel } from "./members";

/**
 * The warnings of a saved whole, and after them those that one of its parts gained on being opened, such as
 * that the network now has other weights. `saved` is that part as it was saved.
 */
export function withOpeningWarnings(
  whole: readonly string[],
  saved: unknown,
  opened: MemberModel,
): readonly string[] {
  const earlier = isRecord(saved) && isRecord(saved.state) ? saved.state.warnings : undefined;
  if (!Array.isArray(earlier)) return whole;
  // The whole may have told one already, after the part's name.
  const isNew = (warning: string) =>
    !earlier.includes(warning) && !whole.some((told) => told.endsWith(warning));
  return [...whole, ...(opened.warnings ?? []).filter(isNew)];
}
