// What the user has asked of the forecast. Whatever is left out is suited to the one on screen.
import { batch, signal } from "@preact/signals";
import type { Period, Threshold } from "../question";

/** Of series that are forecast together, the id of the one to show. */
export const focus = signal<string | undefined>(undefined);
export const askedPeriod = signal<Period | undefined>(undefined);
export const askedSteps = signal<number | undefined>(undefined);
export const askedThreshold = signal<Partial<Threshold>>({});

export function askThreshold(change: Partial<Threshold>): void {
  askedThreshold.value = { ...askedThreshold.value, ...change };
}

/** Also forgets the threshold, since one that suits a series says nothing of another. */
export function showSeries(id: string | undefined): void {
  batch(() => {
    focus.value = id;
    askedThreshold.value = { ...askedThreshold.value, value: undefined };
  });
}

export function forgetQuestions(): void {
  askedPeriod.value = undefined;
  askedSteps.value = undefined;
  askedThreshold.value = {};
}
