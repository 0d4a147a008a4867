import { checkChoice, checkInteger, daysPerRow, regressorTerms, resolvePeriod } from "@pathcast/core/kit";
import { checkChangepoints, placeChangepoints } from "./changepoints/place";
import type { Structure } from "./design/design";
import { readEvents, warnOfUnseenEvents } from "./design/events";
import { measureExtent } from "./design/extent";
import { checkFeatureSets, chooseFeatureSets } from "./design/feature-sets";
import { type Training, trainingValues } from "./design/inputs";
import { chooseLags, readGivenLags } from "./design/lags";
import { checkSeasons, chooseSeasons } from "./design/seasons";
import { createTimeline, DAYS_PER_YEAR } from "./design/timeline";
import type { SilverkiteOptions } from "./options";

const GROWTH_POWERS = { linear: 1, quadratic: 2, cubic: 3, sqrt: 0.5, cuberoot: 0.3333333333333333 };

/** Without times or a period, this many rows stand for a year. Only the detector's first fit feels it. */
const UNDATED_ROWS_PER_YEAR = 12;

/** Settles which columns to fit. With `evenTime`, the trend counts rows instead of following the clock. */
export function chooseStructure(
  training: Training,
  options: SilverkiteOptions,
  evenTime: boolean,
  warnings: string[],
): Structure {
  const { series, trainingRows } = training;
  const { calendar, fold } = series;
  const { growth = "linear", horizon = fold?.horizon } = options;
  if (fold) checkInteger("fold.horizon", fold.horizon ?? 1, { min: 1 });
  const extent = measureExtent(
    calendar,
    checkInteger("fold.totalRows", fold?.totalRows ?? trainingRows, { min: 1 }),
  );
  const period = resolvePeriod(options.period, series);
  const rowDays = calendar ? daysPerRow(calendar) : 0;

  let rowsPerYear: number | undefined;
  if (!calendar) rowsPerYear = period > 1 ? period : UNDATED_ROWS_PER_YEAR;
  else if (evenTime || calendar.unit === "month" || calendar.unit === "year")
    rowsPerYear = DAYS_PER_YEAR / rowDays;
  const timeline = createTimeline(calendar, trainingRows, rowsPerYear);
  const maxHarmonics = Math.floor((calendar ? DAYS_PER_YEAR / rowDays : period) / 2 + 1e-9);
  const span = { rows: trainingRows, timeline, frequency: extent.frequency, maxHarmonics };

  const events = readEvents(options.events, calendar !== undefined);
  warnOfUnseenEvents(events, timeline.clock, warnings);
  return {
    rowsPerYear,
    period,
    growth: growth && GROWTH_POWERS[growth],
    seasons: chooseSeasons(options, extent, rowDays, warnings),
    featureSets: chooseFeatureSets(options.featureSets, extent),
    events,
    regressors: regressorTerms(series.regressors),
    lags: chooseLags(options.autoregression, horizon, extent, calendar),
    changepoints: placeChangepoints(options.changepoints, trainingValues(training), span, warnings),
  };
}

/** Refuses what is wrong with the options of the structure whatever the series. */
export function checkStructure(options: SilverkiteOptions): void {
  const { growth = "linear", horizon, autoregression = "auto" } = options;
  checkChoice("growth", growth, [...Object.keys(GROWTH_POWERS), null]);
  if (horizon !== undefined) checkInteger("horizon", horizon, { min: 1 });
  checkSeasons(options);
  checkFeatureSets(options.featureSets);
  checkChangepoints(options.changepoints);
  readEvents(options.events, true);
  if (autoregression !== "auto") readGivenLags(autoregression);
}
