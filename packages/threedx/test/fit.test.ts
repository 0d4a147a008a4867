import { PathcastError } from "@pathcast/core";
import { lastPairs, mae } from "@pathcast/loss";
import { afterEach, describe, expect, test, vi } from "vitest";
import { edgeAlphas, fitThreedx, loadThreedx, sampleAlphas } from "../src/index";
import saved from "./fixtures/saved-v1.json";
import { alphas, expectClose, repeat, seasonalSeries } from "./support";

const sales = seasonalSeries(48, 12);
const reload = (model) => loadThreedx(JSON.parse(JSON.stringify(model)));

describe.each(["simd", "plain"])("losses on the %s kernel", (kernel) => {
  const fit = (options, values = sales) =>
    fitThreedx(values, { period: 12, alphasGrid: edgeAlphas(), kernel, ...options });
  const withLosses = (losses, options) => fit({ loss: () => losses.shift(), ...options });

  test("see the actual values first, oldest first, and never a missing one", () => {
    const loss = vi.fn(() => 1);
    fit({ period: 2, alphasGrid: [alphas(1, 0, 0)], loss }, [null, null, 3, 4, null, 6, 7]);
    expect(loss.mock.calls).toEqual([[Float64Array.of(4, 6, 7), Float64Array.of(3, 4, 6)]]);
  });

  test("may be narrowed to the last pairs", () => {
    expect(fit({ loss: lastPairs(1, mae) }).losses[1]).toBe(Math.abs(sales[47] - sales[46]));
  });

  test("may overwrite their arguments, or run a fit of their own", () => {
    const loss = (actual, predicted) => {
      const result = mae(actual, predicted);
      fit({}, seasonalSeries(5000, 12));
      actual.fill(0);
      return result;
    };
    expect(fit({ loss }).losses).toEqual(fit().losses);
  });

  test("go to the earliest on a tie up to rounding, and never to one that is not finite", () => {
    expect(withLosses([Number.NaN, -Infinity, 2, 1 + 1e-11, 1]).winner).toBe(3);
    expect(withLosses([Number.NaN, -Infinity, 2, 1 + 1e-9, 1]).winner).toBe(4);
    expect(withLosses([0, -1 + 1e-11, -1, 0, 0]).winner).toBe(1);
  });

  test("yield to a simpler row within lossIncrease", () => {
    const alphasGrid = [alphas(0.5, 0.5, 0.5), alphas(0, 0.5, 0.5), alphas(0.5, 1, 0.5), alphas(0, 1, 0)];
    const winner = (losses, lossIncrease) => withLosses(losses, { alphasGrid, lossIncrease }).winner;
    expect([0, 2, 10].map((percent) => winner([100, 102, 101, 110], percent))).toEqual([0, 2, 3]);
    expect(winner([-100, -98, -99, -90], 2)).toBe(2);
    expect(winner([1, 2, 2, 1 + 1e-11], 0)).toBe(3);
  });

  test.each([
    [{ loss: () => Number.NaN }, /loss must return a finite number/],
    [{ loss: () => "1" }, /loss must return a number; got "1"/],
    [{ loss: "mea" }, /loss must be/],
    [{ lossIncrease: -1 }, /lossIncrease/],
    [{ alphasGrid: [] }, /alphasGrid must be an array/],
    [{ alphasGrid: [alphas(0, 2, 0)] }, /alphasGrid\[0\].alphaSeasonal must/],
    [{ alphasGrid: [{ alpha: 0, beta: 0 }] }, /"beta"/],
    [{ kernel: "gpu" }, /kernel/],
  ])("and options are refused with their cause: %j", (options, message) => {
    expect(() => fit(options)).toThrow(PathcastError);
    expect(() => fit(options)).toThrow(message);
  });
});

describe("defaults", () => {
  afterEach(() => vi.unstubAllGlobals());

  test("are MAE on 1,000 sampled rows with the edge cases, scored by SIMD", () => {
    const model = fitThreedx(sales, { period: 12 });
    const alphasGrid = sampleAlphas({ count: 1000, includeEdgeCases: true });
    expect(model.kernel).toBe("simd");
    expect(model.losses).toHaveLength(1000);
    expect(model.losses).toEqual(
      fitThreedx(sales, { period: 12, alphasGrid, loss: (a, p) => mae(a, p) }).losses,
    );
  });

  test("fall back to the plain path where there is no WebAssembly", async () => {
    const expected = fitThreedx(sales, { period: 12 }).losses;
    vi.resetModules();
    const fresh = await import("../src/index");
    vi.stubGlobal("WebAssembly", undefined);
    const model = fresh.fitThreedx(sales, { period: 12 });
    expect(model.kernel).toBe("plain");
    expect(model.losses).toEqual(expected);
  });
});

describe("short and flat series", () => {
  test("with nothing to score, the model is a random walk and says so", () => {
    const model = fitThreedx([null, 5, null], { period: 12 });
    expect(model).toMatchObject({ params: alphas(1, 0, 0), winner: -1, loss: Number.NaN });
    expect(model.warnings.join()).toMatch(/random walk/);
    expect([...model.predict({ horizon: 2, samples: 1 }).paths]).toEqual([5, 5]);
  });

  test("a period far beyond the series gives a warning", () => {
    expect(fitThreedx(sales, { period: 1_000_000 }).warnings.join()).toMatch(/48 rows are too few/);
  });

  test("a constant is matched exactly by every row of the grid", () => {
    const model = fitThreedx(new Array(40).fill(0.1), { period: 12 });
    expect(new Set(model.losses)).toEqual(new Set([0]));
    expect(new Set(model.predict({ horizon: 30, samples: 5 }).paths)).toEqual(new Set([0.1]));
  });
});

describe("saved and updated models", () => {
  test.each([{}, { loss: "rmse" }, { loss: (a, p) => mae(a, p) }, { alphasGrid: edgeAlphas() }])(
    "keep the whole fit: %j",
    (options) => {
      const model = fitThreedx(sales.slice(0, 40), { period: 12, ...options });
      const loaded = reload(model.update(sales.slice(40)));
      const { params, winner, loss, losses } = model;
      expect(loaded).toMatchObject({ params, winner, loss, losses });
      const refit = fitThreedx(sales, { period: 12, alphasGrid: [params] });
      expect(loaded.fitted).toEqual(refit.fitted);
      expect(loaded.weights).toEqual(refit.weights);
      expect(loaded.predict({ horizon: 5 }).paths).toEqual(refit.predict({ horizon: 5 }).paths);
    },
  );

  test("do not carry the default grid's thousand losses", () => {
    const counts = repeat(24, (row) => row % 7);
    expect(JSON.stringify(fitThreedx(counts, { period: 12 })).length).toBeLessThan(600);
  });

  test("of format 1 still open, with the losses of the grid they were fitted on", () => {
    const model = loadThreedx(saved.model);
    expect([...model.predict({ horizon: 3, samples: 2, seed: 1 }).paths]).toEqual(saved.paths);
    expect(model.losses[model.winner]).toBe(model.loss);
    expectClose([model.losses.reduce((total, loss) => total + loss)], [saved.totalOfLosses], 1e-12);
  });
});
