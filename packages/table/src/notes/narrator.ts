import { describeCalendar } from "@pathcast/core";
import { formatCount } from "@pathcast/core/kit";
import type { DatasetEntry } from "@pathcast/io/rows";
import type { Question } from "../answers/question";
import { answerTimes } from "../answers/sheet";
import { PoolAdvice } from "../groups/advice";
import { isTogether, type TogetherSettings } from "../groups/settings";
import type { SeriesForecast } from "../tasks/forecast";
import type { ModelFacts } from "../tasks/model";
import { Choices, describeChoices } from "./choices";
import { Findings } from "./findings";
import { SeriesLog, type Voice } from "./series-log";

/** What was chosen for one series' model and forecast, by label. */
export function modelChoices({
  kind,
  description,
  period,
  horizon,
  mean,
}: ModelFacts & Partial<SeriesForecast>) {
  return {
    Model: description ? `${kind} (${description})` : kind,
    Period: period,
    Horizon: horizon ?? mean?.length,
  };
}

/** Puts a run over `total` series into words, for the command's stderr and for `notes` alike. */
export class Narrator {
  /** Warnings and failures. */
  readonly log: SeriesLog;
  /** What was chosen, counted over the series. */
  readonly choices = new Choices();
  private readonly findings: Findings;
  private readonly poolAdvice = new PoolAdvice();

  constructor(
    voice: Voice,
    private readonly total: number,
  ) {
    this.log = new SeriesLog(voice);
    this.findings = new Findings(this.log, total);
    if (total > 1) this.choices.add({ Series: formatCount(total) });
  }

  /** How a series that has a result was read. */
  entry({ id, series: { calendar }, warnings }: DatasetEntry): void {
    this.choices.add({ Rows: calendar && describeCalendar(calendar) });
    this.log.warn(id, warnings);
  }

  /** What its model chose and found. */
  model(id: string, facts: ModelFacts): void {
    const chosen = modelChoices(facts);
    this.choices.add(this.total === 1 ? chosen : { ...chosen, Model: facts.kind });
    if (this.total > 1) this.log.detail(id, describeChoices(chosen));
    this.log.warn(id, facts.warnings);
    this.findings.addEffects(id, facts);
  }

  /** That, and the answer to the question. */
  forecast(entry: DatasetEntry, value: SeriesForecast, question: Question & TogetherSettings): void {
    this.model(entry.id, value);
    const isFresh = value.rows === entry.series.values.length;
    if (isFresh && !isTogether(question)) this.poolAdvice.add(entry.series);
    this.findings.addCrossing(entry, value, answerTimes(entry, value.rows, value), question);
    const threshold = question.above ?? question.below ?? 0;
    if (
      entry.percent &&
      threshold > 1 &&
      !question.totals &&
      entry.series.values.every((share) => !(share > 1))
    ) {
      this.log.warn(entry.id, [
        `Its percentages are read as fractions, so ${threshold}% is a threshold of ${threshold / 100}.`,
      ]);
    }
  }

  /** Tells all that was held back. */
  finish(anySucceeded: boolean): void {
    if (anySucceeded) this.log.note("", describeChoices(this.choices.summary()));
    this.findings.finish();
    const advice = this.poolAdvice.note();
    if (advice) this.log.note("", advice);
    this.log.finish();
  }
}
