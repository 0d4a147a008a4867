import { PathcastError } from "@pathcast/core";
import { checkInteger } from "@pathcast/core/kit";
import type { Dataset } from "./dataset";
import { checkLimit } from "./limits";
import type { Settings } from "./options";
import { chooseRoles, type Roles } from "./roles/choose";
import { noteLookalikes } from "./roles/ids";
import { namesOf } from "./roles/names";
import { SeriesBuilder } from "./series/builder";
import { type Table, uniqueNames } from "./table/table";
import { turnTable } from "./table/turn";

/** The series of a table, whether it came from a file or from objects. */
export function readDataset(read: Table, settings: Settings, notes: string[]): Dataset {
  const table = turnTable(read, settings, notes);
  const roles = chooseRoles(table, settings, notes);
  checkAggregation(roles, settings);
  return createDataset(table, roles, new SeriesBuilder(table, roles, settings, notes), notes);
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
  };
}
