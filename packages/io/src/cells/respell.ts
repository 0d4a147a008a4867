import { isNamed, plainName } from "../roles/names";
import { profileOf } from "../roles/profile";
import type { Column } from "../table/column";
import { listed } from "../words";
import { findNumberedTimes } from "./time-numbers";

/** A way to write times that one cell does not give away: 2001/02 alone is a February. */
interface Spelling {
  /** What the times are, for the note. */
  name: string;
  /** Whether the column's name and some of its cells allow it. */
  suits?(column: Column, sample: string[]): boolean;
  /** The same time in a form that needs no context, if the cell has this spelling. */
  respell(text: string): string | undefined;
}

const ROMAN = ["I", "II", "III", "IV"];

const SPELLINGS: Spelling[] = [
  {
    name: "days of the year",
    respell(text) {
      const [, year, day] = /^(\d{4})-([0-3]\d\d)$/.exec(text) ?? [];
      const date = new Date(Date.UTC(Number(year), 0, Number(day)));
      return date.getUTCFullYear() === Number(year) ? date.toISOString().slice(0, 10) : undefined;
    },
  },
  {
    name: "quarters",
    suits: (column) => isNamed(column, "quarter"),
    respell: (text) =>
      rewrite(text, /^(\d{4})\D?0?([1-4])$/, "$1-Q$2") ?? rewrite(text, /^0?([1-4])\D(\d{4})$/, "$2-Q$1"),
  },
  {
    name: "quarters",
    respell(text) {
      const [year, numeral] = text.split(/[-./ ]+/).sort();
      return /^\d{4}$/.test(year) && ROMAN.includes(numeral) && text.length < 11
        ? `${year}-Q${ROMAN.indexOf(numeral) + 1}`
        : undefined;
    },
  },
  { name: "months", respell: (text) => rewrite(text, /^(0?[1-9]|1[0-2])\.((?:19|20)\d\d)$/, "$1/$2") },
  {
    name: "months",
    // In 01/22, the year is the part that seldom changes.
    suits: (_, sample) =>
      sample.some((text) => Number(text.slice(-2)) > 12) &&
      sample.filter((text, at) => text.slice(-2) === sample[at - 1]?.slice(-2)).length > sample.length / 2,
    respell: (text) =>
      rewrite(text, /^(0?[1-9]|1[0-2])[-/](\d\d)$/, Number(text.slice(-2)) > 45 ? "$1/19$2" : "$1/20$2"),
  },
  {
    name: "days without separators",
    suits: (column, sample) =>
      /date|datum|fecha/.test(plainName(column.name)) &&
      !findNumberedTimes(sample.map(Number), "", undefined),
    respell: (text) => rewrite(text, /^(\d\d?)(0[1-9]|[12]\d|3[01])((?:19|20)?\d\d)$/, "$1/$2/$3"),
  },
];

function rewrite(text: string, pattern: RegExp, form: string): string | undefined {
  return pattern.test(text) ? text.replace(pattern, form) : undefined;
}

/** The spelling that nearly all of a column's cells with digits have. */
export function findSpelling(column: Column): Spelling | undefined {
  const sample = profileOf(column)
    .sample.map(String)
    .filter((text) => /^\d|^[IV]+\W/.test(text));
  return SPELLINGS.find(
    ({ suits, respell }) =>
      sample.length > 2 &&
      sample.filter(respell).length >= 0.8 * sample.length &&
      (suits?.(column, sample) ?? true),
  );
}

/** A column of times in a form that each cell shows by itself. */
export function respellTimes(column: Column, notes: string[]): Column {
  const spelling = findSpelling(column);
  if (!spelling) return column;
  const cells = Array.from({ length: column.size }, (_, code) => String(column.cell(code)));
  const texts = cells.map((text) => spelling.respell(text) ?? text);
  const first = texts.findIndex((text, code) => text !== cells[code]);
  notes.push(`Read ${listed([cells[first]])} as ${texts[first]}: the times are ${spelling.name}.`);
  return column.rewritten(texts);
}
