import type { PreparedSeries, Series, Values } from "@pathcast/core";
import { checkNumber, observed, prepareUnivariate, resolvePeriod } from "@pathcast/core/kit";
import { prepareContest } from "./contest";
import { initialize } from "./initial-states";
import { kernelSlope, loadKernel, shortlistRows } from "./kernel";
import { findLoneSpike, type LoneSpike, spoilsForecast } from "./lone-spike";
import { buildTulip, KIND, type TulipModel } from "./model";
import {
  checkOptionNames,
  checkSuitsMethod,
  readFamilies,
  readGivenStates,
  readSettings,
  type Settings,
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
  const search = readSearch(options);
  const rules = readSettings(options);
  const prepared = prepareUnivariate(input, KIND);
  const { values } = prepared.series;
  const settings = { period: resolvePeriod(options.period, prepared.series), ...rules };
  checkSuitsMethod(values, settings.method);
  const withSpike = searchGrid(prepared, settings, options, search);

  // A caller who sets the grid or the first anomalous row gets the published method, with no exception.
  const mayDepart = options.paramGrid === undefined && options.minObservationsForAnomalies === undefined;
  const mayClean = settings.removeAnomalies && settings.anomalyBudget > 0;
  const spike = mayDepart && mayClean ? findLoneSpike(values, settings) : undefined;
  if (!spike) return withSpike;
  const warning = `The value ${values[spike.row]} at row ${spike.row} dwarfs all others and would distort the forecast, so it was set aside.`;
  const warned = { ...prepared, warnings: [...prepared.warnings, warning] };
  const withoutSpike = searchGrid(warned, settings, options, search, spike);
  return spoilsForecast(spike, values, settings.period, { withSpike, withoutSpike })
    ? withoutSpike
    : withSpike;
}

/** The checked options of the search for the best row. */
function readSearch(options: TulipOptions) {
  const { seasonalityThreshold = 0.5 } = options;
  // The defaults that come from the series play no part in the check.
  if (options.priors !== undefined) resolvePriors(options.priors, 1, 0);
  return {
    families: readFamilies(options.families),
    paramGrid: options.paramGrid === undefined ? undefined : packGrid(options.paramGrid),
    seasonalityThreshold: checkNumber("seasonalityThreshold", seasonalityThreshold, { min: 0, max: 1 }),
    kernel: loadKernel(options.kernel),
  };
}

function searchGrid(
  prepared: PreparedSeries,
  settings: Settings,
  options: TulipOptions,
  search: ReturnType<typeof readSearch>,
  spike?: LoneSpike,
): TulipModel {
  const { series } = prepared;
  const { values } = series;
  const { families, paramGrid, seasonalityThreshold, kernel } = search;

  const { initialStates, globalLine, errorGuess, exact, ...found } = initialize(values, {
    period: settings.period,
    multiplicative: settings.method === "multiplicative",
    seasonalityThreshold,
    given: readGivenStates(options.initialStates, settings),
    ignoredRow: spike?.setsSeason ? spike.row : undefined,
    slopeOf: kernel && kernelSlope(kernel),
  });
  const warnings = [...prepared.warnings, ...found.warnings];
  const candidateShare = initialStates.anomalyCandidates.length / observed(values).length;
  const priors = resolvePriors(options.priors, errorGuess, candidateShare);
  const earlySpikes = initialStates.anomalyCandidates.filter((row) => spike?.early && row === spike.row);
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
