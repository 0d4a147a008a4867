import { mad, mean, observed, quantileInPlace, standardDeviation } from "@pathcast/core/kit";
import { residualsFrom } from "./global-fit";
import { type Line, lineAt } from "./robust-line";
import { neutralSeason, remove } from "./season";
import { negligibleSize } from "./spread";

export interface SeasonOptions {
  period: number;
  multiplicative: boolean;
  seasonalityThreshold: number;
  /** A row that must not become part of the season. */
  ignoredRow?: number;
}

/** Each phase's median departure from `line`, if that explains enough of the departures. */
export function estimateSeason(
  values: Float64Array,
  line: Line,
  { period, multiplicative, seasonalityThreshold, ignoredRow }: SeasonOptions,
  warnings: string[],
): Float64Array | undefined {
  const departures = new Float64Array(Math.ceil(values.length / period));
  const medians = new Float64Array(period).map((_, phase) => {
    let count = 0;
    for (let row = phase; row < values.length; row += period) {
      const departure = remove(multiplicative, values[row], lineAt(line, row));
      if (row !== ignoredRow && !Number.isNaN(departure)) departures[count++] = departure;
    }
    return quantileInPlace(departures, 0.5, count);
  });
  const season = medians.map((value) => (Number.isNaN(value) ? neutralSeason(multiplicative) : value));
  // A line that crosses 0 can give factors by which nothing may be divided.
  if (multiplicative && !season.every((factor) => factor > 0 && factor < Infinity)) return undefined;

  const negligible = negligibleSize(values);
  const before = values.map((value, row) => value - lineAt(line, row));
  const madBefore = mad(before);
  const spreadOf = madBefore > negligible ? mad : standardDeviation;
  const spreadBefore = madBefore > negligible ? madBefore : standardDeviation(before);
  const explained = 1 - (spreadOf(residualsFrom(values, line, season, multiplicative)) / spreadBefore) ** 2;
  if (!(spreadBefore > negligible && explained > seasonalityThreshold)) return undefined;

  const unseen = period - observed(medians).length;
  if (unseen > 0) {
    warnings.push(
      `The series has no value in ${unseen} of the season's ${period} phases, so those start neutral.`,
    );
  }
  const centre = multiplicative ? 0 : mean(season);
  return season.map((value) => value - centre);
}
