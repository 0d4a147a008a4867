import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { longTable, NAIVE, pathcast, records, sample, scratch, wavy } from "./support";

const BIRDS = sample("bird-strikes");
const GROUPS = ["--groups", "state/airport", ...NAIVE, "--samples", "100"];
/** Each series' first row of a backtest, which is for all the steps. */
const overall = (csv) =>
  records(csv).filter((row, index, rows) => row.unique_id !== rows[index - 1]?.unique_id);

test("an order list: each total's mean for a year is its members', whatever the order of the rows", async () => {
  const flags = [...GROUPS, "--totals", "year", "--quantiles", "0.95", "--horizon", "2"];
  const { status, stdout } = await pathcast(["forecast", BIRDS, ...flags]);
  const rows = records(stdout);
  expect(status).toBe(0);
  expect(Object.keys(rows[0])).toEqual(["state", "airport", "month", "mean", "q0.95"]);
  expect(rows).toHaveLength(1 + 4 + 8);
  const airports = rows.slice(5).reduce((sum, { mean }) => sum + Number(mean), 0);
  expect(Number(rows[0].mean)).toBeCloseTo(airports, 5);

  const [header, ...lines] = readFileSync(BIRDS, "utf8").trimEnd().split("\n");
  const stdin = [header, ...lines.reverse()].join("\n");
  expect((await pathcast(["forecast", "-", ...flags], { stdin })).stdout).toBe(stdout);
});

test("numbered rows are matched by their numbers", async () => {
  const late = longTable({ b: wavy(5) }, 16).replace(/.*\n/, "");
  const stdin = longTable({ a: wavy(20) }) + late;
  const { stdout } = await pathcast(["forecast", "-", "--groups", "unique_id", ...NAIVE, "--horizon", "1"], {
    stdin,
  });
  expect(records(stdout).map(({ unique_id, ds }) => `${unique_id} ${ds}`)).toEqual([
    "(all) 21",
    "a 21",
    "b 21",
  ]);
});

test("the report shows the totals, with their parts", async () => {
  const { path, read } = scratch();
  const stdin = longTable({ a: wavy(24), b: wavy(24, 80).reverse() });
  const { status } = await pathcast(["forecast", "-", "--groups", "unique_id", "--report", path("r.html")], {
    stdin,
  });
  expect(status).toBe(0);
  expect(read("r.html")).toMatch(/others/i);
});

test("a backtest scores every total and member on the same folds", async () => {
  // Each is a straight line, so the naive forecast is off by its slope at the first step and twice that at the next.
  const line = (slope) => Array.from({ length: 20 }, (_, row) => 100 + slope * row + (row === 3 ? slope : 0));
  const stdin = longTable({ a: line(1), b: line(4) }) + longTable({ c: [5] }, 20).replace(/.*\n/, "");
  const flags = ["--groups", "unique_id", ...NAIVE, "--horizon", "2", "--by-series", "--format", "csv"];
  const { stdout, stderr, status } = await pathcast(["backtest", "-", ...flags], { stdin });
  const rows = overall(stdout);
  expect(rows.map(({ unique_id }) => unique_id)).toEqual(["(all)", "a", "b"]);
  for (const [index, slope] of [5, 1, 4].entries())
    expect(Number(rows[index].mae) / (1.5 * slope)).toBeCloseTo(1, 0.7);
  expect(status).toBe(1);
  expect(stderr).toMatch(/"c": No fold has both rows/);
});

test("a pooled backtest shows what a new series gains", async () => {
  const season = (level, from) =>
    Array.from({ length: 60 - from }, (_, row) => level * (1 + ((from + row) % 12)) + (row % 5));
  const stdin =
    longTable({ a: season(100, 0), b: season(70, 0) }) +
    longTable({ c: season(30, 48) }, 49).replace(/.*\n/, "");
  const flags = [
    ...NAIVE,
    "--period",
    "12",
    "--horizon",
    "4",
    "--max-splits",
    "1",
    "--by-series",
    "--format",
    "csv",
  ];
  const errorOf = async (...more) =>
    Number(overall((await pathcast(["backtest", "-", ...flags, ...more], { stdin })).stdout)[2].mae);
  expect(await errorOf("--pool")).toBeLessThan(0.3 * (await errorOf()));
});

test.each([
  [["--groups", "state/airprt"], /--groups names "airprt"/],
  [["--groups", "airport/state"], /state "Texas" is under two values of airport/],
  [["--groups", "state//airport"], /groups must be id columns/],
  [[...GROUPS, "--samples", "9000000"], /at most 2\^28/],
])("%j is refused, and an earlier output is kept", async (flags, message) => {
  const { write, read } = scratch();
  const { status, stderr } = await pathcast(["forecast", BIRDS, ...flags, "--out", write("out.csv", "old")]);
  expect(stderr).toMatch(message);
  expect([status, read("out.csv")]).toEqual([2, "old"]);
});
