// The events' part in the work on one piece: before the fit, and after its paths are drawn.
import type { FittedModel, RegularSeries } from "@pathcast/core";
import { prepareWorkingSeries } from "@pathcast/core/kit";
import { entryTimes } from "@pathcast/io/rows";
import type { Drawn } from "../tasks/forecast";
import { type BatchItem, seriesOf } from "../tasks/item";
import { isDefault } from "../tasks/model";
import type { CheckedEvent } from "./event";
import { withEventParts } from "./future";
import { describeLearnt, learnEvents, withoutEvents } from "./past";
import { occasionsOf } from "./spans";

/** An item's rows as its model should see them. */
export function seriesToFit(item: BatchItem): RegularSeries {
  return withoutEvents(prepareWorkingSeries(seriesOf(item)).series, item);
}

/** An item's events, as far as they lie within a series. */
export function pastEvents(series: RegularSeries, item: BatchItem): CheckedEvent[] {
  const rows = series.values.length;
  const [last] = entryTimes({ series, rowNumbers: item.rowNumbers }, rows - 1, rows);
  return occasionsOf(series, item).flatMap(({ event, from, to }) =>
    from >= rows ? [] : { ...event, to: to > rows ? last : event.to },
  );
}

/** Puts the rows that happened back into the history, and learns what the events did to them. */
export function withPastEvents(drawn: Drawn, model: FittedModel, item: BatchItem): Drawn {
  const rows = model.series.values.length;
  const occasions = occasionsOf(model.series, item).filter(({ from }) => from < rows);
  if (occasions.length === 0 || item.saved !== undefined) return drawn;
  const { values } = prepareWorkingSeries(seriesOf(item)).series;
  const { learnt, histories } = learnEvents(values, ordinaryValues(model), model, occasions);
  const { facts, history } = drawn;
  const wasLearnt = (name: string) =>
    item.events?.some((event) => event.name === name && event.effect === undefined);
  const found = learnt.filter(({ name }) => wasLearnt(name)).map(describeLearnt);
  return {
    ...drawn,
    facts: { ...facts, effects: [...found, ...(facts.effects ?? [])] },
    history: { ...history, values },
    learnt,
    parts: withEventParts(drawn, histories, "history"),
  };
}

/** What each row would have been without an event. The default model judges that from the rows on both sides. */
function ordinaryValues(model: FittedModel): Float64Array {
  if (!isDefault(model)) return model.fitted;
  const parts = model.explain().parts.filter(({ kind }) => kind !== "shocks");
  return model.series.values.map((_, row) => parts.reduce((sum, { history }) => sum + history[row], 0));
}
