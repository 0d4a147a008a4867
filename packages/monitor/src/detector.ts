// Judges each value of a metric by five gauges, and learns from it.
import { median } from "@pathcast/core/kit";
import {
  admitShapes,
  type Baseline,
  blend,
  createBaseline,
  expectedNoise,
  learnLevels,
  learnNoise,
  moveLevels,
} from "./baseline";
import { createGauge, type Gauge, readGauge } from "./gauge";
import { createIncident, type Incident, opensIncident } from "./incident";
import { createRhythm, followRhythm, type Rhythm } from "./rhythm";
import type { AlertReason, Verdict } from "./types";

/** The points that the gauges of the latest errors, the level and the noise average. */
const ERRORS_SPAN = 12;
const LEVEL_SPAN = 24;
const NOISE_SPAN = 48;
/** Until this many points have come, only a value outside its range is odd. */
const LEARNING_POINTS = 150;
/** Until the day is known, the latest errors are odd only at this many times their limit. */
const EARLY_ERRORS = 2;
/** A range reaches at least this many mean absolute errors, which is 4.4 standard deviations of normal noise. */
const LEAST_REACH = 5.5;
/** Beyond this share of a limit nothing opens an incident, but an open one goes on. */
const UNREST = 0.7;
/** A jump is this many times the range's reach. */
const JUMP = 1.25;
/** This many points in a row on one side of their range are a new level. */
const SHIFT_POINTS = 12;

export interface Detector {
  rhythm: Rhythm;
  baseline: Baseline;
  gauges: Record<"error" | "errors" | "value" | "level" | "noise", Gauge>;
  incident: Incident;
  /** The last value, as it came and clipped to its range. */
  previous: number;
  previousClipped: number;
  /** The errors of the latest points, while all are on one side of their range. */
  run: number[];
}

export function createDetector(): Detector {
  return {
    rhythm: createRhythm(),
    baseline: createBaseline(),
    gauges: {
      error: createGauge(1),
      errors: createGauge(ERRORS_SPAN),
      value: createGauge(1, { isForgiving: false }),
      level: createGauge(LEVEL_SPAN),
      noise: createGauge(NOISE_SPAN),
    },
    incident: createIncident(),
    previous: 0,
    previousClipped: 0,
    run: [],
  };
}

/** Takes a value at a reading of the clock. `width` scales every limit. */
export function detect(detector: Detector, wall: number, value: number, width: number): Verdict {
  const { baseline, gauges, incident } = detector;
  const { slot, shapes } = followRhythm(detector.rhythm, wall, value);
  admitShapes(baseline, shapes, value);
  const shape = blend(baseline, shapes);
  let level = blend(baseline, baseline.levels);
  const noise = expectedNoise(baseline, slot);
  const { rounding } = baseline;
  const reachTo = (limit: number) =>
    limit === Infinity ? limit : noise * Math.max(limit, width * LEAST_REACH) + rounding;
  const [below, above] = [reachTo(-gauges.error.lower), reachTo(gauges.error.upper)];
  const fits = (own: number) => value >= own + shape - below && value <= own + shape + above;
  if (incident.oldLevel !== null && !fits(level) && fits(incident.oldLevel)) {
    moveLevels(baseline, incident.oldLevel - level);
    level = incident.oldLevel;
    incident.sinceOdd = 0;
  }

  const expected = level + shape;
  const error = value - expected;
  // A slot's mean cannot foretell a job that fills only part of it, and its points would mislead every gauge.
  const span = detector.rhythm.usualSpans[slot];
  const leeway = span > below + above ? JUMP * span : 0;
  const [lower, upper] = [expected - Math.max(below, leeway), expected + Math.max(above, leeway)];
  if (Math.abs(error) < leeway) return { expected, lower, upper, alert: false };
  // Averages take the value clipped to its range, so that one spike neither moves them far nor lingers in them.
  const clipped = Math.max(expected - below, Math.min(value, expected + above));
  const isOutside = clipped !== value;
  const inNoise = (size: number) =>
    Math.abs(size) <= rounding ? 0 : noise > 0 ? size / noise : Math.sign(size);
  const reach = error > 0 ? above : below;
  const move = baseline.count > 0 ? Math.abs(clipped - detector.previousClipped) : 0;
  readGauge(gauges.error, inNoise(error), width);
  const readings = {
    errors: readGauge(gauges.errors, inNoise(clipped - expected), width),
    level: readGauge(gauges.level, clipped - shape, width),
    // The move across a gap, or to a late point, may be as large as the whole cycle.
    noise: readGauge(gauges.noise, Math.min(move, reach + gauges.noise.average), width),
    value: readGauge(gauges.value, value, width),
  };
  const reason = isOutside ? "range" : reasonWithinRange(detector, readings);
  const alert = opensIncident(incident, {
    isOdd: reason !== undefined,
    isWide: Math.abs(error) > UNREST * reach,
    isRestless: Math.max(readings.errors, readings.level, readings.noise) > UNREST,
    isJump: Math.min(Math.abs(error), Math.abs(value - detector.previous)) > JUMP * reach,
    level,
    tolerance: reach / 2,
  });

  detector.previous = value;
  detector.previousClipped = clipped;
  learnLevels(baseline, shapes, value, clipped);
  learnNoise(baseline, slot, error);
  followShift(detector, isOutside ? error : 0);
  return alert ? { expected, lower, upper, alert, reason } : { expected, lower, upper, alert };
}

function reasonWithinRange(
  { baseline, rhythm, incident }: Detector,
  readings: Record<"errors" | "level" | "noise" | "value", number>,
): AlertReason | undefined {
  if (baseline.count < LEARNING_POINTS) return undefined;
  // Until the daily shape has had a day to prove itself, the cycle looks like a run of errors, a drift and a record.
  const knowsDay = rhythm.past.length > 1;
  if (readings.errors > (knowsDay ? 1 : EARLY_ERRORS) || (readings.level > 1 && knowsDay)) return "level";
  if (readings.noise > 1) return "noise";
  // After a shift, the next peak of the day is a record too.
  return readings.value > 1 && knowsDay && incident.oldLevel === null ? "record" : undefined;
}

/** Clipped values would take long to reach a far level, so a lasting run moves it there at once. 0 ends a run. */
function followShift({ run, baseline }: Detector, error: number): void {
  if (run.length > 0 && Math.sign(error) !== Math.sign(run[0])) run.length = 0;
  if (error !== 0 && run.push(error) === SHIFT_POINTS) moveLevels(baseline, median(run.splice(0)));
}
