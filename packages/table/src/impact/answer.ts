// What an impact reads off its pieces' paths: rows, and sentences.
import { formatChange } from "@pathcast/auto/kit";
import { createRandom, Forecast, seriesSeed } from "@pathcast/core";
import { addMultiple, counted, describeValue, sliceSeries } from "@pathcast/core/kit";
import { type DatasetEntry, entryTimes } from "@pathcast/io/rows";
import { type Change, changeColumns, summarizeChange } from "../answers/change";
import { spansAhead } from "../answers/periods";
import { quantileColumns } from "../answers/records";
import type { Sheet } from "../answers/sheet";
import type { Narrator } from "../notes/narrator";
import type { SeriesForecast } from "../tasks/forecast";
import type { ImpactItem, ImpactSettings, Study } from "./plan";
import type { ImpactView } from "./types";

/** What would have happened to a series. */
export interface Counterfactual extends Pick<Study, "start" | "end"> {
  entry: DatasetEntry;
  /** A step for each of the rows [start, end). */
  expected: Forecast;
  /** Sentences on the result, the controls and the placebo. */
  findings: string[];
}

/** Up to this many series each get their findings told, and this many controls are named. */
const MOST_TOLD = 10;
const MOST_NAMED = 3;

/** Takes the pieces' results in order, and tells the narrator what they show. */
export class ImpactReader {
  #placebo: Counterfactual | undefined;
  readonly #placebos = { count: 0, passed: 0 };

  constructor(
    private readonly narrator: Narrator,
    private readonly options: ImpactSettings,
    private readonly total: number,
  ) {}

  /** Undefined for a placebo, which only adds a sentence to the next series. */
  accept(context: ImpactItem["context"], value: SeriesForecast): Counterfactual | undefined {
    if (!context?.study || !value.paths) return undefined;
    const { study, ...entry } = context;
    const { start, end, control, min, max, isPlacebo } = study;
    control.putBack(value.paths, createRandom(seriesSeed(this.options.seed, `controls of ${entry.id}`)));
    const paths = value.paths.map((sample) => Math.max(min, Math.min(max, sample)));
    const expected = new Forecast({ paths, horizon: end - start, times: value.times });
    const counterfactual = { entry, start, end, expected, findings: [] };
    const placebo = this.#placebo?.entry.id === entry.id ? this.#placebo : undefined;
    this.#placebo = isPlacebo ? counterfactual : undefined;
    if (isPlacebo) return undefined;

    const findings = [this.#verdict(counterfactual), ...this.#controls(control.used), this.#check(placebo)];
    this.narrator.model(entry.id, value);
    for (const finding of findings) {
      if (this.total <= MOST_TOLD) this.narrator.log.note(entry.id, finding);
      else this.narrator.log.detail(entry.id, finding);
    }
    return { ...counterfactual, findings };
  }

  /** Sums up the placebos, where there are too many series to tell of each. */
  finish(): void {
    const { count, passed } = this.#placebos;
    if (this.total <= MOST_TOLD || count === 0) return;
    this.narrator.log.note(
      "",
      `On a stretch before \`from\`, when nothing was done, the same method's ${this.#range} held 0 for ${passed} of ${counted(count, "series")}.`,
    );
  }

  get #range(): string {
    return `${Number((100 * (this.options.level ?? 0.8)).toPrecision(12))}% range`;
  }

  #total(counterfactual: Counterfactual) {
    const { entry, start, end } = counterfactual;
    const { columns } = impactSheet(counterfactual, { totals: "all", level: this.options.level });
    const [, expected, change, lower, upper] = columns.map(({ values }) => values[0]);
    const [first, last] = [start, end - 1].map((row) => entryTimes(entry, row, row + 1)[0]);
    const amount = (size: number) => formatChange(size, false);
    const share = expected > 0 ? `, or ${formatChange(change / expected, true)}` : "";
    return {
      when: `${first} to ${last}`,
      figures: `${amount(change)}${share} (${this.#range}: ${amount(lower)} to ${amount(upper)})`,
      holdsZero: lower <= 0 && upper >= 0,
    };
  }

  #verdict(counterfactual: Counterfactual): string {
    const { when, figures, holdsZero } = this.#total(counterfactual);
    return `From ${when} the change is ${figures}${holdsZero ? ", which may be chance" : ""}.`;
  }

  #controls(used: readonly string[]): string[] {
    if (!this.options.controls?.length) return [];
    if (used.length === 0)
      return ["No control that has values then follows it closely enough, so its own past alone is used."];
    const named = used.slice(0, MOST_NAMED).map(describeValue).join(", ");
    return [
      `It follows ${used.length > MOST_NAMED ? `${used.length} controls, above all ${named}` : `the ${used.length > 1 ? "controls" : "control"} ${named}`}.`,
    ];
  }

  #check(placebo: Counterfactual | undefined): string {
    if (!placebo) return "Its history is too short to try the method on an earlier stretch.";
    const { when, figures, holdsZero } = this.#total(placebo);
    this.#placebos.count++;
    this.#placebos.passed += Number(holdsZero);
    const verdict = holdsZero
      ? "that holds 0, as it should"
      : "that misses 0, so doubt a change of that size";
    return `On the stretch before, ${when}, when nothing was done, the same method finds ${figures}: ${verdict}.`;
  }
}

/** The rows of one series. Rows without a value are left out, of the totals too. */
export function impactSheet(counterfactual: Counterfactual, { totals, level }: ImpactView): Sheet {
  const { entry, start, end } = counterfactual;
  const times = entryTimes(entry, start, end);
  const periods =
    totals === undefined || totals === "all"
      ? (totals ? times.slice(0, 1) : times).map((time, step) => ({
          start: time,
          from: start + step,
          to: totals ? end : start + step + 1,
        }))
      : spansAhead(sliceSeries(entry.series, 0, start), end - start, totals);
  const seen = periods.filter(({ from, to }) => rowsWithValues(counterfactual, from, to).length > 0);
  const { values, differences } = differencesOver(counterfactual, seen);
  const change = summarizeChange(differences, quantileColumns(level, undefined).quantiles);
  return {
    key: entry.key,
    times: seen.map((period) => period.start),
    columns: [
      { name: "value", values },
      { name: "expected", values: values.map((value, row) => value - change.mean[row]) },
      ...changeColumns(change),
    ],
  };
}

/** The running total of the change over the rows [start, end). A row without a value changes nothing. */
export function runningChange(counterfactual: Counterfactual, { level }: ImpactView): Change {
  const { start, end } = counterfactual;
  const steps = Array.from({ length: end - start }, (_, step) => ({
    from: start + step,
    to: start + step + 1,
  }));
  const { differences } = differencesOver(counterfactual, steps);
  return summarizeChange(differences.cumulative(), quantileColumns(level, undefined).quantiles);
}

function rowsWithValues({ entry, start, end }: Counterfactual, from: number, to: number): number[] {
  const first = Math.max(start, from);
  return Array.from({ length: Math.min(end, to) - first }, (_, index) => first + index).filter(
    (row) => !Number.isNaN(entry.series.values[row]),
  );
}

/** Each period's value, and that less each path's. */
function differencesOver(counterfactual: Counterfactual, periods: readonly { from: number; to: number }[]) {
  const { entry, start, expected } = counterfactual;
  const { samples } = expected;
  const values = new Float64Array(periods.length);
  const paths = new Float64Array(periods.length * samples);
  for (const [index, { from, to }] of periods.entries()) {
    const rows = rowsWithValues(counterfactual, from, to);
    values[index] = rows.reduce((sum, row) => sum + entry.series.values[row], 0);
    const own = paths.subarray(index * samples, (index + 1) * samples).fill(values[index]);
    for (const row of rows) addMultiple(own, expected.step(row - start), -1);
  }
  return { values, differences: new Forecast({ paths, horizon: periods.length }) };
}
