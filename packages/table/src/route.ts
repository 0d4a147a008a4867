import { type FittedModel, PathcastError } from "@pathcast/core";
import { checkBoolean, checkFunction, checkOptions } from "@pathcast/core/kit";
import type { Dataset } from "@pathcast/io/rows";
import { answer } from "./answers/answer";
import { checkQuestion, QUESTION_FIELDS, type Question, type TotalsPeriod } from "./answers/question";
import { keyReader, quantileColumns, toRecords } from "./answers/records";
import { anomalySheet, answerSheet } from "./answers/sheet";
import { type DrawnSeries, type DrawOutcome, drawAll } from "./draw-all";
import { type EntryItem, withFuture } from "./entries";
import type { TogetherDrawer } from "./groups/draw-together";
import { isTogether, refuseSaved } from "./groups/settings";
import { notesOf } from "./notes/notes";
import { FORECAST_OPTIONS, type ForecastOptions, forecastTaskOf, pick } from "./options";
import type { AnomalyRow, ForecastResult, ForecastRow, RowsOptions } from "./result";
import { savedSeriesOf, savedText } from "./saved/format";
import { readSource } from "./source";
import { type ForecastTask, fitSeries, prepareForecast } from "./tasks/forecast";
import type { ModelTable } from "./tasks/model";

/** The heavy parts of `forecast`, which a browser's bundle has less of. */
export interface Repertoire {
  models: ModelTable;
  /** What draws grouped or pooled series. */
  openTogether(...given: ConstructorParameters<typeof TogetherDrawer>): TogetherDrawer;
}

/** `forecast`, with this repertoire. */
export function forecastWith(
  { models, openTogether }: Repertoire,
  input: readonly object[] | Dataset,
  options: ForecastOptions,
): ForecastResult {
  const { onProgress, verbose = false } = checkOptions("forecast", options, FORECAST_OPTIONS);
  if (onProgress !== undefined) checkFunction("onProgress", onProgress);
  checkBoolean("verbose", verbose);
  const asked = forecastTaskOf(options);
  prepareForecast(asked, models).checkOptions();
  const { header, items, notes, lines } = readSource(input, options, models.load);
  // The command saves a calendar's code, which only a batch can look up.
  const holidays =
    typeof header.holidays === "string" && header.holidays !== "none" ? undefined : header.holidays;
  const task: ForecastTask = { ...asked, options: header.options, holidays };
  for (const item of items) withFuture(item, task.horizon);

  const fitted = new Map<EntryItem, FittedModel>();
  function fit(item: EntryItem): FittedModel {
    const model = fitted.get(item) ?? fitSeries(item, task, models);
    fitted.set(item, model);
    return model;
  }
  const together = isTogether(task)
    ? openTogether(items, header.labels.id, (item) => fitSeries(item, task, models))
    : undefined;
  const draw = (asked: ForecastTask, report?: typeof onProgress) =>
    together?.draw(asked, report) ?? drawAll(items, asked, fit, report);
  const outcomes = draw(task, onProgress);
  const series = outcomes.filter((outcome) => !outcome.error);
  const failures = outcomes.flatMap(({ item, error }) => (error ? { id: item.id, ...error } : []));
  if (series.length === 0)
    refuse(outcomes.find(({ error }) => error?.code !== "MEMBER_FAILED") ?? outcomes[0]);

  // Another question may need paths that reach further, or the parts of their mean.
  const draws = new Map([[drawKey(task), series]]);
  function drawnFor({ totals, explain }: Question): DrawnSeries[] {
    const key = drawKey({ totals, explain });
    const again = () => draw({ ...task, totals, explain }).filter((_, index) => !outcomes[index].error);
    const drawn = draws.get(key) ?? again().map((outcome) => (outcome.error ? refuse(outcome) : outcome));
    draws.set(key, drawn);
    return drawn;
  }

  function complete(given: Question): Question {
    const question = { ...pick(task, QUESTION_FIELDS), ...given };
    checkQuestion(question);
    return question;
  }

  const readKey = keyReader(header.labels, input);
  function rows(view: RowsOptions = {}): ForecastRow[] {
    const { level, ...given } = checkOptions("rows", view, ["level", ...QUESTION_FIELDS]);
    const { quantiles, names } = quantileColumns(
      level,
      given.quantiles ?? (level === undefined ? task.quantiles : undefined),
    );
    const question = complete({ ...given, quantiles });
    const sheets = drawnFor(question).map(({ entry, drawn }) =>
      answerSheet(entry, drawn.facts.rows, answer(drawn, question), names),
    );
    return toRecords(sheets, header.labels, readKey) as ForecastRow[];
  }

  const allNotes = [...notes, ...(together?.notes ?? []), ...notesOf(outcomes, task, verbose)];
  return {
    series: series.map(({ entry, model, drawn }, index) => ({
      id: entry.id,
      keys: Object.fromEntries(readKey(entry.key).map((cell, column) => [header.labels.id[column], cell])),
      model,
      forecast: drawn.forecast,
      answer(given = {}) {
        const question = complete(checkOptions("answer", given, QUESTION_FIELDS));
        return answer(drawnFor(question)[index].drawn, question);
      },
    })),
    notes: allNotes,
    failures,
    rows,
    anomalies() {
      const sheets = series.map(({ entry, anomalies }) => anomalySheet(entry, anomalies()));
      return toRecords(sheets, header.labels, readKey) as AnomalyRow[];
    },
    saveModels() {
      refuseSaved(task, "saveModels");
      // A series that failed keeps its earlier model.
      const saved = outcomes.flatMap((outcome) =>
        outcome.error
          ? (lines?.get(outcome.item) ?? [])
          : savedSeriesOf(outcome.entry, outcome.model.toJSON()),
      );
      return savedText(header, saved);
    },
    toJSON: () => ({ rows: rows(), notes: allNotes, failures }),
  };
}

function drawKey({ totals, explain }: { totals?: TotalsPeriod; explain?: boolean }): string {
  return `${totals ?? "all"} ${Boolean(explain)}`;
}

function refuse({ item, error }: DrawOutcome): never {
  const subject = item.id === "" ? "" : `${JSON.stringify(item.id)}: `;
  throw new PathcastError(error?.code ?? "FIT_FAILED", subject + error?.message);
}
