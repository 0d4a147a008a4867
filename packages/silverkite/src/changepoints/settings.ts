import { PathcastError } from "@pathcast/core";
import { checkInteger, checkNumber, checkOptions, invalidOption } from "@pathcast/core/kit";
import type { Extent } from "../design/extent";
import { MAX_ORDER } from "../design/seasons";
import { DAY, type Timeline } from "../design/timeline";
import type { SilverkiteDetection } from "../options";
import type { Detector } from "./detect";

export const MAX_CANDIDATES = 1000;
const MAX_DEFAULT_BINS = 3000;

/** The training rows, as far as the detector's settings depend on them. */
export interface Span {
  rows: number;
  timeline: Timeline;
  frequency: Extent["frequency"];
  /** The most harmonics that the rows can tell apart. */
  maxHarmonics: number;
}

const lengthOf = ({ rows, timeline: { axis } }: Span) => axis[rows - 1] - axis[0];

/** The settings when `changepoints` is left out. */
export function defaultDetector(span: Span): Detector {
  const { rows, frequency } = span;
  const length = lengthOf(span);
  const harmonics = Math.min(15, span.maxHarmonics);
  if (frequency === "coarse" || frequency === "undated") {
    // Lengths in days would let a few rows at the end set the slope, so these count rows.
    // The figures were chosen on a sample of the M3 series.
    const row = length / Math.max(1, rows - 1);
    const candidates = Math.min(100, Math.floor(rows / 4));
    return {
      harmonics,
      strength: 0.4,
      binWidth: Math.round(row * Math.ceil(rows / MAX_DEFAULT_BINS)) || DAY,
      candidates,
      tail: row * Math.max(8, rows * 0.1),
      minDistance: (2 * length) / Math.max(1, candidates),
    };
  }
  // Past 20 years the candidates spread out, which keeps the work in bounds.
  const spacing = Math.max(15 * DAY, length / 500);
  return {
    harmonics,
    strength: 0.6,
    binWidth: 3 * DAY,
    candidates: Math.floor(length / spacing),
    tail: 90 * DAY,
    minDistance: 2 * spacing,
  };
}

/** What a duration may be depends on whether the series has times, so those wait for `readDetector`. */
export function checkDetector(options: SilverkiteDetection): void {
  checkOptions("changepoints", options, [
    "method",
    "resampleFreq",
    "yearlySeasonalityOrder",
    "potentialChangepointDistance",
    "potentialChangepointN",
    "noChangepointDistanceFromEnd",
    "regularizationStrength",
    "minDistance",
  ]);
  const { yearlySeasonalityOrder = 0, potentialChangepointN = 0, regularizationStrength = 0 } = options;
  checkInteger("changepoints.potentialChangepointN", potentialChangepointN, { min: 0, max: MAX_CANDIDATES });
  checkInteger("changepoints.yearlySeasonalityOrder", yearlySeasonalityOrder, { min: 0, max: MAX_ORDER });
  checkNumber("changepoints.regularizationStrength", regularizationStrength, { min: 0, max: 1 });
}

/** The settings for `{ method: "auto" }`. */
export function readDetector(options: SilverkiteDetection, span: Span): Detector {
  const { yearlySeasonalityOrder = 8, potentialChangepointN = 100, regularizationStrength } = options;
  const duration = (name: keyof SilverkiteDetection, usualDays: number, least = 0) =>
    readDuration(`changepoints.${name}`, options[name] ?? usualDays, least, span.frequency !== "undated");

  let candidates = potentialChangepointN;
  if (options.potentialChangepointDistance !== undefined) {
    candidates = Math.floor(lengthOf(span) / duration("potentialChangepointDistance", 0, 1));
  }
  if (candidates > MAX_CANDIDATES) {
    throw new PathcastError(
      "LIMIT_EXCEEDED",
      `changepoints.potentialChangepointDistance gives ${candidates} candidates, above the limit of ${MAX_CANDIDATES}. Lengthen it.`,
    );
  }
  return {
    binWidth: duration("resampleFreq", 1, 1),
    harmonics: Math.min(yearlySeasonalityOrder, span.maxHarmonics),
    candidates,
    tail: duration("noChangepointDistanceFromEnd", 0),
    strength: regularizationStrength,
    minDistance: duration("minDistance", span.frequency === "undated" ? 2 : 30),
  };
}

const DURATION = /^(\d+(?:\.\d+)?)? ?(h|hours?|d|days?|w|weeks?)$/i;
const DAYS_IN: Record<string, number> = { h: 1 / 24, d: 1, w: 7 };

/** A duration in milliseconds, of at least `least`. */
function readDuration(name: string, value: unknown, least: number, dated: boolean): number {
  const match = dated && typeof value === "string" ? DURATION.exec(value) : null;
  const days = match ? Number(match[1] ?? 1) * DAYS_IN[match[2][0].toLowerCase()] : value;
  if (typeof days === "number" && Number.isFinite(days) && days * DAY >= least) return Math.round(days * DAY);
  const bound = least > 0 ? "above 0" : "of at least 0";
  const expected = dated
    ? `a number of days ${bound}, or text such as "12H", "3D" or "2W"`
    : `a number of rows ${bound}, as the series has no times`;
  throw invalidOption(name, expected, value);
}
