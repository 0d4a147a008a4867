import { statSync } from "node:fs";
import { StringDecoder } from "node:string_decoder";
import { loadModel } from "@pathcast/auto";
import { PathcastError, type SavedModel } from "@pathcast/core";
import { isRecord } from "@pathcast/core/kit";
import { fileLabel, readBytes } from "../input";
import type { Invocation } from "../invocation";
import {
  FORMAT,
  FORMAT_VERSION,
  isSavedHeader,
  isSavedSeries,
  type SavedHeader,
  type SavedSeries,
} from "./format";

/** An intact file of saved models. */
export interface SavedModels {
  header: SavedHeader;
  ids: ReadonlySet<string>;
  /** Whether the rows are counted, not dated. */
  numbered: boolean;
  /** Reads the models one at a time, since all of them may not fit in memory. */
  series(): AsyncIterable<SavedSeries> | Iterable<SavedSeries>;
}

type Lines = () => AsyncIterable<string> | Iterable<string>;

/** Goes through the whole file once, so that damage is found before any work starts. */
export async function readSavedModels(file: string, invocation: Invocation): Promise<SavedModels> {
  const lines = await repeatableLines(file, invocation);
  const damaged = (fault: string) =>
    new PathcastError(
      "DAMAGED_MODEL",
      `${fileLabel(file)} is damaged: ${fault}. Restore it, or fit the models again.`,
    );
  const ids = new Set<string>();
  let header: SavedHeader | undefined;
  let found = 0;
  let numbered = true;
  let count: unknown;
  let lineNumber = 0;
  for await (const text of lines()) {
    lineNumber++;
    if (text === "") continue;
    const line = tryJson(text);
    if (!header) {
      if (!isRecord(line) || line.format !== FORMAT) return singleModel(file, lines);
      checkVersion(file, line.formatVersion);
      if (!isSavedHeader(line)) throw damaged("its first line is incomplete");
      header = { labels: line.labels, regressors: line.regressors, options: line.options };
    } else if (count !== undefined) {
      throw damaged(`line ${lineNumber} comes after its end`);
    } else if (isSavedSeries(line) && line.key.length === header.labels.id.length) {
      found++;
      ids.add(line.id);
      numbered &&= line.rowNumbers !== undefined;
    } else if (isRecord(line) && line.count !== undefined) {
      count = line.count;
    } else {
      throw damaged(`line ${lineNumber} is not a saved series`);
    }
  }
  if (!header) throw notSavedModels(file);
  if (count === undefined) throw damaged("its end is missing");
  if (count !== found) throw damaged(`it should hold ${JSON.stringify(count)} series, and has ${found}`);
  return {
    header,
    ids,
    numbered,
    async *series() {
      for await (const text of lines()) {
        const line = tryJson(text);
        if (isSavedSeries(line)) yield line;
      }
    },
  };
}

function checkVersion(file: string, version: unknown): void {
  if (typeof version === "number" && version <= FORMAT_VERSION) return;
  throw new PathcastError(
    "NEWER_FORMAT",
    `${fileLabel(file)} has formatVersion ${JSON.stringify(version)}, but this release reads up to ${FORMAT_VERSION}. Upgrade Pathcast to open it.`,
  );
}

/** A file that a program wrote with `JSON.stringify(model)`. */
async function singleModel(file: string, lines: Lines): Promise<SavedModels> {
  const model = tryJson((await collect(lines())).join(""));
  if (!isRecord(model) || typeof model.kind !== "string") throw notSavedModels(file);
  const { calendar, regressors = {} } = loadModel(model).series;
  return {
    header: {
      labels: { id: [], time: calendar ? "time" : "step" },
      regressors: Object.keys(regressors),
      options: {},
    },
    ids: new Set([""]),
    numbered: !calendar,
    series: () => [{ id: "", key: [], future: { rows: 0 }, model: model as SavedModel }],
  };
}

function notSavedModels(file: string): PathcastError {
  return new PathcastError(
    "DAMAGED_MODEL",
    `${fileLabel(file)} holds no saved models. --load-models takes a file from --save-models, or a model's JSON.`,
  );
}

/** A pipe can be read only once, so its lines are kept. */
async function repeatableLines(file: string, invocation: Invocation): Promise<Lines> {
  const read = () => splitLines(readBytes(file, invocation));
  if (file !== "-" && isRegularFile(file)) return read;
  const kept = await collect(read());
  return () => kept;
}

function isRegularFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    // Reading it will say what is wrong.
    return false;
  }
}

/** Trimming also removes a byte order mark and carriage returns. */
async function* splitLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  const decoder = new StringDecoder();
  let open = "";
  for await (const chunk of chunks) {
    const pieces = decoder.write(chunk).split("\n");
    pieces[0] = open + pieces[0];
    open = pieces.pop() ?? "";
    for (const piece of pieces) yield piece.trim();
  }
  yield open.trim();
}

async function collect(lines: ReturnType<Lines>): Promise<string[]> {
  const all: string[] = [];
  for await (const line of lines) all.push(line);
  return all;
}

function tryJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
