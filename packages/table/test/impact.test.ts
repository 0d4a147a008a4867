import { createRandom } from "@pathcast/core";
import { randomNormal } from "@pathcast/core/kit";
import { describe, expect, it } from "vitest";
import { impact } from "../src";
import { day, FEW, shop } from "./shop";
import { daily, NAIVE, sum } from "./support";

describe("impact", () => {
  const stepped = daily(day(0), 40, (index) => (index === 33 ? null : index < 29 ? 100 : 130));

  it("gives the change by step and by period, over the rows that have a value", () => {
    const result = impact(stepped, { ...NAIVE, from: day(29), to: day(35) });
    const figures = (rows) => ({
      value: 130 * rows,
      expected: 100 * rows,
      change: 30 * rows,
      changeLower: 30 * rows,
      changeUpper: 30 * rows,
    });
    expect(result.rows()).toEqual([29, 30, 31, 32, 34, 35].map((at) => ({ date: day(at), ...figures(1) })));
    expect(result.rows({ totals: "all" })).toEqual([{ date: day(29), ...figures(6) }]);
    expect(result.rows({ totals: "month" })).toEqual([
      { date: "2024-01-01", ...figures(2) },
      { date: "2024-02-01", ...figures(4) },
    ]);
    expect(result.notes).toContain(
      "From 2024-01-30 to 2024-02-05 the change is +180, or +30% (80% range: +180 to +180).",
    );
    expect(result.notes.join()).toMatch(/stretch before, 2024-01-23 to 2024-01-29.*holds 0, as it should/);
  });

  it("tells a lift from a boom that the controls share, though they have gaps and some are noise", () => {
    const random = createRandom(7);
    let mood = 0;
    const market = Array.from({ length: 220 }, (_, index) => {
      mood = 0.8 * mood + 0.06 * randomNormal(random);
      return Math.exp(mood) * (index >= 180 ? 1.25 : 1);
    });
    const controls = ["a", "b", "c", "noise", "more noise"];
    const rows = [
      ...shop({ shop: "test", days: 200, factor: (index) => market[index] * (index >= 180 ? 1.1 : 1) }),
      ...controls.flatMap((name, at) =>
        shop({
          shop: name,
          days: 200,
          size: 300 + at,
          seed: name,
          factor: (index) => (at < 3 ? market[index] : 1),
        }).filter((_, index) => (index + 30 * at) % 93 > 6),
      ),
    ];
    const result = impact(rows, { from: day(180), controls, ...FEW });
    const [total, ...others] = result.rows({ totals: "all" });
    expect(others).toEqual([]);
    expect(total.change / total.expected).toBeCloseTo(0.1, 1.2);
    expect(total.changeLower).toBeGreaterThan(0);
    expect(total.change).toBeCloseTo(sum(result.rows().map(({ change }) => change)), 6);
    expect(result.notes.join()).toMatch(/"test": It follows .*"[abc]", "[abc]", "[abc]"/);
  });

  it("does not count a day on which the controls were closed too", () => {
    const closing = (days) => (index) => Number(!days.includes(index));
    const rows = [
      ...shop({ shop: "test", days: 100, factor: closing([92, 95]) }),
      ...shop({ shop: "other", days: 100, seed: 2, factor: closing([92]) }),
    ];
    const changes = impact(rows, { from: day(90), controls: ["other"], model: "threedx", ...FEW }).rows();
    expect(changes[2]).toMatchObject({ value: 0, expected: 0, changeLower: 0, changeUpper: 0 });
    expect(changes[5].change).toBeLessThan(-1000);
  });

  it("names a control that cannot be read", () => {
    const rows = ["a", "b"].flatMap((shop) => stepped.map((row) => ({ shop, ...row })));
    const options = { id: "shop", from: day(29), controls: ["b"] };
    expect(() => impact([...rows, rows[41]], options)).toThrow(/The control "b" cannot be read/);
  });

  const shops = ["a", "b"].flatMap((shop) => stepped.map((row) => ({ shop, ...row })));
  it.each([
    [{}, /`from` must be a date/],
    [{ from: day(60) }, /no value from 2024-03-01 on/],
    [{ from: day(-5) }, /no value before 2023-12-27/],
    [{ from: day(29), to: day(20) }, /`to` must be 2024-01-30 or later/],
    [{ from: day(29), controls: ["c"] }, /names "c", which is no series/],
    [{ from: day(29), controls: ["a", "b"] }, /Every series is among the `controls`/],
    [{ from: day(29), horizon: 3 }, /no option "horizon"/],
  ])("refuses %j", (options, message) => {
    expect(() => impact(shops, { ...NAIVE, ...options })).toThrow(message);
  });
});
