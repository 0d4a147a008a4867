import { formatMoment } from "@pathcast/core/kit";
import { profileOf } from "../roles/profile";
import type { Column } from "../table/column";
import { listed } from "../words";
import { monthOf } from "./months";

/** A fiscal year, and a part of it. */
interface FiscalTime {
  year: number;
  /** Whether `year` is the one that it starts in, as in 2023/24. FY2024 is named by its end. */
  spans: boolean;
  /** The months since its start, if a quarter or a period says so. */
  offset?: number;
  /** A month's number. `isName` rules out that it counts from the year's start. */
  month?: number;
  isName?: boolean;
}

const YEAR = /(FY ?'?)?(?<!\d)(\d{4}|(?<=FY ?'?)\d\d)(?: ?[-–/] ?(\d{4}|\d\d)(?![-/]\d))?(?!\d)/i;

/** With `anyYear`, a plain year is fiscal too. */
function splitFiscal(text: string, anyYear = false): FiscalTime | undefined {
  const match = text.length < 40 ? YEAR.exec(text) : null;
  if (!match) return undefined;
  const [whole, prefix, first, second] = match;
  const year = first.length > 2 ? Number(first) : Number(first) + (Number(first) > 45 ? 1900 : 2000);
  const spans = second !== undefined;
  if (spans ? !String(year + 1).endsWith(second) : !prefix && !anyYear) return undefined;
  const rest = text
    .replace(whole, " ")
    .replace(/^[-,./ ]+|[-,./ ]+$/g, "")
    .toLowerCase();
  const [, letter, digits] = /^(q|p|m|)(\d\d?)$/.exec(rest.replace(/^([1-4])q$/, "q$1")) ?? [];
  const number = Number(digits);
  if (rest === "") return { year, spans, offset: 0 };
  if (monthOf(rest)) return { year, spans, month: monthOf(rest), isName: true };
  if (!(number >= 1 && number <= (letter === "q" ? 4 : 12))) return undefined;
  return /[qp]/.test(letter)
    ? { year, spans, offset: (number - 1) * (letter === "q" ? 3 : 1) }
    : { year, spans, month: number };
}

/** Such as FY24 or 2023/24. One cell does not settle the latter: 2011/12 may be a December. */
export function isFiscalYear(text: string): boolean {
  return /^(FY|\d{4} ?[-–/])[^A-Z]*$/i.test(text) && splitFiscal(text)?.offset === 0;
}

/**
 * A column of fiscal years, or of their quarters or months, as dates; undefined for any other. The month
 * in which they start is `given`, or the one with which the rows begin a new year, or else January.
 */
export function respellFiscal(
  column: Column,
  given: number | undefined,
  notes: string[],
): Column | undefined {
  const split = (cell: unknown) => splitFiscal(String(cell), given !== undefined);
  const sample = profileOf(column).sample.filter((cell) => /\d/.test(String(cell)));
  const fitting = sample.filter(split);
  const isSure = given !== undefined || fitting.length > 2 || /FY/i.test(String(fitting[0]));
  if (fitting.length === 0 || fitting.length < 0.8 * sample.length || !isSure) return undefined;

  const times = Array.from({ length: column.size }, (_, code) => split(column.cell(code)));
  // Codes are in the order of their first rows.
  const months = times.flatMap((time) => (time?.month ? time : []));
  const turn = months.findIndex(({ year }, index) => index > 0 && year !== months[index - 1].year);
  const shown =
    months[turn < 0 ? 0 : months[turn].year > months[turn - 1].year ? turn : turn - 1]?.month ?? 1;
  const start = given ?? shown;
  const texts = times.map((time, code) => {
    if (!time) return column.cell(code);
    const { year, spans, month = 1, isName } = time;
    const offset = time.offset ?? (isName || shown > 1 ? (month - start + 12) % 12 : month - 1);
    return formatMoment({
      wall: Date.UTC(spans || start === 1 ? year : year - 1, start - 1 + offset),
      dateOnly: true,
    });
  });
  const first = times.findIndex(Boolean);
  const basis = given ? "" : start > 1 ? ", as the rows' order shows" : " unless `fiscalStart` names another";
  notes.push(
    `Read ${listed([column.cell(first)])} as ${texts[first]}: the years are fiscal, and start in month ${start}${basis}.`,
  );
  return column.rewritten(texts);
}
