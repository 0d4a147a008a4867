import { computed, effect } from "@preact/signals";
import { SAMPLES } from "../samples";
import { questions } from "./asked";
import { data, openSource } from "./data";
import { refit, shown } from "./forecast";
import { keep, kept, loadKept } from "./kept";
import { settings } from "./settings";
import { backtesting, checking, measuring, searching, supposing } from "./studies";

/** Ties the parts of the state together, and opens what this tab had open, or else the first sample. */
export async function start(): Promise<void> {
  const opened: unknown = history.state;
  await loadKept().catch(() => {});
  effect(refit);
  effect(remember);
  // A backtest or a search holds for any choice of model, but not for other data or another way of forecasting it.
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
  // The other studies are of one forecast.
  computed(
    () => shown.value && JSON.stringify([shown.value.data.key, shown.value.entry.id, shown.value.run]),
  ).subscribe(() => {
    for (const study of [checking, supposing, measuring]) study.clear();
  });
  openSource(kept.value.find(({ source }) => source.name === opened)?.source ?? SAMPLES[0]);
}

function remember(): void {
  if (!data.value) return;
  const { source, options, index } = data.value;
  const opened = source.sample ? null : source.name;
  if (history.state !== opened) history.replaceState(opened, "");
  if (!source.sample) keep(source, { options, index, settings: settings.value, questions: questions.value });
}
