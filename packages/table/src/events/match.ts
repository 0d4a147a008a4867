// Which series each event holds for, and whether it suits them. This is checked once, when a run is read.
import { PathcastError } from "@pathcast/core";
import { counted, daysPerRow, describeValue, parseMoment } from "@pathcast/core/kit";
import { ALL } from "@pathcast/hierarchy/kit";
import { type DatasetEntry, entryTimes } from "@pathcast/io/rows";
import type { EntryItem } from "../read/entries";
import type { ForecastTask } from "../tasks/forecast";
import { acrossGap } from "../tasks/origin";
import { reachOf } from "../tasks/reach";
import { type CheckedEvent, describeEvent, isBefore } from "./event";
import { fitTotals, fixedTotalsOf, isUnmet, type Stretch } from "./fixed-totals";
import { occasionsOf } from "./spans";

/** An event this long after the forecast's end is taken for a mistyped date. */
const MOST_DAYS_AHEAD = 366;
/** Totals that only just agree are approached slowly, so they count as met within this share. */
const AGREEMENT = 1e-3;

/** Gives each item the events whose `where` it matches. */
export function* withEvents(
  items: Iterable<EntryItem>,
  events: readonly CheckedEvent[] = [],
  columns: readonly string[],
): Generator<EntryItem> {
  for (const event of events) {
    const unknown = Object.keys(event.where ?? {}).find((column) => !columns.includes(column));
    if (unknown === undefined) continue;
    const known =
      columns.length > 0 ? `They are ${columns.map(describeValue).join(", ")}.` : "The table has none.";
    throw refusal(event, `names ${describeValue(unknown)}, which is not an id column. ${known}`);
  }
  for (const item of items) {
    const key = item.context?.key ?? item.id.split(" / ");
    const own = events.filter(({ where = {} }) =>
      Object.entries(where).every(([column, cell]) =>
        [key[columns.indexOf(column)], ALL].includes(String(cell)),
      ),
    );
    yield own.length > 0 ? Object.assign(item, { events: own }) : item;
  }
}

/** The saved events and the given ones, each of which replaces any that has its name, start and `where`. */
export function joinEvents(saved: readonly CheckedEvent[] = [], given: readonly CheckedEvent[]) {
  const identity = ({ name, from, where }: CheckedEvent) => JSON.stringify([name, from, where]);
  const replaced = new Set(given.map(identity));
  const events = [...saved.filter((event) => !replaced.has(identity(event))), ...given];
  return events.length > 0 ? events : undefined;
}

/** How near an event comes to a series' rows. The nearest series decides. */
const PLACES = ["before", "far", "between", "after", "within"] as const;

/** Refuses the events that were given for a run if they cannot suit its series, and gives notes on those that have no rows. */
export function checkEventsSuit(
  items: Iterable<EntryItem>,
  events: readonly CheckedEvent[],
  task: ForecastTask,
): string[] {
  if (events.length === 0) return [];
  const found = new Map(events.map((event) => [event, { series: 0, place: -1, range: "" }]));
  const stretches: Stretch[] = [];
  for (const item of items) {
    const own = (item.events ?? []).filter((event) => found.has(event));
    const stretch = own.length > 0 && item.context ? stretchOf(item, item.context, task) : undefined;
    if (stretch?.occasions.some(({ event }) => event.total !== undefined)) stretches.push(stretch);
    for (const event of own) {
      const record = found.get(event);
      if (!record) continue;
      record.series++;
      const place = PLACES.indexOf(stretch?.placeOf(event) ?? "within");
      if (place > record.place) Object.assign(record, { place, range: stretch?.range });
    }
  }
  const notes: string[] = [];
  for (const [event, { series, place, range }] of found) {
    if (series === 0) throw refusal(event, `matches no series: none has ${JSON.stringify(event.where)}.`);
    if (series > 1 && event.total !== undefined && task.groups === undefined) {
      throw refusal(
        event,
        `has a total, and matches ${counted(series, "series")}. Name one of them, or share it among them with \`groups\`.`,
      );
    }
    if (place < PLACES.indexOf("between"))
      throw refusal(
        event,
        `lies outside the series, which runs ${range} with its forecast. Is a date mistyped?`,
      );
    if (PLACES[place] === "within") continue;
    const reason = PLACES[place] === "after" ? "comes after the forecast's end" : "falls between two rows";
    notes.push(`${describeEvent(event)} ${reason}, so it changes nothing here.`);
  }
  checkTotalsAgree(stretches);
  return notes;
}

/** Undefined if the series will fail for a reason of its own. */
function stretchOf(item: EntryItem, entry: DatasetEntry, task: ForecastTask) {
  const { calendar } = entry.series;
  for (const event of item.events ?? []) {
    const suits = (time: string | number) =>
      calendar ? parseMoment(String(time)) : !Number.isNaN(Number(time));
    if (suits(event.from) && suits(event.to)) continue;
    throw refusal(
      event,
      calendar ? "needs dates, as the rows have." : "needs numbers, since the rows have no dates.",
    );
  }
  const reach = reachOf(item, task);
  if (!reach) return undefined;
  const [history, horizon] = [acrossGap(entry.series, reach.gap), reach.horizon - reach.gap];
  const end = history.values.length + horizon;
  const occasions = occasionsOf(history, item);
  const timeOf = (row: number) => entryTimes(entry, row, row + 1)[0];
  const far = timeOf(end + Math.ceil(calendar ? MOST_DAYS_AHEAD / daysPerRow(calendar) : end));

  function placeOf(event: CheckedEvent): (typeof PLACES)[number] {
    const rows = occasions.find((occasion) => occasion.event === event);
    if (rows && event.total !== undefined && rows.from < end && rows.to > end) {
      const needed = rows.to - history.values.length;
      throw refusal(
        event,
        `has a total that runs past the forecast's end. Raise it with \`horizon: ${needed}\`.`,
      );
    }
    if (rows && rows.from < end) return "within";
    if (isBefore(event.to, timeOf(0))) return "before";
    if (isBefore(far, event.from)) return "far";
    return isBefore(timeOf(end - 1), event.from) ? "after" : "between";
  }
  const isSigned = history.values.some((value) => value < 0);
  const range = `from ${timeOf(0)} to ${timeOf(end - 1)}`;
  return { history: history.values, horizon, occasions, isSigned, range, placeOf };
}

/** Whether totals can all be met does not depend on the forecast, so any positive means show it. */
function checkTotalsAgree(stretches: readonly Stretch[]): void {
  const totals = fixedTotalsOf(stretches);
  for (const { event, rest, isSigned } of totals) {
    if (rest < 0 && !isSigned)
      throw refusal(
        event,
        `has a total of ${event.total}, but its rows already hold ${Number(event.total) - rest}.`,
      );
  }
  const { wanted } = fitTotals(
    totals,
    stretches.map(({ horizon }) => new Float64Array(horizon).fill(1)),
  );
  const unmet = totals.find((total) => isUnmet(total, wanted, AGREEMENT));
  if (!unmet) return;
  const overlaps = ({ parts }: typeof unmet) =>
    parts.some((one) =>
      unmet.parts.some((own) => one.series === own.series && one.from < own.to && own.from < one.to),
    );
  const names = totals.filter(overlaps).map(({ event }) => `${describeValue(event.name)} (${event.total})`);
  throw new PathcastError(
    "INVALID_OPTION",
    `The totals of the events ${names.join(" and ")} contradict each other. Change one, or leave it out.`,
  );
}

function refusal(event: CheckedEvent, fault: string): PathcastError {
  return new PathcastError("INVALID_OPTION", `${describeEvent(event)} ${fault}`);
}
