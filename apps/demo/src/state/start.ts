import { computed, effect } from "@preact/signals";
import { SAMPLES } from "../samples";
import type { Subject } from "../work/messages";
import { openSource } from "./data";
import { refit, shown } from "./forecast";
import { asked } from "./question";
import { backtesting, searching } from "./studies";

/** Ties the parts of the state together, and opens the first sample. */
export function start(): void {
  effect(refit);
  whenChanged("entry", () => {
    asked.value = {};
  });
  // A study holds for any choice of model, but not for other data or another way of forecasting it.
  for (const part of ["entry", "horizon", "period", "floor", "seed"] as const) {
    whenChanged(part, () => {
      backtesting.clear();
      searching.clear();
    });
  }
  openSource(SAMPLES[0]);
}

function whenChanged(part: keyof Subject, react: () => void): void {
  computed(() => shown.value?.subject[part]).subscribe(react);
}
