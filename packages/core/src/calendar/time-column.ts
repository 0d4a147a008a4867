/** Times as columns, which stay small where there are millions. */
export interface TimeColumn {
  /** Each `Moment`'s `wall`. */
  walls: Float64Array;
  /** Each one's `offset`, NaN where it has none. */
  offsets?: Float64Array;
  /** If their zone is known: its offset at any instant, which tells when the clocks will next change. */
  offsetAt?(instant: number): number;
  /** Whether none has a time of day. */
  dateOnly: boolean;
  /** Whether they were Dates, which are often made at a local midnight. */
  fromDates?: boolean;
  /** Names a time in an error, say with its place in a file. */
  describe?(index: number): string;
  /** What an error advises where times repeat or are uneven. */
  advice?: string;
}
