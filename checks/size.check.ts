import { expect, test } from "vitest";
import { BUNDLER_NAMES, bundleOf, SIZE_CASES } from "./support/bundle-size";

const ROUTE_BUDGET = 50_000;

async function measure(name: string, bundler: (typeof BUNDLER_NAMES)[number]) {
  const bundle = await bundleOf(import.meta.dirname, name, bundler);
  process.stdout.write(`${name} by ${bundler}: ${bundle.size} bytes, minified and gzipped\n`);
  return bundle;
}

test.each(SIZE_CASES)(
  "$name adds at most $budget bytes to a bundle by $bundler",
  async ({ name, budget, bundler }) => {
    expect((await measure(name, bundler)).size).toBeLessThanOrEqual(budget);
  },
);

test.each(BUNDLER_NAMES)(`forecast adds at most ${ROUTE_BUDGET} bytes to fitAuto by %s`, async (bundler) => {
  const { size, code } = await measure("forecast", bundler);
  const alone = await bundleOf(import.meta.dirname, "fitAuto", bundler);
  expect(size - alone.size).toBeLessThanOrEqual(ROUTE_BUDGET);
  expect(code.includes("date-holidays")).toBe(false);
});
