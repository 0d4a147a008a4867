import type { Anomaly, ExplainedPart } from "@pathcast/auto";
import { type FittedModel, prepareSeries } from "@pathcast/core";
import { checkBoolean, checkChoice, checkInteger, checkOptions, checkPathCount } from "@pathcast/core/kit";
import { type Answer, answer, type Outlook } from "../answers/answer";
import { type Charts, chartsOf } from "../answers/charts";
import { checkQuestion, QUESTION_FIELDS, type Question } from "../answers/question";
import { applyEvents } from "../events/future";
import { withPastEvents } from "../events/learn";
import type { LearntEffect } from "../events/past";
import { checkTogether, TOGETHER_SETTINGS, type TogetherSettings } from "../groups/settings";
import { idleColumns, idleWarnings } from "../what-if/idle";
import { EVERY_MODEL } from "./every-model";
import { chooseHorizon, rowsAsked } from "./horizon";
import { type BatchItem, type PreparedTask, seriesOf } from "./item";
import {
  asDefault,
  checkModelSettings,
  factsOf,
  isDefault,
  MODEL_SETTINGS,
  type ModelFacts,
  type ModelSettings,
  type ModelTable,
  modelOf,
} from "./model";
import { afterGap, checkOrigin, type Origin } from "./origin";
import { PATH_SETTINGS, type PathSettings, preparePaths } from "./paths";

/** Forecasts each series. */
export interface ForecastTask extends ModelSettings, PathSettings, TogetherSettings, Question {
  /** Tells the tasks apart. */
  kind: "forecast";
  /** How many rows to forecast. By default it follows from each series' calendar and length. */
  horizon?: number;
  /** The first time to forecast, from which `horizon` counts. Each series must end before it, and is carried across any gap. */
  from?: Origin;
  /** Returns what a chart of the `"forecast"` draws, in `charts`, or all that a `"report"` does. */
  charts?: "forecast" | "report";
  /** Whether to return the paths themselves, in `paths`. */
  paths?: boolean;
  /** With `groups` or `pool`: the `fits` of an earlier run's results, which are carried over any newer rows. */
  fits?: ModelFacts["fits"];
}

/** One series' forecast, as plain data. */
export interface SeriesForecast extends ModelFacts, Answer {
  /** How many steps the paths have. Set with `totals`, whose rows are not steps. */
  horizon?: number;
  /** If the task asked for them. */
  charts?: Charts;
  /** If the task asked for them: every step's samples, as in `Forecast`, whatever `totals` says. */
  paths?: Float64Array;
  /** Beside `paths`, with `explain` or for a report: the parts over the history and the steps. */
  parts?: readonly ExplainedPart[];
}

/** A series whose paths have been drawn. */
export interface Drawn extends Outlook {
  /** What the result will tell of the model. */
  facts: ModelFacts;
  /** With `explain` or for a report, if the model has them. */
  parts?: readonly (ExplainedPart & { isEvent?: true })[];
  /** The columns that a what-if changed to no effect. */
  idle?: readonly string[];
  /** What its past events did. */
  learnt?: readonly LearntEffect[];
  /** For a report, if the model has them. */
  anomalies?: readonly Anomaly[];
  /** How many rows at the end of `history` are the gap before `from`, which the model has not seen. */
  gap?: number;
}

export function prepareForecast(task: ForecastTask): PreparedTask<SeriesForecast> {
  const own = ["kind", "horizon", "from", "charts", "paths", "fits", ...TOGETHER_SETTINGS] as const;
  checkOptions("A forecast task", task, [...own, ...MODEL_SETTINGS, ...QUESTION_FIELDS, ...PATH_SETTINGS]);
  if (task.horizon !== undefined) checkInteger("horizon", task.horizon, { min: 1 });
  if (task.from !== undefined) checkOrigin(task.from);
  for (const name of ["save", "paths"] as const) if (task[name] !== undefined) checkBoolean(name, task[name]);
  if (task.charts !== undefined) checkChoice("charts", task.charts, ["forecast", "report"]);
  checkQuestion(task);
  checkTogether(task);
  preparePaths(task);
  return {
    checkOptions() {
      checkModelSettings(task, task.explain ? "explanations" : undefined);
      checkPathCount(task.horizon ?? 1, task.samples ?? FEWEST_DEFAULT_SAMPLES);
    },
    perform: (item) => toSeriesForecast(drawSeries(fitSeries(item, task), item, task), task),
  };
}

const FEWEST_DEFAULT_SAMPLES = 1000;

/** The item's model: fitted, or loaded and carried over its newer rows. */
export function fitSeries(
  item: BatchItem,
  task: ForecastTask,
  models: ModelTable = EVERY_MODEL,
): FittedModel {
  if (item.saved !== undefined) return modelOf(item, task, models);
  const { gap, asked } = rowsAsked(prepareSeries(seriesOf(item)).series, item, task);
  return modelOf(item, task, models, gap + asked);
}

/** Draws the paths of a model, far enough for the task's totals. */
export function drawSeries(model: FittedModel, item: BatchItem, task: ForecastTask): Drawn {
  const { series: history } = model;
  const { whatIf, regressors: usual, min = task.min, max = task.max } = item;
  const { horizon, gap, warnings } = chooseHorizon(history, item, task);
  const forReport = task.charts === "report" && isDefault(model);
  const explainer = task.explain ? asDefault(model, "explanations") : forReport ? model : undefined;
  const settings = preparePaths({ ...task, min, max })(item.id);
  const regressors = whatIf ?? usual;
  const forecast = model.predict({ horizon, regressors, ...settings });
  const assumed = isDefault(model) ? model.forecastWarnings({ horizon, regressors }) : [];
  const drawn = {
    facts: {
      ...factsOf(model, item.save ?? task.save),
      warnings: [...model.warnings, ...warnings, ...assumed],
    },
    history,
    forecast,
    idle: whatIf && idleColumns(model, { horizon, regressors: usual }, whatIf),
    baseline: whatIf && model.predict({ horizon, regressors: usual, ...settings }).paths,
    parts: explainer?.explain({ horizon, regressors, target: forecast.mean() }).parts,
    anomalies: forReport ? model.anomalies() : undefined,
  };
  return applyEvents([{ item, drawn: afterGap(withPastEvents(drawn, model, item), gap) }], task)[0];
}

/** Reads what the task asks off the paths. */
export function toSeriesForecast(drawn: Drawn, task: ForecastTask): SeriesForecast {
  const { facts, forecast, parts } = drawn;
  const answered = answer(drawn, task);
  return {
    ...facts,
    ...answered,
    warnings: [...facts.warnings, ...idleWarnings(drawn), ...answered.warnings],
    ...(task.totals && { horizon: forecast.horizon }),
    ...(task.charts && { charts: chartsOf(drawn, task) }),
    ...(task.paths && { paths: forecast.paths, parts }),
  };
}
