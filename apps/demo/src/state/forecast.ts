// The forecast on screen. It is replaced only by another that succeeded.
import { signal } from "@preact/signals";
import { defaultHorizon, type Forecast, type ModelOptions } from "pathcast";
import type { DatasetEntry } from "pathcast/io";
import { Job } from "../work/job";
import type { ForecastRequest, ForecastResult, Subject } from "../work/messages";
import { ReceivedForecast } from "../work/received-forecast";
import { fitWorker } from "../work/workers";
import { type Data, data } from "./data";
import { DEFAULT_SEED, MAX_HORIZON, type Settings, settings } from "./settings";

/** A forecast with all that it was made from, which the controls may since have left behind. */
export interface Shown extends Pick<ForecastResult, "description" | "warnings"> {
  data: Data;
  settings: Settings;
  subject: Subject;
  options: ModelOptions;
  forecast: Forecast;
}

export const fitting = new Job<ForecastRequest, ForecastResult>(fitWorker);
export const shown = signal<Shown | undefined>(undefined);

/** As in the command: the rows after the last value, or else what suits the calendar. */
export function usualHorizon({ series, future }: DatasetEntry): number {
  return Math.min(future.rows || defaultHorizon(series.values.length, series.calendar), MAX_HORIZON);
}

export function refit(): void {
  if (!data.value) return;
  const from = { data: data.value, settings: settings.value };
  const { entry } = from.data;
  const { model, tuned, horizon = usualHorizon(entry), period, floor, seed = DEFAULT_SEED } = from.settings;
  const subject = { entry, horizon, period, floor, seed };
  const options = { model, ...tuned, ...(period && { period }) } as ModelOptions;
  fitting.run({ kind: "forecast", ...subject, options }, `Fitting ${model}`, (result) => {
    const { description, warnings } = result;
    shown.value = {
      ...from,
      subject,
      options,
      description,
      warnings,
      forecast: new ReceivedForecast(result),
    };
  });
}
