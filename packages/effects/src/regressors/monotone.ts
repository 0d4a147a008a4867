import { addMultiple, dot } from "@pathcast/core/kit";
import { clip } from "../robust";
import type { Shape } from "../types";
import type { Ridge } from "./ridge";

/** A curve may turn if keeping it straight would add this many variances of the noise to the squared error. */
const TURN_COST = 12;
/** A turn over less than this share of the curve's range, or of its whole change, needs more evidence. */
const FULL_TURN = 0.3;

/** The effect of a measurement, between the least and the most that was seen. */
export interface Curve {
  range: [number, number];
  /** What each coefficient multiplies. It is absent for the terms of other regressors. */
  columns: ({ shape: Shape; unit: number } | undefined)[];
}

/** The slope of one stretch of a curve, as weights on the coefficients, and the least that it may be. */
interface Slope {
  weights: Float64Array;
  floor: number;
  knot: number;
  /** The stretch's share of the range, and its width over the curve's whole change. */
  width: number;
  reach: number;
}

/** Coefficients, and the slopes that they have been conditioned on. */
interface Fit {
  coefficients: Float64Array;
  pins: { pull: Float64Array; variance: number }[];
}

/**
 * The coefficients, changed as little as their errors allow so that each curve keeps one direction, unless the
 * data shows a turn. So a few odd rows at a high price cannot make a higher one raise sales.
 */
export function withoutChanceTurns(ridge: Ridge, curves: Curve[]): Float64Array {
  let fit: Fit = { coefficients: ridge.coefficients, pins: [] };
  for (const curve of curves) {
    const slopes = slopesOf(curve, ridge, fit.coefficients);
    const reversed = slopes.filter(({ weights }) => dot(weights, fit.coefficients) < 0);
    const depth = Math.max(
      ...reversed.map(({ weights, reach }) => -reach * dot(weights, fit.coefficients)),
      0,
    );
    const width = [...new Map(reversed.map(({ knot, width }) => [knot, width])).values()].reduce(
      (a, b) => a + b,
      0,
    );
    const { cost, ...straight } = pinned(fit, slopes, ridge);
    if (!(cost * Math.min(1, depth / FULL_TURN) * Math.min(1, width / FULL_TURN) ** 2 > TURN_COST))
      fit = straight;
  }
  return fit.coefficients;
}

/** Each stretch's slope in the curve's own direction, both on the row itself and once its lags have caught up. */
function slopesOf(
  { range: [least, most], columns }: Curve,
  ridge: Ridge,
  coefficients: Float64Array,
): Slope[] {
  const errorOf = (weights: Float64Array) => Math.sqrt(ridge.noise * dot(weights, ridge.solve(weights)));
  const knots = [...new Set(columns.map((column) => column?.shape.knot ?? least))].sort((a, b) => a - b);
  const widths = knots.map((knot, index) => (knots[index + 1] ?? most) - knot);
  const [atOnce, settled] = [false, true].map((isSettled) => {
    const slopes = knots.map((knot) => weightsAbove(knot, columns, isSettled));
    const whole = new Float64Array(columns.length);
    for (const [index, weights] of slopes.entries()) addMultiple(whole, weights, widths[index]);
    const change = dot(whole, coefficients);
    return { slopes, change, score: Math.abs(change) / errorOf(whole) || 0 };
  });
  const { change } = settled.score > atOnce.score ? settled : atOnce;
  const straight = Math.abs(change) / (most - least);
  return [...atOnce.slopes, ...settled.slopes].map((unsigned, index) => {
    const weights = unsigned.map((weight) => Math.sign(change) * weight);
    // A tenth of the straight slope, unless the data shows less. Never quite flat, which rounding could tip over.
    const floor = clip(dot(weights, coefficients) + 2 * errorOf(weights), straight / 100, straight / 10);
    const own = index % knots.length;
    return {
      weights,
      floor,
      knot: knots[own],
      width: widths[own] / (most - least),
      reach: widths[own] / Math.abs(change),
    };
  });
}

/** Averaged over any cycle. */
function weightsAbove(knot: number, columns: Curve["columns"], isSettled: boolean): Float64Array {
  return Float64Array.from(columns, (column) => {
    if (!column || column.shape.wave || (column.shape.knot ?? -Infinity) > knot) return 0;
    const { lag, memory = 1 } = column.shape;
    return (isSettled ? 1 : lag ? 0 : 1 / memory) / column.unit;
  });
}

/** Pins the slope that is furthest below its floor, as if it had been observed there, until none is below. */
function pinned(fit: Fit, slopes: Slope[], { solve, noise }: Ridge): Fit & { cost: number } {
  const coefficients = fit.coefficients.slice();
  const pins = [...fit.pins];
  const shortfallOf = ({ weights, floor }: Slope) => floor - dot(weights, coefficients);
  let cost = 0;
  for (const open = [...slopes]; open.length > 0; ) {
    const worst = open.sort((a, b) => shortfallOf(a) - shortfallOf(b)).pop() as Slope;
    const shortfall = shortfallOf(worst);
    if (!(shortfall > 0)) break;
    const pull = solve(worst.weights);
    const free = dot(worst.weights, pull);
    for (const other of pins) addMultiple(pull, other.pull, -dot(worst.weights, other.pull) / other.variance);
    const variance = dot(worst.weights, pull);
    if (!(variance > 1e-9 * free)) continue;
    addMultiple(coefficients, pull, shortfall / variance);
    pins.push({ pull, variance });
    cost += shortfall ** 2 / variance / noise;
  }
  return { coefficients, pins, cost };
}
