import { type BacktestResult, createBacktestPool } from "@pathcast/auto";
import type { BacktestTask } from "@pathcast/batch";
import type { BacktestReportSeries } from "@pathcast/plot";
import { describeChoices } from "@pathcast/table/kit";
import { badCall, checkLimits, outputFormat } from "../flags/checks";
import type { BacktestFlags } from "../flags/declared";
import type { Invocation } from "../invocation";
import { openInput } from "../open-input";
import { openReport } from "../report";
import { SeriesRun } from "../series-run";
import { backtestRecords, backtestText } from "../tables/backtest";
import { RecordWriter } from "../tables/records";
import { seriesHeading } from "../terminal/text";

export async function backtest(file: string, flags: BacktestFlags, invocation: Invocation): Promise<number> {
  const { outputs } = invocation;
  checkLimits(flags);
  const task = taskOf(flags);
  const format = outputFormat(flags, ["table", "csv", "json"]);
  const out = outputs.open("--out", flags.out ?? "-", [file, flags.future]);
  const report = await openReport<BacktestReportSeries>(flags, [file, flags.future], invocation);

  const input = await openInput(
    "backtest",
    file,
    { ...flags, model: undefined, options: undefined },
    invocation,
  );
  const { source } = input;
  const { total, header } = source;
  const pooled = total > 1 && !flags.bySeries;
  const records =
    format === "table" ? undefined : new RecordWriter(format, flags.bySeries ? header.labels.id : []);
  const pool = createBacktestPool();
  const run = new SeriesRun(flags, total, invocation);
  const { choices, log } = run.narrator;

  await run.perform({
    task,
    items: source.items(),
    idColumns: header.labels.id,
    async onResult(result, { id, key, series, warnings }) {
      pool.add(result);
      choices.add(choicesOf(result));
      report?.collector.add({ id, history: series, backtest: result, choices: choicesOf(result), warnings });
      log.warn(id, warningsOf(result));
      if (total > 1) log.detail(id, describeChoices(choicesOf(result)));
      if (pooled) return;
      if (records) await out.write(records.rows(flags.bySeries ? key : [], backtestRecords(result)));
      else await out.write(seriesHeading(id, run.succeeded) + backtestText(result));
    },
    onFailure: ({ id }, { message }) => report?.collector.fail(id, message),
  });

  return run.finish(async () => {
    const overall = pool.result();
    if (pooled) await out.write(records ? records.rows([], backtestRecords(overall)) : backtestText(overall));
    await out.write(records?.end() ?? "");
    await report?.write(input, run, (plot, whole) => plot.renderBacktestReport({ ...whole, overall }));
  });
}

function taskOf(flags: BacktestFlags): BacktestTask {
  const { horizon, period, maxSplits, step, gap, minTrainPeriods, sliding, levels, samples, seed, min, max } =
    flags;
  if (levels?.some((level) => level === 0 || level === 1)) {
    throw badCall(`--levels must lie between 0 and 1, such as 0.8,0.95; got ${levels}.`);
  }
  const folds = { horizon, maxSplits, step, gap, minTrainPeriods, expanding: !sliding };
  return {
    kind: "backtest",
    options: { models: modelsOf(flags), period, ...folds, levels },
    holidays: flags.holidays,
    samples,
    seed,
    min,
    max,
    groups: flags.groups,
    pool: flags.pool,
  };
}

/** Options that name no model go to each model of `--model`, in place of its defaults. */
function modelsOf({ model: names = [], options: settings = [] }: BacktestFlags) {
  const shared = settings.filter(({ model }) => model === undefined);
  const named = settings.filter(({ model }) => model !== undefined);
  const listed = names.flatMap((model) =>
    (shared.length > 0 ? shared : [{}]).map((own) => ({ model, ...own })),
  );
  const models = [...(names.length > 0 ? listed : shared), ...named];
  return models.length > 0 ? (models as NonNullable<BacktestTask["options"]>["models"]) : undefined;
}

function choicesOf({ horizon, splits, period }: BacktestResult) {
  return { Horizon: horizon, Folds: splits.length, "Period of MASE": period };
}

function warningsOf({ warnings, models }: BacktestResult): string[] {
  return [
    ...warnings,
    ...models.flatMap((model) => model.warnings.map((warning) => `${model.name}: ${warning}`)),
  ];
}
