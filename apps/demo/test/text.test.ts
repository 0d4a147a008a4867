import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import fc from "fast-check";
import { modelNames } from "pathcast";
import { expect, test } from "vitest";
import { literal } from "../src/export/literal";
import { formatChance, formatTime, numberFormat, periodName } from "../src/format";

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

test("a chance is never rounded to a certainty", () => {
  expect([0, 0.004, 0.25, 0.996, 1].map(formatChance)).toEqual(["<1%", "<1%", "25%", ">99%", ">99%"]);
});

test("a time is written on its own clock, and no finer than its calendar", () => {
  const at = (time, unit) => formatTime(time, { start: time, unit, step: 1 });
  expect(at("2014-11-27", "day")).toBe("Thu, Nov 27, 2014");
  expect(at("2014-11-01", "month")).toBe("Nov 2014");
  expect(at("2014-11-27T23:00:00-08:00", "hour")).toBe("Nov 27, 2014, 23:00");
  expect(formatTime(12, undefined)).toBe("step 12");
  expect(periodName("quarter", "2014-10-01")).toBe("Q4 2014");
});

test("the page's source names no model", () => {
  const folder = fileURLToPath(new URL("../src", import.meta.url));
  const named = new RegExp(`["'\`](${modelNames().join("|")})["'\`]|\\b(${modelNames().join("|")}):`);
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    /\.tsx?$/.test(name),
  );
  expect(files.length).toBeGreaterThan(40);
  expect(files.filter((name) => named.test(readFileSync(join(folder, name), "utf8")))).toEqual([]);
});
