import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { fitModel, modelNames } from "@pathcast/auto";
import { describe, expect, test } from "vitest";
import { AIR, longTable, NAIVE, pathcast, records, scratch, wavy } from "./support";

const airLines = readFileSync(AIR, "utf8").trimEnd().split("\n");
const air = (from, to) => [airLines[0], ...airLines.slice(from + 1, to + 1), ""].join("\n");

/** Fits and saves, and gives a way to forecast from the file with or without newer rows. */
async function saved(stdin, ...flags) {
  const folder = scratch();
  const path = folder.path("m.jsonl");
  const first = await pathcast(["forecast", "-", ...flags, "--save-models", path], { stdin });
  const load = (rows = undefined, ...more) =>
    pathcast(["forecast", ...(rows ? ["-"] : []), "--load-models", path, ...more], { stdin: rows });
  return { folder, path, first, load };
}

const medians = ({ stdout }) => records(stdout).map((row) => `${row.unique_id} ${row.ds} ${row["q0.5"]}`);
const CYCLE = [...NAIVE, "--period", "2"];

test.each(modelNames())("a saved %s model gives the same bytes", async (model) => {
  const { first, load } = await saved(
    longTable({ a: [...wavy(30), null, null], "007": wavy(24) }),
    "--model",
    model,
  );
  expect(first.status).toBe(0);
  expect(await load()).toMatchObject({ status: 0, stdout: first.stdout });
});

test("the first release's file opens", async () => {
  const fixture = fileURLToPath(new URL("fixtures/models-v1.jsonl", import.meta.url));
  const loaded = await pathcast(["forecast", "--load-models", fixture, "--horizon", "2"]);
  expect(medians(loaded)).toEqual(["north 5 1", "north 6 2", "south 50 7", "south 60 9"]);
});

describe("newer rows", () => {
  test.each([
    ["the whole history", 0, 144],
    ["an overlap", 130, 144],
    ["the new rows alone", 140, 144],
    ["a single row", 140, 141],
    ["a row after a gap", 142, 143],
  ])("given as %s, do what update does", async (_, from, to) => {
    const { load } = await saved(air(0, 140), "--model", "threedx");
    const series = (csv) => ({
      values: records(csv).map((row) => +row.passengers),
      times: records(csv).map((row) => row.month),
    });
    const model = fitModel(series(air(0, 140)), { model: "threedx" }).update(
      series(air(Math.max(from, 140), to)),
    );
    const expected = model.predict({ horizon: 12 });
    const { stdout, stderr } = await load(air(from, to));
    expect(
      records(stdout).map((row) => row.month),
      stderr,
    ).toEqual(expected.times);
    expect(+records(stdout)[0].mean).toBeCloseTo(expected.mean()[0], 6);
    expect(stderr).not.toContain("other values");
  });

  test("that change the past are reported", async () => {
    const { load } = await saved(air(0, 140), ...NAIVE);
    const { stderr } = await load(air(0, 144).replace("1949-02-01,118", "1949-02-01,119"));
    expect(stderr).toContain("other values for 1 older row, first at 1949-02-01");
  });

  test("are matched by id and step; absent and new series are forecast, and reported", async () => {
    const { load } = await saved(longTable({ a: [1, 2, 1, 2], b: [5, 6, 5, 6] }), ...CYCLE);
    const loaded = await load(longTable({ c: [8, 9, 8, 9], a: [3, 4] }, 6), "--horizon", "2");
    expect(medians(loaded)).toEqual(["a 8 3", "a 9 4", "b 5 5", "b 6 6", "c 10 8", "c 11 9"]);
    expect(loaded.stderr).toContain('"a": The file has no value for 1 step after 4');
    expect(loaded.stderr).toMatch(/"b": The file has no rows for it.*"c": It has no saved model/s);
  });

  test("at steps that look like years stay steps", async () => {
    const { load } = await saved(longTable({ a: wavy(1999) }), ...CYCLE);
    expect(medians(await load(longTable({ a: [1, 2] }, 2000), "--horizon", "1"))[0]).toMatch(/^a 2002 /);
  });

  test("without times, are the whole history if they start as it does", async () => {
    const { load } = await saved("y\n1\n2\n1\n2\n", ...CYCLE);
    const [whole, alone] = [await load("y\n1\n2\n1\n2\n3\n4\n"), await load("y\n3\n4\n")];
    expect(whole.stdout).toBe("step,mean,q0.1,q0.5,q0.9\n7,3,3,3,3\n8,4,4,4,4\n9,3,3,3,3\n");
    expect(alone.stdout).toBe(whole.stdout);
  });

  test.each([
    [longTable({ a: [1, 2] }, 9e9), 1, /does not continue the saved model/],
    ["unique_id,ds,y\na,2024-01-01,1\na,2024-01-02,2\n", 1, /times are numbers, but the file's are dates/],
    [air(0, 5), 2, /No series of the file has a saved model/],
  ])("that cannot continue the model are refused", async (rows, status, message) => {
    const { load } = await saved(longTable({ a: [1, 2, 1, 2] }), ...CYCLE);
    expect(await load(rows)).toEqual({ status, stdout: "", stderr: expect.stringMatching(message) });
  });

  test("bring their regressors, and the saved future serves without them", async () => {
    const rows = (from, to, known) =>
      `ds,kind,y\n${Array.from({ length: to - from }, (_, index) => from + index)
        .map((step) => `${step},${step % 5 ? "plain" : "sale"},${step < known ? (step % 5 ? 10 : 90) : ""}\n`)
        .join("")}`;
    const { first, load } = await saved(rows(1, 61, 59), "--model", "silverkite", "--regressors", "kind");
    expect((await load()).stdout).toBe(first.stdout);
    const { stdout } = await load(rows(59, 67, 64));
    expect(records(stdout).map((row) => [+row.ds, Math.round(row.mean / 10)])).toEqual([
      [64, 1],
      [65, 9],
      [66, 1],
    ]);
  });

  test("can be saved over the models' own file, which keeps a series that failed", async () => {
    const { load, path } = await saved(longTable({ a: [1, 2, 1, 2], b: [5, 6, 5, 6] }), ...CYCLE);
    const updated = await load("unique_id,ds,y\na,5,3\na,6,4\nb,5,1\nb,5,2\n", "--save-models", path);
    expect(updated.status).toBe(1);
    expect(medians(await load(undefined, "--horizon", "1"))).toEqual(["a 7 3", "b 5 5"]);
  });
});

test("a model that a program saved is loaded too, from stdin as well", async () => {
  const stdin = JSON.stringify(fitModel([1, 2, 1, 2], { model: "naive", period: 2 }), null, 2);
  const { stdout } = await pathcast(["forecast", "--load-models", "-", "--quantiles", "0.5"], { stdin });
  expect(stdout).toBe("step,mean,q0.5\n5,1,1\n6,2,2\n");
  const dated = JSON.stringify(fitModel({ values: [3, 3], times: ["2023", "2024"] }, { model: "naive" }));
  const loaded = await pathcast(["forecast", "--load-models", "-", "--quantiles", "0.5"], { stdin: dated });
  expect(loaded.stdout).toBe("time,mean,q0.5\n2025-01-01,3,3\n");
});

test.each([
  ["cut in a line", (text) => text.slice(0, -40), 2, /line 3 is not a saved series/],
  ["cut between lines", (text) => text.replace(/\{"count.*\n/, ""), 2, /its end is missing/],
  ["short of a series", (text) => text.replace(/\{"id":"a".*\n/, ""), 2, /should hold 2 series, and has 1/],
  ["joined to another", (text) => text + text, 2, /line 5 comes after its end/],
  [
    "of a newer format",
    (text) => text.replace('"formatVersion":1', '"formatVersion":99'),
    2,
    /Upgrade Pathcast/,
  ],
  ["something else", () => "month,passengers\n", 2, /holds no saved models/],
  ["changed in one model", (text) => text.replace("[1,2,1,2]", "[1,2,1,3]"), 1, /"a": .*damaged/],
])("a file that is %s gets a clear error", async (_, damage, status, message) => {
  const { folder, load } = await saved(longTable({ a: [1, 2, 1, 2], b: [5, 6, 5, 6] }), ...CYCLE);
  folder.write("m.jsonl", damage(folder.read("m.jsonl")));
  expect(await load()).toMatchObject({ status, stderr: expect.stringMatching(message) });
});
