import { forecast } from "@pathcast/table";
import { expect, test } from "vitest";
import { withFlags } from "../src/terminal/settings";
import { longTable, NAIVE, pathcast, records, scratch, wavy } from "./support";

const series = { a: wavy(30), "b, `id`": wavy(30, 80) };
const rows = Object.entries(series).flatMap(([unique_id, values]) =>
  values.map((y, row) => ({ unique_id, ds: row + 1, y })),
);

test("--check tells the library's track record on stderr and in the report, and leaves the rows alone", async () => {
  const folder = scratch();
  const args = ["forecast", folder.write("in.json", JSON.stringify(rows)), ...NAIVE, "--horizon", "4"];
  const run = await pathcast([...args, "--check", "--folds", "3", "--report", folder.path("page.html")]);
  expect(run.stdout).toBe((await pathcast(args)).stdout);
  const { notes } = forecast(rows, { model: "naive", horizon: 4 }).check({ folds: 3 });
  for (const note of notes) expect(run.stderr).toContain(withFlags(note));
  expect(run.stderr).toMatch(/^b, `id` +12 /m);
  expect(folder.read("page.html").match(/<h3>Track record/g)).toHaveLength(2);
  expect(folder.read("page.html")).toContain("3 past forecasts from 19");
});

test.each(["csv", "json"])("score reads the %s that forecast wrote", async (ending) => {
  const folder = scratch();
  const came = folder.write("came.csv", longTable({ a: [5, 5, 5, 7, 1], b: [2, 2, 2, 2, 2] }));
  const said = folder.path(`said.${ending}`);
  await pathcast(["forecast", came, ...NAIVE, "--from", "4", "--out", said]);
  const run = await pathcast(["score", said, came]);
  expect(records(run.stdout)).toEqual([
    { unique_id: "a", count: "2", mae: "3", wape: "0.75", bias: "0.25", coverage: "0", versusNaive: "1" },
    { unique_id: "b", count: "2", mae: "0", wape: "0", bias: "0", coverage: "1", versusNaive: "1" },
    {
      unique_id: "(all)",
      count: "4",
      mae: "1.5",
      wape: "0.5",
      bias: expect.stringMatching(/^0\.1666/),
      coverage: "0.5",
      versusNaive: "1",
    },
  ]);
  expect(run.stderr).toContain("off by 50%, 17% high, and inside the 80% range on 50% of rows");
  const table = await pathcast(["score", said, came, "--by", "unique_id,step", "--format", "table"]);
  expect(table.stdout).toMatch(/^a +2 +1 +4 +400\.0% +400\.0% +0\.0% +1\.00$/m);
});

test("with nothing to match it writes nothing, and a bad file is named", async () => {
  const folder = scratch();
  const said = folder.write("said.csv", "unique_id,ds,mean\na,99,1\n");
  const came = folder.write("came.csv", longTable({ a: [5, 5, 5] }));
  expect(await pathcast(["score", said, came, "--out", folder.path("out.csv")])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("No row has both"),
  });
  expect(folder.list()).toEqual(["came.csv", "said.csv"]);
  expect(await pathcast(["score", said, folder.write("empty.csv", "")])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("empty.csv"),
  });
});

test("backtest and tune find the regressors of a file with future rows", async () => {
  const folder = scratch();
  const lines = wavy(44).map(
    (y, row) => `${row + 1},${row % 5 === 0 ? 1 : 0},${row < 40 ? y + (row % 5 === 0 ? 40 : 0) : ""}\n`,
  );
  const file = folder.write("in.csv", `step,promo,sales\n${lines.join("")}`);
  const config = folder.write("search.json", '{"grid":{"model":["auto"]},"horizon":4,"maxSplits":1}');
  for (const args of [
    ["backtest", file, "--model", "auto", "--max-splits", "1"],
    ["tune", file, "--config", config],
  ]) {
    const [found, named] = [await pathcast(args), await pathcast([...args, "--regressors", "promo"])];
    expect(found.stderr).toContain('regressors from "promo"');
    expect(found.stdout).toBe(named.stdout);
  }
});
