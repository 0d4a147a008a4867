import { checkNumber, invalidOption, readNumbers } from "@pathcast/core/kit";
import type { Fan } from "../charts/fan";
import { formatPercent } from "../format";
import type { ReportQuantile } from "./types";

const MAX_BANDS = 4;
const MAX_LINES = 3;

export const quantileName = ({ probability }: ReportQuantile) => `q${probability}`;

export function readQuantiles(quantiles: readonly ReportQuantile[], horizon: number): ReportQuantile[] {
  if (!Array.isArray(quantiles))
    throw invalidOption("quantiles", "an array of { probability, values }", quantiles);
  return quantiles.map((quantile: ReportQuantile) => {
    const probability = checkNumber("A quantile's probability", quantile?.probability, { min: 0, max: 1 });
    const values = readNumbers(`The quantile ${probability}`, quantile.values, "INVALID_OPTION");
    if (values.length === horizon) return { probability, values };
    throw invalidOption(
      `The quantile ${probability}`,
      `an array of ${horizon} values, as the mean is`,
      values,
    );
  });
}

/** Pairs quantiles into nested bands around the median, or around the mean if that is absent. */
export function shapeFan(
  means: Float64Array,
  quantiles: readonly ReportQuantile[],
): Omit<Fan, "values" | "timeline"> {
  const sorted = [...quantiles].sort((a, b) => a.probability - b.probability);
  const median = sorted.find(({ probability }) => probability === 0.5);
  const below = sorted.filter(({ probability }) => probability < 0.5);
  const above = sorted.filter(({ probability }) => probability > 0.5).reverse();
  const pairs = Math.min(below.length, above.length);
  const bands = below.slice(0, pairs).map((lower, index) => {
    const upper = above[index];
    const central = Math.abs(lower.probability + upper.probability - 1) < 1e-9;
    const label = central
      ? formatPercent(1 - 2 * lower.probability)
      : `${quantileName(lower)} to ${quantileName(upper)}`;
    return { label, lower: lower.values, upper: upper.values };
  });
  return {
    centre: median ? { label: "Median", values: median.values } : { label: "Mean", values: means },
    bands: bands.filter((_, index) => index % Math.ceil(pairs / MAX_BANDS) === 0),
    quantiles: [...below.slice(pairs), ...above.slice(pairs)]
      .slice(0, MAX_LINES)
      .map((quantile) => ({ label: quantileName(quantile), values: quantile.values })),
  };
}
