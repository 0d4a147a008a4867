// Effects are plain data, and part of a saved model: a change of shape needs a new format version.

/** A day off, or any other day that is special. */
export interface Holiday {
  /** Such as `"2025-12-25"`. */
  date: string;
  /** Days that share a name share an effect. */
  name: string;
}

/** Rows at which the series is 0: those at some places in a cycle, or with some value in a column. */
export type Closure = {
  kind: "closure";
  name: string;
  /** The first row that it holds for. */
  since: number;
} & ({ period: number; phases: number[] } | { regressor: string; value: number | string });

/** What all effects with a size have. */
export interface Sized {
  name: string;
  /** Whether the effect multiplies the series. Its sizes are then logs of ratios, else the series' units. */
  proportional: boolean;
  size: number;
  standardError: number;
}

/** One column made from a regressor. The fields apply in this order. */
export interface Shape {
  /** Marks the rows that hold this value with 1. Null stands for an empty cell. */
  category?: string | number | null;
  /** Takes the value so many rows back. */
  lag?: number;
  /** Takes a moving average whose weights fade over so many rows. */
  memory?: number;
  /** Keeps only what lies above this value. */
  knot?: number;
  /** Subtracted, so that the column is 0 in usual conditions. */
  centre: number;
  /** Multiplies by cos(2π (row / period − turn)), so that the effect may differ through a cycle. */
  wave?: { period: number; turn: number };
}

/** The effect of a regressor is the sum of its terms. `size` is that of the change which `change` names. */
export interface RegressorEffect extends Sized {
  kind: "regressor";
  /** Such as "when 1" or "from 8 to 24". */
  change: string;
  terms: (Shape & { coefficient: number })[];
  /** A proportional effect multiplies the series plus this, which lets a 0 have a log. */
  shift: number;
  /** The least and the most that the effect can be, however far a future value is from those seen. */
  limits: [number, number];
  /** The standard deviation of the effect on a row, as a share of it. */
  relativeError: number;
}

export type Effect = Closure | RegressorEffect;
