// Whether a series is of amounts, such as sales, whose sum over time means something, or of levels, such as a price.
import type { DatasetEntry, ReadOptions } from "pathcast/io";
import { extent } from "./format";

/** Whole words, and stems that may stand within a longer one. */
const LEVEL_WORDS =
  /\b(age|avg|average|balance|celsius|close|cpu|cours|fahrenheit|headcount|index|inventory|kurs|latency|level|mean|median|memory|pct|population|precio|preis|price|prix|rate|ratio|score|share|speed|stock|t(min|max|avg)|temp|voltage)s?\b|temp[eé]rat|percent|pressure|humid|utili[sz]ation|saldo|bestand|[%°]/i;
/** Amounts vary by more than this share of their size. */
const LEAST_RANGE = 0.05;

/** A guess, from how the values were read, the name of their column and how little they vary. */
export function seemsToAddUp(
  { series, percent }: DatasetEntry,
  column: string,
  { every, aggregate }: ReadOptions,
): boolean {
  if (percent) return false;
  if (aggregate === "mean" || aggregate === "last") return false;
  if (every || aggregate) return true;
  if (LEVEL_WORDS.test(column.replace(/(?<=[a-z])(?=[A-Z])|[_\d]/g, " "))) return false;
  const [least, most] = extent(series.values);
  return least === most || most - least > LEAST_RANGE * Math.abs(most);
}
