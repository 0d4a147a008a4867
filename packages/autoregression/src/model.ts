import type { FittedModel } from "@pathcast/core";
import { createModel, type ModelState, observed, openState, randomIndex } from "@pathcast/core/kit";
import { type Equation, runEquation } from "./equation";

/** A fitted autoregression. */
export interface AutoregressionModel extends FittedModel {
  /** How many rows back each coefficient looks, in rising order. */
  readonly lags: readonly number[];
  readonly coefficients: Float64Array;
}

interface AutoregressionState extends ModelState {
  equation: Equation;
  /** How much larger errors on new rows are expected to be than those on the fitted rows. */
  inflation: number;
}

const KIND = "autoregression";
const FORMAT_VERSION = 1;

/** Restores a saved autoregression. */
export function loadAutoregression(saved: unknown): AutoregressionModel {
  return buildAutoregression(openState(saved, KIND, FORMAT_VERSION));
}

export function buildAutoregression(state: AutoregressionState): AutoregressionModel {
  const { series, equation, inflation } = state;
  const { values } = series;
  const { lags, coefficients } = equation;
  const { predicted: fitted } = runEquation(equation, values);
  const pointForecast = ({ horizon }: { horizon: number }) =>
    runEquation(equation, values, horizon, values.length).history.slice(values.length);

  return createModel(
    {
      kind: KIND,
      formatVersion: FORMAT_VERSION,
      state,
      fitted,
      pointForecast,
      simulate({ horizon, samples, random, step, record }) {
        const centres = pointForecast({ horizon });
        const errors = observed(values.map((value, row) => inflation * (value - fitted[row])));
        for (let index = 0; index < horizon; index++) {
          const drawn = step(index);
          // Each error serves a pair of paths, once with each sign, so the paths stay centred.
          for (let path = 0, shock = 0; path < samples; path++) {
            if (path % 2 === 1) shock = -shock;
            else if (errors.length > 0)
              shock = errors[randomIndex(random, errors.length)] * (random() < 0.5 ? -1 : 1);
            drawn[path] = centres[index] + shock;
          }
          for (let term = 0; term < lags.length && lags[term] <= index; term++) {
            carry(drawn, step(index - lags[term]), centres[index - lags[term]], coefficients[term]);
          }
          record(index);
        }
      },
      rebuild: buildAutoregression,
    },
    { lags: Object.freeze([...lags]), coefficients: coefficients.slice() },
  );
}

/** Adds a share of how far each path was from the centre at an earlier step. */
function carry(drawn: Float64Array, earlier: Float64Array, centre: number, coefficient: number): void {
  for (let path = 0; path < drawn.length; path++) drawn[path] += coefficient * (earlier[path] - centre);
}
