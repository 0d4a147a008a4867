// Matches the rows of stored forecasts with the values that came, series by series.
import { PathcastError } from "@pathcast/core";
import { counted, describeValue } from "@pathcast/core/kit";
import { ALL } from "@pathcast/hierarchy/kit";
import type { Dataset, DatasetEntry, PlainTable } from "@pathcast/io/rows";
import { isFinerThan, limitsOf } from "../answers/periods";
import type { TotalsPeriod } from "../answers/question";
import { itemAt } from "../read/entries";
import { Actual, type Time, timeOf, totalAt } from "./actuals";
import { columnsOf, Ledger, STEP } from "./ledger";
import type { ScoreOptions } from "./score";
import { storedColumns } from "./stored";
import { isScored } from "./tally";
import type { Outturn } from "./types";
import { groupsOf, repeats, vintageColumn, vintagesOf } from "./vintages";
import { describeFigures, listSeries, rowName } from "./words";

export function scoreTable(
  table: PlainTable,
  dataset: Dataset,
  options: ScoreOptions,
): { ledger: Ledger; notes: string[] } {
  const notes: string[] = [];
  const ids = dataset.labels.id;
  const stored = storedColumns(table, dataset.labels, dataset.size === 1, notes);
  const columns = columnsOf(options, ids, [...ids, ...table.columns]);
  const level = stored.level ?? options.level ?? 0.8;
  const { times, order } = timesOf(table, stored.time);
  const keyCells = stored.id.map((name) =>
    name ? table.texts(name) : new Array<string>(table.size).fill(dataset.id(0)),
  );
  const series = groupsOf(
    order.keys(),
    keyCells.length === 1
      ? keyCells[0]
      : times.map((_, row) => keyCells.map((cells) => cells[row]).join(" / ")),
  );
  const longest = [...series.values()].reduce((most, rows) => (rows.length > most.length ? rows : most), []);
  const vintage = vintageColumn(table, stored.others, columns, longest, order);
  if (vintage) notes.push(`Took ${describeValue(vintage.name)} to tell the forecasts apart.`);
  else if (repeats(longest, order))
    notes.push("No column tells the forecasts apart, so a new one starts wherever the rows go back in time.");

  const values = new Values(dataset, options.period);
  const calendar = values.entry(0)?.series.calendar;
  const totals =
    options.totals ??
    totalsAmong(
      longest.map((row) => times[row]),
      calendar,
    );
  if (totals && !options.totals) notes.push(`Took the rows to be totals by ${totals}.`);
  const grouped = new Map(
    columns.filter((name) => name !== STEP && !ids.includes(name)).map((name) => [name, table.texts(name)]),
  );
  const ledger = new Ledger(ids, columns, level);
  const unknown: { id: string }[] = [];
  let [unmatched, foreign] = [0, 0];
  for (const [id, rows] of series) {
    const key = keyCells.map((cells) => cells[rows[0]]);
    const own = values.named(id);
    if (!own && !key.includes(ALL)) {
      unknown.push({ id });
      foreign += rows.length;
      continue;
    }
    const vintages = totals === "all" ? rows.map((row) => [row]) : vintagesOf(rows, order, vintage?.cells);
    for (const made of vintages) {
      const at = made.map((row) => times[row]);
      // A total by period is dated by its start, which does not tell when it was made.
      const frame = {
        origin: !totals || totals === "all" ? at[0] : undefined,
        totals,
        horizon: options.horizon,
      };
      const pick = (column: Float64Array) =>
        new Float64Array(made.length).map((_, step) => column[made[step]]);
      const { mean, median, lower, upper } = stored.figures;
      const outturn: Outturn = {
        ...(own?.at(at, frame) ?? totalAt(key, values.all(), at, frame)),
        ...{
          mean: pick(mean),
          median: pick(median),
          lower: lower && pick(lower),
          upper: upper && pick(upper),
        },
      };
      ledger.add({ id, key }, outturn, (column, step) => grouped.get(column)?.[made[step]] ?? step + 1);
      unmatched += made.filter((_, step) => !isScored(outturn, step)).length;
    }
  }

  const all = ledger.figures();
  const unit = totals === "all" ? "total" : (totals ?? rowName(calendar));
  notes.push(
    all
      ? `Over ${counted(all.count, "row")}, the forecasts were ${describeFigures(all, level, unit)}`
      : "No row has both a forecast and a value.",
  );
  notes.push(...ledger.notes());
  if (unmatched > 0)
    notes.push(`Left out ${counted(unmatched, "row")} without a value to match, or without a forecast.`);
  if (foreign > 0)
    notes.push(`Left out ${counted(foreign, "row")} of series that have no values${listSeries(unknown)}.`);
  return { ledger, notes: [...notes, ...values.faults] };
}

/** Each row's time, and a number that orders them. */
function timesOf(table: PlainTable, column: string): { times: Time[]; order: Float64Array } {
  const parsed = new Map<string | number, Time>();
  const times = table.times(column).map((cell, row) => {
    if (cell === null)
      throw new PathcastError(
        "INVALID_CELL",
        `Row ${table.rowNumber(row)} of the forecasts has no time in ${describeValue(column)}.`,
      );
    const time = parsed.get(cell) ?? timeOf(cell);
    parsed.set(cell, time);
    return time;
  });
  const order = new Float64Array(times.length);
  for (const [row, time] of times.entries())
    order[row] = typeof time === "number" ? time : time.wall - (time.offset ?? 0);
  return { times, order };
}

/** The longest period, coarser than the values' rows, that each of several times starts, two of them in a row. */
function totalsAmong(
  times: readonly Time[],
  calendar: DatasetEntry["series"]["calendar"],
): TotalsPeriod | undefined {
  const walls = new Set(times.map((time) => (typeof time === "number" ? Number.NaN : time.wall)));
  return (["year", "quarter", "month", "week"] as const).find((period) => {
    if (!calendar || !isFinerThan(calendar, period)) return false;
    const starts = [...walls];
    return (
      starts.every((wall) => limitsOf(wall, period)[0] === wall) &&
      starts.some((wall) => walls.has(limitsOf(wall, period)[1]))
    );
  });
}

/** The series of the values, each built when it is needed. */
class Values {
  /** Why a series could not be read. */
  readonly faults = new Set<string>();
  readonly #indices: Map<string, number>;
  #all: Actual[] | undefined;

  constructor(
    private readonly dataset: Dataset,
    private readonly period: number | undefined,
  ) {
    this.#indices = new Map(Array.from({ length: dataset.size }, (_, index) => [dataset.id(index), index]));
  }

  entry(index: number): DatasetEntry | undefined {
    const { id, context, error } = itemAt(this.dataset, index);
    if (error) this.faults.add(`The values of ${describeValue(id)} cannot be read: ${error.message}`);
    return context;
  }

  named(id: string): Actual | undefined {
    const index = this.#indices.get(id);
    const entry = index === undefined ? undefined : this.entry(index);
    return entry && new Actual(entry, this.period);
  }

  all(): readonly Actual[] {
    this.#all ??= [...this.#indices.keys()].flatMap((id) => this.named(id) ?? []);
    return this.#all;
  }
}
