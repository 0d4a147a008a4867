// The last step of a call of `forecast`: an object that reads any answer off the run's paths.
import { fitNaive } from "@pathcast/auto";
import type { FittedModel } from "@pathcast/core";
import { checkOptions } from "@pathcast/core/kit";
import type { DatasetEntry } from "@pathcast/io/rows";
import { anomaliesIn, type Histories } from "../groups/findings";
import { entryOf } from "../groups/members";
import { isTogether } from "../groups/settings";
import { Narrator } from "../notes/narrator";
import { type ForecastOptions, pick } from "../options";
import type { EntryItem } from "../read/entries";
import type { AnomalyRow, ForecastResult, ForecastRow, RowsOptions, SeriesResult } from "../result";
import { type DrawOutcome, drawHere, type KeptModel, type Run, refuse } from "../run";
import { savedRun } from "../saved/run";
import { type Drawn, toSeriesForecast } from "../tasks/forecast";
import { asDefault } from "../tasks/model";
import { checkHere } from "../trust/check-here";
import { whatIfOf } from "../what-if/result";
import { answer } from "./answer";
import { incidentRows, incidentsIn, withIds } from "./incidents";
import { checkQuestion, QUESTION_FIELDS, type Question } from "./question";
import { keyReader, quantileColumns, toRecords } from "./records";
import { anomalySheet, answerSheet } from "./sheet";

/** A series that has paths. */
interface Answerable {
  entry: DatasetEntry;
  drawn: Drawn;
  own?: KeptModel;
}

/** `notices` are what the plan and its workers had to say. If every series failed, it throws. */
export function resultOf(
  run: Run,
  outcomes: readonly DrawOutcome[],
  notices: readonly string[],
): ForecastResult {
  const { task, source, options } = run;
  const { labels } = source.header;
  const answerable = ({ item, value }: DrawOutcome): Answerable[] =>
    value ? [{ entry: entryOf(item as EntryItem, labels.id), drawn: value.drawn, own: value.extra }] : [];
  const series = outcomes.flatMap(answerable);
  const failures = outcomes.flatMap(({ item, error }) => (error ? { id: item.id, ...error } : []));
  if (series.length === 0)
    refuse(outcomes.find(({ error }) => error?.code !== "MEMBER_FAILED") ?? outcomes[0]);

  // Another question may need paths that reach further, or the parts of their mean.
  const draws = new Map([[drawKey(task), series]]);
  function drawnFor({ totals, explain }: Question): Answerable[] {
    const key = drawKey({ totals, explain });
    const again = () =>
      drawHere(run, { ...task, totals, explain })
        .filter((_, index) => !outcomes[index].error)
        .flatMap((outcome) => (outcome.error ? refuse(outcome) : answerable(outcome)));
    const drawn = draws.get(key) ?? again();
    draws.set(key, drawn);
    return drawn;
  }

  function complete(given: Question): Question {
    const question = { ...pick(task, QUESTION_FIELDS), ...given };
    checkQuestion(question);
    return question;
  }

  const readKey = keyReader(labels, run.input);
  function rows(view: RowsOptions = {}): ForecastRow[] {
    const { level, ...given } = checkOptions("rows", view, ["level", ...QUESTION_FIELDS]);
    const columns = level === undefined && given.quantiles === undefined ? options : view;
    const { quantiles, names } = quantileColumns(columns.level, columns.quantiles);
    const question = complete({ ...given, quantiles });
    const sheets = drawnFor(question).map(({ entry, drawn }) =>
      answerSheet(entry, drawn.facts.rows, answer(drawn, question), names),
    );
    return toRecords(sheets, labels, readKey) as ForecastRow[];
  }

  function seriesResult({ entry, drawn, own }: Answerable, index: number): SeriesResult {
    let model: SeriesResult["model"] | undefined;
    return {
      id: entry.id,
      keys: Object.fromEntries(readKey(entry.key).map((cell, column) => [labels.id[column], cell])),
      get model() {
        model ??= own?.() ?? fitNaive({ ...drawn.history, regressors: undefined });
        return model;
      },
      forecast: drawn.forecast,
      answer(given = {}) {
        const question = complete(checkOptions("answer", given, QUESTION_FIELDS));
        return answer(drawnFor(question)[index].drawn, question);
      },
    };
  }

  const notes = [
    ...source.notes,
    ...calendarWarnings(options),
    ...notices,
    ...notesOf(run, series, outcomes.length),
  ];
  const results = series.map(seriesResult);
  return {
    series: results,
    notes,
    failures,
    rows,
    anomalies(given) {
      const find = (model: FittedModel) => asDefault(model, "anomalies").anomalies(given);
      const restate = isTogether(task) ? anomaliesIn : undefined;
      const sheets = series.map((one) => anomalySheet(one.entry, findingsOf(one, find, restate)));
      return toRecords(sheets, labels, readKey) as AnomalyRow[];
    },
    incidents(given) {
      const find = (model: FittedModel) => asDefault(model, "incidents").incidents(given);
      const restate = isTogether(task) ? incidentsIn : undefined;
      return series.flatMap((one) =>
        withIds(incidentRows(one.entry, findingsOf(one, find, restate)), labels, readKey(one.entry.key)),
      );
    },
    check: (given) => checkHere(run, results, readKey, given),
    whatIf: (changes) => whatIfOf(run, changes, { notes, readKey }),
    saveModels: () => savedRun(run, outcomes),
    toJSON: () => ({ rows: rows(), notes, failures }),
  };
}

/** What a list from `loadHolidays` says that it lacks. */
function calendarWarnings({ holidays }: ForecastOptions): readonly string[] {
  return (holidays as { warnings?: readonly string[] } | undefined)?.warnings ?? [];
}

function drawKey({ totals, explain }: Question): string {
  return `${totals ?? "all"} ${Boolean(explain)}`;
}

/** What a series' own model finds. With `restate`, on the rows and at the values that happened. */
function findingsOf<Item>(
  { drawn: { history, gap = 0 }, own }: Answerable,
  find: (model: FittedModel) => Item[],
  restate?: (items: Item[], histories: Histories) => Item[],
): Item[] {
  if (!own) return [];
  const values = history.values.subarray(0, history.values.length - gap);
  return restate?.(find(own()), { history: { values }, fitted: own().series }) ?? find(own());
}

/** What the command would say of these series, but for their failures. */
function notesOf({ task, options }: Run, series: readonly Answerable[], total: number): string[] {
  const notes: string[] = [];
  const note = (text: string) => void notes.push(text);
  const narrator = new Narrator(
    { level: options.verbose ? "verbose" : "normal", note, warning: note, error: note },
    total,
  );
  for (const { entry, drawn } of series) {
    narrator.entry(entry);
    narrator.forecast(entry, toSeriesForecast(drawn, { ...task, quantiles: [] }), task);
  }
  narrator.finish(true);
  return notes;
}
