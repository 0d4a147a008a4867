import { counted, describeValue } from "@pathcast/core/kit";
import type { Dataset } from "@pathcast/io/rows";

/** Some series of a dataset, with a note on the others. */
export function subset(dataset: Dataset, kept: readonly number[], note: string): Dataset {
  if (kept.length === dataset.size) return dataset;
  return {
    ...dataset,
    notes: [...dataset.notes, note],
    size: kept.length,
    id: (index) => dataset.id(kept[index]),
    get: (index) => dataset.get(kept[index]),
    hasEnded: (index) => dataset.hasEnded?.(kept[index]) ?? false,
  };
}

/** The series that are still going. A table always has one, since the others end by comparison with it. */
export function withoutEnded(dataset: Dataset): Dataset {
  const [kept, ended]: number[][] = [[], []];
  for (let index = 0; index < dataset.size; index++) (dataset.hasEnded?.(index) ? ended : kept).push(index);
  if (ended.length === 0) return dataset;
  const names = ended.slice(0, 3).map((index) => describeValue(dataset.id(index)));
  const note = `Left out ${counted(ended.length, "series")} that ended long before the others: ${names.join(", ")}${ended.length > 3 ? " and more" : ""}. \`from\` forecasts every series.`;
  return subset(dataset, kept, note);
}
