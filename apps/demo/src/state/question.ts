// The questions in full, as the cards and the exported program both put them.
import { computed } from "@preact/signals";
import { passes, suggestThreshold, type Threshold } from "../question";
import { askedSteps, askedThreshold } from "./asked";
import { answers, shown } from "./forecast";

export const totalSteps = computed(() => {
  const horizon = shown.value?.forecast.horizon ?? 1;
  return Math.min(askedSteps.value ?? horizon, horizon);
});

/** The threshold on screen and the chance of passing it, with each path's total if that is its subject. */
export const posed = computed(() => {
  if (!shown.value || !answers.value) return undefined;
  const { forecast, addsUp } = shown.value;
  const { subject = "any", side = "above", value, steps: asked = forecast.horizon } = askedThreshold.value;
  const steps = Math.min(asked, forecast.horizon);
  if (subject === "any" || !addsUp) {
    const { chance, side, value } = answers.value.crossing;
    return {
      threshold: { steps, subject: "any", side, value } satisfies Threshold,
      chance: chance[steps - 1],
    };
  }
  const total = forecast.sum(0, steps);
  const threshold: Threshold = { steps, subject, side, value: value ?? suggestThreshold(total, side) };
  const passing = total.paths.filter((outcome) => passes(outcome, threshold));
  return { threshold, chance: passing.length / total.samples, totals: total.paths };
});
