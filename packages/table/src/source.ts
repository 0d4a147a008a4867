import { PathcastError } from "@pathcast/core";
import { invalidOption, isRecord } from "@pathcast/core/kit";
import { type Dataset, readRows } from "@pathcast/io/rows";
import { type EntryItem, itemsOf } from "./entries";
import { keyedItemsOf } from "./groups/members";
import { blamingGroups, isTogether, refuseSaved, withGroupIds } from "./groups/settings";
import { type ForecastOptions, modelOptionsOf, pick, READING_OPTIONS } from "./options";
import { headerOf, type SavedHeader, type SavedSeries } from "./saved/format";
import { readingLike, resume } from "./saved/resume";
import { savedSeriesIn, scanSavedModels } from "./saved/scan";
import type { ModelTable } from "./tasks/model";

/** The series that `forecast` was given: in a table, as saved models, or both. */
export interface Source {
  header: SavedHeader;
  items: EntryItem[];
  notes: readonly string[];
  /** The saved series that an item carries on. */
  lines?: WeakMap<EntryItem, SavedSeries>;
}

export function readSource(
  input: readonly object[] | Dataset,
  options: ForecastOptions,
  load: ModelTable["load"],
): Source {
  const { loadModels } = options;
  const reading = pick(options, READING_OPTIONS);
  if (isDataset(input)) refuseAny(reading, "A dataset has been read already");
  if (loadModels === undefined) {
    const dataset = isDataset(input) ? input : readObjects(input, options);
    return {
      header: headerOf(dataset, modelOptionsOf(options), options.holidays),
      items: [...(isTogether(options) ? keyedItemsOf(dataset) : itemsOf(dataset))],
      notes: dataset.notes,
    };
  }

  refuseSaved(options, "loadModels");
  if (typeof loadModels !== "string")
    throw invalidOption("loadModels", "the text that saveModels() gave", loadModels);
  refuseAny(
    pick(options, ["model", "options", "period", "holidays"]),
    "Saved models have been fitted already",
  );
  const texts = loadModels.split("\n").map((line) => line.trim());
  const scan = scanSavedModels("loadModels", load);
  for (const text of texts) scan.add(text);
  const models = scan.end();
  const hasRows = !Array.isArray(input) || input.length > 0;
  const dataset = isDataset(input)
    ? input
    : hasRows
      ? readRows(input, readingLike(models, reading))
      : undefined;
  const { continued, unsaved, lines } = resume(models, dataset, load);
  const saved = models.lone ? [models.lone] : texts.flatMap((text) => savedSeriesIn(text) ?? []);
  return {
    header: models.header,
    items: [...saved.map(continued), ...unsaved],
    notes: dataset?.notes ?? [],
    lines,
  };
}

function readObjects(rows: readonly object[], options: ForecastOptions): Dataset {
  try {
    return readRows(rows, withGroupIds(pick(options, READING_OPTIONS), options));
  } catch (thrown) {
    throw blamingGroups(thrown, options);
  }
}

function isDataset(input: unknown): input is Dataset {
  return isRecord(input) && typeof input.get === "function" && isRecord(input.labels);
}

function refuseAny(given: object, reason: string): void {
  const [name] = Object.keys(given);
  if (name) throw new PathcastError("INVALID_OPTION", `${reason}, so the option ${name} cannot apply.`);
}
