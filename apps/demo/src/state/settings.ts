import { signal } from "@preact/signals";
import type { ModelName } from "pathcast";
import type { Source } from "../source";

/** What a fit depends on. A number left out is chosen from the data. */
export interface Settings {
  model: ModelName;
  /** The model's own options, as a search found them. */
  tuned?: object;
  horizon?: number;
  period?: number;
  floor?: number;
  seed?: number;
}

export const DEFAULT_SEED = 1;
/** The page holds every path, so it stops well short of the library's limit. */
export const MAX_HORIZON = 1000;

export const settings = signal<Settings>({ model: "auto" });

export function changeSettings(change: Partial<Settings>): void {
  settings.value = { ...settings.value, ...change };
}

export function chooseModel(model: ModelName, tuned?: object): void {
  changeSettings({ model, tuned });
}

/** A horizon, a period or a floor belongs to one file, and would mislead on the next. */
export function resetSettings({ sample }: Source): void {
  const { model, seed } = settings.value;
  settings.value = { model, seed, ...sample?.settings };
}
