// A check of a forecast: its replays, and what they showed in figures and in words.
import { counted } from "@pathcast/core/kit";
import type { ItemResult } from "../plan/plan";
import type { SeriesForecast } from "../tasks/forecast";
import type { Subject } from "./ledger";
import { columnsOf, Ledger } from "./ledger";
import { type Checked, intervalOf, type Replay, replaysOf, type ScoredFold } from "./replays";
import type { Grouping, PastForecast, ScoreRow } from "./types";
import { describeFigures, listSeries, rowName } from "./words";

const DEFAULT_FOLDS = 6;

/** Run each of `replays` anywhere, and hand it each series' result. The rest then tells how the forecast did. */
export class Check {
  /** The share that the intervals should hold. */
  readonly level: number;
  /** The forecasts to make, oldest first. */
  readonly replays: (Omit<Replay, "judge"> & { take(result: ItemResult<SeriesForecast>): void })[];
  readonly #checked: Checked;
  readonly #asked: number | undefined;
  readonly #steps: Ledger;
  /** That of the rows that were asked for: the totals if any, and else the steps. */
  readonly #ledger: Ledger;
  readonly #series: Map<string, { count: number; kept?: (Subject & ScoredFold)[]; failure?: string }>;
  readonly #horizons = new Set<number>();
  readonly #units = new Set<string>();

  /** Only sums are held of a series, unless `keeps` asks for its folds. */
  constructor(checked: Checked, folds: number | undefined, keeps: (id: string) => boolean) {
    const { columns, task } = checked;
    const [lower, upper] = intervalOf(checked);
    this.level = Number((upper - lower).toFixed(12));
    this.#checked = checked;
    this.#asked = folds;
    this.#steps = new Ledger(columns, columns, this.level);
    this.#ledger = task.totals ? new Ledger(columns, columns, this.level) : this.#steps;
    this.#series = new Map(checked.series.map((id) => [id, { count: 0, kept: keeps(id) ? [] : undefined }]));
    this.replays = Array.from(replaysOf(checked, folds ?? DEFAULT_FOLDS), ({ judge, ...replay }) => ({
      ...replay,
      take: (result) => this.#add(judge(result)),
    }));
  }

  /** A row for each series. Given a `grouping`, they are made of the folds that were kept, with cells as `restore` gives them. */
  rows(grouping?: Grouping, restore?: Parameters<Ledger["rows"]>[0]): ScoreRow[] {
    if (!grouping) return this.#ledger.rows();
    const { columns } = this.#checked;
    const ledger = new Ledger(columns, columnsOf(grouping, columns, columns), this.level);
    for (const { kept = [] } of this.#series.values())
      for (const fold of kept) ledger.add(fold, fold.totals ?? fold.steps);
    return ledger.rows(restore);
  }

  /** One series' past forecasts if they were kept, and how their steps did. */
  of(id: string): { folds: PastForecast[]; figures?: ScoreRow; summary: string } {
    const folds = this.#series
      .get(id)
      ?.kept?.map(({ row, steps: { median, lower, upper } }) => ({ row, median, lower, upper }));
    return { folds: folds ?? [], figures: this.#steps.figures(id), summary: this.#describe(id).join(" ") };
  }

  /** How all the series did, which stand out, and which could not be checked. */
  notes(): string[] {
    const notes = [...this.#describe(), ...this.#ledger.notes()];
    const series = Array.from(this.#series, ([id, own]) => ({ id, ...own }));
    const unchecked = series.filter(({ count, failure }) => count === 0 && !failure);
    const fewer = series.filter(({ count, failure }) => count > 0 && count < (this.#asked ?? 0) && !failure);
    const failed = series.filter(({ failure }) => failure);
    if (unchecked.length > 0) {
      notes.push(
        `The history is too short to check${listSeries(unchecked)}. That takes two horizons of rows.`,
      );
    }
    if (fewer.length > 0) {
      notes.push(
        `The history is too short for ${this.#asked} folds${listSeries(fewer, ({ count }) => `only ${count}`)}.`,
      );
    }
    if (failed.length > 0)
      notes.push(`Some replays failed, and are left out${listSeries(failed)}. ${failed[0].failure}`);
    if (this.#steps.figures() && !this.#ledger.figures())
      notes.push("No total could be judged, since none has all of its values.");
    return notes;
  }

  #add(fold: ReturnType<Replay["judge"]>): void {
    const own = this.#series.get(fold.id);
    if (!own) return;
    if (fold.error !== undefined) {
      own.failure = fold.error;
      return;
    }
    own.count++;
    own.kept?.push(fold);
    this.#steps.add(fold, fold.steps);
    if (fold.totals) this.#ledger.add(fold, fold.totals);
    this.#horizons.add(fold.steps.value.length);
    this.#units.add(rowName(fold.calendar));
  }

  /** A sentence for the steps and one for any totals, of one series or of all. */
  #describe(id?: string): string[] {
    const { totals } = this.#checked.task;
    const unit = this.#units.size === 1 ? [...this.#units][0] : "row";
    const series = id === undefined ? [...this.#series.values()] : [this.#series.get(id)];
    const counts = new Set(series.flatMap((one) => one?.count || []));
    const folds = Math.max(...counts);
    const size = this.#horizons.size === 1 ? counted([...this.#horizons][0], unit) : "one horizon";
    const span = `${counts.size > 1 ? "up to " : "the last "}${counted(folds, "window")} of ${size}`.replace(
      "last 1 ",
      "last ",
    );
    const [steps, sums] = [this.#steps.figures(id), totals && this.#ledger.figures(id)];
    const told = steps
      ? [`Replayed over ${span}, the forecast was ${describeFigures(steps, this.level, unit)}`]
      : [];
    if (!totals || !sums) return told;
    const [subject, rows] = totals === "all" ? ["Its totals", "window"] : [`Its totals by ${totals}`, totals];
    return [...told, `${subject} were ${describeFigures(sums, this.level, rows)}`];
  }
}
