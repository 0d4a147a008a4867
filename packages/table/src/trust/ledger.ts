// Gathers forecasts and their values into the rows of a track record, keeping only sums.
import { invalidOption } from "@pathcast/core/kit";
import { ALL } from "@pathcast/hierarchy/kit";
import { Evidence } from "./evidence";
import { isScored, Tally } from "./tally";
import type { Grouping, Outturn, ScoreRow } from "./types";
import { type Judged, seriesNotes } from "./words";

export const STEP = "step";

type Cell = string | number;

/** A series, by its cell in each id column. */
export interface Subject {
  id: string;
  key: readonly string[];
}

/** The columns that `by` names, which must be among `known`. By default the ids. */
export function columnsOf(
  { by }: Grouping,
  ids: readonly string[],
  known: readonly string[],
): readonly string[] {
  const columns = by === undefined ? ids : [by].flat();
  const choices = [...new Set([...known, STEP])];
  const unknown = columns.filter((name) => !choices.includes(name));
  if (unknown.length === 0) return columns;
  throw invalidOption(
    "Each of `by`",
    `one of ${choices.map((name) => JSON.stringify(name)).join(", ")}`,
    unknown[0],
  );
}

export class Ledger {
  readonly #all = new Tally();
  readonly #groups = new Map<string, { cells: readonly Cell[]; tally: Tally }>();
  readonly #series = new Map<string, { tally: Tally; evidence: Evidence }>();

  /** `level` is the share that the intervals should hold. */
  constructor(
    private readonly ids: readonly string[],
    private readonly columns: readonly string[],
    private readonly level: number,
  ) {}

  /** Adds one forecast. `cellAt` gives a row's cell in a column that is no id. */
  add(
    { id, key }: Subject,
    outturn: Outturn,
    cellAt: (column: string, row: number) => Cell = (_, row) => row + 1,
  ): void {
    const { ids, columns } = this;
    const own = this.#series.get(id) ?? { tally: new Tally(), evidence: new Evidence(this.level) };
    this.#series.set(id, own);
    own.evidence.add(outturn);
    const places = columns.map((name) => ids.indexOf(name));
    // A total would count its members' rows again, so it joins no group that they are in.
    const isTotal = key.includes(ALL);
    const isGrouped = !isTotal || ids.every((name) => columns.includes(name));
    let group: { cells: readonly Cell[]; tally: Tally } | undefined;
    for (let row = 0; row < outturn.value.length; row++) {
      // A group is opened even by a row without a value, so that the steps stay in order.
      if (isGrouped && (!group || places.includes(-1))) {
        group = this.#groupOf(columns.map((name, index) => key[places[index]] ?? cellAt(name, row)));
      }
      if (!isScored(outturn, row)) continue;
      own.tally.add(outturn, row);
      group?.tally.add(outturn, row);
      if (!isTotal) this.#all.add(outturn, row);
    }
  }

  /** The figures of all rows, or of one series'. Undefined if none had a value. */
  figures(id?: string): ScoreRow | undefined {
    const tally = id === undefined ? this.#all : this.#series.get(id)?.tally;
    return tally?.count ? tally.figures() : undefined;
  }

  /** `restore` turns a column's text back into what the input held. */
  rows(restore: (column: string, cell: string) => Cell = (_, cell) => cell): ScoreRow[] {
    const { columns } = this;
    const groups = [...this.#groups.values()].filter(({ tally }) => tally.count > 0);
    if (groups.length > 1 && this.#all.count > 0)
      groups.push({ cells: columns.map(() => ALL), tally: this.#all });
    return groups.map(({ cells, tally }) => {
      const leading = cells.map((cell, index) => [
        FIGURES.includes(columns[index]) ? `${columns[index]}_` : columns[index],
        typeof cell === "string" ? restore(columns[index], cell) : cell,
      ]);
      return { ...Object.fromEntries(leading), ...tally.figures() };
    });
  }

  /** Names the series whose faults are more than chance, and those with a figure that is undefined. */
  notes(): string[] {
    const scored = [...this.#series].filter(([, { tally }]) => tally.count > 0);
    const judged = scored.map(([id, { tally, evidence }]): Judged => {
      const figures = tally.figures();
      return { id, figures, faults: evidence.faults(figures, scored.length) };
    });
    return seriesNotes(judged, this.level);
  }

  #groupOf(cells: readonly Cell[]) {
    const name = cells.join("\0");
    const group = this.#groups.get(name) ?? { cells, tally: new Tally() };
    this.#groups.set(name, group);
    return group;
  }
}

const FIGURES = ["count", "mae", "wape", "bias", "coverage", "versusNaive"];
