import { forecast } from "@pathcast/table";
import { describe, expect, test } from "vitest";
import { withFlags } from "../src/terminal/settings";
import { NAIVE, pathcast, recorder, records, scratch } from "./support";

const dateOf = (day) => new Date(Date.UTC(2025, 0, 1 + day)).toISOString().slice(0, 10);
const rowsOf = (shop, days, value) =>
  Array.from({ length: days }, (_, day) => ({ shop, date: dateOf(day), sales: value(day) }));
const csvOf = (rows) =>
  [Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => `${cells}\n`).join("");
const usual = (day) => 1000 + 100 * (day % 7) + ((day * day) % 11);
const shops = [...rowsOf("new", 4, (day) => 5 + (day % 2)), ...rowsOf("north", 70, usual)];
const run = (command, rows, ...flags) => pathcast([command, "-", ...flags], { stdin: csvOf(rows) });

test("the command writes the rows of forecast(), and says its notes", async () => {
  const flags = ["--horizon", "30", "--totals", "month", "--above", "40000", "--explain", "--samples", "100"];
  const { stdout, stderr } = await run("forecast", shops, ...flags, "--format", "json");
  const result = forecast(shops, {
    horizon: 30,
    totals: "month",
    above: 40_000,
    explain: true,
    samples: 100,
  });
  const expected = result.rows({ quantiles: [0.1, 0.5, 0.9] });
  const close = (cell) => (typeof cell === "number" ? expect.closeTo(cell, 4) : cell);
  expect(JSON.parse(stdout).map(Object.entries)).toEqual(
    expected.map((row) => Object.entries(row).map(([name, cell]) => [name, close(cell)])),
  );
  expect(Object.keys(expected[0]).join()).toBe("shop,date,mean,q0.1,q0.5,q0.9,chance,observed,level,weekly");
  expect(stderr.replaceAll("warning: ", "").trimEnd().split("\n")).toEqual(result.notes.map(withFlags));
});

test("a threshold may be a percentage, and one that looks meant as such gets a warning", async () => {
  const disk = rowsOf("sda", 10, () => "96%");
  const { stdout, stderr } = await run("forecast", disk, ...NAIVE, "--above", "95%");
  expect(records(stdout)[0].chance).toBe("1");
  expect(stderr).toContain("Above 95%: over 99% chance by 2025-01-11.");
  expect((await run("forecast", disk, ...NAIVE, "--above", "95")).stderr).toContain(
    "95% is a threshold of 0.95",
  );
});

describe("anomalies", () => {
  const spiked = rowsOf("south", 70, (day) => usual(day) + (day === 69 ? 900 : 0));

  test("writes the rows that are far off, and says whether the last is one", async () => {
    const { status, stdout, stderr } = await run("anomalies", [...rowsOf("north", 70, usual), ...spiked]);
    expect(stdout).toMatch(
      /^shop,date,value,expected,lower,upper\nsouth,2025-03-11,2509,16\d\d[.\d]*,[.\d]+,[.\d]+\n$/,
    );
    expect(stderr).toContain("The last row is among them in 1 of 2 series.");
    expect(status).toBe(0);
  });

  test("without any, still writes a whole file", async () => {
    const clean = rowsOf("north", 70, usual);
    expect((await run("anomalies", clean, "--id", "shop")).stdout).toBe(
      "shop,date,value,expected,lower,upper\n",
    );
    expect(JSON.parse((await run("anomalies", clean, "--format", "json")).stdout)).toEqual([]);
  });

  test("judges newer rows by saved models", async () => {
    const models = scratch().path("models.jsonl");
    await run("anomalies", spiked.slice(0, 67), "--save-models", models);
    const { stdout } = await run("anomalies", spiked.slice(67), "--load-models", models);
    expect(records(stdout).map(({ date }) => date)).toEqual(["2025-03-11"]);
  });
});

describe("a terminal", () => {
  const onTerminal = (rows, ...flags) =>
    pathcast(["forecast", "-", ...flags], {
      stdin: csvOf(rows),
      stdout: Object.assign(recorder({ isTTY: true }), { columns: 50 }),
    });
  const steps = rowsOf("a\u001b[2J", 14, (day) => 1000.4 + 100 * (day % 7));

  test("gets a rounded table and a chart that fits it", async () => {
    const { stdout } = await onTerminal(
      steps,
      ...NAIVE,
      "--id",
      "shop",
      "--horizon",
      "2",
      "--quantiles",
      "0.9",
      "--above",
      "1050",
    );
    const [table, chart] = stdout.split("\n\n").map((text) => text.trimEnd().split("\n"));
    expect(table).toEqual([
      "shop        date         mean   q0.9  chance",
      "a\\u001b[2J  2025-01-15  1,000  1,000      0%",
      "a\\u001b[2J  2025-01-16  1,100  1,100    100%",
    ]);
    expect(chart[1]).toBe("1,600 ┤      •      •");
    expect(chart[10]).toBe("1,000 ┤•      •      ◆");
    expect(Math.max(...chart.map((line) => line.length))).toBeLessThanOrEqual(50);
    expect(stdout).not.toContain("\u001b");
  });

  test("gets some rows of a long forecast, with its last, and is told so", async () => {
    const { stdout } = await onTerminal(steps, ...NAIVE, "--horizon", "351", "--samples", "10");
    expect(stdout.split("\n").length).toBeLessThan(120);
    expect(stdout).toMatch(/2025-12-31 .*\nOnly some of the rows are shown/);
  });

  test("gets what a pipe does with --format, and a file is never rounded", async () => {
    const piped = (await run("forecast", steps, ...NAIVE)).stdout;
    expect((await onTerminal(steps, ...NAIVE, "--format", "csv")).stdout).toBe(piped);
    const folder = scratch();
    expect((await onTerminal(steps, ...NAIVE, "--out", folder.path("out.txt"))).stdout).toBe("");
    expect(folder.read("out.txt")).toBe(piped);
  });
});

test.each([
  [["--holidays", "XX"], /No calendar of holidays has the code "XX"/],
  [["--holidays", "DE", ...NAIVE], /Only the default model, auto, has holidays/],
  [["--explain", ...NAIVE], /Only the default model, auto, has explanations/],
  [["--totals", "day"], /Allowed choices are week, month/],
  [["--above", "high"], /--above.*must be a number/],
])("%j is a bad call", async (flags, message) => {
  const { status, stdout, stderr } = await run("forecast", shops, ...flags);
  expect(stderr).toMatch(message);
  expect([status, stdout]).toEqual([2, ""]);
});
