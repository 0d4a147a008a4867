// The forecast on screen. It is replaced only by another that succeeded.
import { batch, computed, signal } from "@preact/signals";
import type { Forecast } from "pathcast";
import { seemsToAddUp } from "../amounts";
import { holidayChoice } from "../holidays";
import { MAX_HORIZON, usualHorizon } from "../horizon";
import { DEFAULT_MODEL } from "../models";
import { periodsFor } from "../question";
import { Job } from "../work/job";
import type {
  Answers,
  FitRequest,
  ForecastReply,
  ForecastRequest,
  RunOptions,
  Subject,
  View,
} from "../work/messages";
import { ReceivedForecast } from "../work/received-forecast";
import { fitWorker } from "../work/workers";
import { askedPeriod, askedThreshold, focus, sensitivity } from "./asked";
import { type Data, data, reading } from "./data";
import { DEFAULT_SEED, type Settings, settings } from "./settings";

/** A forecast with all that it was made from, which the controls may since have left behind. */
export interface Shown extends View {
  data: Data;
  settings: Settings;
  /** What a study needs to make the same forecast. */
  basis: FitRequest;
  run: RunOptions;
  subject: Subject;
  forecast: Forecast;
  /** The name of the values' column. */
  column: string;
  /** Whether their sum over time means something. */
  addsUp: boolean;
}

export const fitting = new Job<ForecastRequest, ForecastReply>(fitWorker);
export const shown = signal<Shown | undefined>(undefined);
export const answers = signal<Answers | undefined>(undefined);

/** Whether the last fit to end gave no forecast. It stays so while the next one runs. */
const unfinished = signal(false);
fitting.state.subscribe(({ is }) => {
  if (is === "failed" || is === "cancelled") unfinished.value = true;
});

/** Whether the forecast on screen is not what the controls ask for, and none is on its way. */
export const outdated = computed(() => unfinished.value || reading.state.value.is === "failed");

/** Asks the worker for what the controls say. It fits again only if it must. */
export function refit(): void {
  if (!data.value) return;
  const from = { data: data.value, settings: settings.value, ...valuesOf(data.value, settings.value) };
  const { source, options, key, index, table, entry } = from.data;
  const run = runOptionsOf(from.settings, from.data);
  const periods = from.addsUp ? periodsFor(entry.series.calendar) : [];
  const { side = "above", value, subject } = askedThreshold.value;
  const basis = {
    file: { key, bytes: source.bytes, options, index },
    chosen: { table, entry },
    run,
    focus: focus.value,
  };
  const request: ForecastRequest = {
    kind: "forecast",
    ...basis,
    totals: periods.find((period) => period === askedPeriod.value) ?? periods.at(0),
    threshold: { side, value: subject === "total" && from.addsUp ? undefined : value },
    sensitivity: sensitivity.value,
    viewOnPage: shown.peek()?.key,
  };
  fitting.run(request, "Forecasting", ({ view, answers: answered }) =>
    batch(() => {
      answers.value = answered;
      unfinished.value = false;
      if (view) shown.value = { ...from, basis, ...received(view, run) };
      else if (shown.value && shown.value.addsUp !== from.addsUp) shown.value = { ...shown.value, ...from };
    }),
  );
}

function received(view: View, asked: RunOptions) {
  const { entry, holidays, paths } = view;
  const { period, min, seed } = asked;
  const subject = { entry, horizon: paths.horizon, period, min, seed, holidays };
  return { ...view, run: { ...asked, holidays }, subject, forecast: new ReceivedForecast(view) };
}

function valuesOf(
  { source, options, table, entry }: Data,
  chosen: Settings,
): Pick<Shown, "column" | "addsUp"> {
  const { value } = table.chosen;
  const column = (value.length > 1 ? entry.key.at(-1) : value[0]) ?? "";
  const said = new Map(Object.entries(chosen.addsUp ?? {})).get(column);
  return { column, addsUp: said ?? source.sample?.addsUp ?? seemsToAddUp(entry, column, options) };
}

function runOptionsOf(chosen: Settings, { entry, table }: Data): RunOptions {
  const {
    model,
    tuned,
    horizon,
    period,
    floor,
    seed = DEFAULT_SEED,
    holidays,
    skipRules,
    pool,
    groups,
  } = chosen;
  return {
    ...(model === DEFAULT_MODEL
      ? { holidays: holidayChoice(holidays, entry, horizon ?? usualHorizon(entry)), skipRules }
      : { model }),
    options: tuned,
    horizon: horizon ?? (usualHorizon(entry) > MAX_HORIZON ? MAX_HORIZON : undefined),
    period,
    min: floor,
    seed,
    ...(table.ids.length > 1 && { pool, groups }),
  };
}
