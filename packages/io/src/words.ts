import { describeValue, formatCount } from "@pathcast/core/kit";

/** The first few of some texts, in quotes. */
export function listed(texts: readonly unknown[], most = 8): string {
  const shown = texts.slice(0, most).map(describeValue).join(", ");
  return texts.length > most ? `${shown} and ${formatCount(texts.length - most)} more` : shown;
}
