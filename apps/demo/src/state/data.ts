// The file in hand. `input` is what was asked for, and `data` the last of it that could be read.
import { batch, signal } from "@preact/signals";
import type { DatasetEntry, ReadOptions } from "pathcast/io";
import { SAMPLES } from "../samples";
import { pastedSource, type Source } from "../source";
import { Job } from "../work/job";
import type { ReadRequest, ReadResult, Table } from "../work/messages";
import { readWorker } from "../work/workers";
import { setQuestions, showSeries } from "./asked";
import { forgetKept, kept } from "./kept";
import { changeSettings, resetSettings, settings } from "./settings";

export interface Input {
  source: Source;
  options: ReadOptions;
  /** Changes whenever `source` or `options` does. */
  key: number;
  /** Of the series in the file. */
  index: number;
  /** Groups that wait for the file to be read with their columns as its ids. */
  groups?: string;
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

const choicesFor = (source: Source) => kept.value.find((file) => file.source === source);

/** A file that was open before comes back as it was left. */
export function openSource(source: Source): void {
  const { options = source.sample?.reading ?? {}, index = 0 } = choicesFor(source) ?? {};
  table.value = undefined;
  read({ source, options, key: ++readings, index });
}

export function openPasted(text: string): void {
  openSource(
    pastedSource(
      text,
      kept.value.map(({ source }) => source),
    ),
  );
}

/** Closes the user's files, and takes them out of the browser's storage. */
export function forgetFiles(): void {
  batch(() => {
    if (!data.value?.source.sample) data.value = undefined;
    if (!input.value.source.sample) abandonInput();
    forgetKept();
  });
}

export function correctReading(change: ReadOptions): void {
  const { source, options } = input.value;
  read({ source, options: { ...options, ...change }, key: ++readings, index: 0 });
}

/** Groups also name the id columns, so the file may have to be read again. */
export function chooseGroups(groups: string | undefined): void {
  const { source, options } = input.value;
  const columns = groups?.split(/[/,]/).map((column) => column.trim());
  const ids = data.value?.source === source ? data.value.table.labels.id : [];
  if (columns && String([...columns].sort()) !== String([...ids].sort())) {
    read({ source, options: { ...options, id: columns.join(",") }, key: ++readings, index: 0, groups });
    return;
  }
  batch(() => {
    if (input.value.groups && ids.length > 0) abandonInput();
    changeSettings({ groups, pool: undefined });
    showSeries(undefined);
  });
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

function read(next: Input): void {
  const { source, options, key, index, groups } = next;
  input.value = next;
  reading.run({ key, bytes: source.bytes, options, index }, "Reading the file", (result) =>
    batch(() => {
      table.value = result.table;
      if ("fault" in result) return reading.fail(result.fault);
      const now = { source, options, key, index, ...result };
      if (source === data.value?.source) carryOver(data.value, now);
      else startOn(source);
      if (groups) changeSettings({ groups, pool: undefined });
      input.value = data.value = now;
    }),
  );
}

function startOn(source: Source): void {
  const before = choicesFor(source);
  if (before) settings.value = before.settings;
  else resetSettings(source);
  setQuestions(before?.questions ?? {});
}

/** Drops the choices that another reading of the same file has made senseless. */
function carryOver(before: Data, now: Data): void {
  const differs = (aspect: (data: Data) => unknown) => String(aspect(before)) !== String(aspect(now));
  if (differs(({ table }) => table.labels.id)) changeSettings({ groups: undefined });
  if (differs(({ entry: { series } }) => [series.calendar?.unit, series.calendar?.step])) {
    // They count steps, and 90 days are not 90 months.
    changeSettings({ horizon: undefined, period: undefined });
    setQuestions({});
  }
  showSeries(undefined);
}
