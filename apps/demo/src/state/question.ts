import { computed, signal } from "@preact/signals";
import { outcomesOf, type Question, suggestThreshold } from "../answers";
import { shown } from "./forecast";

/** The parts of the question that the user has set. */
export const asked = signal<Partial<Question>>({});

/** The whole question, its other parts suited to the forecast on screen, and each path's outcome. */
export const posed = computed(() => {
  if (!shown.value) return undefined;
  const { forecast } = shown.value;
  const { steps = Math.ceil(forecast.horizon / 2), subject = "any", side = "above", threshold } = asked.value;
  const about = { steps: Math.min(steps, forecast.horizon), subject, side };
  const outcomes = outcomesOf(forecast, about);
  const question: Question = { ...about, threshold: threshold ?? suggestThreshold(outcomes, side) };
  return { question, outcomes };
});

export function ask(change: Partial<Question>): void {
  asked.value = { ...asked.value, ...change };
}
