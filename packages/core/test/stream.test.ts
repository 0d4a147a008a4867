import alea from "seedrandom/lib/alea.js";
import xor128 from "seedrandom/lib/xor128.js";
import { expect, test } from "vitest";
import { createRandom } from "../src";

test.each([1, 2, "north", ""])("the seed %j gives seedrandom's xor128, started from alea", (seed) => {
  const { int32 } = alea(String(seed));
  const reference = xor128(0, { state: { x: int32(), y: int32(), z: int32(), w: int32() | 1 } });
  const draws = (random) => Array.from({ length: 1000 }, () => random());
  expect(draws(createRandom(seed))).toEqual(draws(reference));
});
