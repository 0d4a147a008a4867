import { createRandom } from "@pathcast/core";
import { expect, onTestFinished, test, vi } from "vitest";

const random = createRandom("kernel");
const make = (length, valueAt) => Array.from({ length }, (_, row) => valueAt(row));

test.each([
  ["months", 12, make(48, (row) => 100 + row * (2 + random()))],
  ["hours", 24, make(400, (row) => 100 + row / 4 + (row % 24) + random())],
  ["rare sales", 7, make(60, () => Number(random() < 0.2))],
])('on %s, kernel: "plain" touches no WebAssembly and gives the same paths', async (_, period, values) => {
  // Kernels start once for each copy of the modules.
  vi.resetModules();
  const { fitAuto, loadModel } = await import("../src/index");
  const compile = vi.spyOn(WebAssembly, "Module");
  onTestFinished(() => compile.mockRestore());
  const pathsOf = (model) =>
    loadModel(JSON.parse(JSON.stringify(model)))
      .update([values[0]])
      .predict({ horizon: 3 }).paths;

  const plain = fitAuto(values, { period, kernel: "plain" });
  const paths = pathsOf(plain);
  expect(compile).not.toHaveBeenCalled();
  compile.mockRestore();
  const usual = fitAuto(values, { period });
  expect([plain.kernel, usual.kernel]).toEqual(["plain", "simd"]);
  expect(pathsOf(usual)).toEqual(paths);
});
