// How the forecast is drawn. Changing it needs no new fit.
import { computed, signal } from "@preact/signals";

export const SAMPLE_PATHS = 20;

export const levels = signal<readonly number[]>([0.5, 0.8, 0.95]);
export const withPaths = signal(false);
export const wholeHistory = signal(false);

/** Options of `plotForecast`. */
export interface Drawing {
  levels: readonly number[];
  paths?: number;
  history?: number | "all";
}

export const drawing = computed<Drawing>(() => ({
  levels: levels.value,
  paths: withPaths.value ? SAMPLE_PATHS : undefined,
  history: wholeHistory.value ? "all" : undefined,
}));
