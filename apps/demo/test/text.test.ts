import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { modelNames } from "pathcast";
import { expect, test } from "vitest";
import { seemsToAddUp } from "../src/amounts";
import { literal } from "../src/export/literal";
import { formatChance, formatTime, numberFormat, periodName } from "../src/format";
import { readTyped, writeTyped } from "../src/typed-number";
import { withLabels } from "../src/wording";

test("any text, written as code, reads back as that text and shows all its characters", () => {
  const check = (text: string) => {
    const code = literal({ value: [text] });
    expect(new Function(`return ${code}`)()).toEqual({ value: [text] });
    expect(code).not.toMatch(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/u);
  };
  for (const text of ['"); stop("', "\\", "\\\u202e", "a\u2028b", "\ud800"]) check(text);
  for (const unit of ["binary", "binary-ascii"] as const) {
    fc.assert(fc.property(fc.string({ unit }), check), { seed: 1 });
  }
});

test("numbers share the decimals that give the largest four digits", () => {
  expect([123.456, 1.26, -0.01, -5, Number.NaN].map(numberFormat([123.456, 1.26, Number.NaN]))).toEqual([
    "123.5",
    "1.3",
    "0.0",
    "−5.0",
    "–",
  ]);
  expect(numberFormat([1e12])(1e12 + 3)).toBe("1,000,000,000,003");
  expect(numberFormat([2.5e-12])(2.5e-12)).toBe("2.5E-12");
  expect(numberFormat([0])(0)).toBe("0");
});

test("numbers that differ little get the decimals that tell them apart, and shares their percentage", () => {
  expect([1013.02, 1013.4].map(numberFormat([1013.02, 1013.4]))).toEqual(["1,013.02", "1,013.40"]);
  expect(numberFormat([1000, 1000 + 1e-11])(1000)).toBe("1,000");
  expect(numberFormat([0.58, 0.9], true)(0.9)).toBe("90.0%");
});

test.each([
  ["1,000", false, 1000],
  ["1,5", false, 1.5],
  ["0,125", false, 0.125],
  [" −2e3 ", false, -2000],
  ["90%", true, 0.9],
  ["57.9", true, 0.579],
  ...["90%", "1,2,3", "0x10", "1e999", "12 days", "-"].map((text) => [text, false, Number.NaN]),
])("%j is typed, as a percentage if %s", (text, percent, value) => {
  expect(readTyped(text, percent)).toBe(value);
  expect(readTyped(writeTyped(value, percent), percent)).toBe(value);
});

test.each([
  ["sales", [3, 9], {}, true],
  ["generated_kwh", [3, 9], {}, true],
  ["Außentemperatur", [3, 9], {}, false],
  ["unitPrice", [3, 9], {}, false],
  ["T (°C)", [3, 9], {}, false],
  ["y", [1013, 1013.4], {}, false],
  ["y", [3, 9], { every: "day", aggregate: "mean" }, false],
  ["price", [3, 9], { every: "day" }, true],
])("whether %s of %j, read with %j, adds up", (column, values, options, addsUp) => {
  expect(seemsToAddUp({ series: { values } }, column, options)).toBe(addsUp);
});

test("a message names a setting by its control, and leaves a user's text alone", () => {
  expect(withLabels('Skipped "`id`"; set `id`, `every: "day"`, `header: 3` or `pool: true`.')).toBe(
    'Skipped "`id`"; set “Id column”, “Frequency: Daily”, “Header row: 3” or “Pooled”.',
  );
});

test("a chance is never rounded to a certainty", () => {
  expect([0, 0.004, 0.25, 0.996, 1].map(formatChance)).toEqual(["<1%", "<1%", "25%", ">99%", ">99%"]);
});

test("a time is written on its own clock, and no finer than its calendar", () => {
  const at = (time, unit) => formatTime(time, { start: time, unit, step: 1 });
  expect(at("2014-11-27", "day")).toBe("Thu, Nov 27, 2014");
  expect(at("2014-11-01", "month")).toBe("Nov 2014");
  expect(at("2014-11-27T23:00:00-08:00", "hour")).toBe("Nov 27, 2014, 23:00 UTC−08:00");
  expect(at("2014-11-27T23:00Z", "hour")).toBe("Nov 27, 2014, 23:00 UTC");
  expect(at("2014-11-27T23:00", "hour")).toBe("Nov 27, 2014, 23:00");
  expect(formatTime(12, undefined)).toBe("step 12");
  expect(periodName("quarter", "2014-10-01")).toBe("Q4 2014");
});

test("the page's source names no model and no flag", () => {
  const folder = fileURLToPath(new URL("../src", import.meta.url));
  const named = new RegExp(
    `["'\`](${modelNames().join("|")})["'\`]|\\b(${modelNames().join("|")}):|[ "\`]--(?!depth)[a-z]`,
  );
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    /\.tsx?$/.test(name),
  );
  expect(files.length).toBeGreaterThan(40);
  expect(files.filter((name) => named.test(readFileSync(join(folder, name), "utf8")))).toEqual([]);
});
