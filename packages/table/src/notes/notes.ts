import type { DrawOutcome } from "../draw-all";
import { type ForecastTask, toSeriesForecast } from "../tasks/forecast";
import { Narrator } from "./narrator";

/** What the command would say of these series, but for their failures. */
export function notesOf(outcomes: readonly DrawOutcome[], task: ForecastTask, verbose: boolean): string[] {
  const notes: string[] = [];
  const note = (text: string) => void notes.push(text);
  const narrator = new Narrator(
    { level: verbose ? "verbose" : "normal", note, warning: note, error: note },
    outcomes.length,
  );
  for (const outcome of outcomes) {
    if (outcome.error) continue;
    narrator.entry(outcome.entry);
    narrator.forecast(outcome.entry, toSeriesForecast(outcome.drawn, { ...task, quantiles: [] }), task);
  }
  narrator.finish(true);
  return notes;
}
