import { afterEach, expect, test, vi } from "vitest";

const EMPTY_MODULE = "0061736d01000000";

async function freshLazyKernel() {
  vi.resetModules();
  return (await import("../src/model/kernel")).lazyKernel;
}

afterEach(() => vi.restoreAllMocks());

test("where a policy forbids WebAssembly, only the first kernel tries, and a plain one never does", async () => {
  const lazyKernel = await freshLazyKernel();
  const compile = vi.spyOn(WebAssembly, "Module").mockImplementation(
    class {
      constructor() {
        throw new WebAssembly.CompileError("Refused");
      }
    },
  );
  expect(lazyKernel(EMPTY_MODULE)("plain")).toBeUndefined();
  expect(compile).not.toHaveBeenCalled();
  expect([lazyKernel(EMPTY_MODULE)(), lazyKernel(EMPTY_MODULE)()]).toEqual([undefined, undefined]);
  expect(compile).toHaveBeenCalledTimes(1);
});

test("a faulty kernel does not stop the others", async () => {
  const lazyKernel = await freshLazyKernel();
  expect(lazyKernel("00")()).toBeUndefined();
  expect(lazyKernel(EMPTY_MODULE)()).toBeDefined();
});
