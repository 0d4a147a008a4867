// What every search takes as enough evidence.

/** In standard errors. Among the dozens of things that one search tries, chance reaches it about once in 300 times. */
export const LEAST_SCORE = 4;
/** Where a chance can be worked out: that of the finding's like, at any of the places tried. */
export const FALSE_ALARMS = 1e-3;
/** A cycle's shape is known once it has been seen this many times. */
export const LEAST_CYCLES = 4;
