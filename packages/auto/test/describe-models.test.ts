import { expect, test } from "vitest";
import { backtest, describeModels, fitModel } from "../src";

const sales = Array.from({ length: 36 }, (_, row) => 20 + (row % 4) + ((row * row) % 5));

test("the roles are those of fitModel and backtest", () => {
  const named = (wanted) => describeModels().flatMap(({ name, role }) => (role === wanted ? name : []));
  expect(named("default")).toEqual([fitModel(sales).kind]);
  const { models } = backtest(sales, { models: ["knn"], horizon: 2, samples: 20 });
  expect(models.map(({ name }) => name).filter((name) => name !== "knn")).toEqual(named("baseline"));
});

test.each(describeModels().filter(({ grid }) => grid))(
  "$name takes every value of its grid",
  ({ name, grid }) => {
    for (const [option, values] of Object.entries(grid)) {
      for (const value of values)
        expect(fitModel(sales, { model: name, period: 4, [option]: value }).kind).toBe(name);
    }
  },
);
