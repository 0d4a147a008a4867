// The file in hand. `input` is what was asked for, and `data` the last of it that could be read.
import { batch, signal } from "@preact/signals";
import type { DatasetEntry, ReadOptions } from "pathcast/io";
import { SAMPLES } from "../samples";
import type { Source } from "../source";
import { Job } from "../work/job";
import type { ReadRequest, ReadResult, Table } from "../work/messages";
import { readWorker } from "../work/workers";
import { forgetQuestions, showSeries } from "./asked";
import { changeSettings, resetSettings } from "./settings";

export interface Input {
  source: Source;
  options: ReadOptions;
  /** Changes whenever `source` or `options` does. */
  key: number;
  /** Of the series in the file. */
  index: number;
}

export interface Data extends Input {
  table: Table;
  entry: DatasetEntry;
}

let readings = 0;

export const reading = new Job<ReadRequest, ReadResult>(readWorker);
export const input = signal<Input>({ source: SAMPLES[0], options: {}, key: readings, index: 0 });
/** What is known of the input's file. It outlasts a wrong correction, so that the columns stay on offer. */
export const table = signal<Table | undefined>(undefined);
export const data = signal<Data | undefined>(undefined);

export function openSource(source: Source): void {
  table.value = undefined;
  read({ source, options: source.sample?.reading ?? {}, key: ++readings, index: 0 });
}

export function correctReading(change: ReadOptions): void {
  const { source, options } = input.value;
  read({ source, options: { ...options, ...change }, key: ++readings, index: 0 });
}

/** As the command's `--groups` does, it also names the id columns, so the file may have to be read again. */
export function chooseGroups(groups: string | undefined): void {
  const { source, options } = input.value;
  const columns = groups?.split(/[/,]/).map((column) => column.trim());
  if (columns && String([...columns].sort()) !== String([...(table.value?.labels.id ?? [])].sort())) {
    read({ source, options: { ...options, id: columns.join(",") }, key: ++readings, index: 0 }, groups);
  } else {
    batch(() => {
      changeSettings({ groups, pool: undefined });
      showSeries(undefined);
    });
  }
}

export function chooseSeries(index: number): void {
  read({ ...input.value, index });
}

/** Gives up on the input, and goes back to the last that could be read. */
export function abandonInput(): void {
  reading.reset();
  if (data.value) {
    input.value = data.value;
    table.value = data.value.table;
  } else openSource(SAMPLES[0]);
}

function read(next: Input, groups?: string): void {
  const { source, options, key, index } = next;
  input.value = next;
  reading.run({ key, bytes: source.bytes, options, index }, "Reading the file", (result) =>
    batch(() => {
      table.value = result.table;
      if ("fault" in result) return reading.fail(result.fault);
      if (source !== data.value?.source) {
        resetSettings(source);
        forgetQuestions();
      } else if (String(result.table.labels.id) !== String(data.value.table.labels.id)) {
        changeSettings({ groups });
      }
      showSeries(undefined);
      data.value = { ...next, ...result };
    }),
  );
}
