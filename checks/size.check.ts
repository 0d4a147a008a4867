import { expect, test } from "vitest";
import { bundleSize, SIZE_CASES } from "./support/bundle-size";

test.each(SIZE_CASES)("$name adds at most $budget bytes to a bundle by $bundler", async (sizeCase) => {
  const size = await bundleSize(import.meta.dirname, sizeCase);
  process.stdout.write(`${sizeCase.name} by ${sizeCase.bundler}: ${size} bytes, minified and gzipped\n`);
  expect(size).toBeLessThanOrEqual(sizeCase.budget);
});
