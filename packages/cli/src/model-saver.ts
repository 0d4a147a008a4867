import type { DatasetEntry } from "@pathcast/io";
import {
  type EntryItem,
  SavedLines,
  type SeriesForecast,
  type Source,
  savedLineOf,
} from "@pathcast/table/kit";
import type { Output } from "./output/output";

/** Writes `--save-models`. */
export class ModelSaver {
  private readonly text: SavedLines;

  constructor(
    private readonly output: Output,
    private readonly source: Pick<Source, "header" | "savedAs">,
  ) {
    this.text = new SavedLines(source.header);
  }

  async add(
    entry: DatasetEntry,
    saved: SeriesForecast["saved"],
    fits: SeriesForecast["fits"] = {},
  ): Promise<void> {
    const line = savedLineOf(this.source.header, entry, saved);
    if (line) await this.output.write(this.text.add(line));
    for (const [fit, model] of Object.entries(fits)) await this.output.write(this.text.add({ fit, model }));
  }

  /** A series that failed keeps the model that it came with. */
  async keep(item: EntryItem): Promise<void> {
    const earlier = this.source.savedAs(item);
    if (earlier) await this.output.write(this.text.add(earlier));
  }

  end(): Promise<void> {
    return this.output.write(this.text.end());
  }
}
