// What `forecast` and `anomalies` share: series that come from a file, from saved models or from both, and models to save.

import { loadModel } from "@pathcast/auto";
import type { SavedModel } from "@pathcast/core";
import type { Dataset, DatasetEntry } from "@pathcast/io";
import {
  type EntryItem,
  headerOf,
  modelOptionsOf,
  type Resumed,
  readingLike,
  resume,
  type SavedHeader,
  SavedLines,
  savedSeriesOf,
} from "@pathcast/table/kit";
import { badCall } from "./flags/checks";
import type { AnomaliesFlags, ForecastFlags } from "./flags/declared";
import { itemsFor, readDataset } from "./input";
import type { Invocation } from "./invocation";
import type { Output } from "./output/output";
import { readSavedModels } from "./saved-file";

export interface Source extends Partial<Pick<Resumed, "lines">> {
  header: SavedHeader;
  items: Iterable<EntryItem> | AsyncIterable<EntryItem>;
  total: number;
  dataset?: Dataset;
}

export async function readSource(
  command: string,
  file: string | undefined,
  flags: ForecastFlags | AnomaliesFlags,
  invocation: Invocation,
): Promise<Source> {
  if (flags.loadModels !== undefined) {
    const models = await readSavedModels(flags.loadModels, invocation);
    const dataset =
      file === undefined ? undefined : await readDataset(file, readingLike(models, flags), invocation);
    const { total, continued, unsaved, lines } = resume(models, dataset, loadModel);
    async function* items() {
      for await (const line of models.series()) yield continued(line);
      yield* unsaved;
    }
    return { header: models.header, items: items(), total, dataset, lines };
  }
  if (file === undefined) {
    throw badCall(
      `${command} needs a file, such as "pathcast ${command} sales.csv", or "-" for stdin, or --load-models.`,
    );
  }
  const options = modelOptionsOf(flags);
  const dataset = await readDataset(file, flags, invocation);
  return {
    header: headerOf(dataset, options, flags.holidays),
    items: itemsFor(dataset, flags),
    total: dataset.size,
    dataset,
  };
}

/** Writes `--save-models`. */
export class ModelSaver {
  private readonly text: SavedLines;

  constructor(
    private readonly output: Output,
    private readonly source: Pick<Source, "header" | "lines">,
  ) {
    this.text = new SavedLines(source.header);
  }

  async add(entry: DatasetEntry, model: SavedModel | undefined): Promise<void> {
    if (model) await this.output.write(this.text.add(savedSeriesOf(entry, model)));
  }

  /** A series that failed keeps the model that it came with. */
  async keep(item: EntryItem): Promise<void> {
    const earlier = this.source.lines?.get(item);
    if (earlier) await this.output.write(this.text.add(earlier));
  }

  end(): Promise<void> {
    return this.output.write(this.text.end());
  }
}
