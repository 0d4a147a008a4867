import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { defineProgram } from "../src/program";
import { AIR, longTable, manySeries, NAIVE, pathcast, scratch, wavy } from "./support";

test.each([
  [["forecst"], /unknown command 'forecst'.*Did you mean forecast/s],
  [["forecast"], /needs a file/],
  [["forecast", AIR, AIR], /too many arguments/],
  [["forecast", AIR, "--horizn", "3"], /Did you mean --horizon/],
  [["forecast", AIR, "--horizon", "0"], /--horizon.*'0'.*whole number of at least 1/],
  [["forecast", AIR, "--horizon", "0x10"], /--horizon.*whole number/],
  [["forecast", AIR, "--horizon", "1e6", "--samples", "1e6", ...NAIVE], /horizon × samples/],
  [["forecast", AIR, "--min", ""], /--min.*must be a number/],
  [["forecast", AIR, "--min", "2", "--max", "-1"], /--min must not be above --max; got 2 and -1/],
  [["forecast", AIR, "--quantiles", "10,90"], /--quantiles.*from 0 to 1/],
  [["forecast", AIR, "--quantiles", "0.1,,0.9"], /--quantiles.*from 0 to 1/],
  [["forecast", AIR, "--model", "prophet"], /'prophet'.*tulip/],
  [["forecast", AIR, "--options", "{period:12}"], /--options.*column 2.*JSON object/],
  [["forecast", AIR, "--options", "[12]"], /--options.*JSON object/],
  [["forecast", AIR, ...NAIVE, "--options", '{"perod":12}'], /no option "perod".*period/],
  [["forecast", AIR, "--options", '{"model":"prophet"}'], /model must be one of/],
  [["forecast", AIR, "--value", "cargo"], /"cargo".*passengers/],
  [["forecast", AIR, "--load-models", "m", ...NAIVE], /--load-models.*cannot be used with.*--model/],
  [["forecast", "-", "--load-models", "-"], /cannot both come from stdin/],
  [["forecast", "absent.csv"], /Cannot read "absent.csv": there is no such file/],
  [["forecast", "."], /Cannot read ".": it is a folder/],
  [["forecast", "-"], /empty/],
  [["backtest", AIR, "--model", "tulip,prophet"], /Allowed choices are.*tulip/],
  [["backtest", AIR, "--levels", "1"], /--levels must lie between 0 and 1/],
  [["tune", AIR], /required option '--config/],
  [["worker"], /required option '--redis/],
])("%j is a bad call", async (args, message) => {
  const { status, stdout, stderr } = await pathcast(args);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at |Unexpected/m);
  expect([status, stdout]).toEqual([2, ""]);
});

test("an option that suits no series is refused once, not for each", async () => {
  const stdin = longTable(manySeries(50, () => wavy(8)));
  const { status, stderr } = await pathcast(["forecast", "-", ...NAIVE, "--options", '{"period":-1}'], {
    stdin,
  });
  expect(status).toBe(2);
  expect(stderr.match(/^error: .*/gm)).toEqual([expect.stringContaining("period must be")]);
});

test.each([
  ["forecast", AIR, "--redsi=redis://me:hunter2@127.0.0.1:1"],
  ["forecast", AIR, "--horizon", "rediss://:a b@/hunter2@127.0.0.1:1"],
  ["forecast", 'redis://:"hunter2"@127.0.0.1:1'],
  ["forecast", "redis://127.0.0.1:1?password=hunter2"],
  ["redis://:hunter2@127.0.0.1:1"],
])("a Redis URL in the wrong place is quoted without its password: %s %s", async (...args) => {
  const { status, stderr } = await pathcast(args);
  expect(status).toBe(2);
  expect(stderr).toContain("***");
  expect(stderr).not.toContain("hunter2");
});

test("help and the version go to stdout, but help for a call without a subcommand is an error", async () => {
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  expect(await pathcast(["--version"])).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
  expect(await pathcast(["tune", "--help"])).toEqual({
    status: 0,
    stdout: expect.stringContaining("--config"),
    stderr: "",
  });
  expect(await pathcast([])).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("Usage: pathcast"),
  });
});

test("a bad call creates no file", async () => {
  const folder = scratch();
  await pathcast([
    "forecast",
    "absent.csv",
    "--out",
    folder.path("f.csv"),
    "--save-models",
    folder.path("m.jsonl"),
  ]);
  expect(folder.list()).toEqual([]);
});

test("the manual names every flag", () => {
  const manual = ["command", "files"]
    .map((page) => readFileSync(new URL(`../../../docs/${page}.md`, import.meta.url), "utf8"))
    .join("\n");
  const flags = defineProgram("").commands.flatMap(({ options }) => options.map(({ long }) => long));
  expect(flags.filter((flag) => !new RegExp(`\`${flag}[ \`]`).test(manual))).toEqual([]);
});
