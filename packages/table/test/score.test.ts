import { createRandom } from "@pathcast/core";
import { randomNormal } from "@pathcast/core/kit";
import { describe, expect, test } from "vitest";
import { forecast, score } from "../src";
import { daily, dayAfter, NAIVE, sum, weekly } from "./support";

const close = (row) =>
  Object.fromEntries(
    Object.entries(row).map(([name, cell]) => [
      name,
      typeof cell === "number" ? expect.closeTo(cell, 10) : cell,
    ]),
  );
const values = (shop, list, start = "2025-01-01") => daily(start, list.length, (day) => list[day], { shop });
const stored = (shop, start, figures, fields = {}) =>
  figures.map(([mean, median, lower, upper], step) => ({
    shop,
    date: dayAfter(start, step),
    mean,
    median,
    lower,
    upper,
    ...fields,
  }));

describe("by hand", () => {
  // With a season of 2, the naive forecast of the last three rows is 10, 20, 10 for a, and 5, 5, 5 for b.
  const came = [...values("a", [10, 20, 12, 18, 10]), ...values("b", [5, 5, -4, null, 6])];
  const said = [
    ...stored("a", "2025-01-03", [
      [14, 13, 12, 15],
      [16, 15, 13, 17],
      [13, 10, 8, 12],
    ]),
    ...stored("b", "2025-01-03", [
      [1, 0, -2, 2],
      [1, 0, -2, 2],
      [2, 4, 0, 6],
      [2, 4, 0, 6],
    ]),
  ];

  test("every column, for each series and for all", () => {
    const { rows, notes } = score(said, came, { period: 2 });
    expect(rows()).toEqual(
      [
        { shop: "a", count: 3, mae: 4 / 3, wape: 4 / 40, bias: 3 / 40, coverage: 2 / 3, versusNaive: 4 / 4 },
        { shop: "b", count: 2, mae: 3, wape: 6 / 10, bias: 1 / 10, coverage: 1 / 2, versusNaive: 6 / 10 },
        {
          shop: "(all)",
          count: 5,
          mae: 2,
          wape: 10 / 50,
          bias: 4 / 50,
          coverage: 3 / 5,
          versusNaive: 10 / 14,
        },
      ].map(close),
    );
    expect(notes.slice(-2)).toEqual([
      "Over 5 rows, the forecasts were off by 20%, 8% high, and inside the 80% range on 60% of days. That is 0.71 times the error of repeating the last season.",
      "Left out 2 rows without a value to match, or without a forecast.",
    ]);
  });

  test("by step, whatever the order of the rows", () => {
    const rows = score([...said].reverse(), came, { by: ["step"] }).rows();
    expect(rows.map(({ step, count, mae }) => [step, count, mae])).toEqual([
      [1, 2, 2.5],
      [2, 1, 3],
      [3, 2, 1],
      ["(all)", 5, 2],
    ]);
  });

  test("without the history there is no naive forecast, and the widest quantiles are the range", () => {
    const quantiles = said.slice(0, 3).map(({ shop, date, mean, median, lower }) => ({
      shop,
      date,
      mean,
      "q0.5": median,
      "q0.25": 0,
      "q0.05": lower,
      "q0.95": 99,
    }));
    const { rows, notes } = score(quantiles, came.slice(2, 5));
    expect(rows()).toStrictEqual([
      close({ shop: "a", count: 3, mae: 4 / 3, wape: 0.1, bias: 0.075, coverage: 1 }),
    ]);
    expect(notes.join()).toContain("inside the 90% range on 100% of days");
  });
});

describe("several vintages of a date", () => {
  const came = values("a", [1, 2, 3, 4, 5, 6]);
  const flat = (level) => [0, 1, 2].map(() => [level, level, level, level]);
  const said = [
    ...stored("a", "2025-01-03", flat(2), { made: "2025-01-02" }),
    ...stored("a", "2025-01-04", flat(3), { made: "2025-01-03" }),
  ];
  const byDate = [...said]
    .sort((one, other) => one.date.localeCompare(other.date))
    .map((row, index) => ({ row: index, ...row }));

  test("are told apart by a column of by", () => {
    expect(score(byDate, came, { by: "made", period: 1 }).rows()).toMatchObject([
      { made: "2025-01-02", count: 3, mae: 2, versusNaive: 1 },
      { made: "2025-01-03", count: 3, mae: 2, versusNaive: 1 },
      { made: "(all)", count: 6 },
    ]);
  });

  test.each([
    ["a column that is found", byDate],
    ["their order", said.map(({ made, ...row }) => row)],
  ])("have their steps by %s", (_, rows) => {
    expect(
      score(rows, came, { by: "step" })
        .rows()
        .map(({ count, mae }) => [count, mae]),
    ).toEqual([
      [2, 1],
      [2, 2],
      [2, 3],
      [6, 2],
    ]);
  });
});

test("zeros give no NaN or Infinity, and a null has its reason", () => {
  const came = ["idle", "missed"].flatMap((shop) => values(shop, [0, 0, 0, 0]));
  const said = [
    ...stored("idle", "2025-01-03", [[0, 0, 0, 0]]),
    ...stored("missed", "2025-01-03", [[1, 1, 0, 2]]),
    ...stored("gone", "2025-01-03", [[1, 1, 0, 2]]),
  ];
  const { rows, notes } = score(said, came, { period: 1 });
  expect(rows().slice(0, 2)).toEqual([
    { shop: "idle", count: 1, mae: 0, wape: 0, bias: 0, coverage: 1, versusNaive: 1 },
    { shop: "missed", count: 1, mae: 1, wape: null, bias: null, coverage: 1, versusNaive: null },
  ]);
  expect(notes.join("\n")).toMatch(
    /every value was 0: "missed"\.\n.*had no error: "missed"\.\nLeft out 1 row of series that have no values: "gone"/,
  );
});

test("totals and groups are scored against the sums", () => {
  const came = [7, 12].flatMap((store) => daily("2025-01-01", 120, (day) => store + weekly(day), { store }));
  const result = forecast(came, { ...NAIVE, groups: "store", from: "2025-02-20", horizon: 30 });
  const monthly = result.rows({ totals: "month" });
  const total = (month) => sum(came.filter(({ date }) => date.startsWith(month)).map(({ sales }) => sales));
  const [all, twelve] = score(monthly, came, { id: "store" }).rows();
  expect(all).toMatchObject({ store: "(all)", count: 2 });
  expect(all.mae).toBeCloseTo(
    (Math.abs(monthly[0].median - total("2025-02")) + Math.abs(monthly[1].median - total("2025-03"))) / 2,
    9,
  );
  expect(twelve.store).toBe(12);
  const whole = result.rows({ totals: "all" });
  const truth = sum(came.slice(50, 80).map(({ sales }) => sales));
  expect(score(whole, came, { id: "store", totals: "all", horizon: 30 }).rows()[2].mae).toBeCloseTo(
    Math.abs(whole[2].median - truth),
    9,
  );
  // The totals' rows would count their members' twice.
  expect(score(result.rows(), came, { id: "store" }).rows().at(-1).count).toBe(60);
});

describe("the series that stand out", () => {
  /** Six fortnights of right forecasts, whose errors are partly a level that a whole fortnight shares, or of faulty ones. */
  function table(seed, shops, faults = {}) {
    const random = createRandom(seed);
    const [came, said] = [[], []];
    for (let shop = 0; shop < shops; shop++) {
      const { shift = 0, width = 1, noise = 0 } = faults[shop] ?? {};
      for (let window = 0; window < 7; window++) {
        const [level, start] = [100 + 20 * randomNormal(random), dayAfter("2025-01-01", 14 * window)];
        const missed = 3 * randomNormal(random);
        came.push(...daily(start, 14, () => level + missed + 4 * randomNormal(random), { shop: `s${shop}` }));
        const centres = Array.from({ length: 14 }, () => level + shift + noise * randomNormal(random));
        const reach = 1.2816 * 5 * width;
        if (window > 0)
          said.push(
            ...stored(
              `s${shop}`,
              start,
              centres.map((one) => [one, one, one - reach, one + reach]),
              { made: start },
            ),
          );
      }
    }
    return score(said, came).notes.filter((note) => /^(Biased|The 80%|No better)/.test(note));
  }

  test("are named", () => {
    const notes = table(1, 20, {
      3: { shift: 15, width: 3 },
      5: { width: 0.2 },
      8: { noise: 150, width: 30 },
    });
    expect(notes).toEqual([
      expect.stringMatching(/^Biased, too high: "s3" \(1\d%\)\.$/),
      expect.stringMatching(/held too few values: "s5" \(\d+%\)\.$/),
      expect.stringMatching(/^No better than the naive .*: "s8" \([\d.]+ times its error\)\.$/),
    ]);
  });

  test("include a range that is too wide, unless the values are counts on its edge", () => {
    const notesOf = (lower, upper) =>
      score(
        stored("a", "2025-01-01", new Array(200).fill([0.5, 0.5, lower, upper])),
        daily("2025-01-01", 200, (day) => day % 2),
      ).notes.join();
    expect(notesOf(-3, 4)).toContain("wider than needed: it held 100%");
    expect(notesOf(0, 1)).not.toContain("wider");
  });

  test("are seldom named by chance", () => {
    const alarms = Array.from({ length: 40 }, (_, seed) => table(seed, 5)).filter(
      (notes) => notes.length > 0,
    );
    expect(alarms.length).toBeLessThanOrEqual(4);
  });
});

test.each([
  [[{ date: "2025-01-02", mean: 1 }], {}, /no column "shop"/],
  [[{ shop: "a", date: "2025-01-02", guess: 1 }], {}, /no column "mean"/],
  [[{ shop: "a", date: "2025-01-02", mean: "lots" }], {}, /"lots"/],
  [[{ shop: "a", date: "2025-01-02", mean: 1 }], { by: "made" }, /Each of `by` must be one of .*"made"/],
  [[{ shop: "a", date: "2025-01-02", mean: 1 }], { totals: "all" }, /`horizon` must be/],
])("bad call %# is refused", (said, options, message) => {
  expect(() => score(said, [...values("a", [1, 2]), ...values("b", [1, 2])], options)).toThrow(message);
});
