// A call of `forecast` that has been checked and read, and that can be asked for its paths.
import { type FittedModel, PathcastError } from "@pathcast/core";
import { checkBoolean, checkFunction, checkOptions } from "@pathcast/core/kit";
import { quantileColumns } from "./answers/records";
import { checkEventsSuit } from "./events/match";
import { FORECAST_OPTIONS, type ForecastOptions, forecastTaskOf } from "./options";
import { follow, type PlanListener } from "./plan/follow";
import { type ItemResult, type Paths, planPaths, type Worked } from "./plan/plan";
import type { EntryItem } from "./read/entries";
import { type ForecastInput, lasting, sourceOf } from "./read/objects";
import type { Source } from "./read/source";
import { toFailure } from "./tasks/failure";
import { drawSeries, type ForecastTask, fitSeries, prepareForecast } from "./tasks/forecast";
import type { BatchItem } from "./tasks/item";

/** Gives a piece's model. One that was fitted on another thread is opened only when it is first needed. */
export type KeptModel = () => FittedModel;

/** A series' paths, and its own model if it has one. */
export type DrawOutcome = ItemResult<Paths<KeptModel>>;

export interface Run {
  input: ForecastInput;
  options: ForecastOptions;
  source: Source;
  items: readonly EntryItem[];
  task: ForecastTask;
  /** By each piece's `context`, so that another question needs no new fit. */
  models: Map<unknown, KeptModel>;
  /** The items under a what-if, as far as a task reaches. */
  changedItems?(task: ForecastTask): readonly EntryItem[];
}

/** `caller` names the function in a refusal. */
export function openRun(caller: string, given: ForecastInput, options: ForecastOptions): Run {
  const { onProgress, verbose = false } = checkOptions(caller, options, FORECAST_OPTIONS);
  if (onProgress !== undefined) checkFunction("onProgress", onProgress);
  checkBoolean("verbose", verbose);
  const asked = forecastTaskOf(options);
  prepareForecast(asked).checkOptions();
  quantileColumns(options.level, options.quantiles);
  const input = lasting(given);
  const source = sourceOf(input, options);
  const { holidays, options: modelOptions } = source.header;
  // The command saves a calendar's code, which only a batch can look up.
  const isCode = typeof holidays === "string" && holidays !== "none";
  const task = { ...asked, ...source.task, options: modelOptions, holidays: isCode ? undefined : holidays };
  const items = [...source.items()];
  const notes = [...source.notes, ...checkEventsSuit(items, source.events, task)];
  return { input, options, source: { ...source, notes }, items, task, models: new Map() };
}

/** The paths of a run's series for `task`, drawn on the calling thread. */
export function drawHere(run: Run, task: ForecastTask, listener?: PlanListener): DrawOutcome[] {
  const items = run.changedItems?.(task) ?? run.items;
  return [...follow(planPaths<KeptModel>(task, items), (...piece) => workHere(run, ...piece), listener)];
}

/** Does one piece on the calling thread, with the model that the run already has for it, if any. */
export function workHere({ models }: Run, piece: BatchItem, task: ForecastTask): Worked<KeptModel> {
  if (piece.error) return { error: piece.error };
  try {
    const model = models.get(piece.context)?.() ?? fitSeries(piece, task);
    const kept = () => model;
    models.set(piece.context, kept);
    return { drawn: drawSeries(model, piece, task), extra: kept };
  } catch (thrown) {
    return { error: toFailure(thrown) };
  }
}

/** Throws one series' failure as the whole call's. */
export function refuse({ item, error }: ItemResult<unknown>): never {
  const subject = item.id === "" ? "" : `${JSON.stringify(item.id)}: `;
  throw new PathcastError(error?.code ?? "FIT_FAILED", subject + error?.message);
}
