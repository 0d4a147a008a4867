import { prepareSeries, type Series, type Values } from "@pathcast/core";
import {
  calendarPeriods,
  checkChoice,
  checkOptions,
  observed,
  resolvePeriod,
  rowsThroughLastValue,
} from "@pathcast/core/kit";
import { adaptDefaults } from "./defaults";
import { trainingValues } from "./design/inputs";
import { limitColumns } from "./design/limit";
import { scaleDesign } from "./design/scaling";
import { diagnose } from "./diagnose";
import { buildSilverkite, type SilverkiteModel } from "./model";
import type { SilverkiteOptions } from "./options";
import { fitNoise } from "./paths/noise";
import { slopeChanges } from "./paths/slopes";
import { predictRows } from "./prediction";
import { regress } from "./regression/regress";
import { checkStructure, chooseStructure } from "./structure";

const OPTION_NAMES: (keyof SilverkiteOptions)[] = [
  "growth",
  "changepoints",
  "yearlySeasonality",
  "quarterlySeasonality",
  "monthlySeasonality",
  "weeklySeasonality",
  "dailySeasonality",
  "period",
  "periodSeasonality",
  "featureSets",
  "events",
  "autoregression",
  "horizon",
  "fitAlgorithm",
];

/**
 * Fits Silverkite, the model of LinkedIn's Greykite: one linear regression of the series on a
 * piecewise linear trend, seasons, weekdays, events, regressors and its own lags.
 * @example fitSilverkite({ times, values }, { events: { sale: { dates, preDays: 1 } } }).predict({ horizon: 90 })
 */
export function fitSilverkite(input: Values | Series, options: SilverkiteOptions = {}): SilverkiteModel {
  checkOptions("fitSilverkite", options, OPTION_NAMES);
  checkChoice("fitAlgorithm", options.fitAlgorithm ?? "ridge", ["ridge", "linear"]);
  checkStructure(options);
  const { series, warnings } = prepareSeries(input);
  const cycles = [
    resolvePeriod(options.period, series),
    ...(series.calendar ? calendarPeriods(series.calendar) : []),
  ];
  const trainingRows = rowsThroughLastValue(series.values);
  const training = { series, trainingRows };
  const gaps = trainingRows - observed(series.values).length;
  if (gaps > 0)
    warnings.push(`${gaps} of the ${trainingRows} training rows are missing and were interpolated.`);

  const { options: settings, exact } = adaptDefaults(options, training, warnings);
  const chosen = chooseStructure(training, settings, exact, warnings);
  const mayDrop = (options.featureSets ?? "auto") === "auto";
  const { structure, design } = limitColumns(training, chosen, mayDrop, warnings);
  const scaled = scaleDesign(design, trainingRows);
  const regression = regress(scaled, trainingValues(training), settings.fitAlgorithm ?? "ridge");

  const trained = { series: { ...series, fold: undefined }, trainingRows, structure, regression };
  const prediction = predictRows(trained);
  const residuals = series.values
    .subarray(0, trainingRows)
    .map((value, row) => value - prediction.predicted[row]);
  const noise = fitNoise(residuals, cycles, structure.changepoints.length);
  warnings.push(...diagnose(design.columns, scaled, regression, residuals));
  const changes = slopeChanges(trained, design.columns, prediction.inputs.timeline);
  return buildSilverkite({ ...trained, warnings, noise, slopeChanges: changes }, prediction);
}
