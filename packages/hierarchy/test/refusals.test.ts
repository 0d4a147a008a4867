import { PathcastError } from "@pathcast/core";
import { expect, test } from "vitest";
import { forecastGroups } from "../src/index";
import { GroupRun } from "../src/kit";
import { dated, noise, seasonalMean } from "./support";

const fit = seasonalMean();
const sales = (seed) => noise(seed, 24, 5).map((value) => Math.round(100 + value));
const member = (state, shop, series = sales(state + shop)) => ({ keys: { state, shop }, series });
const run = (members, options) => () =>
  forecastGroups(members, { fit, groups: "state/shop", horizon: 2, samples: 10, ...options });
const sumOf = (...members) =>
  members[0].series.map((_, row) => members.reduce((sum, { series }) => sum + series[row], 0));
const [a, b, c, d] = [member("N", "a"), member("N", "b"), member("S", "c"), member("S", "d")];

test.each([
  [
    "a child under two parents",
    run([a, member("S", "a")]),
    /shop "a" is under two values of state, "N" and "S"/,
  ],
  ["an unknown column", run([a, b], { groups: "state/store" }), /"store", which is not among the id columns/],
  ["a column named twice", run([a, b], { groups: "state/shop,state" }), /"state" twice/],
  ["an empty name", run([a, b], { groups: "state//shop" }), /groups must be id columns/],
  ["too many levels", run([a, b], { groups: "a,b,c,d,e,f,g" }), /128 levels/],
  ["a key that is (all)", run([a, member("N", "(all)")]), /"shop" holds "\(all\)"/],
  ["the same keys twice", run([a, a]), /Two series have the keys "N \/ a"/],
  ["a missing key", run([a, { keys: { state: "N" }, series: [1] }]), /key "shop" must be a string/],
  ["a bad value", run([a, member("N", "b", [1, "x"])]), /In the series "N \/ b": values\[1\]/],
  ["no members", run([]), /not empty/],
  [
    "a total under any name",
    run([a, b, c, member("Land", "Land", sumOf(a, b, c))]),
    /"Land \/ Land" is already the total of 3/,
  ],
  [
    "subtotals",
    run([a, b, c, d, member("N", "Total", sumOf(a, b)), member("S", "Total", sumOf(c, d))]),
    /"N \/ Total" is already the total of 2/,
  ],
  [
    "a total that holds more than the file's series",
    run([a, b, member("N", "Total", sumOf(a, b, c))]),
    /"N \/ Total" is already/,
  ],
  [
    "mixed frequencies",
    run([
      member("N", "a", dated(sales(1), "2024-01-01")),
      member("N", "b", dated(sales(2), "2024-01-01", "month")),
    ]),
    /"N \/ b" has a row every month .* "N \/ a" has a row every day/,
  ],
  [
    "weeks that start on different days",
    run([
      member("N", "a", dated(sales(1), "2024-01-01", "week")),
      member("N", "b", dated(sales(2), "2024-01-03", "week")),
    ]),
    /same frequency and dates/,
  ],
  ["dated beside undated", run([a, member("N", "b", dated(sales(2), "2024-01-01"))]), /has no dates/],
  [
    "more paths than fit in memory",
    run([a, b], { horizon: 1000, samples: 200_000 }),
    /at most 2\^28 .* 2 × 1003 × 200000/,
  ],
])("refuses %s", (_, call, message) => {
  expect(call).toThrow(PathcastError);
  expect(call).toThrow(message);
});

test("series that add up by chance, or are only called Total, are members like any other", () => {
  const times = (factor) => a.series.map((value) => factor * value);
  expect(run([a, member("N", "b", times(2)), member("N", "c", times(3))])()).toHaveLength(5);
  expect(run([a, member("N", "twin", a.series)])()).toHaveLength(4);
  expect(run([a, b, member("N", "Total", sales(9))])()).toHaveLength(5);
});

test("a member that fails takes only its own totals with it", () => {
  const members = [a, b, c, d].map(({ keys, series }) => ({
    id: keys.shop,
    key: [keys.state, keys.shop],
    series: { values: Float64Array.from(series) },
  }));
  const group = new GroupRun(members, {
    columns: ["state", "shop"],
    groups: "state/shop",
    horizonOf: () => 1,
  });
  for (const { id, series } of group.jobs) {
    const forecast = fit(series).predict({ horizon: 1, seed: id });
    group.accept(
      id === "a" || id === "S / (all)" ? { error: { code: "FIT_FAILED", message: "No." } } : { forecast },
    );
  }
  const outcomes = [...group.finish()];
  expect(outcomes.filter(({ error }) => error).map(({ id, error }) => `${id}: ${error.code}`)).toEqual([
    "(all) / (all): MEMBER_FAILED",
    "N / (all): MEMBER_FAILED",
    "a: FIT_FAILED",
  ]);
  const south = outcomes.find(({ id }) => id === "S / (all)");
  expect(south.warnings[0]).toMatch(/own model failed/);
  expect(south.forecast.mean()[0]).toBeCloseTo(200, -1);
});

test("fewer paths are drawn, with a note, where 1,000 would not fit", () => {
  const members = ["a", "b"].map((id) => ({
    id,
    key: [id],
    series: { values: Float64Array.from(sales(id)) },
  }));
  const group = new GroupRun(members, { columns: ["shop"], groups: "shop", horizonOf: () => 200_000 });
  expect(group.samples).toBe(300);
  expect(group.notes[0]).toMatch(/300 paths/);
});
