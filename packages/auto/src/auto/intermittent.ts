import type { KernelChoice, RegularSeries } from "@pathcast/core";
import { isOftenZero, observed } from "@pathcast/core/kit";
import { fitThreedx, type ThreedxModel } from "@pathcast/threedx";

/** Tuned on simulated counts, and on the totals of the business task of M5 items. */
const RARE_SHARE = 0.3;
const RARE_ROWS = 200;
/** How fast the past fades, per row. The fastest suits a few years of months; the others need more rows. */
const FADES = [0.09, 0.03, 0.01];
/** A fade is tried once the series is this many times as long as its memory. */
const MEMORIES_NEEDED = 4;
/** Drawing from the same season alone is tried once there are this many cycles. */
const CYCLES_NEEDED = 12;

/** Whether the series is never negative and often zero. */
export function isIntermittent({ values }: RegularSeries): boolean {
  return isOftenZero(values) && !values.some((value) => value < 0);
}

/** Whether so few of the latest rows are above 0 that draws from them give steadier means than the network does. */
export function sellsRarely({ values }: RegularSeries): boolean {
  const latest = observed(values).subarray(-RARE_ROWS);
  return latest.filter((value) => value > 0).length < RARE_SHARE * latest.length;
}

/**
 * Draws from the history with weights that fade. A few sales cannot tell many settings apart, and
 * choosing among them fits noise, so a short series gets one fixed setting.
 */
export function fitFadingDraws(series: RegularSeries, period: number, kernel?: KernelChoice): ThreedxModel {
  const rows = series.values.length;
  const fades = FADES.filter((fade, index) => index === 0 || rows * fade >= MEMORIES_NEEDED);
  const alphasGrid = fades.map((alpha) => ({ alpha, alphaSeasonal: 0, alphaSeasonalDecay: 0 }));
  const seasonal = period > 1 && rows >= CYCLES_NEEDED * period;
  if (seasonal) alphasGrid.push({ alpha: 0, alphaSeasonal: 1, alphaSeasonalDecay: FADES[0] });
  return fitThreedx(series, { period: seasonal ? period : 1, alphasGrid, loss: "rmse", kernel });
}

/** The same model, but always drawing past values, whether they are counts or not. */
export function drawingFromHistory(model: ThreedxModel): ThreedxModel {
  return {
    ...model,
    predict: (options) => model.predict({ ...options, observationDriven: true }),
    update: (more) => drawingFromHistory(model.update(more)),
  };
}
