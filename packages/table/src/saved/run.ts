import { entryOf } from "../groups/members";
import type { EntryItem } from "../read/entries";
import type { DrawOutcome, Run } from "../run";
import { savedLineOf, savedText } from "./format";

/** The text of a run's models: each series' own, and then those of totals and of what was borrowed. */
export function savedRun({ source, models }: Run, outcomes: readonly DrawOutcome[]): string {
  const { header } = source;
  const written = new Set<unknown>();
  const series = outcomes.flatMap(({ item, value }) => {
    if (!value) return source.savedAs(item as EntryItem) ?? [];
    const model = value.extra?.();
    const line = savedLineOf(header, entryOf(item as EntryItem, header.labels.id), model?.toJSON());
    if (line) written.add(model);
    return line ?? [];
  });
  const fits = [...models].flatMap(([fit, kept]) =>
    typeof fit === "string" && !written.has(kept()) ? { fit, model: kept().toJSON() } : [],
  );
  return savedText(header, [...series, ...fits]);
}
