// `forecast --check`: the replays go wherever the forecast's own work went.
import { counted } from "@pathcast/core/kit";
import type { ForecastReportSeries } from "@pathcast/plot";
import { Check, type ForecastTask, type Source } from "@pathcast/table/kit";
import type { ForecastFlags } from "./flags/declared";
import type { Invocation } from "./invocation";
import type { SeriesRun } from "./series-run";
import { labelledFigures, scoresText } from "./tables/scores";

/** More series than this are listed only with `--verbose`. */
const MOST_LISTED = 50;

/** The forecast that was made. */
export interface Made {
  source: Source;
  task: ForecastTask;
  /** The series that have a forecast, in its order. */
  ids: readonly string[];
  /** Those that the report shows, which get their track record. */
  reported: readonly ForecastReportSeries[];
}

/** Replays the forecast, and gives a function that tells how it did. */
export async function checkForecast(
  { source, task, ids, reported }: Made,
  run: SeriesRun,
  flags: ForecastFlags,
  { messages }: Invocation,
) {
  const shown = new Set(reported.map(({ id }) => id));
  const check = new Check(
    { columns: source.header.labels.id, items: source.items, task, series: ids },
    flags.folds,
    (id) => shown.has(id),
  );
  const progress = await messages.startProgress();
  for (const [done, { task, items, take }] of check.replays.entries()) {
    progress.update(done, check.replays.length, "folds");
    await run.alongside(task, items, take);
  }
  progress.clear();

  for (const entry of reported) {
    const { folds, figures, summary } = check.of(entry.id);
    if (figures)
      entry.trackRecord = { folds, level: check.level, summary, figures: labelledFigures(figures) };
  }
  const notes = check.notes();
  run.notices.push(...notes);
  return () => {
    for (const note of notes) messages.note(note);
    const rows = ids.length > 1 ? check.rows() : [];
    const hidden =
      messages.level === "verbose" ? [] : rows.splice(MOST_LISTED, rows.length - MOST_LISTED - 1);
    if (rows.length > 0)
      for (const line of scoresText(rows, "table").trimEnd().split("\n")) messages.verbatim(line);
    if (hidden.length > 0) messages.note(`Add --verbose to list ${counted(hidden.length, "more series")}.`);
  };
}
