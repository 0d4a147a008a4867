import { PathcastError, type SavedModel } from "@pathcast/core";
import { isRecord } from "@pathcast/core/kit";
import { checkEvents } from "../events/event";
import { EVERY_MODEL } from "../tasks/every-model";
import type { ModelTable } from "../tasks/model";
import {
  FORMAT,
  FORMAT_VERSION,
  isSavedFit,
  isSavedHeader,
  isSavedSeries,
  type SavedHeader,
  type SavedSeries,
} from "./format";

/** What is known of an intact file of saved models without keeping them, since all may not fit in memory. */
export interface SavedModels {
  /** Its first line. */
  header: SavedHeader;
  /** Those of its series. */
  ids: ReadonlySet<string>;
  /** Whether the rows are counted, not dated. */
  numbered: boolean;
  /** The models of totals and of what was borrowed. */
  fits?: Readonly<Record<string, SavedModel>>;
  /** The one series of a file that a program wrote with `JSON.stringify(model)`. */
  lone?: SavedSeries;
}

/** An intact file of saved models. */
export interface SavedFile extends SavedModels {
  /** Reads its series, one at a time. */
  series(): Iterable<SavedSeries>;
}

/** Goes through all the lines once, so that damage is found before any work starts. `label` names the file in messages. */
export function readSavedFile(label: string, lines: () => Iterable<string>): SavedFile {
  const scan = scanSavedModels(label, EVERY_MODEL.load);
  // Trimming also removes a byte order mark and carriage returns.
  for (const text of lines()) scan.add(text.trim());
  const models = scan.end();
  return {
    ...models,
    *series() {
      if (models.lone) return yield models.lone;
      for (const text of lines()) {
        const line = savedSeriesIn(text.trim());
        if (line) yield line;
      }
    },
  };
}

/** Checks a file of saved models, one trimmed line at a time. `label` names it in messages. */
export function scanSavedModels(
  label: string,
  load: ModelTable["load"],
): { add(text: string): void; end(): SavedModels } {
  const damaged = (fault: string) =>
    new PathcastError("DAMAGED_MODEL", `${label} is damaged: ${fault}. Restore it, or fit the models again.`);
  const ids = new Set<string>();
  const keys = new Set<string>();
  const fits = new Map<string, SavedModel>();
  const headless: string[] = [];
  let header: SavedHeader | undefined;
  let numbered = true;
  let count: unknown;
  let lineNumber = 0;
  return {
    add(text) {
      lineNumber++;
      if (text === "") return;
      const line = headless.length > 0 ? undefined : tryJson(text);
      if (!header) {
        if (!isRecord(line) || line.format !== FORMAT) return void headless.push(text);
        checkVersion(label, line.formatVersion);
        if (!isSavedHeader(line)) throw damaged("its first line is incomplete");
        const { labels, regressors, options, holidays, groups, pool, events } = line;
        header = {
          labels,
          regressors,
          options,
          holidays,
          groups,
          pool,
          events: events && checkEvents(events),
        };
      } else if (count !== undefined) {
        throw damaged(`line ${lineNumber} comes after its end`);
      } else if (isSavedSeries(line) && line.key.length === header.labels.id.length) {
        if (keys.has(JSON.stringify(line.key)))
          throw damaged(`line ${lineNumber} repeats the series ${JSON.stringify(line.id)}`);
        keys.add(JSON.stringify(line.key));
        ids.add(line.id);
        numbered &&= line.rowNumbers !== undefined || line.error !== undefined;
      } else if (isSavedFit(line)) {
        fits.set(line.fit, line.model);
      } else if (isRecord(line) && line.count !== undefined) {
        count = line.count;
      } else {
        throw damaged(`line ${lineNumber} is not a saved series`);
      }
    },
    end() {
      if (!header) return loneModel(label, headless.join(""), load);
      if (count === undefined) throw damaged("its end is missing");
      const found = keys.size + fits.size;
      if (count !== found) throw damaged(`it should hold ${JSON.stringify(count)} series, and has ${found}`);
      return { header, ids, numbered, fits: fits.size > 0 ? Object.fromEntries(fits) : undefined };
    },
  };
}

/** The series that a line holds, if it holds one. */
export function savedSeriesIn(text: string): SavedSeries | undefined {
  const line = tryJson(text);
  return isSavedSeries(line) ? line : undefined;
}

function checkVersion(label: string, version: unknown): void {
  if (typeof version === "number" && version <= FORMAT_VERSION) return;
  throw new PathcastError(
    "NEWER_FORMAT",
    `${label} has formatVersion ${JSON.stringify(version)}, but this release reads up to ${FORMAT_VERSION}. Upgrade Pathcast to open it.`,
  );
}

function loneModel(label: string, text: string, load: ModelTable["load"]): SavedModels {
  const model = tryJson(text);
  if (!isRecord(model) || typeof model.kind !== "string") {
    throw new PathcastError(
      "DAMAGED_MODEL",
      `${label} holds no saved models. \`loadModels\` takes what \`saveModels\` gave, or a model's JSON.`,
    );
  }
  const { calendar, regressors = {} } = load(model).series;
  return {
    header: {
      labels: { id: [], time: calendar ? "time" : "step" },
      regressors: Object.keys(regressors),
      options: {},
    },
    ids: new Set([""]),
    numbered: !calendar,
    lone: { id: "", key: [], future: { rows: 0 }, model: model as SavedModel },
  };
}

function tryJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
