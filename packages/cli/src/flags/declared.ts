// Every subcommand's flags, in the order of its help.
import { modelNames } from "@pathcast/auto";
import { DEFAULT_QUANTILES, TOTALS_PERIODS } from "@pathcast/table/kit";
import { choice, count, type FlagValues, parsed, refined, required, section, text, toggle } from "./flag";
import { readingFlags } from "./reading";
import * as parse from "./values";

/** Stands in for `--redis`, and keeps a password out of the list of processes. */
export const REDIS_VARIABLE = "PATHCAST_REDIS_URL";

/** Each series of `watch` holds up to 100 kB, in memory and in the file of `--state`. */
export const MOST_SERIES = 5000;

export type ForecastFlags = FlagValues<ReturnType<typeof forecastFlags>>;
export type AnomaliesFlags = FlagValues<ReturnType<typeof anomaliesFlags>>;
export type ImpactFlags = FlagValues<ReturnType<typeof impactFlags>>;
export type BacktestFlags = FlagValues<ReturnType<typeof backtestFlags>>;
export type TuneFlags = FlagValues<ReturnType<typeof tuneFlags>>;
export type ScoreFlags = FlagValues<ReturnType<typeof scoreFlags>>;
export type WatchFlags = FlagValues<ReturnType<typeof watchFlags>>;
export type WorkerFlags = FlagValues<ReturnType<typeof workerFlags>>;
export type PathFlags = FlagValues<ReturnType<typeof pathFlags>>;
export type RunningFlags = FlagValues<ReturnType<typeof runningFlags>>;

export function forecastFlags() {
  return {
    ...section("Forecast:", {
      horizon: count("rows to forecast; by default the file's future rows, or by frequency"),
      from: text("date", "the first time to forecast; values from then on are not fitted"),
      future: futureFlag(),
      whatIf: parsed(
        "changes",
        "change the regressors' future, such as price=+10%,promo=1, and add the change",
        parse.changes,
      ),
      events: eventsFlag(),
      quantiles: refined(parsed("list", "the quantiles to write", parse.probabilities("0.1,0.5,0.9")), {
        fallback: [...DEFAULT_QUANTILES],
      }),
      totals: choice("period", "write the total of each period, with what it already holds", TOTALS_PERIODS),
      above: parsed("x", "add the chance of having gone above this", parse.threshold),
      below: parsed("x", "add the chance of having gone below this", parse.threshold),
      check: refined(toggle("also replay the forecast on its own past, and tell how it did"), {
        conflicts: ["loadModels"],
      }),
      folds: count("the windows that --check replays; 6 by default"),
      explain: toggle("add the parts that sum to the mean"),
      ...pathFlags(),
    }),
    ...section("Model:", {
      model: choice("name", "the model to fit; auto by default", modelNames()),
      ...fittingFlags(["model"]),
    }),
    ...togetherFlags(),
    ...section("Output:", {
      ...outputFlags("a table and a chart in a terminal, and else csv"),
      report: reportFlag(),
      saveModels: text("file", "also save the fitted models"),
    }),
    ...readingFlags(),
    ...runningFlags(),
  };
}

export function anomaliesFlags() {
  return {
    ...section("Anomalies:", {
      incidents: toggle("write a row for each spike, dip or shift, not for each anomaly"),
      sensitivity: sensitivityFlag(),
    }),
    ...section("Model:", fittingFlags([])),
    ...section("Output:", {
      ...outputFlags("a table in a terminal, and else csv"),
      saveModels: text("file", "also save the fitted models"),
    }),
    ...readingFlags(),
    ...runningFlags(),
  };
}

export function impactFlags() {
  const { loadModels: _, ...fitting } = fittingFlags([]);
  return {
    ...section("Impact:", {
      from: required(text("date", "the first time that was affected")),
      to: text("date", "the last time to count; by default each series' last value"),
      controls: parsed("ids", "series that were left alone, with commas between", parse.textList),
      totals: choice("period", "write the total of each period", TOTALS_PERIODS),
      level: parsed("share", "the share that the change's interval holds; 0.8 by default", parse.share),
      events: eventsFlag(),
      ...pathFlags(),
    }),
    ...section("Model:", {
      model: choice("name", "the model to fit; auto by default", modelNames()),
      ...fitting,
    }),
    ...section("Output:", { ...outputFlags("a table in a terminal, and else csv"), report: reportFlag() }),
    ...readingFlags(),
    ...runningFlags(),
  };
}

export function watchFlags() {
  return {
    ...section("Watching:", {
      sensitivity: sensitivityFlag(),
      counter: toggle("the values are running totals, so watch their rate"),
      state: text("file", "keep what has been learnt here, and carry on from it"),
      quiet: quietFlag(),
    }),
    ...section("Fields:", {
      time: text("name", "the time; by default found by its name, or else the time of arrival"),
      value: parsed(
        "name",
        'a field to watch; by default "value", or else each number. Repeat it for more',
        parse.textList,
      ),
      id: parsed(
        "name",
        `a field that tells up to ${MOST_SERIES} series apart; by default the rest. Repeat it for more`,
        parse.textList,
      ),
    }),
  };
}

function sensitivityFlag() {
  return choice("level", "how readily a value is called odd; normal by default", ["low", "normal", "high"]);
}

export function backtestFlags() {
  return {
    ...section("Models:", {
      model: modelsFlag("the models to compare; naive is always added"),
      options: parsed("json", "one model's own options; repeat it to compare settings", parse.jsonObjects),
      period: periodFlag(),
      holidays: holidaysFlag(),
      future: futureFlag(),
    }),
    ...section("Folds:", {
      horizon: count("rows to forecast in each fold; by default by frequency"),
      maxSplits: count("the most folds to use; 3 by default"),
      step: count("rows between origins; the horizon by default"),
      gap: count("unused rows between training and test; 0 by default", 0),
      minTrainPeriods: count("rows in the shortest training window"),
      sliding: toggle("train on a window of that length, not on all earlier rows"),
    }),
    ...section("Forecast:", {
      levels: parsed(
        "list",
        "the intervals whose coverage is reported; 0.8,0.95 by default",
        parse.probabilities("0.8,0.95"),
      ),
      ...pathFlags(),
    }),
    ...togetherFlags(),
    ...section("Output:", { ...outputFlags("table"), report: reportFlag(), bySeries: bySeriesFlag() }),
    ...readingFlags(),
    ...runningFlags(),
  };
}

export function tuneFlags() {
  return {
    ...section("Search:", {
      config: required(text("file", "the grid and the search's options, as JSON")),
      model: modelsFlag("the models to try, in place of the grid's"),
      period: periodFlag(),
    }),
    ...section("Forecast:", { horizon: count("rows to forecast, in place of the config's"), ...pathFlags() }),
    ...section("Output:", {
      ...outputFlags("table"),
      report: reportFlag(),
      top: count("write only this many of the best candidates"),
      bySeries: bySeriesFlag(),
      saveModels: text("file", "save each series' winner, for forecast --load-models"),
    }),
    ...readingFlags(),
    ...runningFlags(),
  };
}

export function scoreFlags() {
  return {
    ...section("Score:", {
      by: parsed("columns", 'what to group by in place of the ids; "step" is how far ahead', parse.textList),
      level: parsed("share", "what lower to upper were meant to hold; 0.8 by default", parse.threshold),
      period: periodFlag(),
      totals: choice("period", "what the forecasts are totals of", TOTALS_PERIODS),
      horizon: count("with --totals all, the rows that each total covers"),
    }),
    ...section("Output:", { ...outputFlags("a table in a terminal, and else csv"), quiet: quietFlag() }),
    ...readingFlags(),
  };
}

export function workerFlags() {
  return {
    redis: required(redisFlag("where to take work from")),
    threads: threadsFlag(),
    quiet: quietFlag(),
  };
}

/** `others` are the subcommand's further flags that a saved model has already settled. */
function fittingFlags(others: string[]) {
  const flags = {
    options: parsed("json", "the model's own options", parse.jsonObject),
    period: periodFlag(),
    holidays: holidaysFlag(),
    skipRules: parsed("names", "rules of the default to turn off, as its notes name them", parse.ruleList),
  };
  const conflicts = [...others, ...Object.keys(flags)];
  return {
    ...flags,
    loadModels: refined(text("file", "use saved models instead of fitting"), { conflicts }),
  };
}

function togetherFlags() {
  const groups = 'the id columns, "/" to nest and "," to cross; adds every total, and implies --pool';
  return section("Many series:", {
    groups: text("columns", groups),
    pool: toggle("let short series borrow seasons and effects from the others"),
  });
}

function pathFlags() {
  return {
    samples: count("paths to draw for each forecast"),
    seed: text("seed", "any number or text; the default is fixed"),
    min: parsed("x", "keep every path at or above this", parse.finiteNumber),
    max: parsed("x", "keep every path at or below this", parse.finiteNumber),
  };
}

function outputFlags(usual: string) {
  return {
    out: text("file", "write here instead of to stdout"),
    format: choice("format", `by default as --out ends, or ${usual}`, ["table", "csv", "json"]),
  };
}

function runningFlags() {
  return section("Running:", {
    threads: threadsFlag(),
    redis: redisFlag("send the work to pathcast workers"),
    quiet: quietFlag(),
    verbose: refined(toggle("give every series' choices and warnings"), { conflicts: ["quiet"] }),
  });
}

function modelsFlag(help: string) {
  return parsed("names", `${help} (${modelNames().join(", ")})`, parse.modelList);
}

function futureFlag() {
  return text("file", "the regressors' coming values, as a second table");
}

function periodFlag() {
  return count("rows in a season; by default from the dates");
}

function holidaysFlag() {
  return text("code", "add a country's or region's holidays, such as US or DE-BY, or look for \"none\"");
}

function eventsFlag() {
  return text(
    "file",
    "a table of events: name, from, and any of to, effect, total, ignore and the id columns",
  );
}

function reportFlag() {
  return text("file", "also write a page of charts that opens offline");
}

function bySeriesFlag() {
  return toggle("write a result for each series, in place of one for all");
}

function threadsFlag() {
  return count("threads to compute in; one for each core by default");
}

function redisFlag(help: string) {
  return refined(text("url", help), { variable: REDIS_VARIABLE });
}

function quietFlag() {
  return toggle("write only errors to stderr");
}
