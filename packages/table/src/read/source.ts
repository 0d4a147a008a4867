// The first step of every run: a table, saved models or both become the items of a task.
import type { Dataset, RowOptions } from "@pathcast/io/rows";
import { type CheckedEvent, checkEvents, type ForecastEvent } from "../events/event";
import { joinEvents, withEvents } from "../events/match";
import { withKeys } from "../groups/members";
import { isTogether, type TogetherSettings, withGroupIds } from "../groups/settings";
import { type ModelChoice, modelOptionsOf } from "../options";
import { failedLineOf, headerOf, type SavedHeader, type SavedSeries } from "../saved/format";
import { readingLike, resume } from "../saved/resume";
import type { SavedFile } from "../saved/scan";
import { EVERY_MODEL } from "../tasks/every-model";
import type { ForecastTask } from "../tasks/forecast";
import type { Origin } from "../tasks/origin";
import { datasetBefore } from "./before";
import { type EntryItem, itemsOf } from "./entries";
import { withoutEnded } from "./subset";

/** What decides which series a run has, and how their models come about. */
export interface SourceSettings extends ModelChoice, TogetherSettings, Pick<SavedHeader, "holidays"> {
  /** The first time to forecast. */
  from?: Origin;
  /** Whether only the past is asked about, so that a series which has ended still counts. */
  looksBack?: boolean;
  /** Beside any that are saved. */
  events?: readonly ForecastEvent[];
}

/** The series of a run. */
export interface Source {
  /** What holds for all of them. */
  header: SavedHeader;
  /** The events that were given for this run, which the header has too. */
  events: readonly CheckedEvent[];
  /** What a forecast's task takes from the saved models. */
  task: Pick<ForecastTask, "groups" | "pool" | "fits">;
  /** How many there are. */
  total: number;
  /** How the table was read. */
  notes: readonly string[];
  /** Builds each when its turn comes, since all may not fit in memory. */
  items(): Iterable<EntryItem>;
  /** The saved series that an item carries on, or the rows of a group's member: what the file of models keeps if the item fails. */
  savedAs(item: EntryItem): SavedSeries | undefined;
}

/** The reader's options, with what the groups or the saved models imply. */
export function readingFor<Options extends RowOptions & TogetherSettings>(
  options: Options,
  saved: SavedFile | undefined,
): Options {
  const grouped = withGroupIds(options, { groups: options.groups ?? saved?.header.groups });
  return saved ? readingLike(saved, grouped) : grouped;
}

/** The series of a table, of saved models, or of saved models that are carried over a table's newer rows. */
export function readSource(
  given: { dataset: Dataset; saved?: undefined } | { dataset?: Dataset; saved: SavedFile },
  settings: SourceSettings,
): Source {
  const { from, holidays } = settings;
  const events = checkEvents(settings.events ?? []);
  const earlier = given.saved?.header;
  const { groups = earlier?.groups, pool = earlier?.pool } = settings;
  const known = { groups, pool, events: joinEvents(earlier?.events, events) };
  const complete = (items: Iterable<EntryItem>, { labels }: SavedHeader) =>
    withEvents(
      withFutures(isTogether(known) ? withKeys(items, labels.id) : items, settings),
      known.events,
      labels.id,
    );
  const shared = { events, task: { groups, pool, fits: given.saved?.fits } };
  const cut = (whole: Dataset) => (from === undefined ? whole : datasetBefore(whole, from));
  if (!given.saved) {
    const dataset =
      from === undefined && !settings.looksBack ? withoutEnded(given.dataset) : cut(given.dataset);
    const header = { ...headerOf(dataset, modelOptionsOf(settings), holidays), ...known };
    return {
      ...shared,
      header,
      total: dataset.size,
      notes: dataset.notes,
      items: () => complete(itemsOf(dataset), header),
      savedAs: (item) => failedLineOf(header, item),
    };
  }
  const header = { ...given.saved.header, ...known };
  const saved = { ...given.saved, header };
  const dataset = given.dataset && cut(given.dataset);
  const { total, continued, unsaved, lines } = resume(saved, dataset, EVERY_MODEL.load);
  function* items() {
    for (const line of saved.series()) yield continued(line);
    yield* unsaved;
  }
  return {
    ...shared,
    header,
    total,
    notes: dataset?.notes ?? [],
    items: () => complete(items(), header),
    savedAs: (item) => lines.get(item) ?? failedLineOf(header, item),
  };
}

/** A series whose last cells are blank starts where the others do, unless the run says where. */
function* withFutures(items: Iterable<EntryItem>, settings: SourceSettings): Generator<EntryItem> {
  for (const item of items) {
    const { rows, regressors, from } = item.context?.future ?? {};
    yield Object.assign(item, {
      regressors,
      futureRows: rows || undefined,
      from: settings.from === undefined ? from : undefined,
      rowNumbers: item.context?.rowNumbers,
    });
  }
}
