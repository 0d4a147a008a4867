import type { Settings } from "../options";
import type { Roles } from "../roles/choose";
import { rowsOf } from "../roles/groups";
import { counterparts, isBalance } from "../roles/ledger";
import { isNamed, namesOf } from "../roles/names";
import type { Column } from "../table/column";
import type { Table } from "../table/table";
import { listed } from "../words";
import type { Combination } from "./aggregate";

/** A table with more columns is no ledger. */
const LEDGER_COLUMNS = 50;

/** How the rows of a column of values are put together. */
export interface Treatment {
  /** Absent if each row stays one. */
  how?: Combination;
  /** A blank is 0 in a row where one of these has a number. */
  opposite: Column[];
}

/** The treatment of each column of values. */
export function chooseTreatments(
  table: Table,
  { id, time, value, groups }: Roles,
  { every, aggregate }: Settings,
  notes: string[],
): Treatment[] {
  const isLedger = table.columns.length <= LEDGER_COLUMNS;
  const others = isLedger
    ? table.columns.filter((column) => !id.includes(column) && !time.includes(column))
    : [];
  const treatments = value.map((column): Treatment => {
    if (aggregate === "count") return { how: "sum", opposite: [] };
    const how = aggregate ?? (every && (isBalance(column, others, rowsOf(groups, 0)) ? "last" : "sum"));
    const isAmount = how === "sum" || (!how && isNamed(column, "entry"));
    return { how, opposite: isAmount ? counterparts(column, others, groups.order) : [] };
  });
  const namesWhere = (test: (treatment: Treatment) => unknown) =>
    namesOf(value.filter((_, index) => test(treatments[index])));
  const balances = aggregate ? [] : namesWhere(({ how }) => how === "last");
  const period = every?.name ?? "time";
  if (aggregate || (every && balances.length < value.length))
    notes.push(`Took the ${aggregate ?? "sum"} of the rows of each ${period}.`);
  if (balances.length > 0)
    notes.push(
      `Read ${listed(balances)} as a running balance, and took the last of each ${period}; \`aggregate\` changes that.`,
    );
  const summed = aggregate === "sum" ? value.filter((column) => isNamed(column, "balance")) : [];
  if (summed.length > 0)
    notes.push(`Added up ${listed(namesOf(summed))}, though a running balance needs \`aggregate: "last"\`.`);
  const entries = namesWhere(({ opposite }) => opposite.length > 0);
  if (entries.length > 0)
    notes.push(`Read a blank in ${listed(entries)} as 0 where the row's amount is in another column.`);
  return treatments;
}
