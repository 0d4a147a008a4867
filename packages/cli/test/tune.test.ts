import { execFileSync } from "node:child_process";
import { fitModel } from "@pathcast/auto";
import { integer, randomSearch } from "@pathcast/tuning";
import { expect, test } from "vitest";
import { AIR, longTable, pathcast, records, sample, scratch, wavy } from "./support";

function tune(stdin, config, ...flags) {
  const path = scratch().write("search.json", typeof config === "string" ? config : JSON.stringify(config));
  return pathcast(["tune", "-", "--config", path, ...flags], { stdin });
}

const cycle = (...season) => Array.from({ length: 48 }, (_, row) => season[row % season.length]);
const PERIODS = { model: "naive", grid: { period: [1, 2, 3] }, horizon: 6 };
const winnerIn = (stdout) => /^Winner: (.*)$/m.exec(stdout)[1];

test("prints the ranked table, and the winner as forecast --options takes it", async () => {
  const table = longTable({ a: cycle(10, 20, 40) });
  const { status, stdout } = await tune(table, PERIODS);
  expect(status).toBe(0);
  // Repeating 40 misses 10, 20 and 40 by 300%, 100% and 0%.
  expect(stdout).toMatch(/^rank +mape +spread +period\n +1 +0 +0 +\* +3\n +2 .* 2\n +3 +133.3 +0 +1\n/m);
  const forecast = await pathcast(["forecast", "-", "--options", winnerIn(stdout), "--horizon", "3"], {
    stdin: table,
  });
  expect(records(forecast.stdout).map((row) => +row.mean)).toEqual([10, 20, 40]);
});

test("the model is an axis, --period goes to each, and --top cuts the table", async () => {
  const config = { grid: { model: ["naive", "threedx", "tulip"] }, horizon: 4, maxSplits: 1 };
  const rows = JSON.parse(
    (await tune(longTable({ a: wavy(40) }), config, "--period", "4", "--format", "json")).stdout,
  );
  expect(rows.map((row) => row.rank)).toEqual([1, 2, 3]);
  expect(rows.map((row) => row.options)).toEqual(
    expect.arrayContaining(config.grid.model.map((model) => ({ model, period: 4 }))),
  );
  expect(rows.map((row) => row.holdOut)).toEqual([expect.any(Number), null, null]);
  expect((await tune(longTable({ a: wavy(40) }), config, "--top", "1")).stdout).toContain(
    "and 2 more candidates",
  );
});

test("a candidate that fails is ranked last, with its reason", async () => {
  const { status, stdout, stderr } = await tune(longTable({ a: wavy(40) }), {
    grid: { model: ["prophet", "naive"] },
  });
  expect(status).toBe(0);
  expect(stdout).toMatch(/naive\n +2 +- +- +failed +prophet\n/);
  expect(stderr).toMatch(/warning: .*model must be one of .*got "prophet"/);
});

test("distributions and the search's own options give what the library gives", async () => {
  const search = { budget: 4, seed: 5, horizon: 3, testHorizon: 0, maxSplits: 2, selectionMetric: "mae" };
  const grid = { model: "knn", period: 4 };
  const config = { ...search, grid: { ...grid, k: { distribution: "integer", min: 1, max: 9 } } };
  const { stdout } = await tune(longTable({ a: wavy(40) }), config, "--format", "json");
  const { candidates } = randomSearch(fitModel, wavy(40), { ...search, grid: { ...grid, k: integer(1, 9) } });
  const essence = ({ rank, options, score, foldScores }) => ({ rank, options, score, foldScores });
  expect(JSON.parse(stdout).map(essence)).toEqual(candidates.map(essence).sort((a, b) => a.rank - b.rank));
});

test("many series get one ranking, or each its own, and --save-models keeps each one's winner", async () => {
  const folder = scratch();
  const table = longTable({ a: cycle(1, 2, 4), b: cycle(1, 5), c: cycle(3, 2, 9) });
  const files = ["--save-models", folder.path("m.jsonl"), "--report", folder.path("r.html")];
  const overall = await tune(table, PERIODS, "--format", "json", ...files);
  expect(JSON.parse(overall.stdout)[0]).toMatchObject({ options: { period: 3 }, wins: 2, failed: 0 });
  expect(folder.read("r.html")).toContain("<svg");
  const each = await tune(table, PERIODS, "--by-series");
  expect(each.stdout.match(/(?<=Winner: .*"period":)\d/g)).toEqual(["3", "2", "3"]);
  const loaded = await pathcast(["forecast", "--load-models", folder.path("m.jsonl"), "--horizon", "2"]);
  expect(records(loaded.stdout).map((row) => +row.mean)).toEqual([1, 2, 1, 5, 3, 2]);
});

test("the winner's options give the very model that won, where its lags follow from the horizon", async () => {
  const folder = scratch();
  const [file, models] = [sample("seattle-temperature"), folder.path("m.jsonl")];
  const config = folder.write(
    "search.json",
    '{"model":"silverkite","horizon":2,"maxSplits":0,"testHorizon":0}',
  );
  const { stdout } = await pathcast(["tune", file, "--config", config, "--save-models", models]);
  const refitted = await pathcast(["forecast", file, "--options", winnerIn(stdout), "--horizon", "2"]);
  expect(records(refitted.stdout)).toHaveLength(2);
  expect(refitted.stdout).toBe(
    (await pathcast(["forecast", "--load-models", models, "--horizon", "2"])).stdout,
  );
});

test.skipIf(process.platform === "win32")(
  "the command to paste keeps a file's and a column's name as text",
  async () => {
    const folder = scratch();
    const column = "$HOME's `id`";
    const file = folder.write("it's $(here).csv", `${column}\n${cycle(1, 2, 4).join("\n")}\n`);
    const config = folder.write("search.json", JSON.stringify(PERIODS));
    const { stderr } = await pathcast(["tune", file, "--config", config, "--value", column, "--min", "-1"]);
    const words = /^ {2}pathcast (.*)$/m.exec(stderr)[1];
    const args = execFileSync("sh", ["-c", `printf '%s\\n' ${words}`], { encoding: "utf8" })
      .trimEnd()
      .split("\n");
    expect(args.slice(0, -1)).toEqual([
      "forecast",
      file,
      "--value",
      column,
      "--horizon",
      "6",
      "--min",
      "-1",
      "--options",
    ]);
    expect((await pathcast(args)).status).toBe(0);
  },
);

test.each([
  ["UTF-8 with a byte order mark", "utf8"],
  ["UTF-16", "utf16le"],
])("a config in %s is read", async (_, encoding) => {
  const config = scratch().write("search.json", Buffer.from(`\ufeff${JSON.stringify(PERIODS)}`, encoding));
  expect((await pathcast(["tune", AIR, "--config", config])).status).toBe(0);
});

test.each([
  ['{\n  "horizon": 3,\n}', 2, /search\.json" is not valid JSON: .* line 3, column 1.*trailing commas/],
  ["", 2, /is not valid JSON/],
  ["[1]", 2, /must hold one object/],
  [{ grid: [1] }, 2, /grid .* must be an object/],
  [{ ...PERIODS, horizn: 3 }, 2, /no option "horizn".*horizon/],
  [{ model: "naive", grid: { period: [] } }, 2, /period.*empty|empty.*period/],
  [{ model: "naive", grid: { perod: [1, 2] } }, 2, /no option "perod"/],
  [{ model: "naive", grid: { period: { distribution: "normal", min: 1, max: 2 } } }, 2, /"normal"/],
  [{ model: "naive", grid: { period: [-1, -2] } }, 2, /period must be/],
  [PERIODS, 1, /mape.*0/is],
])("the config %j says what to change", async (config, status, message) => {
  const values = status === 1 ? cycle(0, 1, 2) : cycle(1, 2, 3);
  expect(await tune(longTable({ a: values }), config)).toEqual({
    status,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

test("over many series, the candidates are in the order of the mean score that is shown", async () => {
  const folder = scratch();
  // Repeating the last value wins two small series narrowly, and loses the large seasonal one by far.
  const drifting = (size) => Array.from({ length: 24 }, (_, row) => size * Math.sqrt(row));
  const stdin = longTable({ a: drifting(1), b: drifting(2), c: wavy(24).map((_, row) => 1000 * (row % 4)) });
  const config = { grid: { model: ["naive"], period: [1, 4] }, horizon: 2, selectionMetric: "mae" };
  const { stdout } = await pathcast(
    ["tune", "-", "--config", folder.write("search.json", JSON.stringify(config)), "--format", "json"],
    { stdin },
  );
  const [first, second] = JSON.parse(stdout);
  expect([first.options.period, first.wins, second.wins]).toEqual([4, 1, 2]);
  expect(first.score).toBeLessThan(second.score);
});
