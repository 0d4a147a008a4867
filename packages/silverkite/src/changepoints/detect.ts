import { largestMagnitude, mean } from "@pathcast/core/kit";
import { DAY, type Timeline } from "../design/timeline";
import { harmonicsOf } from "../design/waves";
import { adaptiveLasso } from "../regression/lasso";
import { centre, foldsOf, type Problem } from "../regression/moments";
import { leaveOneOutRidge } from "../regression/ridge";
import { thin } from "./thin";

/** The detector's settings. Lengths are in milliseconds. */
export interface Detector {
  binWidth: number;
  harmonics: number;
  candidates: number;
  /** The stretch at the end that has no candidates. */
  tail: number;
  strength?: number;
  minDistance: number;
}

export const MIN_DETECTION_BINS = 5;

/**
 * The points of the timeline's axis where the slope of `values` changes, by the adaptive lasso (Zou,
 * 2006) on a hinge per candidate. Undefined if there are too few bins to tell.
 */
export function detectChangepoints(
  values: Float64Array,
  timeline: Timeline,
  detector: Detector,
): number[] | undefined {
  const { axis, evenStep = 0, yearAt } = timeline;
  const { starts, averages } = averageInBins(values, axis, Math.max(detector.binWidth, evenStep));
  if (starts.length < MIN_DETECTION_BINS) return undefined;

  const count = detector.candidates;
  const eligible = 1 - Math.min(1, detector.tail / (axis[values.length - 1] - axis[0]));
  const candidates = Array.from({ length: Math.floor(count * eligible) + 1 }, (_, index) =>
    Math.floor(index * (starts.length / (count + 1))),
  );
  if (candidates.length === 1) return [];

  const problem = hingeProblem(starts.map(yearAt), averages, candidates, detector.harmonics);
  const folds = foldsOf(problem);
  const weights = leaveOneOutRidge(problem, centre(folds), [0.1, 1, 10]).map(Math.abs);
  const changes = adaptiveLasso(folds, weights, detector.strength).subarray(0, candidates.length);
  const distance = Math.ceil((detector.minDistance * count) / (starts[starts.length - 1] - starts[0]));
  // A hinge in the first bin is the plain slope.
  return thin(changes, distance).flatMap((index) => (candidates[index] > 0 ? starts[candidates[index]] : []));
}

/** The bins start at midnight of the first day. Empty ones are left out. */
function averageInBins(values: Float64Array, axis: Float64Array, width: number) {
  const midnight = Math.floor(axis[0] / DAY) * DAY;
  const startOf = (row: number) => midnight + Math.floor((axis[row] - midnight) / width) * width;
  const level = mean(values);
  const deviations = values.map((value) => value - level);
  // The result does not depend on the scale, but the lasso takes fourth powers of it.
  const scale = largestMagnitude(deviations) || 1;
  const starts: number[] = [];
  const averages: number[] = [];
  for (let from = 0, to = 1; from < values.length; to++) {
    if (to < values.length && startOf(to) === startOf(from)) continue;
    starts.push(startOf(from));
    averages.push(mean(deviations.subarray(from, to)) / scale);
    from = to;
  }
  return { starts, averages: Float64Array.from(averages) };
}

function hingeProblem(years: number[], target: Float64Array, candidates: number[], order: number): Problem {
  const harmonics = harmonicsOf(order);
  const values = new Float64Array(candidates.length + 2 * order);
  return {
    width: values.length,
    target,
    row(bin) {
      for (let index = 0; index < candidates.length; index++) {
        values[index] = Math.max(0, years[bin] - years[candidates[index]]);
      }
      values.set(harmonics(years[bin]), candidates.length);
      return values;
    },
  };
}
