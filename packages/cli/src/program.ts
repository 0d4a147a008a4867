import { modelNames } from "@pathcast/auto";
import { Command, Option, type OutputConfiguration } from "commander";
import { readingFlags } from "./flags/reading";
import type { BacktestFlags, ForecastFlags, TuneFlags, WorkerFlags } from "./flags/types";
import * as parse from "./flags/values";

/** Stands in for `--redis`, and keeps a password out of the list of processes. */
export const REDIS_VARIABLE = "PATHCAST_REDIS_URL";

/** A checked command line. */
export type Call =
  | { command: "forecast"; file?: string; flags: ForecastFlags }
  | { command: "backtest"; file: string; flags: BacktestFlags }
  | { command: "tune"; file: string; flags: TuneFlags }
  | { command: "worker"; flags: WorkerFlags };

const FILE_HELP = 'a CSV, TSV, xlsx, Parquet or JSON file, or "-" for stdin';
const TABLE_FORMATS = ["table", "csv", "json"];

const CLOSING_HELP = `
Examples:
  pathcast forecast sales.xlsx
  pathcast forecast sales.csv --horizon 12 --min 0 --out forecast.csv
  pathcast backtest sales.csv --model tulip,threedx --report backtest.html
  pathcast tune sales.csv --config search.json

Exit status: 0 for success, 1 if some series failed, 2 for a bad call or file.`;

/** Every subcommand and flag, with no action attached. */
export function defineProgram(version: string): Command {
  return new Command("pathcast")
    .description("Probabilistic forecasts for the series in a file.")
    .version(version)
    .addHelpText("after", CLOSING_HELP)
    .addCommand(forecastCommand())
    .addCommand(backtestCommand())
    .addCommand(tuneCommand())
    .addCommand(workerCommand());
}

/** Throws a `CommanderError` once it has written help, the version or a refusal. */
export function parseCall(args: readonly string[], version: string, output: OutputConfiguration): Call {
  const program = defineProgram(version);
  for (const command of [program, ...program.commands]) command.exitOverride().configureOutput(output);
  let call: object | undefined;
  for (const command of program.commands) {
    command.action(() => {
      call = { command: command.name(), file: command.args[0], flags: command.opts() };
    });
  }
  program.parse(args, { from: "user" });
  return call as Call;
}

function forecastCommand(): Command {
  const command = new Command("forecast")
    .description("forecast every series in a file")
    .argument("[file]", `${FILE_HELP}; with --load-models, optional newer rows`);
  return withSeriesFlags(command, {
    "Model:": [
      new Option("--model <name>", "the model to fit; auto by default").choices(modelNames()),
      new Option("--options <json>", "the model's own options").argParser(parse.jsonObject),
      periodFlag(),
      new Option("--load-models <file>", "use saved models instead of fitting").conflicts([
        "model",
        "options",
        "period",
      ]),
    ],
    "Forecast:": [
      count("--horizon", "rows to forecast; by default the file's future rows, or by frequency"),
      new Option("--quantiles <list>", "the quantiles to write")
        .argParser(parse.probabilities("0.1,0.5,0.9"))
        .default([0.1, 0.5, 0.9], "0.1,0.5,0.9"),
      ...pathFlags(),
    ],
    "Output:": [...outputFlags(["csv", "json"]), saveFlag("also save the fitted models")],
  });
}

function backtestCommand(): Command {
  const command = new Command("backtest")
    .description("compare models by rolling origin, against the naive baseline")
    .argument("<file>", FILE_HELP);
  return withSeriesFlags(command, {
    "Models:": [
      modelsFlag("the models to compare; naive is always added"),
      new Option("--options <json>", "one model's own options; repeat it to compare settings").argParser(
        parse.jsonObjects,
      ),
      periodFlag(),
    ],
    "Folds:": [
      count("--horizon", "rows to forecast in each fold; by default by frequency"),
      count("--max-splits", "the most folds to use; 3 by default"),
      count("--step", "rows between origins; the horizon by default"),
      count("--gap", "unused rows between training and test; 0 by default", 0),
      count("--min-train-periods", "rows in the shortest training window"),
      new Option("--sliding", "train on a window of that length, not on all earlier rows"),
    ],
    "Forecast:": [
      new Option(
        "--levels <list>",
        "the intervals whose coverage is reported; 0.8,0.95 by default",
      ).argParser(parse.probabilities("0.8,0.95")),
      ...pathFlags(),
    ],
    "Output:": [...outputFlags(TABLE_FORMATS), bySeriesFlag()],
  });
}

function tuneCommand(): Command {
  const command = new Command("tune")
    .description("search for the model and options that forecast best")
    .argument("<file>", FILE_HELP);
  return withSeriesFlags(command, {
    "Search:": [
      new Option("--config <file>", "the grid and the search's options, as JSON").makeOptionMandatory(),
      modelsFlag("the models to try, in place of the grid's"),
      periodFlag(),
    ],
    "Forecast:": [count("--horizon", "rows to forecast, in place of the config's"), ...pathFlags()],
    "Output:": [
      ...outputFlags(TABLE_FORMATS),
      count("--top", "write only this many of the best candidates"),
      bySeriesFlag(),
      saveFlag("save each series' winner, for forecast --load-models"),
    ],
  });
}

function workerCommand(): Command {
  return new Command("worker")
    .description("compute for the runs that are given the same Redis, until stopped")
    .addOption(redisFlag("where to take work from").makeOptionMandatory())
    .addOption(threadsFlag())
    .addOption(quietFlag());
}

/** Adds a subcommand's own flags, then those that all share, under their headings in the help. */
function withSeriesFlags(command: Command, own: Record<string, Option[]>): Command {
  const groups = {
    ...own,
    "Reading (each is found from the file if absent):": Object.values(readingFlags()),
    "Running:": [
      threadsFlag(),
      redisFlag("send the work to pathcast workers"),
      quietFlag(),
      new Option("--verbose", "give every series' choices and warnings").conflicts("quiet"),
    ],
  };
  for (const [heading, options] of Object.entries(groups)) {
    for (const option of options) command.addOption(option.helpGroup(heading));
  }
  return command;
}

function count(flag: string, help: string, least = 1): Option {
  return new Option(`${flag} <n>`, help).argParser(parse.wholeNumber(least));
}

function modelsFlag(help: string): Option {
  return new Option("--model <names>", `${help} (${modelNames().join(", ")})`).argParser(parse.modelList);
}

function periodFlag(): Option {
  return count("--period", "rows in a season; by default from the dates");
}

function pathFlags(): Option[] {
  return [
    count("--samples", "paths to draw for each forecast"),
    new Option("--seed <seed>", "any number or text; the default is fixed"),
    new Option("--min <x>", "keep every path at or above this").argParser(parse.finiteNumber),
    new Option("--max <x>", "keep every path at or below this").argParser(parse.finiteNumber),
  ];
}

function outputFlags(formats: string[]): Option[] {
  return [
    new Option("--out <file>", "write here instead of to stdout"),
    new Option("--format <format>", `by default as --out ends, or else ${formats[0]}`).choices(formats),
    new Option("--report <file>", "also write a page of charts that opens offline"),
  ];
}

function bySeriesFlag(): Option {
  return new Option("--by-series", "write a result for each series, in place of one for all");
}

function saveFlag(help: string): Option {
  return new Option("--save-models <file>", help);
}

function threadsFlag(): Option {
  return count("--threads", "threads to compute in; one for each core by default");
}

function redisFlag(help: string): Option {
  return new Option("--redis <url>", help).env(REDIS_VARIABLE);
}

function quietFlag(): Option {
  return new Option("--quiet", "write only errors to stderr");
}
