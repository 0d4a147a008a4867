/** What one group of effects does to each of a stretch of rows. */
export interface Layer {
  kind: "regressor" | "calendar" | "shocks";
  /** A regressor's name, or else the kind. */
  name: string;
  /** If so, y + `shift` is multiplied by exp(size). Otherwise the size is added. */
  proportional: boolean;
  shift: number;
  sizes: Float64Array;
  /** The standard deviations of the sizes, with signs. */
  errors: Float64Array;
  /** Further errors like those, each independent of the others. */
  moreErrors?: Float64Array[];
  /** Rows with one number here err together. If absent, all rows do. */
  occasions?: Int32Array;
  /** Equally likely departures from the sizes, of which each path takes one. */
  departures?: Float64Array[];
  /** Whether the values are small whole numbers, and must stay so. */
  counts?: boolean;
}

/** The standard deviation of the noise, which if `proportional` is a share of y + `shift`. */
export interface Spreads {
  proportional: boolean;
  shift: number;
  /** On each row. */
  sizes: Float64Array;
  /** On the latest rows of the history, which are what a forecaster goes by. */
  recent: number;
}

/** Effects laid out over a stretch of rows. */
export interface Layout {
  /** In the order in which they are put back. */
  layers: Layer[];
  /** 1 at the rows that are closed. */
  closed: Uint8Array;
  /** 1 at the rows that tell nothing of the remainder. */
  setAside: Uint8Array;
  /** On rows to come, if the size of the noise follows a pattern. */
  spreads?: Spreads;
}
