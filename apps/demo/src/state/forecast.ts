// The forecast on screen. It is replaced only by another that succeeded.
import { batch, signal } from "@preact/signals";
import type { Forecast } from "pathcast";
import { holidayChoice } from "../holidays";
import { MAX_HORIZON, usualHorizon } from "../horizon";
import { DEFAULT_MODEL } from "../models";
import { periodsFor } from "../question";
import { Job } from "../work/job";
import type { Answers, ForecastReply, ForecastRequest, RunOptions, Subject, View } from "../work/messages";
import { ReceivedForecast } from "../work/received-forecast";
import { fitWorker } from "../work/workers";
import { askedPeriod, askedThreshold, focus } from "./asked";
import { type Data, data } from "./data";
import { DEFAULT_SEED, type Settings, settings } from "./settings";

/** A forecast with all that it was made from, which the controls may since have left behind. */
export interface Shown extends View {
  data: Data;
  settings: Settings;
  run: RunOptions;
  subject: Subject;
  forecast: Forecast;
}

export const fitting = new Job<ForecastRequest, ForecastReply>(fitWorker);
export const shown = signal<Shown | undefined>(undefined);
export const answers = signal<Answers | undefined>(undefined);

/** Asks the worker for what the controls say. It fits again only if it must. */
export function refit(): void {
  if (!data.value) return;
  const from = { data: data.value, settings: settings.value };
  const { source, options, key, index, table, entry } = from.data;
  const run = runOptionsOf(from.settings, from.data);
  const periods = source.sample?.addsUp === false ? [] : periodsFor(entry.series.calendar);
  const { side = "above", value, subject } = askedThreshold.value;
  const request: ForecastRequest = {
    kind: "forecast",
    file: { key, bytes: source.bytes, options, index },
    chosen: { table, entry },
    run,
    focus: focus.value,
    totals: periods.find((period) => period === askedPeriod.value) ?? periods.at(0),
    threshold: { side, value: subject === "total" ? undefined : value },
    viewOnPage: shown.peek()?.key,
  };
  fitting.run(request, "Forecasting", ({ view, answers: answered }) =>
    batch(() => {
      answers.value = answered;
      if (!view) return;
      const { period, min, seed, holidays } = run;
      const subject = { entry: view.entry, horizon: view.paths.horizon, period, min, seed, holidays };
      shown.value = { ...from, ...view, run, subject, forecast: new ReceivedForecast(view) };
    }),
  );
}

function runOptionsOf(chosen: Settings, { entry, table }: Data): RunOptions {
  const { model, tuned, horizon, period, floor, seed = DEFAULT_SEED, holidays, pool, groups } = chosen;
  return {
    ...(model === DEFAULT_MODEL
      ? { holidays: holidayChoice(holidays, entry, horizon ?? usualHorizon(entry)) }
      : { model }),
    options: tuned,
    horizon: horizon ?? (usualHorizon(entry) > MAX_HORIZON ? MAX_HORIZON : undefined),
    period,
    min: floor,
    seed,
    ...(table.ids.length > 1 && { pool, groups }),
  };
}
