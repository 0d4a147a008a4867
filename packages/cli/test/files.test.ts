// What the command makes of a file as a whole: a second table, series that lag, and a workbook as output.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { readColumns, readSeries } from "@pathcast/io";
import { describe, expect, test } from "vitest";
import { AIR, NAIVE, pathcast, records, scratch } from "./support";

const fixture = (name) => fileURLToPath(new URL(`../../io/test/fixtures/${name}`, import.meta.url));
const day = (index) => new Date(Date.UTC(2025, 0, 1 + index)).toISOString().slice(0, 10);
const rowsOf = async (...args) => records((await pathcast(["forecast", ...args])).stdout);

describe("--future", () => {
  const price = (at) => 2 + ((at * at) % 5);
  const history = Array.from(
    { length: 60 },
    (_, at) => `${day(at)},${100 - 10 * price(at) + (at % 3)},${price(at)}\n`,
  ).join("");
  const MODEL = ["--model", "silverkite"];

  test("gives what future rows in the file would", async () => {
    const folder = scratch();
    const apart = await rowsOf(
      folder.write("a.csv", `date,sales,price\n${history}`),
      ...MODEL,
      "--future",
      folder.write("plan.csv", "Tag;price\n02.03.2025;2,5\n03.03.2025;6"),
    );
    const joined = await rowsOf(
      folder.write("b.csv", `date,sales,price\n${history}2025-03-02,,2.5\n2025-03-03,,6\n`),
      ...MODEL,
    );
    expect(apart).toEqual(joined);
    expect(apart[0].mean - apart[1].mean).toBeGreaterThan(25);
  });

  test("is named in its faults, and is not written over", async () => {
    const folder = scratch();
    const call = [
      "forecast",
      folder.write("a.csv", `date,sales,price\n${history}`),
      "--future",
      folder.write("plan.csv", "date,price\n2025-03-02,x"),
    ];
    expect(await pathcast(call)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("In --future: "),
    });
    expect((await pathcast([...call, "--out", folder.path("plan.csv")])).stderr).toContain(
      "a file that this run reads",
    );
  });
});

describe("a series whose last cells are blank", () => {
  test.each([[[]], [["--pool"]], [["--groups", "product"]]])(
    "is forecast for the same days as the others %j",
    async (flags) => {
      const rows = await rowsOf(
        fixture("sold-out-last-week.csv"),
        ...NAIVE,
        "--horizon",
        "14",
        "--totals",
        "all",
        ...flags,
      );
      expect(new Set(rows.map(({ date }) => date))).toEqual(new Set(["2025-03-01"]));
      expect(rows.find(({ product }) => product === "oolong").mean / 14).toSatisfy(
        (daily) => daily > 22 && daily < 38,
      );
    },
  );

  test("is left out of a forecast, but not of a backtest, if it ended long ago", async () => {
    const file = fixture("rates-ended-column.csv");
    const { status, stdout, stderr } = await pathcast(["forecast", file, ...NAIVE, "--horizon", "1"]);
    expect([status, records(stdout).map((row) => `${row.series} ${row.Date}`)]).toEqual([
      0,
      ["AAA 2024-06-17", "BBB 2024-06-17"],
    ]);
    expect(stderr).toContain('Left out 1 series that ended long before the others: "OLD"');
    expect((await pathcast(["backtest", file, ...NAIVE, "--by-series", "--format", "csv"])).stdout).toContain(
      "OLD",
    );
  });
});

test.each(["forecast", "backtest"])(
  "too many --samples for the horizon that %s chooses are a bad call",
  async (command) => {
    const { status, stderr } = await pathcast([command, AIR, ...NAIVE, "--samples", "100000000"]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("samples")]);
  },
);

describe("--out plan.xlsx", () => {
  const IDS = ["=1+1", "007", "a<b>&_x0041_", "Zoë"];
  async function workbookOf(times, ...flags) {
    const folder = scratch();
    const rows = IDS.flatMap((id, at) => times.map((time, row) => `${id},${time},${at + row * row}.5\n`));
    const call = [
      "forecast",
      folder.write("in.csv", `shop,when,y\n${rows.join("")}`),
      ...NAIVE,
      "--horizon",
      "3",
    ];
    expect((await pathcast([...call, "--out", folder.path("plan.xlsx"), ...flags])).status).toBe(0);
    return { bytes: readFileSync(folder.path("plan.xlsx")), csv: records((await pathcast(call)).stdout) };
  }

  test("holds the rows of the CSV, and is read back", async () => {
    const { bytes, csv } = await workbookOf([0, 1, 2, 3, 4].map(day));
    const table = await readColumns(bytes);
    expect(table.columns).toEqual(Object.keys(csv[0]));
    expect(table.texts("shop")).toEqual(IDS.flatMap((id) => [id, id, id]));
    expect(table.times("when")).toEqual(csv.map(({ when }) => when));
    table.numbers("mean").forEach((mean, row) => void expect(mean).toBeCloseTo(Number(csv[row].mean), 6));
    expect((await readSeries(bytes, { value: "mean" })).size).toBe(4);
  });

  test("has the notes on a second sheet, even with --quiet, and names the clock of its times", async () => {
    const { bytes } = await workbookOf(
      [1, 2, 3, 4].map((hour) => `2025-01-01T0${hour}:00+05:30`),
      "--quiet",
    );
    const notes = await readColumns(bytes, { sheet: "Notes", header: 0 });
    expect(notes.texts("column 1").join("\n")).toMatch(/times from "when".*naive.*UTC\+05:30/s);
    expect((await readColumns(bytes)).times("when")[0]).toBe("2025-01-01T05:00:00");
  });
});
