import { signal } from "@preact/signals";
import type { AutoRule, ModelName } from "pathcast";
import { DEFAULT_MODEL } from "../models";
import type { Source } from "../source";

/** What a fit depends on. A number left out is chosen from the data. */
export interface Settings {
  model: ModelName;
  /** The model's own options, as a search found them. */
  tuned?: Record<string, unknown>;
  horizon?: number;
  period?: number;
  floor?: number;
  seed?: number;
  /** A country's or region's code, or "none". Left out, they are found in the history alone. */
  holidays?: string;
  skipRules?: AutoRule[];
  pool?: true;
  groups?: string;
  /** By value column, where the user has said whether its sum over time means something. */
  addsUp?: Record<string, boolean>;
}

export const DEFAULT_SEED = 1;

export const settings = signal<Settings>({ model: DEFAULT_MODEL });

export function changeSettings(change: Partial<Settings>): void {
  settings.value = { ...settings.value, ...change };
}

export function chooseModel(model: ModelName, tuned?: Settings["tuned"]): void {
  changeSettings({ model, tuned });
}

/** The other settings belong to one file, and would mislead on the next. */
export function resetSettings({ sample }: Source): void {
  const { model, seed } = settings.value;
  settings.value = { model, seed, ...sample?.settings };
}
