// What `forecast` is given, which is objects or a dataset and perhaps the text of saved models, as a source.
import { PathcastError } from "@pathcast/core";
import { invalidOption, isRecord } from "@pathcast/core/kit";
import { type Dataset, readRows } from "@pathcast/io/rows";
import { blamingGroups } from "../groups/settings";
import { type ForecastOptions, pick, READING_OPTIONS } from "../options";
import { readSavedFile, type SavedFile } from "../saved/scan";
import { readingFor, readSource, type Source, type SourceSettings } from "./source";

/** What `forecast` reads: objects in an array or any other iterable, or a dataset from `readSeries`. */
export type ForecastInput<Row extends object = object> = Iterable<Row> | Dataset;

/** The input in a form that can be gone through again, which a generator cannot. */
export function lasting(input: ForecastInput): ForecastInput {
  return isRecord(input) && !isDataset(input) && typeof input.next === "function" && Symbol.iterator in input
    ? [...input]
    : input;
}

export function sourceOf(
  input: ForecastInput,
  options: ForecastOptions & Pick<SourceSettings, "looksBack">,
): Source {
  if (options.loadModels === undefined) return readSource({ dataset: datasetOf(input, options) }, options);
  const saved = savedFileOf(options);
  const hasRows = !Array.isArray(input) || input.length > 0;
  if (!hasRows) refuseAny(pick(options, ["future"]), "There are no rows of history");
  return readSource({ dataset: hasRows ? datasetOf(input, options, saved) : undefined, saved }, options);
}

export function datasetOf(input: ForecastInput, options: ForecastOptions, saved?: SavedFile): Dataset {
  if (isDataset(input)) {
    refuseAny(pick(options, READING_OPTIONS), "A dataset has been read already");
    return input;
  }
  try {
    return readRows(input, pick(readingFor(options, saved), READING_OPTIONS));
  } catch (thrown) {
    throw blamingGroups(thrown, options);
  }
}

function savedFileOf(options: ForecastOptions): SavedFile {
  const { loadModels: text } = options;
  if (typeof text !== "string") throw invalidOption("loadModels", "the text that saveModels() gave", text);
  refuseAny(
    pick(options, ["model", "options", "period", "skipRules", "holidays"]),
    "Saved models have been fitted already",
  );
  const lines = text.split("\n");
  return readSavedFile("loadModels", () => lines);
}

export function isDataset(input: unknown): input is Dataset {
  return isRecord(input) && typeof input.get === "function" && isRecord(input.labels);
}

function refuseAny(given: object, reason: string): void {
  const [name] = Object.keys(given);
  if (name) throw new PathcastError("INVALID_OPTION", `${reason}, so the option ${name} cannot apply.`);
}
