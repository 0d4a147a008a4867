import { dot, symmetricSolver } from "@pathcast/core/kit";
import type { Setting } from "./prior";
import type { Point, Surface } from "./surface";

/** Bounds on the time, not tuned. */
const MOST_STEPS = 20;
const MOST_HALVINGS = 4;
/** A step changes a parameter by about this much at most. Tuned with the tolerances in estimate.ts. */
const LONGEST_MOVE = 5;

/** Climbs from `start` by Newton's method, until a step gains less than `tolerance` in log posterior. */
export function findMode(surface: Surface, start: Setting, tolerance: number): Point {
  const size = start.length;
  let point = surface.at(start);
  for (let step = 0; step < MOST_STEPS; step++) {
    const { slopes, curvature } = surface.shapeAt(point);
    // This damping holds back only the parameters that would move far, and vanishes at the mode.
    for (let position = 0; position < size; position++)
      curvature[position * (size + 1)] += Math.abs(slopes[position]) / LONGEST_MOVE;
    const move = symmetricSolver(curvature, size)(slopes);
    const better = improve(surface, point, move);
    if (!better) break;
    const gain = better.logPosterior - point.logPosterior;
    point = better;
    if (Math.max(gain, dot(move, slopes) / 2) < tolerance) break;
  }
  return point;
}

function improve(surface: Surface, from: Point, move: Float64Array): Point | undefined {
  for (let halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
    const offered = surface.at(from.setting.map((value, position) => value + move[position] / 2 ** halvings));
    if (offered.logPosterior > from.logPosterior) return offered;
  }
  return undefined;
}
