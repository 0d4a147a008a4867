import type { Series, Values } from "@pathcast/core";
import { checkNumber, observed, prepareUnivariate } from "@pathcast/core/kit";
import { prepareContest } from "./contest";
import { initialize } from "./initial-states";
import { kernelSlope, loadKernel, shortlistRows } from "./kernel";
import { findLoneSpike } from "./lone-spike";
import { buildTulip, KIND, type TulipModel } from "./model";
import {
  checkOptionNames,
  checkSuitsMethod,
  readFamilies,
  readGivenStates,
  readSettings,
  type TulipOptions,
} from "./options";
import { FIXED_ROW, packGrid } from "./params";
import { resolvePriors } from "./priors";
import { findWinner } from "./winner";

/**
 * Robust exponential smoothing, after Tim Radtke's R package tulip. Every row of a grid of weights is
 * run over the series, skipping anomalies, and the row and error family with the highest posterior
 * density win.
 * @example fitTulip(sales, { period: 12 }).predict({ horizon: 12 }).quantile(0.9)
 */
export function fitTulip(input: Values | Series, options: TulipOptions = {}): TulipModel {
  checkOptionNames(options);
  const { series, warnings } = prepareUnivariate(input, KIND);
  const { values } = series;
  const settings = readSettings(options, series);
  checkSuitsMethod(values, settings.method);
  const families = readFamilies(options.families);
  const paramGrid = options.paramGrid === undefined ? undefined : packGrid(options.paramGrid);
  const { seasonalityThreshold = 0.5 } = options;
  const kernel = loadKernel(options.kernel);
  const spike = settings.removeAnomalies ? findLoneSpike(values) : undefined;

  const { initialStates, globalLine, errorGuess, exact, ...found } = initialize(values, {
    period: settings.period,
    multiplicative: settings.method === "multiplicative",
    seasonalityThreshold: checkNumber("seasonalityThreshold", seasonalityThreshold, { min: 0, max: 1 }),
    given: readGivenStates(options.initialStates, settings),
    spike,
    slopeOf: kernel && kernelSlope(kernel),
  });
  warnings.push(...found.warnings);
  const candidateShare = initialStates.anomalyCandidates.length / observed(values).length;
  const priors = resolvePriors(options.priors, errorGuess, candidateShare);
  // Left in, an early spike would rule out every row of the grid that learns anything.
  const earlySpikes =
    options.minObservationsForAnomalies === undefined && settings.anomalyBudget > 0
      ? initialStates.anomalyCandidates.filter(
          (row) => row === spike && row < settings.minObservationsForAnomalies,
        )
      : [];
  const rules = { settings, paramGrid, priors, initialStates, globalLine, earlySpikes };
  const common = {
    ...rules,
    series,
    warnings,
    fitRows: values.length,
    kernel: kernel ? "simd" : "plain",
  } as const;
  if (exact) {
    return buildTulip({
      ...common,
      params: FIXED_ROW,
      winner: -1,
      family: "norm",
      sigma: 0,
      anomalies: [],
      fixed: true,
    });
  }

  const contest = prepareContest(values, rules);
  const result = findWinner(contest, families, kernel && shortlistRows(kernel, contest, families));
  warnings.push(...result.warnings);
  const { row, params, family, sigma, anomalies } = result.winner;
  const fixed = row === contest.field.rowLogPriors.length;
  return buildTulip({ ...common, params, winner: row, family, sigma, anomalies, fixed });
}
