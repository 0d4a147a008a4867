// Numbers and options as text. Nothing here depends on the host's locale.
import { isArrayLike } from "@pathcast/core/kit";

const withMinus = (text: string) => text.replace(/^-(?=.*[1-9])/, "−").replace(/^-/, "");

/** A number with thousands separators and a fixed count of decimals. */
export function formatFixed(value: number, decimals: number): string {
  const [whole, fraction] = value.toFixed(decimals).split(".");
  return withMinus(whole.replace(/\B(?=(\d{3})+$)/g, ",") + (fraction ? `.${fraction}` : ""));
}

/** One format for a set of numbers, so that their digits line up: `digits` significant ones for the largest. */
export function columnFormat(values: readonly number[], digits = 4): (value: number) => string {
  const finite = values.filter(Number.isFinite);
  const largest = finite.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const decimals = finite.every(Number.isInteger) ? 0 : digits - 1 - Math.floor(Math.log10(largest));
  return (value) => {
    if (!Number.isFinite(value)) return "–";
    if (decimals > 9 || Math.abs(value) >= 1e15) return withMinus(value.toExponential(digits - 1));
    return formatFixed(value, Math.max(0, decimals));
  };
}

/** A number on its own, to four significant digits; a dash if it is undefined. */
export function formatNumber(value: number): string {
  return columnFormat([value])(value);
}

/** A share from 0 to 1 as a percentage, with no more decimals than it needs. */
export function formatPercent(share: number, decimals = 4): string {
  return Number.isFinite(share) ? `${Number((100 * share).toFixed(decimals))}%` : "–";
}

/** "1 row" or "1,200 rows". */
export function countOf(count: number, one: string, many = `${one}s`): string {
  return `${formatFixed(count, 0)} ${count === 1 ? one : many}`;
}

const MAX_DEPTH = 8;

/** The value of a model's option, with at most `maxItems` items of any list or object. With no limit, numbers are exact too. */
export function formatOption(value: unknown, maxItems = 12, depth = 0): string {
  if (value === undefined) return "default";
  if (typeof value === "function") return value.name || "function";
  if (typeof value === "number" && !Number.isInteger(value) && maxItems < Infinity) {
    return String(Number(value.toPrecision(4)));
  }
  if (value instanceof Date) return String(value.toJSON());
  if (typeof value !== "object" || value === null) return String(value);
  if (depth === MAX_DEPTH) return "…";
  const list = isArrayLike(value);
  const fields = Object.entries(value);
  const items = fields
    .slice(0, maxItems)
    .map(([name, field]) => (list ? "" : `${name}: `) + formatOption(field, maxItems, depth + 1));
  if (fields.length > maxItems) items.push("…");
  return list ? `[${items.join(", ")}]` : `{${items.join(", ")}}`;
}
