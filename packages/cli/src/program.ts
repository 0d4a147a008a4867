import { Command, type OutputConfiguration } from "commander";
import {
  type AnomaliesFlags,
  anomaliesFlags,
  type BacktestFlags,
  backtestFlags,
  type ForecastFlags,
  forecastFlags,
  type ImpactFlags,
  impactFlags,
  type ScoreFlags,
  scoreFlags,
  type TuneFlags,
  tuneFlags,
  type WatchFlags,
  type WorkerFlags,
  watchFlags,
  workerFlags,
} from "./flags/declared";
import { type Flag, toOption } from "./flags/flag";

/** A checked command line. */
export type Call =
  | { command: "forecast"; file?: string; flags: ForecastFlags }
  | { command: "anomalies"; file?: string; flags: AnomaliesFlags }
  | { command: "impact"; file: string; flags: ImpactFlags }
  | { command: "backtest"; file: string; flags: BacktestFlags }
  | { command: "tune"; file: string; flags: TuneFlags }
  | { command: "score"; files: string[]; flags: ScoreFlags }
  | { command: "watch"; flags: WatchFlags }
  | { command: "worker"; flags: WorkerFlags };

const FILE_HELP = 'a CSV, TSV, xlsx, Parquet or JSON file, or "-" for stdin';
const NEWER_ROWS_HELP = `${FILE_HELP}; with --load-models, optional newer rows`;

const CLOSING_HELP = `
Examples:
  pathcast forecast sales.xlsx
  pathcast forecast sales.csv --horizon 12 --min 0 --out forecast.csv
  pathcast forecast sales.csv --totals month --explain
  pathcast forecast disk.csv --horizon 90 --above 95%
  pathcast forecast sales.csv --check
  pathcast score forecast.csv sales.csv
  pathcast forecast sales.csv --what-if price=+10% --events events.csv
  pathcast impact sales.csv --from 2025-06-01 --controls north,south
  pathcast anomalies sales.csv --incidents
  tail -f metrics.jsonl | pathcast watch --state watch.json
  pathcast backtest sales.csv --model tulip,threedx --report backtest.html
  pathcast tune sales.csv --config search.json

Exit status: 0 for success, 1 if some series failed, 2 for a bad call or file.`;

/** Every subcommand and flag, with no action attached. */
export function defineProgram(version: string): Command {
  return new Command("pathcast")
    .description("Probabilistic forecasts for the series in a file.")
    .version(version)
    .addHelpText("after", CLOSING_HELP)
    .addCommand(
      subcommand("forecast", "forecast every series in a file", forecastFlags()).argument(
        "[file]",
        NEWER_ROWS_HELP,
      ),
    )
    .addCommand(
      subcommand("anomalies", "list the rows that are far from what was expected", anomaliesFlags()).argument(
        "[file]",
        NEWER_ROWS_HELP,
      ),
    )
    .addCommand(
      subcommand(
        "watch",
        "read live metrics as lines of CSV or JSON on stdin, and write a line of JSON for each alert",
        watchFlags(),
      ),
    )
    .addCommand(
      subcommand("score", "judge earlier forecasts by the values that came", scoreFlags())
        .argument("<forecasts>", "what forecast wrote, in any format that it reads")
        .argument("<values>", `${FILE_HELP}; the flags of reading apply to this one`),
    )
    .addCommand(
      subcommand("impact", "compare what happened with what would have", impactFlags()).argument(
        "<file>",
        FILE_HELP,
      ),
    )
    .addCommand(
      subcommand(
        "backtest",
        "compare models by rolling origin, against the naive baseline",
        backtestFlags(),
      ).argument("<file>", FILE_HELP),
    )
    .addCommand(
      subcommand("tune", "search for the model and options that forecast best", tuneFlags()).argument(
        "<file>",
        FILE_HELP,
      ),
    )
    .addCommand(
      subcommand(
        "worker",
        "compute for the runs that are given the same Redis, until stopped",
        workerFlags(),
      ),
    );
}

/** Throws a `CommanderError` once it has written help, the version or a refusal. */
export function parseCall(args: readonly string[], version: string, output: OutputConfiguration): Call {
  const program = defineProgram(version);
  for (const command of [program, ...program.commands]) command.exitOverride().configureOutput(output);
  let call: object | undefined;
  for (const command of program.commands) {
    command.action(() => {
      call = { command: command.name(), file: command.args[0], files: command.args, flags: command.opts() };
    });
  }
  program.parse(args, { from: "user" });
  return call as Call;
}

function subcommand(name: string, description: string, flags: Record<string, Flag>): Command {
  const command = new Command(name).description(description);
  for (const [flagName, flag] of Object.entries(flags)) command.addOption(toOption(flagName, flag));
  return command;
}
