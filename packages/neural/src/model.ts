import type { FittedModel } from "@pathcast/core";
import { createModel, type ModelState, openState } from "@pathcast/core/kit";
import { loadKernel } from "./network/dense";
import { WEIGHTS_NAME } from "./network/weights";
import { lookAhead, medianAt, type Outlook } from "./outlook";
import { drawPaths } from "./paths";

/** The pretrained network, with a series to read. */
export interface NeuralModel extends FittedModel {
  /** The lengths of the seasons that it is told of, in rows. */
  readonly periods: readonly number[];
  /** The name of the trained weights, which a saved model keeps. */
  readonly weights: string;
  /** The code that runs the network. */
  readonly kernel: "simd" | "plain";
}

interface NeuralState extends ModelState {
  periods: number[];
  weights: string;
  kernel: "simd" | "plain";
}

const KIND = "neural";
const FORMAT_VERSION = 1;
/** Each fitted value is a forecast of its own, so only the latest rows get one. */
const FITTED_ROWS = 750;

/** Restores a saved network model. One that names other weights than this release's opens with a warning. */
export function loadNeural(saved: unknown): NeuralModel {
  const state = openState<NeuralState>(saved, KIND, FORMAT_VERSION);
  if (state.weights === WEIGHTS_NAME) return buildNeural(state);
  const warning = `The model was saved with the network's weights ${state.weights}, and now forecasts with ${WEIGHTS_NAME}.`;
  return buildNeural({ ...state, weights: WEIGHTS_NAME, warnings: [...state.warnings, warning] });
}

export const seasonsOf = ({ periods }: Pick<NeuralModel, "periods">) => ({
  short: periods[0] ?? 1,
  long: periods[1] ?? 0,
});

/** A model that was saved where SIMD runs also opens where it does not. */
export const kernelOf = ({ kernel }: Pick<NeuralModel, "kernel">) =>
  loadKernel(kernel === "plain" ? "plain" : "auto");

export function buildNeural(state: NeuralState): NeuralModel {
  const { series, periods, weights } = state;
  const { values } = series;
  const kernel = kernelOf(state);
  const seasons = seasonsOf(state);

  // An ensemble asks for the point forecast and then for the paths.
  let latest: Outlook | undefined;
  const outlook = () => (latest ??= lookAhead(values, seasons, kernel));

  let known: Float64Array | undefined;
  function fitted(): Float64Array {
    const first = Math.max(values.findIndex(Number.isFinite) + 1, values.length - FITTED_ROWS);
    known ??= values.map((_, row) =>
      row < first ? Number.NaN : medianAt(lookAhead(values.subarray(0, row), seasons, kernel), 0),
    );
    return known;
  }

  return createModel(
    {
      kind: KIND,
      formatVersion: FORMAT_VERSION,
      state,
      fitted: values,
      pointForecast: ({ horizon }) => new Float64Array(horizon).map((_, step) => medianAt(outlook(), step)),
      simulate: (simulation) => drawPaths(simulation, outlook()),
      rebuild: buildNeural,
    },
    {
      get fitted() {
        return fitted();
      },
      get residuals() {
        return fitted().map((expected, row) => values[row] - expected);
      },
      periods: Object.freeze([...periods]),
      weights,
      kernel: kernel ? ("simd" as const) : ("plain" as const),
    },
  );
}
