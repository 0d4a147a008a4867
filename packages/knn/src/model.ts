import {
  type FittedModel,
  PathcastError,
  type PointForecastOptions,
  type RegularSeries,
} from "@pathcast/core";
import {
  checkOptions,
  createModel,
  describeValue,
  type Future,
  type ModelState,
  observed,
  openState,
  readFuture,
} from "@pathcast/core/kit";
import type { KnnCandidate } from "./candidates";
import type { KnnNeighbours } from "./nearest";
import { simulatePaths } from "./paths";
import { prepareSearch, type Search } from "./search";
import type { Space } from "./space";
import type { KnnWeights } from "./weights";

/** A fitted nearest-neighbour model. */
export interface KnnModel extends FittedModel {
  /** How many neighbours make an estimate. */
  readonly k: number;
  /** The weights in use: 0 for a season or regressors that the series does not have. */
  readonly weights: Readonly<KnnWeights>;
  /** The rows in a season. */
  readonly period: number;
  /** For each step of `pointForecast`, the training rows that it is the mean of. */
  neighbours(options: PointForecastOptions): KnnNeighbours[];
}

interface KnnState extends ModelState, KnnCandidate {
  space: Space;
  burnIn: number;
}

const KIND = "knn";
const FORMAT_VERSION = 1;

const FEW_ROWS = "Some estimates have fewer than k rows to choose from, so they use all there are.";
const NO_RESIDUALS = "No row from burnIn on has a residual, so the paths have no noise.";

/** Restores a saved knn model. */
export function loadKnn(saved: unknown): KnnModel {
  return buildKnn(openState(saved, KIND, FORMAT_VERSION));
}

/** `known` holds the fitted values of the first rows, which new rows do not change. */
export function buildKnn(given: KnnState, known: Float64Array = new Float64Array(0)): KnnModel {
  const { series, space, k, weights, burnIn } = given;
  const { values } = series;
  const rows = values.length;
  const history = prepareSearch(space, series)(given);
  const fitted = values.map((_, row) => {
    if (row < known.length) return known[row];
    return row < burnIn ? Number.NaN : history.estimate(row, row);
  });
  const errors = observed(values.map((value, row) => value - fitted[row]));

  // These two may stop being true as the series grows, so they are decided anew each time.
  const warnings = given.warnings.filter((warning) => warning !== FEW_ROWS && warning !== NO_RESIDUALS);
  const firstFitted = fitted.findIndex((value) => !Number.isNaN(value));
  if (observed(values.subarray(0, firstFitted < 0 ? rows : firstFitted)).length < k) warnings.push(FEW_ROWS);
  if (errors.length === 0) warnings.push(NO_RESIDUALS);

  const searchAhead = (future: Future) => prepareSearch(space, series, checkComplete(series, future))(given);
  const eachStep = <Result>(future: Future, read: (search: Search, target: number) => Result) => {
    const search = searchAhead(future);
    return Array.from({ length: future.horizon }, (_, step) => read(search, rows + step));
  };
  return createModel(
    {
      kind: KIND,
      formatVersion: FORMAT_VERSION,
      state: { ...given, warnings },
      fitted,
      pointForecast: (future) =>
        Float64Array.from(eachStep(future, (search, target) => search.estimate(target, rows))),
      simulate: (simulation) => simulatePaths(simulation, searchAhead(simulation), values, errors),
      rebuild: (grown) => buildKnn(grown, fitted),
    },
    {
      k,
      weights: Object.freeze({ ...weights }),
      period: space.period,
      neighbours(options: PointForecastOptions) {
        const future = readFuture(series, checkOptions("neighbours", options, ["horizon", "regressors"]));
        return eachStep(future, (search, target) => search.nearest(target, rows).ranked());
      },
    },
  );
}

/** Refuses a hole in the future regressors, unless that future is a test window cut from the series itself. */
function checkComplete({ fold }: RegularSeries, future: Future): Future {
  for (const [name, column] of Object.entries((!fold && future.regressors) || {})) {
    const step = column.findIndex((cell) => cell === null || Number.isNaN(cell));
    if (step < 0) continue;
    throw new PathcastError(
      "INVALID_REGRESSORS",
      `The future value of the regressor ${describeValue(name)} is missing at step ${step}. Fill it in, or shorten the horizon.`,
    );
  }
  return future;
}
