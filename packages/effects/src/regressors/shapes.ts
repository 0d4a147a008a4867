import type { RegressorColumn } from "@pathcast/core";
import { observed } from "@pathcast/core/kit";
import type { Shape } from "../types";

/** Shapes that stand or fall together, and share one prior. */
export type Family = Omit<Shape, "centre">[];

/** What can be made from one regressor. */
export interface Candidate {
  name: string;
  cells: RegressorColumn;
  /** The first family is the plain effect, which is always tried. */
  families: Family[];
  /** The value that most rows hold, if the regressor marks occasions rather than measures something. */
  usual?: number | string | null;
  /** The least and the most, if it is a measurement. */
  range?: [number, number];
  /** Two values between which the effect is reported. */
  low: number | string | null;
  high: number | string | null;
}

/** Rarer categories count as the usual one. */
const MOST_CATEGORIES = 60;
const KNOTS = [0.15, 0.4, 0.6, 0.85];
export const HARMONICS = 3;
const CURVED_HARMONICS = 1;
/** An effect may differ through a cycle once there are this many cycles. */
const LEAST_CYCLES = 12;

/** The shapes worth trying for a regressor, given its cells on the rows that are fitted; none if it never varies. */
export function candidateOf(
  name: string,
  cells: RegressorColumn,
  rows: Int32Array,
  period: number,
): Candidate | undefined {
  const cyclic = period > 1 && rows.length >= LEAST_CYCLES * period;
  const waves = (family: Family, harmonics: number) => (cyclic ? withWaves(family, period, harmonics) : []);
  const sorted =
    cells instanceof Float64Array
      ? observed(new Float64Array(rows.length).map((_, at) => cells[rows[at]])).sort()
      : undefined;
  if (!sorted || !(sorted[0] < sorted[sorted.length - 1])) {
    // A number among empty cells marks its rows, as a category does.
    const [usual, ...others] = byFrequency(cells, rows).map(([value]) => value);
    if (others.length === 0) return undefined;
    const marks = others.slice(0, MOST_CATEGORIES).map((category) => ({ category }));
    const families =
      marks.length === 1 ? [marks, waves(marks, HARMONICS), [{ ...marks[0], lag: 1 }]] : [marks];
    return { name, cells, families, usual, low: usual, high: others[0] };
  }

  const at = (share: number) => sorted[Math.round(share * (sorted.length - 1))];
  const [least, most] = [at(0), at(1)];
  const knots = [...new Set(KNOTS.map(at))].filter((knot) => knot > least && knot < most);
  const bends = knots.map((knot) => ({ knot }));
  const middle = bends.slice(bends.length >> 1, (bends.length >> 1) + 1);
  const isSubDaily = period >= 20 && cyclic;
  const memories = isSubDaily ? [period / 6, period] : [4];
  const past = [{ lag: isSubDaily ? period : 1 }, ...memories.map((memory) => ({ memory }))];
  const families = [
    [{}],
    bends,
    waves([{}], HARMONICS),
    waves(middle, CURVED_HARMONICS),
    past,
    past.slice(1).flatMap((shape) => middle.map((bend) => ({ ...shape, ...bend }))),
  ];
  const isFlag = sorted.every((value) => value === least || value === most);
  const usual = at(0.5) === least || isFlag ? at(0.5) : undefined;
  const range: Candidate["range"] = isFlag ? undefined : [least, most];
  const spread = at(0.1) < at(0.9);
  return {
    name,
    cells,
    families,
    usual,
    range,
    low: spread ? at(0.1) : least,
    high: spread ? at(0.9) : most,
  };
}

/** Gives the plain effect at each lag a family of its own, ahead of the further ones. Says whether any was new. */
export function addLags({ families }: Candidate, lags: number[]): boolean {
  const [[plain]] = families;
  const fresh = lags.filter((lag) => !families.flat().some((shape) => shape.lag === lag));
  families.splice(1, 0, ...fresh.map((lag) => [{ ...plain, lag }]));
  return fresh.length > 0;
}

function withWaves(family: Family, period: number, harmonics: number): Family {
  const waves: NonNullable<Shape["wave"]>[] = [];
  for (let harmonic = 1; harmonic <= harmonics && 2 * harmonic < period; harmonic++) {
    waves.push({ period: period / harmonic, turn: 0 }, { period: period / harmonic, turn: 0.25 });
  }
  return family.flatMap((shape) => waves.map((wave) => ({ ...shape, wave })));
}

/** The values of the cells at `rows` and their counts, commonest first, with null for an empty one. */
export function byFrequency(
  cells: RegressorColumn,
  rows: Iterable<number>,
): [string | number | null, number][] {
  const counts = new Map<string | number | null, number>();
  for (const row of rows) {
    const value = Number.isNaN(cells[row]) ? null : cells[row];
    counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1]);
}
