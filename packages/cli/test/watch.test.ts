import { existsSync } from "node:fs";
import { PassThrough } from "node:stream";
import { describe, expect, test, vi } from "vitest";
import { runCommand } from "../src";
import { pathcast, recorder, records, sample, scratch } from "./support";

const START = Date.UTC(2025, 0, 6);
const iso = (row) => new Date(START + row * 60_000).toISOString().replace(".000", "");
const valueAt = (row, spike = 250) => (row === spike ? 500 : 40 + ((row * row) % 7));
const lines = (write, from = 0, to = 300) =>
  Array.from({ length: to - from }, (_, row) => `${write(from + row)}\n`).join("");
const alertsIn = (text) =>
  text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));

async function watch(stdin, ...flags) {
  const run = await pathcast(["watch", ...flags], { stdin });
  return { ...run, alerts: alertsIn(run.stdout) };
}

test.each([
  ["CSV", `time,value\n${lines((row) => `${iso(row)},${valueAt(row)}`)}`, {}],
  ["CSV without a header", lines((row) => `${iso(row)},${valueAt(row)}`), {}],
  ["seconds and an id", lines((row) => `7,${START / 1000 + 60 * row},${valueAt(row)}\r`), { id: "7" }],
  ["semicolons", `\ufeffZeit;Last\n${lines((row) => `${iso(row)};${valueAt(row)},0`)}`, { metric: "Last" }],
  [
    "quotes",
    `host,time,value\n${lines((row) => `"a, ""b""",${iso(row)},"${valueAt(row)}"`)}`,
    { host: 'a, "b"' },
  ],
  ["JSON", lines((row) => JSON.stringify({ time: iso(row), value: valueAt(row) })).trimEnd(), {}],
  [
    "nanoseconds and labels",
    lines((row) =>
      JSON.stringify({ ts: 1e6 * (START + row * 60_000), labels: { job: "a" }, cpu: valueAt(row) }),
    ),
    { labels: { job: "a" }, metric: "cpu" },
  ],
])("reads %s", async (_, stdin, ids) => {
  const { alerts, stderr, status } = await watch(stdin);
  const number = expect.any(Number);
  expect(alerts).toEqual([
    {
      ...ids,
      time: iso(250),
      value: 500,
      expected: expect.closeTo(42, -0.5),
      lower: number,
      upper: number,
      reason: "range",
    },
  ]);
  expect([stderr, status]).toEqual(["Watched 300 points of 1 series: 1 alert.\n", 0]);
});

test("bare numbers take the time of arrival", async () => {
  const { alerts } = await watch(lines(valueAt));
  expect(alerts.map(({ time, value }) => [Math.abs(Date.parse(time) - Date.now()) < 60_000, value])).toEqual([
    [true, 500],
  ]);
});

test("each id and each column of numbers is a series, unless flags choose", async () => {
  const stdin = `time,host,cpu,disk\n${lines((row) => `${iso(row)},a,${valueAt(row)},5%\n${iso(row)},b,1000,${valueAt(row, 200)}%`)}`;
  const outline = async (...flags) =>
    (await watch(stdin, ...flags)).alerts.map(({ host, metric, value }) => [host, metric, value]);
  expect(await outline()).toEqual([
    ["b", "disk", 5],
    ["a", "cpu", 500],
  ]);
  expect(await outline("--value", "cpu", "--id", "host", "--time", "time")).toEqual([["a", "cpu", 500]]);
  const { stderr, status } = await watch(stdin, "--value", "memory");
  expect([stderr.split("\n")[0], status]).toEqual(['warning: Skipped line 2: It has no field "memory".', 1]);
});

test("a bad line is reported and skipped", async () => {
  const bad = [
    `${iso(9)},oops`,
    `${iso(9)},`,
    "noon,5",
    "1,2,3",
    '{"value":',
    "[1]",
    "x".repeat(70_000),
    "time,value",
    "",
  ];
  const write = (row) => `${iso(row)},${valueAt(row)}`;
  const { alerts, stderr, status } = await watch(
    `time,value\n${lines(write, 0, 9)}${bad.join("\n")}\n${lines(write, 9)}`,
  );
  expect(alerts).toEqual((await watch(lines(write))).alerts);
  expect(stderr.match(/(?<=Skipped line )\d+/g)).toEqual(["11", "12", "13", "14", "15", "16", "17"]);
  expect(stderr).toContain('line 11: "value" must be a number; got "oops".');
  expect(status).toBe(0);
});

test.each(["UTC,ms", "a,b,5", "5"])("a header outlives a bad first line: %s", async (bad) => {
  const { alerts, stderr } = await watch(
    `time,cpu\n${bad}\n${lines((row) => `${iso(row)},${valueAt(row)}`)}`,
  );
  expect(alerts).toMatchObject([{ metric: "cpu", time: iso(250) }]);
  expect(stderr).toContain("Skipped line 2:");
});

test("--counter watches the rate", async () => {
  let total = 0;
  const stdin = lines((row) => {
    total = (row === 100 ? 0 : total) + valueAt(row);
    return `${iso(row)},${total}`;
  });
  expect((await watch(stdin, "--counter")).alerts.map(({ time }) => time)).toEqual([iso(250)]);
});

test("series beyond the limit are skipped, with one error", async () => {
  const { stderr, status } = await watch(lines((row) => `s${row},${iso(0)},1`, 0, 5002));
  expect(stderr).toMatch(
    /^error: At most 5,000 series .* line 5001 on.*\nWatched 5,000 points .* Skipped 2\.\n$/,
  );
  expect(status).toBe(1);
});

describe("--state", () => {
  const write = (row) => `a,${iso(row)},${valueAt(row)}`;
  const HEADER = "host,time,cpu\n";

  test("carries on exactly, even without the header", async () => {
    const state = scratch().write("state.json", "");
    await watch(HEADER + lines(write, 0, 245), "--state", state);
    const { alerts } = await watch(lines(write, 245), "--state", state);
    expect(alerts).toHaveLength(1);
    expect(alerts).toEqual((await watch(HEADER + lines(write))).alerts);
  });

  test("is saved, and alerts are written, while the pipe is still open", async () => {
    const folder = scratch();
    const streams = { stdin: new PassThrough(), stdout: recorder(), stderr: recorder() };
    const running = runCommand(["watch", "--state", folder.path("state.json")], { streams });
    streams.stdin.write(HEADER + lines(write));
    await vi.waitFor(() => expect(alertsIn(streams.stdout.text)).toHaveLength(1), 20_000);
    await vi.waitFor(() => expect(folder.read("state.json")).toContain('"monitor"'), 20_000);
    const asIfKilled = folder.write("copy.json", folder.read("state.json"));
    streams.stdin.end();
    expect(await running).toBe(0);
    expect((await watch(`a,${iso(400)},900\n`, "--state", asIfKilled)).alerts).toHaveLength(1);
  });

  test("a file that it cannot use is refused, and left as it was", async () => {
    const folder = scratch();
    const state = folder.path("state.json");
    await watch(lines(write), "--state", state);
    const saved = folder.read("state.json");
    for (const [text, flags, message] of [
      [saved, ["--counter"], /saved without --counter/],
      [saved.slice(0, 900), [], /not whole JSON/],
      [saved.replace('"count":300', '"count":3'), [], /damaged/],
      [saved.replace('"formatVersion":1', '"formatVersion":2'), [], /later release/],
      ["{}", [], /watch did not write it/],
    ]) {
      folder.write("state.json", text);
      const { stderr, status } = await watch(lines(write), "--state", state, ...flags);
      expect([stderr, status, folder.read("state.json")]).toEqual([expect.stringMatching(message), 2, text]);
    }
    expect((await watch("1\n", "--state", folder.path("no/state.json"))).stderr).toMatch(
      /folder does not exist/,
    );
    expect(existsSync(folder.path("no"))).toBe(false);
  });
});

describe("anomalies --incidents", () => {
  const run = (...flags) =>
    pathcast(["anomalies", sample("server-metrics"), "--value", "requests", "--incidents", ...flags]);

  test("lists the three that the sample was given", async () => {
    const { stdout, stderr } = await run();
    expect(records(stdout).map(({ expected, ...rest }) => Object.values(rest).join())).toEqual([
      "2025-05-27T14:00:00Z,2025-05-27T15:00:00Z,2,847,dip",
      "2025-06-04T03:00:00Z,2025-06-04T03:00:00Z,1,5280,spike",
      "2025-06-09T10:00:00Z,2025-06-09T10:00:00Z,1,11097,spike",
    ]);
    expect(stderr).toContain("4 rows. The last row is among them.");
  });

  test("writes a whole file without any, and no workbook", async () => {
    const flags = ["anomalies", "-", "--incidents", "--sensitivity", "low"];
    const stdin = `step,sales\n${lines((row) => `${row},${valueAt(row, -1)}`, 1, 40)}`;
    expect((await pathcast(flags, { stdin })).stdout).toBe("from,to,count,value,expected,kind\n");
    expect((await pathcast([...flags, "--format", "json"], { stdin })).stdout).toBe("[]\n");
    expect((await run("--out", scratch().path("a.xlsx"))).stderr).toMatch(/End its name in .csv or .json/);
  });
});
