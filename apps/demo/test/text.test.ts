import fc from "fast-check";
import { expect, test } from "vitest";
import { literal } from "../src/export/literal";
import { formatChance, numberFormat } from "../src/format";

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
