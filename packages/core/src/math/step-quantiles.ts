import { interpolate, selectInPlace } from "./select";

/**
 * Type 7 quantiles of each step of a forecast, without sorting. Every rank that has been placed
 * splits the samples, so the next one only searches between its placed neighbours.
 */
export function stepQuantiles(paths: Float64Array, samples: number): (probability: number) => Float64Array {
  const ordered = paths.slice();
  const placed = [-1, samples];

  function place(rank: number): void {
    const next = placed.findIndex((other) => other >= rank);
    if (placed[next] === rank) return;
    for (let start = 0; start < ordered.length; start += samples) {
      selectInPlace(ordered, start + rank, start + placed[next - 1] + 1, start + placed[next]);
    }
    placed.splice(next, 0, rank);
  }

  return (probability) => {
    const position = (samples - 1) * probability;
    const below = Math.floor(position);
    const above = Math.ceil(position);
    place(below);
    place(above);
    return new Float64Array(ordered.length / samples).map((_, step) =>
      interpolate(ordered[step * samples + below], ordered[step * samples + above], position - below),
    );
  };
}
