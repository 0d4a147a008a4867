import { mean } from "@pathcast/core/kit";

/**
 * Reconciliation deals a series' samples to other paths, so the difference between its own two sets of paths
 * cannot simply be added. At each step the difference is split by least squares into a part that grows with the
 * value, which is moved to the reconciled value, and the rest, which is the doubt about the effect and keeps its path.
 * The mean changes by as much as the series' own did, unless the floor is in the way.
 */
export function carryChange(
  reconciled: Float64Array,
  { before, after }: { before: Float64Array; after: Float64Array },
  samples: number,
  { min, max }: { min: number; max: number },
): Float64Array {
  const carried = reconciled.slice();
  for (let start = 0; start < carried.length; start += samples) {
    const [values, usual] = [carried, before].map((paths) => paths.subarray(start, start + samples));
    const changes = usual.map((value, path) => after[start + path] - value);
    if (changes.every((change) => change === 0)) continue;
    const [centre, usualCentre, meanChange] = [values, usual, changes].map((all) => mean(all));
    let [products, squares] = [0, 0];
    for (let path = 0; path < samples; path++) {
      products += (usual[path] - usualCentre) * (changes[path] - meanChange);
      squares += (usual[path] - usualCentre) ** 2;
    }
    const slope = products / squares || 0;
    // A row that the change closes is closed however it was reconciled.
    const isClosed = changes.every((change, path) => change === -usual[path]);
    for (let path = 0; path < samples; path++) {
      const moved =
        values[path] + changes[path] + slope * (values[path] - centre - usual[path] + usualCentre);
      values[path] = isClosed ? 0 : Math.max(min, Math.min(max, moved));
    }
    // The floor raises the mean of small counts.
    const excess = min === 0 ? mean(values) / Math.max(0, centre + meanChange) : 1;
    if (excess > 1) for (let path = 0; path < samples; path++) values[path] /= excess;
  }
  return carried;
}
