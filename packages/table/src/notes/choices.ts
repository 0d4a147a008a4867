import { counted } from "@pathcast/core/kit";

/** More different values than this are told as a range, or cut short. */
const MOST_VALUES = 4;

/** Counts what was chosen for each series, such as its horizon, to tell it in one phrase. */
export class Choices {
  private readonly counts = new Map<string, Map<string | number, number>>();

  add(choices: Record<string, string | number | undefined>): void {
    for (const [label, value] of Object.entries(choices)) {
      if (value === undefined) continue;
      const counts = this.counts.get(label) ?? new Map<string | number, number>();
      this.counts.set(label, counts.set(value, (counts.get(value) ?? 0) + 1));
    }
  }

  /** Each label with its value, or with its values and how often each was chosen. */
  summary(): Record<string, string> {
    return Object.fromEntries(Array.from(this.counts, ([label, counts]) => [label, describeCounts(counts)]));
  }
}

function describeCounts(counts: Map<string | number, number>): string {
  const values = [...counts.keys()];
  if (values.length === 1) return String(values[0]);
  if (values.length > MOST_VALUES && values.every((value) => typeof value === "number")) {
    return `${Math.min(...values)} to ${Math.max(...values)}`;
  }
  const commonest = [...counts].sort(([, one], [, other]) => other - one);
  const told = commonest
    .slice(0, MOST_VALUES)
    .map(([value, count]) => `${value} (${counted(count, "series")})`);
  return told.join(", ") + (values.length > MOST_VALUES ? ` and ${values.length - MOST_VALUES} more` : "");
}

/** "Model: tulip. Horizon: 12." */
export function describeChoices(choices: Record<string, string | number | undefined>): string {
  return Object.entries(definedChoices(choices))
    .map(([label, value]) => `${label}: ${String(value).replace(/\.$/, "")}.`)
    .join(" ");
}

/** The choices that have a value. */
export function definedChoices(
  choices: Record<string, string | number | undefined>,
): Record<string, string | number> {
  return Object.fromEntries(
    Object.entries(choices).flatMap(([label, value]) => (value === undefined ? [] : [[label, value]])),
  );
}
