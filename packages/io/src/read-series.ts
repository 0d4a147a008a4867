import { PathcastError } from "@pathcast/core";
import { checkInteger } from "@pathcast/core/kit";
import { type ByteSource, evenChunks, rereaderOf } from "./bytes/source";
import type { Dataset } from "./dataset";
import { readTable } from "./formats/read-table";
import { checkLimit } from "./limits";
import { type ReadOptions, readSettings, type Settings } from "./options";
import { chooseRoles, type Roles } from "./roles/choose";
import { noteLookalikes } from "./roles/ids";
import { namesOf } from "./roles/names";
import { SeriesBuilder } from "./series/builder";
import { type Table, uniqueNames } from "./table/table";
import { turnTable } from "./table/turn";

/**
 * Reads the series in a CSV, TSV, xlsx, Parquet, JSON or JSON lines file. It works out the format,
 * the columns and how dates and numbers are written, and says so in `notes`. Where a file can be read
 * in two ways, it throws a `PathcastError` that names the option which settles it.
 * @example
 * const dataset = await readSeries(new TextEncoder().encode("month;sales\nJan-24;1,5\nFeb-24;2"));
 * dataset.get(0).series.values; // 1.5 and 2
 */
export async function readSeries(source: ByteSource, options: ReadOptions = {}): Promise<Dataset> {
  const settings = readSettings(options);
  const notes: string[] = [];
  const chunks = evenChunks(source);
  // Closing the chunks closes the caller's stream, also after a refusal.
  const read = await readTable(chunks, settings, notes, rereaderOf(source)).finally(() => chunks.return());
  // A turned table calls its times "time"; any other --time means a column of the file as it is.
  const table = settings.time?.length && settings.time[0] !== "time" ? read : turnTable(read, notes);
  const roles = chooseRoles(table, settings, notes);
  checkAggregation(roles, settings, notes);
  return createDataset(table, roles, new SeriesBuilder(table, roles, settings, notes), notes);
}

function checkAggregation({ times }: Roles, { every, aggregate }: Settings, notes: string[]): void {
  if (!every && !aggregate) return;
  if (!times || (every && times.steps)) {
    const message = every ? "--every needs a column of dates" : "--aggregate needs a column of times";
    throw new PathcastError(
      "INVALID_OPTION",
      `${message}, but the table has none. Name it with --time, and say what its numbers count with --time-unit.`,
    );
  }
  notes.push(`Took the ${aggregate ?? "sum"} of the rows of each ${every ?? "time"}.`);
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
