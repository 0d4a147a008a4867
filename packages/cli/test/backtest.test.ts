import { backtest } from "@pathcast/auto";
import { seriesSeed } from "@pathcast/core";
import { expect, test } from "vitest";
import { AIR, longTable, NAIVE, pathcast, records, scratch, wavy } from "./support";

const run = (stdin, ...flags) => pathcast(["backtest", "-", "--samples", "200", ...flags], { stdin });
const line = (slope) => Array.from({ length: 20 }, (_, row) => slope * row);

test("ranks the default models and the baseline, with their error by step and their coverage", async () => {
  const folder = scratch();
  const { status, stdout, stderr } = await pathcast([
    "backtest",
    AIR,
    "--horizon",
    "2",
    "--report",
    folder.path("r.html"),
  ]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^rank +model +MASE +MAE +quantile loss +CRPS +in 80% +in 95%\n/);
  for (const model of ["auto", "tulip", "threedx", "naive"]) {
    expect(stdout).toMatch(new RegExp(`^ +\\d +${model} +[\\d.]+ .* \\d+%$`, "m"));
    expect(folder.read("r.html")).toContain(model);
  }
  expect(stdout).toMatch(/MASE by step ahead.*\n.*\n +1 .*%\n +2 .*%\n$/);
  expect(stderr).toContain("Horizon: 2. Folds: 3. Period of MASE: 12.");
});

test("the flags reach the library, whose scores are written in full", async () => {
  const flags =
    "--model threedx --period 4 --horizon 3 --max-splits 2 --step 2 --gap 1 --min-train-periods 20";
  const more = "--sliding --levels 0.5 --seed 9 --format json";
  const { stdout } = await run(longTable({ a: wavy(40) }), ...`${flags} ${more}`.split(" "));
  const folds = { horizon: 3, maxSplits: 2, step: 2, gap: 1, minTrainPeriods: 20, expanding: false };
  const paths = { levels: [0.5], samples: 200, seed: seriesSeed(9, "a") };
  const { models } = backtest(wavy(40), { models: ["threedx"], period: 4, ...folds, ...paths });
  for (const { name, rank, mase, crps, coverage, byStep } of models) {
    const rows = JSON.parse(stdout).filter((row) => row.model === name);
    expect(rows[0]).toMatchObject({ step: "all", rank, mase, crps, "coverage0.5": coverage[0] });
    expect(rows.slice(1).map((row) => [row.step, row.mae])).toEqual(
      byStep.mae.map((mae, step) => [step + 1, mae]),
    );
  }
});

test("many series are averaged, and one without a MASE is left out and counted", async () => {
  // Repeating the last value of a line misses by one slope at step 1 and by two at step 2.
  const table = longTable({ a: line(1), b: line(100), flat: line(0) });
  const flags = [...NAIVE, "--horizon", "2", "--samples", "20000"];
  const mases = records((await run(table, ...flags, "--format", "csv")).stdout).map((row) => +row.mase);
  expect(mases).toEqual([1.5, 1, 2].map((mase) => expect.closeTo(mase, 1)));
  expect((await run(table, ...flags)).stdout).toContain("MASE is undefined for 1 of 3 series");
});

test("--by-series writes each series, and one that is too short is named", async () => {
  const table = longTable({ "=a": wavy(20), short: [1], b: wavy(20) });
  const flags = [...NAIVE, "--horizon", "1", "--by-series"];
  const { status, stdout, stderr } = await run(table, ...flags, "--format", "csv");
  expect(records(stdout).map((row) => `${row.unique_id} ${row.step}`)).toEqual([
    `"'=a" all`,
    `"'=a" 1`,
    "b all",
    "b 1",
  ]);
  expect([status, stderr]).toEqual([1, expect.stringContaining('error: "short": ')]);
  expect((await run(table, ...flags)).stdout.match(/^Series .*/gm)).toEqual(['Series "=a"', 'Series "b"']);
});

test("--options go to the listed models, or add a model of their own", async () => {
  const flags = [
    "--model",
    "knn",
    "--options",
    '{"k":2}',
    "--options",
    '{"k":3}',
    "--options",
    '{"model":"tulip"}',
  ];
  const { stdout } = await run(longTable({ a: wavy(30) }), ...flags, "--horizon", "1", "--format", "json");
  const names = new Set(JSON.parse(stdout).map((row) => row.model));
  expect(names).toEqual(new Set(["knn (k: 2)", "knn (k: 3)", "tulip", "naive"]));
});

test("a misspelt option is a bad call", async () => {
  const { status, stderr } = await run(longTable({ a: wavy(30) }), "--model", "knn", "--options", '{"kk":2}');
  expect([status, stderr]).toEqual([2, expect.stringContaining('no option "kk"')]);
});
