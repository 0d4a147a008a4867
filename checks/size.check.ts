import { expect, test } from "vitest";
import { bundleOf, SIZE_CASES } from "./support/bundle-size";

test.each(SIZE_CASES)(
  "$name adds at most $budget bytes to a bundle by $bundler",
  async ({ name, budget, bundler }) => {
    const { size, code } = await bundleOf(import.meta.dirname, name, bundler);
    process.stdout.write(`${name} by ${bundler}: ${size} bytes, minified and gzipped\n`);
    expect(size).toBeLessThanOrEqual(budget);
    expect(code.includes("date-holidays")).toBe(false);
  },
);
