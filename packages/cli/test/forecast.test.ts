import { readFileSync } from "node:fs";
import { fitModel, modelNames } from "@pathcast/auto";
import { seriesSeed } from "@pathcast/core";
import { describe, expect, test } from "vitest";
import { AIR, longTable, manySeries, NAIVE, pathcast, records, sample, scratch, wavy } from "./support";

const forecast = (stdin, ...flags) => pathcast(["forecast", "-", ...flags], { stdin });

describe("with no flags", () => {
  test("finds the columns, the frequency and a horizon, and says what the default model chose", async () => {
    const { status, stdout, stderr } = await pathcast(["forecast", AIR]);
    const history = records(readFileSync(AIR, "utf8"));
    const model = fitModel({
      values: history.map((row) => +row.passengers),
      times: history.map((row) => row.month),
    });
    expect(status).toBe(0);
    expect(stdout.split("\n")[0]).toBe("month,mean,q0.1,q0.5,q0.9");
    expect(records(stdout).map((row) => row.month)).toEqual(model.predict({ horizon: 12 }).times);
    for (const words of [
      '"month"',
      '"passengers"',
      "every month",
      "Horizon: 12",
      model.description.replace(/\.$/, ""),
    ]) {
      expect(stderr).toContain(words);
    }
  });

  test("rows after the last value give each series its horizon", async () => {
    const table = longTable({ a: [...wavy(30), null, null, null], b: wavy(30) });
    const { stdout, stderr } = await forecast(table, ...NAIVE);
    const steps = (id) => records(stdout).flatMap((row) => (row.unique_id === id ? +row.ds : []));
    expect(steps("a")).toEqual([31, 32, 33]);
    expect(steps("b")).toHaveLength(12);
    expect(stderr).toContain("Horizon: 3 (1 series), 12 (1 series).");
  });
});

test("a repeating series is continued exactly, under the input's own names", async () => {
  const table = "Shop,Week,Sold\n007,10,1\n007,20,2\n007,30,1\n007,40,2\n";
  const { stdout } = await forecast(
    table,
    ...NAIVE,
    "--id",
    "Shop",
    "--time",
    "Week",
    "--period",
    "2",
    "--quantiles",
    "0.25",
  );
  expect(stdout).toBe("Shop,Week,mean,q0.25\n007,50,1,1\n007,60,2,2\n");
});

test.each(modelNames())(
  "%s gives the library's numbers for the same period, samples and seed",
  async (model) => {
    const values = wavy(40);
    const flags = ["--model", model, "--period", "4", "--horizon", "3", "--samples", "50", "--seed", "7"];
    const { stdout, stderr } = await forecast(longTable({ north: values }), ...flags, "--quantiles", "0.9");
    const expected = fitModel(values, { model, period: 4 }).predict({
      horizon: 3,
      samples: 50,
      seed: seriesSeed(7, "north"),
    });
    expect(records(stdout), stderr).toHaveLength(3);
    for (const [step, row] of records(stdout).entries()) {
      expect(row.mean / expected.mean()[step]).toBeCloseTo(1, 8);
      expect(row["q0.9"] / expected.quantile(0.9)[step]).toBeCloseTo(1, 8);
    }
  },
);

test("--options may name the model, and must agree with the flags", async () => {
  const byFlags = await pathcast(["forecast", AIR, ...NAIVE, "--period", "3"]);
  const byOptions = await pathcast(["forecast", AIR, "--options", '{"model":"naive","period":3}']);
  expect(byOptions).toEqual(byFlags);
  const both = await pathcast(["forecast", AIR, "--model", "knn", "--options", '{"model":"naive"}']);
  expect(both).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining('--model is knn, but --options has "naive"'),
  });
});

test("a series' numbers do not depend on the others or on their order", async () => {
  const one = await forecast(longTable({ a: wavy(20), b: wavy(20, 9) }), ...NAIVE);
  const other = await forecast(longTable({ c: wavy(9), b: wavy(20, 9) }), ...NAIVE);
  const rowsOfB = ({ stdout }) => records(stdout).filter((row) => row.unique_id === "b");
  expect(rowsOfB(one)).toHaveLength(10);
  expect(rowsOfB(other)).toEqual(rowsOfB(one));
});

test.each(modelNames())("%s keeps within --min and --max", async (model) => {
  const falling = longTable({ a: wavy(30).map((value, row) => value - 2.2 * row) });
  const flags = ["--model", model, "--quantiles", "0,0.5,1", "--samples", "100", "--min", "0", "--max", "3"];
  const { stdout } = await forecast(falling, ...flags);
  const figures = records(stdout).flatMap((row) => [row.mean, row.q0, row["q0.5"], row.q1].map(Number));
  expect(stdout).not.toMatch(/,-/);
  expect(Math.min(...figures)).toBe(0);
  expect(Math.max(...figures)).toBeLessThanOrEqual(3);
});

test("JSON holds the rows of the CSV, and follows from the name of --out", async () => {
  const folder = scratch();
  const args = ["forecast", sample("unemployment-by-industry"), ...NAIVE, "--horizon", "2"];
  const csv = await pathcast(args);
  await pathcast([...args, "--out", folder.path("f.json")]);
  const rows = JSON.parse(folder.read("f.json"));
  expect(rows.map((row) => Object.values(row).map(String))).toEqual(records(csv.stdout).map(Object.values));
  expect((await pathcast([...args, "--format", "json"])).stdout).toBe(folder.read("f.json"));
});

test("the reading flags reach the reader", async () => {
  const table =
    "x|1\nday|cups\n01/02/2024|1.000\n01/02/2024|-9\n02/02/2024|600\n02/02/2024|400\n03/02/2024|1.000\n";
  const reading =
    "--header 2 --delimiter | --decimal , --missing -9 --date-order dmy --every day --aggregate sum";
  const { stdout } = await forecast(
    table,
    ...NAIVE,
    "--period",
    "1",
    "--quantiles",
    "0.5",
    ...reading.split(" "),
  );
  expect(stdout).toBe("day,mean,q0.5\n2024-02-04,1000,1000\n");
});

describe("regressors", () => {
  const row = (step, sales) => `${step},${step % 5 === 0 ? 1 : 0},${sales}\n`;
  const past = wavy(58, 0).map((noise, index) =>
    row(index + 1, 50 + noise / 10 + ((index + 1) % 5 ? 0 : 100)),
  );
  const table = `ds,promo,y\n${past.join("")}`;

  test("take their future values from the rows after the last value", async () => {
    const { stdout } = await forecast(
      table + row(59, "") + row(60, ""),
      "--model",
      "silverkite",
      "--regressors",
      "promo",
    );
    const [plain, promoted] = records(stdout).map((step) => +step["q0.5"]);
    expect(promoted - plain).toBeCloseTo(100, -1);
  });

  test("without future values, get an error that says what to add", async () => {
    const { status, stdout, stderr } = await forecast(table, "--model", "knn", "--regressors", "promo");
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(/error: .*"promo".*rows after the last value/);
  });

  test("are reported as ignored by a model that cannot use them", async () => {
    const { status, stderr } = await forecast(table, ...NAIVE, "--regressors", "promo");
    expect(status).toBe(0);
    expect(stderr).toContain("warning: naive cannot use regressors");
  });
});

describe("a series that fails", () => {
  const empty = [null, null, null];

  test("is named with its reason, and the others are written", async () => {
    const { status, stdout, stderr } = await forecast(
      longTable({ bad: empty, good: wavy(8) }),
      ...NAIVE,
      "--format",
      "json",
    );
    expect(status).toBe(1);
    expect(JSON.parse(stdout).map((row) => row.unique_id)).toEqual(Array(4).fill("good"));
    expect(stderr).toMatch(/^error: "bad": .+$/m);
    expect(stderr).toContain("1 of 2 series failed");
  });

  test("is named even among hundreds, in a few lines", async () => {
    const series = manySeries(600, (index) => (index % 2 ? empty : wavy(4)));
    const { status, stderr } = await forecast(longTable(series), ...NAIVE, "--samples", "5");
    expect(status).toBe(1);
    expect(new Set(stderr.match(/"s\d+"/g)).size).toBe(300);
    expect(stderr.split("\n").length).toBeLessThan(25);
  });
});

describe("stderr", () => {
  const short = longTable(manySeries(200, (index) => wavy(3 + (index % 5))));
  const flags = [...NAIVE, "--period", "12", "--samples", "5"];

  test("tells the same warning of many series once, with a count", async () => {
    const { stderr } = await forecast(short, ...flags);
    expect(stderr.match(/^warning: .*/gm)).toEqual([expect.stringMatching(/"s0": 3 rows.*199 more series/)]);
  });

  test("tells all with --verbose, and nothing with --quiet", async () => {
    expect((await forecast(short, ...flags, "--verbose")).stderr.match(/^warning: /gm)).toHaveLength(200);
    expect((await forecast(short, ...flags, "--quiet")).stderr).toBe("");
  });
});

test("users' text stays text in the terminal, the CSV and the report", async () => {
  const folder = scratch();
  const table = longTable({
    "=1+1": wavy(8),
    "<b>north</b>": wavy(8),
    '"x\u001b[2J\u009b\nerror: x"': [null, null],
  });
  const { stdout, stderr } = await forecast(table, ...NAIVE, "--report", folder.path("r.html"));
  expect(stdout).toContain(`"'=1+1",9,`);
  expect(stderr).toContain(String.raw`\u001b[2J\u009b\nerror: x`);
  expect(stderr.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
  expect(folder.read("r.html")).toContain("&lt;b&gt;north&lt;/b&gt;");
  expect(folder.read("r.html")).not.toContain("<b>north");
});

test("a model that picks its lags by the horizon is told it, as in a backtest", async () => {
  const call = ["forecast", sample("seattle-rain"), "--model", "silverkite", "--horizon", "3"];
  const { stdout } = await pathcast(call);
  expect(stdout).toBe((await pathcast([...call, "--options", '{"horizon":3}'])).stdout);
  expect(stdout).not.toBe((await pathcast([...call, "--options", '{"autoregression":null}'])).stdout);
});
