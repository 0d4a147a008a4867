import { computed, effect } from "@preact/signals";
import { SAMPLES } from "../samples";
import { openSource } from "./data";
import { refit, shown } from "./forecast";
import { backtesting, searching } from "./studies";

/** Ties the parts of the state together, and opens the first sample. */
export function start(): void {
  effect(refit);
  // A study holds for any choice of model, but not for other data or another way of forecasting it.
  const studied = computed(() => {
    if (!shown.value) return undefined;
    const { data, subject, settings } = shown.value;
    const { entry, horizon, period, min, seed } = subject;
    return JSON.stringify([data.key, entry.id, horizon, period, min, seed, settings.holidays]);
  });
  studied.subscribe(() => {
    backtesting.clear();
    searching.clear();
  });
  openSource(SAMPLES[0]);
}
