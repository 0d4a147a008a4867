import { checkBoolean, checkOptions, sliceSeries } from "@pathcast/core/kit";
import { checkQuestion } from "../answers/question";
import { keyReader, quantileColumns, toRecords } from "../answers/records";
import { Narrator } from "../notes/narrator";
import { pick, READING_OPTIONS } from "../options";
import { datasetOf, type ForecastInput, lasting } from "../read/objects";
import type { FailedSeries } from "../result";
import type { Only } from "../row-types";
import { refuse } from "../run";
import { toFailure } from "../tasks/failure";
import { prepareForecast } from "../tasks/forecast";
import { PATH_SETTINGS } from "../tasks/paths";
import { type Counterfactual, ImpactReader, impactSheet } from "./answer";
import { planImpact } from "./plan";
import type { ImpactOptions, ImpactResult, ImpactResultOf, ImpactRow, ImpactView } from "./types";

const VIEW_OPTIONS = ["totals", "level"] as const;
const OWN_OPTIONS = ["from", "to", "controls", "events", "holidays", "verbose"] as const;

/**
 * What a campaign, a launch or an outage brought (its causal impact): each series from `from` on, less what
 * its own past and the `controls` say would have happened.
 * @example
 * const rows = sales.map((value, row) => ({ date: times[row], value }));
 * impact(rows, { from: times[times.length - 6] }).rows({ totals: "all" });
 */
export function impact<Row extends object = object, Options extends ImpactOptions = ImpactOptions>(
  input: ForecastInput<Row>,
  options: Only<Options, ImpactOptions>,
): ImpactResultOf<Row, Options>;
export function impact(given: ForecastInput, options: ImpactOptions): ImpactResult {
  const reading = READING_OPTIONS.filter((name) => name !== "future");
  const modelling = ["model", "options", "period", "skipRules", ...PATH_SETTINGS] as const;
  const { verbose = false } = checkOptions("impact", options, [
    ...OWN_OPTIONS,
    ...VIEW_OPTIONS,
    ...modelling,
    ...reading,
  ]);
  const level = checkBoolean("verbose", verbose) ? "verbose" : "normal";
  checkView(options);
  const input = lasting(given);
  const { source, task, items } = planImpact(datasetOf(input, pick(options, reading)), options);
  const prepared = prepareForecast(task);
  prepared.checkOptions();

  const notes = [...source.notes];
  const note = (text: string) => void notes.push(text);
  const narrator = new Narrator({ level, note, warning: note, error: note }, source.total);
  const reader = new ImpactReader(narrator, options, source.total);
  const series: Counterfactual[] = [];
  const failures: FailedSeries[] = [];
  for (const item of items()) {
    try {
      if (item.error) failures.push({ id: item.id, ...item.error });
      const counterfactual = !item.error && reader.accept(item.context, prepared.perform(item));
      if (counterfactual) series.push(counterfactual);
    } catch (thrown) {
      if (!item.context?.study?.isPlacebo) failures.push({ id: item.id, ...toFailure(thrown) });
    }
  }
  for (const { entry } of series) narrator.entry(entry);
  if (series.length === 0) refuse({ item: failures[0], error: failures[0] });
  reader.finish();
  narrator.finish(true);

  const { labels } = source.header;
  const readKey = keyReader(labels, input);
  function rows(view: ImpactView = {}): ImpactRow[] {
    const asked = checkView({ ...pick(options, VIEW_OPTIONS), ...checkOptions("rows", view, VIEW_OPTIONS) });
    const sheets = series.map((one) => impactSheet(one, asked));
    return toRecords(sheets, labels, readKey) as ImpactRow[];
  }
  const results = series.map(({ entry, start, end, expected }) => ({
    id: entry.id,
    keys: Object.fromEntries(readKey(entry.key).map((cell, column) => [labels.id[column], cell])),
    history: sliceSeries(entry.series, 0, start),
    actual: entry.series.values.slice(start, end),
    expected,
  }));
  return { series: results, notes, failures, rows, toJSON: () => ({ rows: rows(), notes, failures }) };
}

function checkView(view: ImpactView): ImpactView {
  checkQuestion({ totals: view.totals });
  quantileColumns(view.level, undefined);
  return view;
}
