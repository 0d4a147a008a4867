import { median } from "@pathcast/core/kit";

/** The most digits after the point that people are shown. */
const MOST_DECIMALS = 12;

/**
 * Writes numbers like `values` with one number of decimals: enough to show three digits of their usual size, and
 * two of the differences among them. With `percent`, 0.05 is "5.00%".
 */
export function roundingFor(values: readonly number[], percent = false): (value: number) => string {
  const scale = percent ? 100 : 1;
  const finite = values.filter(Number.isFinite).map((value) => value * scale);
  const most = finite.reduce((largest, value) => Math.max(largest, value), -Infinity);
  const least = finite.reduce((smallest, value) => Math.min(smallest, value), Infinity);
  const size = median(Float64Array.from(finite, Math.abs)) || Math.max(most, -least);
  const decimalsFor = (amount: number, digits: number) =>
    amount > size * 1e-9 ? digits - 1 - Math.floor(Math.log10(amount)) : 0;
  const wanted = finite.every(Number.isInteger)
    ? 0
    : Math.max(0, decimalsFor(size, 3), decimalsFor(most - least, 2));
  const decimals = Math.min(wanted, MOST_DECIMALS);
  const { format } = new Intl.NumberFormat("en-US", {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  return (value) =>
    Number.isFinite(value) ? format(value * scale).replace(/^-(?=[0.]*$)/, "") + (percent ? "%" : "") : "-";
}
