/**
 * The indices of the nonzero slope changes that survive when neighbours must be `distance` indices
 * apart. Larger changes are preferred.
 */
export function thin(changes: ArrayLike<number>, distance: number): number[] {
  const runs: number[][] = [];
  let previous = -Infinity;
  for (let index = 0; index < changes.length; index++) {
    if (changes[index] === 0) continue;
    if (index - previous >= distance) runs.push([]);
    runs[runs.length - 1].push(index);
    previous = index;
  }
  return runs.flatMap((run) => thinRun(run, (index) => Math.abs(changes[index]), distance));
}

function thinRun(run: number[], size: (index: number) => number, distance: number): number[] {
  /** The largest member in [from, to), as a list of one or none. */
  const largest = (from: number, to: number) =>
    run
      .filter((index) => index >= from && index < to)
      .sort((a, b) => size(b) - size(a))
      .slice(0, 1);
  const kept: number[] = [];
  const lastKept = () => kept.at(-1) ?? -Infinity;
  let previousPick = run[0];
  for (let start = run[0]; start <= run[run.length - 1]; start += Math.max(1, distance)) {
    for (const pick of largest(start, start + Math.max(1, distance))) {
      if (pick - lastKept() >= distance) kept.push(pick);
      else if (size(pick) > size(previousPick)) {
        kept.pop();
        kept.push(...largest(lastKept() + distance, pick - distance + 1), pick);
      }
      previousPick = pick;
    }
  }
  return kept;
}
