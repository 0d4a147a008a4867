import { describeCalendar, PathcastError, type RegressorColumn } from "@pathcast/core";
import { counted, type TimeColumn } from "@pathcast/core/kit";
import { kindOf } from "../cells/kind";
import { isMissing } from "../cells/missing";
import { NOT_A_NUMBER, type NumberColumn, readNumberColumns } from "../cells/number-column";
import type { Times } from "../cells/time-column";
import type { DatasetEntry } from "../dataset";
import { attempt } from "../errors";
import type { Settings } from "../options";
import type { Roles } from "../roles/choose";
import { labelsOf, rowsOf } from "../roles/groups";
import { profileOf } from "../roles/profile";
import type { Column } from "../table/column";
import { describeCell, type Table } from "../table/table";
import { listed } from "../words";
import { combineColumns, sortIntoBuckets } from "./aggregate";
import { checkLoneTime, NAME_IDS, type Placement, placeDates, placeSteps } from "./axis";
import { arrangeByPeriod } from "./by-period";
import { type Arranged, type Columns, splitFuture, spread } from "./columns";
import { chooseTreatments, type Treatment } from "./combination";
import type { Period } from "./every";
import { type Coverage, coverageOf } from "./periods";
import { adviseZeros, coarserRows } from "./sparse";

/** The most rows whose placements are remembered, for series that have the same times. */
const REMEMBERED_ROWS = 500_000;

/** Builds the series of a table one at a time: for each group of rows, one for each column of values. */
export class SeriesBuilder {
  readonly size: number;
  readonly #numbers: Map<Column, NumberColumn>;
  readonly #treatments: Map<Column, Treatment>;
  readonly #placements = new Map<string, { codes: Uint32Array; placement: Placement }>();
  readonly #coverages = new Map<Column, Coverage>();
  #rememberedRows = 0;
  #longest: { placement?: Placement } | undefined;

  constructor(
    private readonly table: Table,
    private readonly roles: Roles,
    private readonly settings: Settings,
    notes: string[],
  ) {
    const treatments = chooseTreatments(table, roles, settings, notes);
    this.#treatments = new Map(roles.value.map((column, index) => [column, treatments[index]]));
    const numeric = [
      ...roles.value,
      ...roles.regressors.filter((column) => /number|empty/.test(profileOf(column).kind)),
    ];
    const numbers = readNumberColumns(table, numeric, roles.skipped, settings, notes);
    this.#numbers = new Map(numeric.map((column, index) => [column, numbers[index]]));
    this.size = roles.groups.count * roles.value.length;
  }

  key(index: number): string[] {
    const { id, value, groups, skipped } = this.roles;
    const row = groups.order[groups.starts[Math.floor(index / value.length)]];
    const cells = id.map((column) => String(column.cell(labelsOf(column, skipped)[row])));
    return value.length > 1 ? [...cells, value[index % value.length].name] : cells;
  }

  build(index: number): DatasetEntry {
    const { id, value, groups } = this.roles;
    const key = this.key(index);
    const rows = rowsOf(groups, Math.floor(index / value.length));
    if (id.length > 0 && this.size > 1 && key.slice(0, id.length).every((cell) => cell === "")) {
      throw new PathcastError(
        "INVALID_CELL",
        `The id ${describeCell(this.table, id[0], rows[0])} is empty. Fill it in, or remove the row.`,
      );
    }
    const column = value[index % value.length];
    const given = this.#readColumns(column, rows);
    if (given.values.every(Number.isNaN)) {
      const where = `${counted(rows.length, "row")} from row ${this.table.rowNumber(rows[0])}`;
      throw new PathcastError(
        "INVALID_SERIES",
        `The column ${listed([column.name])} has no value in this series' ${where}. A forecast needs at least one number.`,
      );
    }
    const entry = { id: key.join(" / "), key, ...splitFuture(this.#arrange(column, rows, given)) };
    // A sum of shares is no share.
    const isSummed = this.#treatments.get(column)?.how === "sum";
    return this.#numbers.get(column)?.percent && !isSummed ? { ...entry, percent: true } : entry;
  }

  #readColumns(column: Column, rows: Uint32Array): Columns {
    return {
      values: this.#readNumbers(column, rows),
      regressors: Object.fromEntries(
        this.roles.regressors.map((regressor) => [regressor.name, this.#readRegressor(regressor, rows)]),
      ),
    };
  }

  #readNumbers(column: Column, rows: Uint32Array): Float64Array {
    const [numbers = [], { codes }] = [this.#numbers.get(column)?.values, column];
    const values = new Float64Array(rows.length);
    for (let index = 0; index < rows.length; index++) values[index] = numbers[codes[rows[index]]];
    for (const other of this.#treatments.get(column)?.opposite ?? []) {
      for (const [index, row] of rows.entries())
        if (Number.isNaN(values[index]) && kindOf(other.at(row)) === "number") values[index] = 0;
    }
    const bad = values.indexOf(NOT_A_NUMBER);
    if (bad < 0) return values;
    const mark = this.settings.decimal ? ` with the decimal mark "${this.settings.decimal}"` : "";
    throw new PathcastError(
      "INVALID_CELL",
      `${describeCell(this.table, column, rows[bad])} is not a finite number${mark}. Correct it, or name it with \`missing\` if it means that there is no value.`,
    );
  }

  #readRegressor(column: Column, rows: Uint32Array): RegressorColumn {
    if (this.#numbers.has(column)) return this.#readNumbers(column, rows);
    // "None" and "unknown" may well be categories.
    const isAbsent = (text: string) =>
      (isMissing(text) && !/^(none|unknown)$/i.test(text)) || this.settings.missing?.includes(text);
    return Array.from(rows, (row) => String(column.at(row))).map((text) => (isAbsent(text) ? null : text));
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
      const buckets = sortIntoBuckets(this.#timesOf(times, rows), undefined);
      return spread(
        combineColumns(given, buckets, how),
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
      : `The values come ${calendar && describeCalendar(calendar)}, so the empty rows between them were left out.`;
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

  #timesOf({ column, walls, offsets, dateOnly, steps }: Times, rows: Uint32Array): TimeColumn {
    const { codes } = column;
    const pick = (byCode: Float64Array) =>
      new Float64Array(rows.length).map((_, index) => byCode[codes[rows[index]]]);
    const describe = (index: number) => describeCell(this.table, column, rows[index]);
    const own = {
      walls: pick(walls),
      offsets: offsets && pick(offsets),
      dateOnly,
      describe,
      advice: NAME_IDS,
    };
    const bad = own.walls.findIndex(Number.isNaN);
    if (bad < 0) return own;
    const expected = steps ? "a whole number" : "a date";
    const order = this.settings.dateOrder ? ` in the order ${this.settings.dateOrder}` : "";
    throw new PathcastError(
      "INVALID_CELL",
      `${describe(bad)} is not ${expected}${order}. Correct it, or name another column with \`time\`. If the rows run from oldest to newest without gaps, \`time: "none"\` takes them in order.`,
    );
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
