import { describeCalendar, PathcastError } from "@pathcast/core";
import { counted, type TimeColumn } from "@pathcast/core/kit";
import { kindOf } from "../cells/kind";
import { type NumberColumn, readNumberColumns } from "../cells/number-column";
import type { Times } from "../cells/time-column";
import type { DatasetEntry } from "../dataset";
import { attempt } from "../errors";
import type { Settings } from "../options";
import type { Roles } from "../roles/choose";
import { labelsOf, rowsOf } from "../roles/groups";
import { holdsNumbers } from "../roles/profile";
import type { Column } from "../table/column";
import { describeCell, type Table } from "../table/table";
import { listed } from "../words";
import { combineColumns, sortIntoBuckets } from "./aggregate";
import { checkLoneTime, type Placement, placeDates, placeSteps } from "./axis";
import { arrangeByPeriod } from "./by-period";
import { CellReader } from "./cells";
import { type Arranged, type Columns, splitFuture, spread } from "./columns";
import { chooseTreatments, type Treatment } from "./combination";
import type { Period } from "./every";
import { hasEnded, Lags } from "./lagging";
import { type Coverage, coverageOf } from "./periods";
import { adviseZeros, COARSER, coarserRows, withShutDays } from "./sparse";

/** The most rows whose placements are remembered, for series that have the same times. */
const REMEMBERED_ROWS = 500_000;

/** Builds the series of a table one at a time: for each group of rows, one for each column of values. */
export class SeriesBuilder {
  readonly size: number;
  readonly #cells: CellReader;
  readonly #numbers: Map<Column, NumberColumn>;
  readonly #treatments: Map<Column, Treatment>;
  readonly #placements = new Map<string, { codes: Uint32Array; placement: Placement }>();
  readonly #coverages = new Map<Column, Coverage>();
  readonly #lags: Lags | undefined;
  #rememberedRows = 0;
  #longest: { placement?: Placement } | undefined;

  constructor(
    private readonly table: Table,
    private readonly roles: Roles,
    private readonly settings: Settings,
    notes: string[],
  ) {
    this.#cells = new CellReader(table, settings);
    const treatments = chooseTreatments(table, roles, settings, notes);
    this.#treatments = new Map(roles.value.map((column, index) => [column, treatments[index]]));
    const numeric = [...roles.value, ...roles.regressors.filter(holdsNumbers)];
    const numbers = readNumberColumns(table, numeric, roles.skipped, settings, notes);
    this.#numbers = new Map(numeric.map((column, index) => [column, numbers[index]]));
    this.size = roles.groups.count * roles.value.length;
    const values = new Map(roles.value.map((column, index) => [column, numbers[index].values]));
    if (this.size > 1 && roles.times && !roles.times.steps)
      this.#lags = new Lags(roles.times, roles.groups.order, values, settings.every);
  }

  key(index: number): string[] {
    const { id, value, groups, skipped } = this.roles;
    const row = groups.order[groups.starts[Math.floor(index / value.length)]];
    const cells = id.map((column) => String(column.cell(labelsOf(column, skipped)[row])));
    return value.length > 1 ? [...cells, value[index % value.length].name] : cells;
  }

  build(index: number): DatasetEntry {
    const { id } = this.roles;
    const key = this.key(index);
    const [column, rows] = this.#cellsOf(index);
    if (id.length > 0 && this.size > 1 && key.slice(0, id.length).every((cell) => cell === "")) {
      throw new PathcastError(
        "INVALID_CELL",
        `The id ${describeCell(this.table, id[0], rows[0])} is empty. Fill it in, or remove the row.`,
      );
    }
    const given = this.#readColumns(column, rows);
    if (given.values.every(Number.isNaN)) {
      const where = `${counted(rows.length, "row")} from row ${this.table.rowNumber(rows[0])}`;
      throw new PathcastError(
        "INVALID_SERIES",
        `The column ${listed([column.name])} has no value in this series' ${where}. A forecast needs at least one number.`,
      );
    }
    const entry = { id: key.join(" / "), key, ...splitFuture(this.#arrange(column, rows, given)) };
    const from = this.#lags?.firstToCome(entry, column, rows);
    if (from) entry.future.from = from;
    // A sum of shares is no share.
    const isSummed = this.#treatments.get(column)?.how === "sum";
    return this.#numbers.get(column)?.percent && !isSummed ? { ...entry, percent: true } : entry;
  }

  /** Builds only the few series that lag, so that all can be asked before any work starts. */
  hasEnded(index: number): boolean {
    const entry = this.#lags?.isBehind(...this.#cellsOf(index)) && attempt(() => this.build(index));
    return Boolean(entry && !(entry instanceof PathcastError) && hasEnded(entry));
  }

  #cellsOf(index: number): [column: Column, rows: Uint32Array] {
    const { value, groups } = this.roles;
    return [value[index % value.length], rowsOf(groups, Math.floor(index / value.length))];
  }

  #readColumns(column: Column, rows: Uint32Array): Columns {
    const values = this.#cells.numbers(column, this.#numbers.get(column) as NumberColumn, rows);
    for (const other of this.#treatments.get(column)?.opposite ?? []) {
      for (const [index, row] of rows.entries())
        if (Number.isNaN(values[index]) && kindOf(other.at(row)) === "number") values[index] = 0;
    }
    const regressors = this.roles.regressors.map((regressor) => {
      const numbers = this.#numbers.get(regressor);
      return [
        regressor.name,
        numbers ? this.#cells.numbers(regressor, numbers, rows) : this.#cells.categories(regressor, rows),
      ];
    });
    return { values, regressors: Object.fromEntries(regressors) };
  }

  /** Puts the rows in time order, with one for each step. */
  #arrange(column: Column, rows: Uint32Array, given: Columns): Arranged {
    const { times } = this.roles;
    const [{ every }, how] = [this.settings, this.#treatments.get(column)?.how];
    if (!times) return { ...given, warnings: [] };
    if (every && how)
      return arrangeByPeriod(
        given,
        this.#timesOf(times, rows),
        { every, how },
        this.#coverage(times, column, every),
      );
    if (how) {
      const own = this.#timesOf(times, rows);
      const buckets = sortIntoBuckets(own, undefined);
      const values = how === "sum" && !times.steps ? withShutDays(given.values, own.walls) : given.values;
      return spread(
        combineColumns({ ...given, values }, buckets, how),
        (times.steps ? placeSteps : placeDates)(buckets.times),
      );
    }
    const placement = this.#place(times, rows);
    const arranged = spread(given, placement);
    const { codes } = times.column;
    const cells = {
      hasValue: (index: number) => !Number.isNaN(given.values[index]),
      wallOf: (row: number) => times.walls[codes[row]],
    };
    const coarser = coarserRows(arranged, rows, cells, (some) => this.#place(times, some, true));
    if (!coarser)
      return { ...arranged, warnings: [...arranged.warnings, ...adviseZeros(given.values, placement)] };
    const thinned = spread(this.#readColumns(column, coarser), this.#place(times, coarser, true));
    const { calendar } = thinned;
    const isShut = calendar?.unit === "businessDay" || calendar?.minutesOfWeek;
    const reason = isShut
      ? "The same times of the week are always blank, so they count as closed and get no forecast."
      : `${COARSER} ${calendar && describeCalendar(calendar)}, so the empty rows between them were left out.`;
    return { ...thinned, warnings: [...thinned.warnings, reason] };
  }

  /** What the rows with a value cover in a table of several groups. */
  #coverage(times: Times, column: Column, every: Period): Coverage | undefined {
    const { groups } = this.roles;
    if (groups.count > 1 && !this.#coverages.has(column)) {
      const [numbers = [], values, { codes }] = [
        this.#numbers.get(column)?.values,
        column.codes,
        times.column,
      ];
      const rows = groups.order.filter((row) =>
        Number.isFinite(numbers[values[row]] + times.walls[codes[row]]),
      );
      const walls = new Float64Array(rows.length).map((_, index) => times.walls[codes[rows[index]]]);
      this.#coverages.set(column, coverageOf(walls, every));
    }
    return this.#coverages.get(column);
  }

  #timesOf(times: Times, rows: Uint32Array): TimeColumn {
    return this.#cells.times(times, rows, "Correct it, or name another column with `time`.");
  }

  #place(times: Times, rows: Uint32Array, alone = false): Placement {
    const all = times.column.codes;
    const codes = rows.map((row) => all[row]);
    const key = `${codes[0]} ${codes.at(-1)} ${codes.length}`;
    const known = this.#placements.get(key);
    if (known?.codes.every((code, index) => code === codes[index])) return known.placement;

    const longest = alone ? undefined : () => this.#placeLongest(times);
    const placement = (times.steps ? placeSteps : placeDates)(this.#timesOf(times, rows), longest);
    checkLoneTime(placement, (index) => describeCell(this.table, times.column, rows[index]));
    if (this.#rememberedRows > REMEMBERED_ROWS) {
      this.#placements.clear();
      this.#rememberedRows = 0;
    }
    if (!alone && this.size > 1) this.#placements.set(key, { codes, placement });
    this.#rememberedRows += codes.length;
    return placement;
  }

  #placeLongest(times: Times): Placement | undefined {
    const { groups } = this.roles;
    if (!this.#longest && groups.count > 1) {
      let rows = rowsOf(groups, 0);
      for (let group = 1; group < groups.count; group++) {
        if (rowsOf(groups, group).length > rows.length) rows = rowsOf(groups, group);
      }
      const placement = attempt(() => this.#place(times, rows, true));
      this.#longest = placement instanceof PathcastError ? {} : { placement };
    }
    return this.#longest?.placement;
  }
}
