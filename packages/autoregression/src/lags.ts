/** At most a week of daily cycles, or seven cycles of any other kind. */
const MOST_CYCLES = 7;
/** Least squares needs this many rows for each coefficient, after the longest lag has taken its share. */
const ROWS_PER_COEFFICIENT = 4;

/** Lags 1 to 3, and those at and beside each multiple of the period, as far as `rows` can bear them. */
export function defaultLags(period: number, rows: number): number[] {
  const groups = [[1], [2], [3]];
  for (let cycle = 1; period > 1 && cycle <= MOST_CYCLES; cycle++) {
    groups.push([cycle * period - 1, cycle * period, cycle * period + 1]);
  }
  let lags: number[] = [];
  for (const group of groups) {
    const more = [...new Set([...lags, ...group])].sort((a, b) => a - b);
    const longest = more[more.length - 1];
    if (rows - longest < Math.max(longest, ROWS_PER_COEFFICIENT * (more.length + 1))) break;
    lags = more;
  }
  return lags;
}
