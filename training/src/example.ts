// A series as the trainer reads it, worked out by the very code that forecasts.
import { mean } from "@pathcast/core/kit";
import { takeBaseline } from "../../packages/neural/src/inputs/baseline";
import { seriesInputs } from "../../packages/neural/src/inputs/series-inputs";
import { stepReader } from "../../packages/neural/src/inputs/step-inputs";
import { takeWindow } from "../../packages/neural/src/inputs/window";
import type { Chance } from "./chance";
import type { Drawn } from "./draw-series";

export const STEPS_PER_EXAMPLE = 10;
/** The truth may lie this many units off; further adds nothing to a quantile's gradient. */
const FURTHEST = 1000;

export interface Example {
  series: number[];
  steps: {
    offers: number[];
    context: number[];
    /** The rows ahead, the truth and the lowest possible value in units from the baseline, and the loss's weight. */
    labels: number[];
  }[];
}

/** Undefined if the series has nothing to teach: a constant, or no value on one side of the origin. */
export function makeExample(chance: Chance, { seasons, history, future }: Drawn): Example | undefined {
  const known = Array.from(future.keys()).filter((row) => !Number.isNaN(future[row]));
  if (known.length === 0 || history.every(Number.isNaN)) return undefined;
  const window = takeWindow(history, seasons);
  if (window.spread === 0) return undefined;
  const baseline = takeBaseline(window);
  const readStep = stepReader(baseline);
  const { rows, latest, spread } = window;
  const lag = Math.min(Math.round(window.short), rows.length - 1);
  const naiveError = mean(rows.subarray(lag).map((value, row) => Math.abs(value - rows[row])));
  const bound = (units: number) => Math.max(-FURTHEST, Math.min(FURTHEST, units));

  const steps = Array.from({ length: STEPS_PER_EXAMPLE }, (_, index) => {
    // One step in four is drawn on a log scale, or the nearest would seldom be seen.
    const row =
      index % 4 === 0 ? known[Math.floor(chance.size(1, known.length + 1)) - 1] : chance.pick(known);
    const ahead = window.skipped + row + 1;
    const { centre, unit, offers, context } = readStep(ahead);
    const truth = ((future[row] - latest) / spread - centre) / unit;
    const floor = window.neverNegative ? (window.zero - centre) / unit : -Infinity;
    // Forecasts are scored in units of the naive error, so a step counts by how its own unit compares.
    const weight = Math.min(2, Math.max(0.3, Math.sqrt(unit / naiveError)));
    return {
      offers: Array.from(offers),
      context: Array.from(context),
      labels: [ahead, bound(truth), bound(floor), weight],
    };
  });
  return { series: seriesInputs(baseline), steps };
}
