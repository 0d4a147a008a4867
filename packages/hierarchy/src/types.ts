import type { ErrorCode, RegressorColumn, RegularSeries } from "@pathcast/core";

/** What stands in a total's key for each column that it sums over. */
export const ALL = "(all)";

/** Columns of regressors by name. */
export type Columns = Record<string, RegressorColumn>;

/** Where an undated series lies: row i is at `start + i * step`. */
export interface RowNumbers {
  start: number;
  step: number;
}

/** Why a series has no forecast. */
export interface Failure {
  code: ErrorCode;
  message: string;
}

/** A series of the input. */
export interface Member {
  /** Its name in messages, and what its random stream is derived from. */
  id: string;
  /** A cell for each id column. */
  key: readonly string[];
  series: RegularSeries;
  /** Without these or a calendar, all series are taken to end on the same row. */
  rowNumbers?: RowNumbers;
  /** The values of its regressors after its last row. */
  regressors?: Columns;
  /** Those values under a what-if. */
  whatIf?: Columns;
  /** How many rows the input has for it after its last value. */
  futureRows?: number;
  /** What its values cannot leave, such as 0 and 1 for a share. */
  bounds?: { min?: number; max?: number };
}

/** A series of the input that could not be read. */
export interface FailedMember extends Pick<Member, "id" | "key"> {
  error: Failure;
}

/** A member or a total, on the rows that all share. */
export interface Placed extends Omit<Member, "rowNumbers"> {
  /** The shared row on which its series starts. */
  from: number;
}

/** The shared row after a series' last. */
export function endOf({ from, series }: Placed): number {
  return from + series.values.length;
}
