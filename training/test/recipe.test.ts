import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { mean } from "@pathcast/core/kit";
import { describe, expect, onTestFinished, test } from "vitest";
import { runNetwork } from "../../packages/neural/src/network/forward";
import { lookAhead } from "../../packages/neural/src/outlook";
import { Chance } from "../src/chance";
import { readCorpus } from "../src/corpus";
import { drawSeries } from "../src/draw-series";
import { makeExample } from "../src/example";
import { shiftVolatility } from "../src/simulator/processes";
import { addSawtooth, drawEpidemics } from "../src/simulator/shapes";

const repeat = (length, value) => Array.from({ length }, (_, row) => value(row));
const dayOf = (row) => new Date(Date.UTC(2020, 0, 6 + row)).toISOString().slice(0, 10);

function corpusOf(name, lines, header = "unique_id,ds,y") {
  const folder = mkdtempSync(join(tmpdir(), "corpus-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, `${name}.csv.gz`), gzipSync([header, ...lines].join("\n")));
  return readCorpus(folder);
}

// Weekdays sell 10 and weekends 1, from a Monday on. The fourth day is absent.
const shop = repeat(770, (row) => `"a, b",${dayOf(row)},${row % 7 < 5 ? 10 : 1}`).toSpliced(3, 1);

describe("the corpus", () => {
  test("leaves absent rows missing, and adds working days and sums of weeks", () => {
    const starts = corpusOf("shop", shop).map(({ frequency, series }) => [
      frequency,
      Array.from(series[0].subarray(0, 7)),
    ]);
    expect(Object.fromEntries(starts)).toEqual({
      day: [10, 10, 10, Number.NaN, 10, 1, 1],
      businessDay: [10, 10, 10, Number.NaN, 10, 10, 10],
      week: [Number.NaN, 52, 52, 52, 52, 52, 52],
    });
  });

  test("takes counted rows for years if the name says so", () => {
    const lines = repeat(20, (row) => `a,${row + 1},${row}`);
    expect(corpusOf("m-yearly", lines).map(({ frequency }) => frequency)).toEqual(["year"]);
  });

  test("refuses other columns and other frequencies", () => {
    expect(() => corpusOf("shop", shop, "id,day,sales")).toThrow(/unique_id,ds,y/);
    const lines = repeat(20, (row) => `a,${dayOf(3 * row)},1`);
    expect(() => corpusOf("shop", lines)).toThrow(/4320 minutes apart/);
  });
});

test("a seed gives the same examples again, and their inputs fit in the files", () => {
  const corpus = corpusOf("shop", shop);
  const draw = (count) => {
    const chance = new Chance("examples");
    return repeat(count, () => makeExample(chance, drawSeries(chance, corpus))).filter(Boolean);
  };
  const examples = draw(400);
  expect(examples.length).toBeGreaterThan(360);
  expect(draw(10).slice(0, 5)).toEqual(examples.slice(0, 5));
  for (const { series, steps } of examples) {
    const inputs = [series, ...steps.flatMap(({ offers, context }) => [offers, context])].flat();
    expect(inputs.filter((input) => !(Math.abs(input) < 16))).toEqual([]);
    expect(steps.flatMap(({ labels }) => labels).every(Number.isFinite)).toBe(true);
  }
});

test.each([
  ["an ordinary series", (value) => value],
  ["a lone spike", (value, row) => (row === 50 ? 1e6 : value)],
  ["a series far above 0", (value) => value + 1e6],
  ["missing last rows", (value, row) => (row === 98 || row === 99 ? Number.NaN : value)],
])("on %s, an example holds what a forecast would read", (_, change) => {
  const chance = new Chance("twins");
  const values = Float64Array.from(repeat(101, (row) => change(20 + (row % 7) + chance.normal(), row)));
  const [seasons, history, future] = [{ short: 7, long: 0 }, values.subarray(0, 100), values.subarray(100)];
  const { series, steps } = makeExample(chance, { seasons, history, future });
  const [{ offers, context, labels }] = steps;
  const placeAmong = ({ quantiles }, truth) => (truth - quantiles[2]) / (quantiles[10] - quantiles[2]);
  expect(placeAmong(runNetwork(series).step(offers, context), labels[1])).toBeCloseTo(
    placeAmong(lookAhead(history, seasons).at(0), future[0]),
    6,
  );
});

describe.each([1, 2, 3, 4, 5])("the simulator, with seed %d", (seed) => {
  test("makes a sawtooth that mostly moves one way, and jumps back", () => {
    const values = new Float64Array(2000);
    addSawtooth(values, new Chance(seed), 1, 50);
    const changes = values.subarray(1).map((value, row) => value - values[row]);
    const rises = mean(changes.map((change) => Number(change > 0)));
    expect(Math.min(rises, 1 - rises)).toBeGreaterThan(0.005);
    expect(Math.min(rises, 1 - rises)).toBeLessThan(0.05);
  });

  test("makes epidemics that stay above 0 and stand out from their floor", () => {
    const cases = drawEpidemics(new Chance(seed), 520, 52);
    expect(Math.min(...cases)).toBeGreaterThan(0);
    expect(Math.max(...cases)).toBeGreaterThan(3 * Math.min(...cases));
  });

  test("changes the noise once, by half or more", () => {
    const sizes = new Float64Array(100).fill(1);
    shiftVolatility(sizes, new Chance(seed));
    expect(new Set(sizes).size).toBe(2);
    expect(Math.abs(Math.log(sizes[99]))).toBeGreaterThanOrEqual(Math.log(1.5));
  });
});
