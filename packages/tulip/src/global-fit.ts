// The global fit is one line and one season for the whole series. Anomaly candidates are the rows far from it.
import { type Line, lineAt } from "./robust-line";
import { combine } from "./season";

/** The robust line through the whole series, with the initial season taken out. */
export interface GlobalLine extends Line {
  /** A row further than this from the line and season is an anomaly candidate. */
  candidateDistance: number;
}

export function residualsFrom(
  values: Float64Array,
  line: Line,
  season: Float64Array,
  multiplicative: boolean,
) {
  return values.map(
    (value, row) => value - combine(multiplicative, lineAt(line, row), season[row % season.length]),
  );
}

export function rowsBeyond(residuals: Float64Array, distance: number, from = 0): number[] {
  const rows: number[] = [];
  for (let row = from; row < residuals.length; row++) if (Math.abs(residuals[row]) > distance) rows.push(row);
  return rows;
}
