// `forecast` with its work done on other threads: what is posted to them, and what they post back.
import { loadModel } from "@pathcast/auto";
import { type FittedModel, Forecast, type ForecastParts } from "@pathcast/core";
import { resultOf } from "./answers/result";
import type { ForecastOptions } from "./options";
import { followWith } from "./plan/follow";
import { planPaths, type Worked } from "./plan/plan";
import type { ForecastInput } from "./read/objects";
import type { ForecastResult } from "./result";
import { type DrawOutcome, type KeptModel, openRun, type Run, workHere } from "./run";
import { type SeriesFailure, toFailure } from "./tasks/failure";
import { type Drawn, drawSeries, type ForecastTask, fitSeries } from "./tasks/forecast";
import type { BatchItem } from "./tasks/item";

/** One series to fit and draw, as plain data. */
export interface Piece {
  /** The series. */
  item: BatchItem;
  /** What to do with it. */
  task: ForecastTask;
}

/** A piece's paths or its failure, as plain data. */
export type PieceReply =
  { drawn: Omit<Drawn, "forecast">; paths: ForecastParts; error?: undefined } | { error: SeriesFailure };

/** Where the work of `forecastOn` is done. */
export interface Threads {
  /** Gives `doPiece` of each piece, in order, or undefined for one that the calling thread must do itself. */
  work(pieces: readonly Piece[]): AsyncIterable<PieceReply | undefined>;
  /** Lets other code run on the calling thread. It throws to stop the run. */
  pause(): Promise<void>;
  /** Sentences for the result's `notes`, read once the work is done. */
  notes: readonly string[];
}

/** The work on one piece, wherever it is done. */
export function doPiece({ item, task }: Piece): PieceReply {
  if (item.error) return { error: item.error };
  try {
    const { forecast, ...drawn } = drawSeries(fitSeries(item, task), item, task);
    return { drawn, paths: { paths: forecast.paths, horizon: forecast.horizon, times: forecast.times } };
  } catch (thrown) {
    return { error: toFailure(thrown) };
  }
}

/** A piece's reply as a plan takes it. */
export function workedOf(reply: PieceReply): Worked<undefined> {
  if (reply.error) return reply;
  return { drawn: { ...reply.drawn, forecast: new Forecast(reply.paths) }, extra: undefined };
}

/** `forecast`, with the fits and their paths left to `threads`. `caller` names the function in a refusal. */
export async function forecastOn(
  threads: Threads,
  caller: string,
  input: ForecastInput,
  options: ForecastOptions,
): Promise<ForecastResult> {
  const run = openRun(caller, input, options);
  await threads.pause();
  const notices: string[] = [];
  const outcomes: DrawOutcome[] = [];
  const results = followWith(planPaths<KeptModel>(run.task, run.items), {
    work: (pieces, task) => workOn(threads, run, pieces, task),
    pause: threads.pause,
    onProgress: options.onProgress,
    onNotice: (note) => notices.push(note),
  });
  for await (const outcome of results) outcomes.push(outcome);
  await threads.pause();
  return resultOf(run, outcomes, [...notices, ...threads.notes]);
}

async function* workOn(threads: Threads, run: Run, pieces: readonly BatchItem[], task: ForecastTask) {
  const posted = pieces.map(({ context: _, ...item }) => ({ item, task: { ...task, save: true } }));
  let next = 0;
  for await (const reply of threads.work(posted)) {
    const piece = pieces[next++];
    if (!reply) await threads.pause();
    yield reply ? keeping(run, piece, workedOf(reply)) : workHere(run, piece, task);
  }
}

/** Gives the run the model that came with a piece's paths. */
function keeping({ models }: Run, piece: BatchItem, worked: Worked<undefined>): Worked<KeptModel> {
  if (worked.error) return worked;
  const { saved, ...facts } = worked.drawn.facts;
  let model: FittedModel | undefined;
  const kept = () => (model ??= loadModel(saved));
  models.set(piece.context, kept);
  return { drawn: { ...worked.drawn, facts }, extra: kept };
}
