/** One input of the trees. */
export interface Feature {
  /** A finite number for each row. */
  values: Float64Array;
  /** With 1 the prediction never falls as the feature rises, and with −1 it never rises (a monotone constraint). */
  direction?: 1 | -1;
  /** Whether a split may cut out a range, such as some days of the month, and not only all below a value. */
  ranged?: boolean;
}

/** The rows whose `feature` is at least `from` and under `to` go `inside`. */
export interface Split {
  /** An index among the features. */
  feature: number;
  from: number;
  to: number;
  inside: Tree;
  outside: Tree;
}

/** A tree, or any node of one, as plain data. */
export interface Tree {
  /** The mean prediction for the rows that came here. */
  value: number;
  /** Absent at a leaf. */
  split?: Split;
}
