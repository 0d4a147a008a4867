import { PathcastError } from "@pathcast/core";
import { checkInteger } from "@pathcast/core/kit";
import type { Dataset } from "./dataset";
import { within } from "./errors";
import { withFuture } from "./future/join";
import { knownAhead, readFuture } from "./future/table";
import { checkLimit } from "./limits";
import type { Settings } from "./options";
import { chooseRoles, type Roles } from "./roles/choose";
import { noteLookalikes } from "./roles/ids";
import { namesOf } from "./roles/names";
import { SeriesBuilder } from "./series/builder";
import { type Table, uniqueNames } from "./table/table";
import { turnTable } from "./table/turn";

/** The series of a table, whether it came from a file or from objects. `future` has the regressors' coming values. */
export function readDataset(read: Table, settings: Settings, notes: string[], future?: Table): Dataset {
  const table = turnTable(read, settings, notes);
  const roles = chooseRoles(table, settings, notes, knownAhead(table, future));
  checkAggregation(roles, settings);
  const builder = new SeriesBuilder(table, roles, settings, notes);
  const dataset = createDataset(table, roles, builder, notes);
  if (!future) return dataset;
  const keys = Array.from({ length: dataset.size }, (_, index) => builder.key(index));
  const comingOf = within("future", () => readFuture(future, roles, keys, settings, notes));
  const get = (index: number) => {
    const entry = dataset.get(index);
    return within("future", () => withFuture(entry, comingOf(entry.key), settings));
  };
  if (dataset.size === 1) get(0);
  return { ...dataset, get };
}

function checkAggregation({ times }: Roles, { every, aggregate }: Settings): void {
  if (!every && !aggregate) return;
  if (!times || (every && times.steps)) {
    const message = every ? "`every` needs a column of dates" : "`aggregate` needs a column of times";
    throw new PathcastError(
      "INVALID_OPTION",
      `${message}, but the table has none. Name it with \`time\`, and say what its numbers count with \`timeUnit\`.`,
    );
  }
}

function createDataset(table: Table, roles: Roles, builder: SeriesBuilder, notes: string[]): Dataset {
  const { size } = builder;
  checkLimit("series", size);
  const checked = (index: number) => checkInteger("The index of a series", index, { min: 0, max: size - 1 });
  const id = (index: number) => builder.key(checked(index)).join(" / ");
  if (roles.id.length > 0)
    noteLookalikes(
      Array.from({ length: size }, (_, index) => id(index)),
      notes,
    );
  if (size === 1) builder.build(0);

  const timeName =
    roles.times?.column.name.replace(/^column \d+$/, roles.times.steps ? "step" : "date") ?? "step";
  const idNames = [
    ...namesOf(roles.id).map((name) => name.replace(/^column \d+$/, "id")),
    ...(roles.value.length > 1 ? ["series"] : []),
  ];
  const [time, ...ids] = uniqueNames([timeName, ...idNames]);
  return {
    columns: namesOf(table.columns),
    chosen: {
      id: namesOf(roles.id),
      time: namesOf(roles.time),
      value: namesOf(roles.value),
      regressors: namesOf(roles.regressors),
    },
    labels: { id: ids, time },
    notes,
    size,
    id,
    get: (index) => builder.build(checked(index)),
    hasEnded: (index) => builder.hasEnded(checked(index)),
  };
}
