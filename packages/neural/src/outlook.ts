import { expectedAt, findExactPattern, observed } from "@pathcast/core/kit";
import { takeBaseline } from "./inputs/baseline";
import { seriesInputs } from "./inputs/series-inputs";
import { stepReader } from "./inputs/step-inputs";
import { type Seasons, takeWindow } from "./inputs/window";
import type { Kernel } from "./network/dense";
import { MEDIAN, runNetwork, SCORES, type StepOutput } from "./network/forward";

/** What the network expects of the rows after some values. */
export interface Outlook {
  /** Each step is worked out once, when first asked for. Its quantiles are in the values' units, and may lie below `floor`. */
  at(step: number): StepOutput;
  fadeRows: number;
  /** The missing rows between the last observed one and step 0. */
  skipped: number;
  /** 0 if no value was negative. */
  floor: number;
  /** What the values are multiples of, or 0. */
  quantum: number;
}

/** Fewer values than this may all be multiples of their smallest by chance. */
const ROWS_TO_SHOW_COUNTS = 20;

/** At least one of `values` must be observed. An exact constant, line or cycle is continued exactly. */
export function lookAhead(values: Float64Array, seasons: Seasons, kernel?: Kernel): Outlook {
  const window = takeWindow(values, seasons);
  const { latest, spread, skipped } = window;
  const end = values.length - skipped;
  const read = values.subarray(end - window.rows.length, end);
  const pattern = findExactPattern(
    read,
    [seasons.short, seasons.long].filter((period) => period > 1 && 2 * period <= read.length),
  );
  if (pattern) {
    const at = (step: number) => ({
      quantiles: SCORES.map(() => expectedAt(read, pattern, read.length + skipped + step)),
      shares: [1, 0, 0, 0],
    });
    return { at, fadeRows: 1, skipped, floor: -Infinity, quantum: 0 };
  }
  const baseline = takeBaseline(window);
  const network = runNetwork(seriesInputs(baseline), kernel);
  const readStep = stepReader(baseline);
  const steps: StepOutput[] = [];
  function workOut(step: number): StepOutput {
    const { centre, unit, offers, context } = readStep(skipped + step + 1);
    const output = network.step(offers, context);
    const { quantiles } = output;
    for (let index = 0; index < quantiles.length; index++)
      quantiles[index] = latest + spread * (centre + unit * quantiles[index]);
    return output;
  }
  const isCounted = window.quantum > 0 && observed(read).length >= ROWS_TO_SHOW_COUNTS;
  return {
    at: (step) => (steps[step] ??= workOut(step)),
    fadeRows: network.fadeRows,
    skipped,
    floor: window.neverNegative ? 0 : -Infinity,
    quantum: isCounted ? window.quantum : 0,
  };
}

export function medianAt({ at, floor }: Outlook, step: number): number {
  return Math.max(floor, at(step).quantiles[MEDIAN]);
}

/** The standard deviation of a normal variable whose 80% interval is as wide as the step's. */
export function deviationAt({ at, floor }: Outlook, step: number): number {
  const { quantiles } = at(step);
  const [lower, upper] = [MEDIAN - 4, MEDIAN + 4];
  return (Math.max(floor, quantiles[upper]) - Math.max(floor, quantiles[lower])) / (2 * SCORES[upper]);
}
