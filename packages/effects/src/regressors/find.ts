import type { RegularSeries } from "@pathcast/core";
import { addMultiple, dot, gramOf, isOftenZero, mean, observed } from "@pathcast/core/kit";
import { LEVEL_REACH } from "../patterns/background";
import { MOST_ROWS, recencyWeights } from "../recency";
import { observedRows } from "../robust";
import type { RegressorEffect, Shape } from "../types";
import { columnAdder } from "./columns";
import { errorFilter } from "./error-filter";
import { independentErrors } from "./errors";
import { findLags } from "./lags";
import { withoutChanceTurns } from "./monotone";
import { type Design, fitRidge, type Ridge, residualsOf } from "./ridge";
import { addLags, type Candidate, candidateOf } from "./shapes";
import { logRatio, nameChange } from "./size";

const ROWS_PER_TERM = 6;
/** The cost grows with the square of the terms. */
const MOST_TERMS = 120;
/**
 * A regressor is kept if it explains this many times the variance of one row's noise, beyond Akaike's 2 for each
 * degree of freedom. About one column of pure noise in 20 does.
 */
const LEAST_SIGNAL = 3;
/** A term that the data decided less than this is as good as 0. */
const LEAST_FREEDOM = 0.002;
/** A series that comes near 0 is raised to this share of its mean before its log is taken. */
const LEAST_LEVEL = 0.1;
/** A proportional effect goes at most this far, as a log ratio, beyond those seen. */
const EXTRAPOLATION = 1;
/**
 * A curve too gentle for the data to show, such as an elasticity's, makes the effect of a measurement wrong by about
 * this share. Tuned on the planted what-ifs of the `decisions` benchmark.
 */
const SHAPE_ERROR = 0.07;

interface Term {
  candidate: Candidate;
  shape: Shape;
  /** From the first fitted row on. */
  column: Float64Array;
  /** The root mean square of `column`. */
  unit: number;
  family: number;
}

/** The effects of the regressors on `values`, all additive or all proportional, whichever forecasts better. */
export function findRegressorEffects(
  values: Float64Array,
  regressors: NonNullable<RegularSeries["regressors"]>,
  periods: readonly number[],
): RegressorEffect[] {
  const rows = observedRows(values).slice(-MOST_ROWS);
  const window = values.subarray(rows[0], rows[rows.length - 1] + 1);
  const seen = observed(window);
  const least = seen.reduce((lowest, value) => Math.min(value, lowest));
  // Its sales are then no outliers, and effects change their rate.
  const isIntermittent = least === 0 && isOftenZero(seen);
  const period = periods[0] ?? 1;
  const candidates = Object.keys(regressors)
    .sort()
    .flatMap((name) => candidateOf(name, regressors[name], rows, period) ?? []);
  let terms = termsOf(candidates, rows, period);
  if (terms.length === 0) return [];

  const filter = errorFilter(rows, periods);
  const weights = recencyWeights(rows.length, periods).map(Math.sqrt);
  const errorsOf = (column: Float64Array, factor = 1) => weighInPlace(filter(column), weights, factor);
  function designOf(own: Term[]): Design {
    const columns = own.map(({ column, unit }) => errorsOf(column, 1 / unit));
    return { columns, families: own.map(({ family }) => family), gram: gramOf(columns) };
  }
  let design = designOf(terms);

  function fitOn(proportional: boolean, shift: number) {
    const levels = proportional ? window.map((value) => Math.log(value + shift)) : window;
    const target = errorsOf(levels);
    const ridge = fitRidge(design, target, !isIntermittent);
    const total = sumOf(terms, ridge, () => true);
    const remainder = window.map((value, row) =>
      proportional ? (value + shift) * Math.exp(-total[row]) : value - total[row],
    );
    const error = errorsOf(remainder).reduce(
      (sum, error, at) => sum + Math.abs(error) * (proportional ? Math.exp(total[rows[at] - rows[0]]) : 1),
      0,
    );
    return { proportional, shift, target, ridge, error, rate: mean(remainder) };
  }

  function fitBest() {
    const added = fitOn(false, 0);
    if (least < 0 || isIntermittent) return added;
    const logged = fitOn(true, Math.max(0, LEAST_LEVEL * mean(window) - least));
    return logged.error < added.error ? logged : added;
  }

  let best = fitBest();
  const residuals = residualsOf(design.columns, best.ridge.coefficients, best.target);
  const late = candidates.filter((candidate) => {
    const plain = terms.findIndex((term) => term.candidate === candidate);
    if (plain < 0 || candidate.families[0].length > 1) return false;
    return addLags(candidate, findLags(design.columns[plain], residuals, rows));
  });
  if (late.length > 0) {
    terms = termsOf(candidates, rows, period);
    design = designOf(terms);
    best = fitBest();
  }
  const curves = candidates.flatMap((candidate) => {
    const columns = terms.map((term) => (term.candidate === candidate ? term : undefined));
    return candidate.range ? [{ range: candidate.range, columns }] : [];
  });
  const ridge = { ...best.ridge, coefficients: withoutChanceTurns(best.ridge, curves) };
  const { shift } = best;
  const rate = Math.max(best.rate, LEAST_LEVEL * mean(seen));
  const intermittent = isIntermittent ? { rate, counts: seen.every(Number.isInteger) } : undefined;
  const proportional = best.proportional || isIntermittent;
  const toSize = (sum: number) => (intermittent ? logRatio(sum, rate) : sum);
  return candidates.flatMap((candidate): RegressorEffect[] => {
    const isOwn = (term: Term) => term.candidate === candidate;
    const { signal, freedom } = strengthOf(design, ridge, terms.map(isOwn));
    if (!(signal > LEAST_SIGNAL + 2 * freedom)) return [];
    const kept = terms.flatMap((term, index) =>
      isOwn(term) && ridge.freedoms[index] > LEAST_FREEDOM ? index : [],
    );
    const own = kept.map((index) => ({
      ...terms[index].shape,
      coefficient: ridge.coefficients[index] / terms[index].unit,
    }));
    const errors = intermittent
      ? undefined
      : independentErrors(ridge, kept).map((part) => part.map((error, at) => error / terms[kept[at]].unit));
    if (candidate.range) errors?.push(Float64Array.from(own, ({ coefficient }) => SHAPE_ERROR * coefficient));
    let limits: [number, number] = [-Infinity, Infinity];
    if (proportional) {
      const sums = sumOf(terms, ridge, isOwn);
      limits = [
        toSize(sums.reduce((a, b) => Math.min(a, b))) - EXTRAPOLATION,
        toSize(sums.reduce((a, b) => Math.max(a, b))) + EXTRAPOLATION,
      ];
    }
    const relativeError = Math.min(1, Math.sqrt(freedom / signal));
    const { change, size: sum } = nameChange(candidate, own);
    const size = toSize(sum);
    const sized = { name: candidate.name, proportional, size, standardError: Math.abs(size) * relativeError };
    return [
      { kind: "regressor", ...sized, change, terms: own, shift, intermittent, limits, relativeError, errors },
    ];
  });
}

/** Each regressor's plain effect, and then their further families in turn for as long as there is room. */
function termsOf(candidates: Candidate[], rows: Int32Array, period: number): Term[] {
  const [from, to] = [rows[0], rows[rows.length - 1] + 1];
  const room = Math.min(MOST_TERMS, rows.length / ROWS_PER_TERM);
  // The usual value of a measurement is its mean over the rows that make a level.
  const recent = Math.min(to - from, Math.ceil((2 * LEVEL_REACH + 1) * Math.max(7, period)));
  const adders = candidates.map(({ cells }) => columnAdder(cells, from, to));
  const recentAdders = candidates.map(({ cells }) => columnAdder(cells, to - recent, to));
  const terms: Term[] = [];
  let family = 0;
  for (let rank = 0; candidates.some(({ families }) => rank < families.length); rank++) {
    for (const [index, candidate] of candidates.entries()) {
      const shapes = candidate.families[rank] ?? [];
      if (rank > 0 && terms.length + shapes.length > room) continue;
      for (const { wave, ...plain } of shapes) {
        const { usual } = candidate;
        let centre = 0;
        if (plain.category === undefined) {
          centre =
            typeof usual === "number"
              ? Math.max(usual, plain.knot ?? usual)
              : mean(recentAdders[index](new Float64Array(recent), { ...plain, centre: 0 }, 1));
        }
        const shape = { ...plain, centre, wave };
        const column = adders[index](new Float64Array(to - from), shape, 1);
        const unit = Math.sqrt(dot(column, column) / column.length);
        // A bend that the regressor hardly ever passes would get a wild slope from a row or two.
        const least =
          plain.knot === undefined ? 0 : (terms.find((term) => term.candidate === candidate)?.unit ?? 0) / 20;
        if (unit > least) terms.push({ candidate, shape, column, unit, family });
      }
      family++;
    }
  }
  return terms;
}

function weighInPlace(values: Float64Array, weights: Float64Array, factor: number): Float64Array {
  for (let at = 0; at < values.length; at++) values[at] *= weights[at] * factor;
  return values;
}

function sumOf(terms: Term[], { coefficients }: Ridge, isChosen: (term: Term) => boolean): Float64Array {
  const total = new Float64Array(terms[0].column.length);
  for (const [index, term] of terms.entries()) {
    if (isChosen(term)) addMultiple(total, term.column, coefficients[index] / term.unit);
  }
  return total;
}

/** What some terms explain, over the variance of the noise, and how much of that chance would give them. */
function strengthOf({ gram }: Design, { coefficients, freedoms, noise }: Ridge, chosen: boolean[]) {
  const own = coefficients.map((coefficient, index) => (chosen[index] ? coefficient : 0));
  const explained = dot(
    own,
    own.map((_, row) => dot(own, gram.subarray(row * own.length))),
  );
  return {
    signal: explained / noise,
    freedom: freedoms.reduce((total, share, index) => total + (chosen[index] ? share : 0), 0),
  };
}
