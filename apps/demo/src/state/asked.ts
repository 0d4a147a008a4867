// What the user has asked of the forecast. Whatever is left out is suited to the one on screen.
import { batch, computed, signal } from "@preact/signals";
import type { Sensitivity } from "pathcast";
import type { Period, Threshold } from "../question";

export interface Questions {
  /** Of series that are forecast together, the id of the one to show. */
  focus?: string;
  period?: Period;
  /** How many of the first steps to add up. */
  steps?: number;
  threshold?: Partial<Threshold>;
  sensitivity?: Sensitivity;
}

export const focus = signal<Questions["focus"]>(undefined);
export const askedPeriod = signal<Questions["period"]>(undefined);
export const askedSteps = signal<Questions["steps"]>(undefined);
export const askedThreshold = signal<Partial<Threshold>>({});
export const sensitivity = signal<Sensitivity>("normal");

export const questions = computed<Questions>(() => ({
  focus: focus.value,
  period: askedPeriod.value,
  steps: askedSteps.value,
  threshold: askedThreshold.value,
  sensitivity: sensitivity.value,
}));

export function setQuestions(asked: Questions): void {
  focus.value = asked.focus;
  askedPeriod.value = asked.period;
  askedSteps.value = asked.steps;
  askedThreshold.value = asked.threshold ?? {};
  sensitivity.value = asked.sensitivity ?? "normal";
}

export function askThreshold(change: Partial<Threshold>): void {
  askedThreshold.value = { ...askedThreshold.value, ...change };
}

/** Also forgets the threshold, since one that suits a series says nothing of another. */
export function showSeries(id: string | undefined): void {
  batch(() => {
    focus.value = id;
    askThreshold({ value: undefined });
  });
}
