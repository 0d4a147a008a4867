import { describeValue } from "@pathcast/core/kit";

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** Such as "1 row" or "2,000 rows". */
export function counted(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** The first few of some texts, in quotes. */
export function listed(texts: readonly unknown[], most = 8): string {
  const shown = texts.slice(0, most).map(describeValue).join(", ");
  return texts.length > most ? `${shown} and ${formatCount(texts.length - most)} more` : shown;
}
