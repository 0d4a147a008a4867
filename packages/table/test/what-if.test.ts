import { describe, expect, it } from "vitest";
import { forecast } from "../src";
import { above, day, FEW, shop } from "./shop";
import { sum } from "./support";

/** An elasticity of −2, and promotions that add 40%. */
const priced = (fields = {}) =>
  shop({
    plan: (index, random) => ({
      price: index < (fields.days ?? 140) ? 9 + Math.round(4 * random()) / 2 : 10,
      promo: Number(index < (fields.days ?? 140) && index % 11 === 3 && !fields.days),
      parity: index % 2,
    }),
    factor: (_, { price, promo }) => (price / 10) ** -2 * (promo ? 1.4 : 1),
    ...fields,
  });

describe("whatIf", () => {
  const result = forecast(priced(), FEW);

  it("finds a planted elasticity and promotion", () => {
    const [usual] = result.rows({ totals: "all" });
    const [dearer] = result.whatIf({ price: "+10%" }).rows({ totals: "all" });
    expect(dearer.change / usual.mean).toBeCloseTo(1.1 ** -2 - 1, 1.5);
    expect(dearer.mean - dearer.change).toBeCloseTo(usual.mean, 6);
    const [promoted] = result.whatIf({ promo: 1 }).rows({ totals: "all" });
    expect(promoted.change / usual.mean).toBeCloseTo(0.4, 1);
  });

  it("leaves the noise that both futures share out of the change's range", () => {
    for (const row of result.whatIf({ price: 10.1 }).rows()) {
      expect(row.changeLower).toBeLessThan(row.change);
      expect(row.changeUpper).toBeGreaterThan(row.change);
      expect(row.changeUpper - row.changeLower).toBeLessThan((row.upper - row.lower) / 5);
    }
  });

  it.each([{}, { price: "+0%" }, { price: 10 }, { price: (price) => price }])(
    "changes nothing by exactly 0: %o",
    (changes) => {
      const same = { change: 0, changeLower: 0, changeUpper: 0 };
      expect(result.whatIf(changes).rows()).toEqual(result.rows().map((row) => ({ ...row, ...same })));
    },
  );

  it("gives a function the row, and explains the changed mean", () => {
    const rows = result.whatIf({ promo: (_, { date }) => Number(date === day(143)) }).rows({ explain: true });
    expect(rows[3].change).toBeGreaterThan(300);
    expect(rows.slice(0, 3).map(({ change }) => change)).toEqual([0, 0, 0]);
    expect(rows[3].promo).toBeCloseTo(rows[3].change, -2);
  });

  it("warns of a column without effect, and refuses what it cannot do", () => {
    expect(result.whatIf({ parity: 1, price: 11 }).notes).toEqual([
      expect.stringMatching(/no effect of "parity"/),
    ]);
    expect(() => result.whatIf({ cost: 1 })).toThrow(/"cost" is not a regressor. They are "price"/);
    for (const price of ["cheap", "+2", Number.NaN, () => undefined])
      expect(() => result.whatIf({ price })).toThrow(/what-if for "price" must be a number to set/);
  });

  it("starts a percentage from the last known value where the future has none, and says so", () => {
    const rows = priced().slice(0, 140);
    const unplanned = forecast(rows, { regressors: ["price"], horizon: 3, totals: "all", ...FEW });
    const { notes, rows: changed } = unplanned.whatIf({ price: "+1%" });
    expect(notes).toContainEqual(expect.stringMatching(/"price" has no future value/));
    expect(changed()[0].mean).toBeCloseTo(
      unplanned.whatIf({ price: 1.01 * rows[139].price }).rows()[0].mean,
      6,
    );
  });

  it("warns of a value far from those seen", () => {
    expect(result.whatIf({ price: 40 }).notes.join()).toMatch(/"price" reaches 40/);
  });

  it("keeps groups adding up, and lends a promotion's effect to a shop that has had none", () => {
    const young = priced({ shop: "new", days: 140, seed: 3 });
    const rows = [...priced({ shop: "north" }), ...priced({ shop: "south", size: 500, seed: 2 }), ...young];
    const grouped = forecast(rows, { groups: "shop", ...FEW });
    const usual = grouped.rows({ totals: "all" });
    const changed = grouped.whatIf({ promo: 1 });
    const [all, ...shops] = changed.rows({ totals: "all" });
    expect(all.change).toBeCloseTo(sum(shops.map(({ change }) => change)), 6);
    expect(all.mean).toBeCloseTo(sum(shops.map(({ mean }) => mean)), 6);
    for (const [index, row] of shops.entries()) {
      expect(above(row.mean, usual[index + 1].mean)).toBeCloseTo(0.4, 1);
      expect(row.changeUpper - row.changeLower).toBeLessThan(row.change / 2);
    }
    expect(changed.notes.join()).not.toMatch(/no effect/);
    expect(
      new Set(
        grouped
          .whatIf({ price: 10 })
          .rows()
          .flatMap((row) => [row.changeLower, row.changeUpper]),
      ),
    ).toEqual(new Set([0]));
  });
});
