// Values that are more likely slips of the keyboard than news, and that would otherwise decide the whole forecast.
import { median, observed, quantile } from "@pathcast/core/kit";
import { type AutoRule, ruleNote } from "./rules";

/** A slip is this many times too large or too small, which allows for noise around a misplaced decimal point. */
const LEAST_FACTOR = 5;
/** Its log ratio is also this many times that of nearly all of the rows before it. */
const OVER_USUAL = 2.5;
const NEARLY_ALL = 0.97;
const ROWS_COMPARED = 100;
const LEAST_ROWS = 8;

/** The values, with the last one missing if it is far from those of the cycles before, where no other was. */
export function withoutLastSlip(
  values: Float64Array,
  [period = 1]: readonly number[],
  skipRules: readonly AutoRule[] = ["outlier"],
): { values: Float64Array; notes: string[] } {
  if (skipRules.includes("outlier")) return { values, notes: [] };
  const last = values.length - 1;
  const lag = last >= period + LEAST_ROWS ? Math.round(period) : 1;
  const logRatioAt = (row: number) =>
    Math.log(
      values[row] / median(observed(Float64Array.of(1, 2, 3).map((back) => values[row - back * lag]))),
    );
  const size = Math.abs(logRatioAt(last));
  if (!(size > Math.log(LEAST_FACTOR) && size < Infinity)) return { values, notes: [] };

  const from = Math.max(lag, last - Math.max(ROWS_COMPARED, lag));
  const earlier = Array.from(values.subarray(from, last)).flatMap((value, index) => {
    if (Number.isNaN(value)) return [];
    // A series that comes to 0 or crosses it has ratios of any size.
    return [value > 0 ? Math.min(size, Math.abs(logRatioAt(from + index))) || 0 : size];
  });
  // A second such value in a row is a new level.
  const isSlip =
    earlier.length >= LEAST_ROWS &&
    size > OVER_USUAL * Math.max(earlier[earlier.length - 1], quantile(earlier, NEARLY_ALL));
  if (!isSlip) return { values, notes: [] };
  const times = Math.round(Math.exp(size));
  const how = logRatioAt(last) > 0 ? `${times} times` : `1/${times} of`;
  return {
    values: values.slice().fill(Number.NaN, last),
    notes: [
      ruleNote("outlier", `A value about ${how} what is usual came last, and was set aside as an outlier.`),
    ],
  };
}

/** Strays are at most this share of the rows, or one row. */
const STRAY_SHARE = 0.02;
/** The rows on each side of a stray all lie within this factor of each other. */
const NEIGHBOURS = 3;
const MOST_RANGE = 3;

/**
 * The values, with those at or below 0 missing if all of them are strays among values far above 0.
 * One such value would rule out logs for the whole series. The latest rows may be news, and stay.
 */
export function withoutStrayLows(values: Float64Array): Float64Array {
  const lows: number[] = [];
  for (let row = 0; row < values.length; row++) if (values[row] <= 0) lows.push(row);
  if (lows.length === 0 || lows.length > Math.max(1, STRAY_SHARE * values.length)) return values;
  const others = values.map((value) => (value > 0 ? value : Number.NaN));
  const areStrays = lows.every((row) => {
    const near = observed(others.subarray(Math.max(0, row - NEIGHBOURS), row + NEIGHBOURS + 1));
    const isLatest = row + NEIGHBOURS >= values.length;
    return !isLatest && near.length >= NEIGHBOURS && Math.max(...near) < MOST_RANGE * Math.min(...near);
  });
  return areStrays ? others : values;
}
