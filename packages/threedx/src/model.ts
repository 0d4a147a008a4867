import { drawBootstrap, type FittedModel, type Innovation, type PredictOptions } from "@pathcast/core";
import {
  checkChoice,
  checkFunction,
  createModel,
  type ModelState,
  observed,
  openState,
  type Simulation,
} from "@pathcast/core/kit";
import { type LossName, resolveLoss } from "@pathcast/loss";
import { defaultGrid, type ThreedxAlphas } from "./alphas";
import { createDecay } from "./decay";
import { gridLosses } from "./grid-losses";
import { weightedMeans } from "./means";
import { simulateInnovations, simulateObservations } from "./paths";
import { createScoring, warmUpRows } from "./scoring";
import { loadKernel } from "./simd";
import { historyWeights, topWeightsAtMost } from "./weights";

/** The options that a threedx model adds to `predict`. */
export interface ThreedxPredictOptions {
  /**
   * If true, each sample is one earlier value, drawn by weight; if false, the weighted mean plus an
   * innovation. `"auto"`, the default, is true for sparse counts: see the model's `observationDriven`.
   */
  observationDriven?: boolean | "auto";
  /** Draws the shocks of paths that are not observation-driven. `drawBootstrap` by default. */
  innovation?: Innovation;
}

/** A fitted threedx model. After `update`, `winner`, `loss` and `losses` still describe the original fit. */
export interface ThreedxModel extends FittedModel<ThreedxPredictOptions> {
  /** The rows in a season. */
  readonly period: number;
  /** The chosen parameters. */
  readonly params: Readonly<ThreedxAlphas>;
  /** Their index in the grid: −1 if no row could be scored, and the model is a random walk. */
  readonly winner: number;
  /** Their loss: NaN if no row could be scored. */
  readonly loss: number;
  /** The loss of each row of the grid. */
  readonly losses: Float64Array;
  /** The weight of each row of the series in the first forecast step, oldest first. They sum to 1. */
  readonly weights: Float64Array;
  /**
   * What `observationDriven: "auto"` comes to. It is true for whole numbers from 0 up, at least 20% of
   * them 0, unless three rows hold over 90% of the weight.
   */
  readonly observationDriven: boolean;
  /** What scored the grid. */
  readonly kernel: "simd" | "plain";
}

interface ThreedxState extends ModelState {
  period: number;
  params: ThreedxAlphas;
  winner: number;
  loss: number;
  /** The losses or, since a thousand of them outweigh most series, what reproduces them on the default grid. */
  search: Float64Array | { rows: number; loss: LossName };
  kernel: "simd" | "plain";
}

export const KIND = "threedx";
const FORMAT_VERSION = 1;

/** Restores a saved threedx model. */
export function loadThreedx(saved: unknown): ThreedxModel {
  return buildThreedx(openState(saved, KIND, FORMAT_VERSION));
}

export function buildThreedx(state: ThreedxState, knownLosses?: Float64Array): ThreedxModel {
  const { period, params, winner, loss, kernel } = state;
  const { values } = state.series;
  const rows = values.length;
  const decayFor = (horizon: number) => createDecay(params, period, rows + horizon);
  const fitted = weightedMeans(decayFor(0), values, 0).slice().fill(Number.NaN, 0, warmUpRows(rows, period));
  const suitsDraws = () =>
    isSparseCounts(values) && topWeightsAtMost(historyWeights(params, period, values), 3, 0.9);
  let losses = knownLosses;
  let weights: Float64Array | undefined;

  function simulate(simulation: Simulation, options: PredictOptions & ThreedxPredictOptions): void {
    const { observationDriven = "auto", innovation = drawBootstrap } = options;
    checkChoice("observationDriven", observationDriven, [true, false, "auto"]);
    checkFunction("innovation", innovation);
    const decay = decayFor(simulation.horizon);
    if (observationDriven === "auto" ? suitsDraws() : observationDriven) {
      simulateObservations(simulation, decay, values);
    } else {
      const errors = observed(values.map((value, row) => value - fitted[row]));
      simulateInnovations(simulation, decay, values, innovation, errors);
    }
  }

  return createModel(
    {
      kind: KIND,
      formatVersion: FORMAT_VERSION,
      state,
      fitted,
      predictOptions: ["observationDriven", "innovation"],
      pointForecast: ({ horizon }) => weightedMeans(decayFor(horizon), values, horizon).slice(rows),
      simulate,
      rebuild: (grown) => buildThreedx(grown, losses?.slice()),
    },
    {
      period,
      params: Object.freeze({ ...params }),
      winner,
      loss,
      kernel,
      get losses() {
        losses ??= recallLosses(state);
        return losses;
      },
      get weights() {
        weights ??= historyWeights(params, period, values);
        return weights;
      },
      get observationDriven() {
        return suitsDraws();
      },
    },
  );
}

function recallLosses({ search, series, period }: ThreedxState): Float64Array {
  if (search instanceof Float64Array) return search.slice();
  const scoring = createScoring(series.values.subarray(0, search.rows), period, resolveLoss(search.loss));
  return gridLosses(scoring, defaultGrid(), loadKernel());
}

function isSparseCounts(values: Float64Array): boolean {
  const seen = observed(values);
  const zeros = seen.reduce((count, value) => count + Number(value === 0), 0);
  return 5 * zeros >= seen.length && seen.every((value) => value >= 0 && Number.isInteger(value));
}
