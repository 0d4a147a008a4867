import { expect, test } from "vitest";
import { forecast } from "../src";

const dayAt = (day) => new Date(Date.UTC(2025, 0, 1 + day)).toISOString().slice(0, 10);
const shop = (kind, change) =>
  Array.from({ length: 90 }, (_, day) => ({
    kind,
    date: dayAt(day),
    sales: change(100 + ((day * day) % 11), day),
  }));
const ROWS = [
  ...shop(1, (sales, day) => (day >= 40 && day < 43 ? sales - 60 : sales)),
  ...shop(2, (sales, day) => (day >= 60 ? sales + 200 : sales)),
];

test("incidents have their series' ids, which give way to their own fields", () => {
  const expected = expect.closeTo(104, -1);
  expect(forecast(ROWS, { id: "kind" }).incidents()).toEqual([
    {
      kind_: 1,
      from: dayAt(40),
      to: dayAt(42),
      count: 3,
      value: expect.closeTo(45, -1.1),
      expected,
      kind: "dip",
    },
    { kind_: 2, from: dayAt(60), to: dayAt(60), count: 1, value: 303, expected, kind: "shift" },
  ]);
});

test("a total has incidents of its own, and the sensitivity is checked", () => {
  const result = forecast(ROWS, { id: "kind", groups: "kind" });
  const total = result.incidents({ sensitivity: "normal" }).filter(({ kind_ }) => kind_ === "(all)");
  expect(total.map(({ from, kind }) => [from, kind])).toEqual([
    [dayAt(40), "dip"],
    [dayAt(60), "shift"],
  ]);
  expect(total[1].value).toBe(406);
  expect(() => result.anomalies({ sensitivity: "most" })).toThrow(/sensitivity must be one of/);
});
