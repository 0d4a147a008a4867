import { PathcastError } from "@pathcast/core";
import { checkFunction, checkOptions, describeValue, invalidOption, isRecord } from "@pathcast/core/kit";
import { builtInMetric, DEFAULT_METRICS, plainMetrics } from "./built-in-metrics";
import type { CustomPathMetric, CustomPointMetric, Metric, SearchMetric } from "./metric-types";
import type { ValidationOptions } from "./options";

/** The selection metric, and every metric to report. It comes first unless `reportMetrics` places it. */
export function readMetrics(options: ValidationOptions): { selection: Metric; metrics: Metric[] } {
  const { selectionMetric = "mape", reportMetrics = DEFAULT_METRICS } = options;
  if (!Array.isArray(reportMetrics)) {
    throw invalidOption("reportMetrics", 'an array such as ["mae", "crps"]', reportMetrics);
  }
  let unnamed = 0;
  const nameCustom = () => (++unnamed === 1 ? "custom" : `custom${unnamed}`);
  const selection = readMetric("selectionMetric", selectionMetric, nameCustom);
  const reported = [...new Set<SearchMetric>(reportMetrics)].map((given) =>
    given === selectionMetric ? selection : readMetric("Each of reportMetrics", given, nameCustom),
  );
  const isPlaced = reported.some(({ name }) => name === selection.name);
  const byName = new Map<string, Metric>();
  for (const metric of isPlaced ? reported : [selection, ...reported]) {
    const rival = metric.name === selection.name ? selection : (byName.get(metric.name) ?? metric);
    if (scorerOf(rival) !== scorerOf(metric)) {
      throw new PathcastError(
        "INVALID_OPTION",
        `Two different metrics are named ${describeValue(metric.name)}. Give yours another name.`,
      );
    }
    byName.set(metric.name, rival);
  }
  return { selection, metrics: [...byName.values()] };
}

function scorerOf(metric: Metric): unknown {
  return "score" in metric ? metric.score : metric.scorePaths;
}

function readMetric(option: string, given: SearchMetric, nameCustom: () => string): Metric {
  if (typeof given === "function") {
    // A built-in keeps its name and direction, or passing `r2` would select the worst candidate.
    const builtIn = plainMetrics().find((metric) => scorerOf(metric) === given);
    return builtIn ?? { name: nameCustom(), better: "lower", score: given, isCustom: true };
  }
  const metric =
    typeof given === "string" ? builtInMetric(given) : isRecord(given) && readCustomMetric(given);
  if (metric) return metric;
  const names = plainMetrics().map(({ name }) => name);
  const numbered = "q80, outsideTolerance5p, pinball90, intervalScore95 or coverage95";
  const expected = `a function, { name, better, score }, one of ${names.join(", ")}, or a name with a percentage such as ${numbered}`;
  throw invalidOption(option, expected, given);
}

function readCustomMetric(given: CustomPointMetric | CustomPathMetric): Metric {
  const { name, better = "lower" } = given;
  if ("scorePaths" in given) {
    checkOptions("A metric of paths", given, ["name", "better", "scorePaths"]);
    checkFunction("A metric's scorePaths", given.scorePaths);
  } else {
    checkOptions("A metric", given, ["name", "better", "score"]);
    checkFunction("A metric's score", given.score);
  }
  if (typeof name !== "string" || name === "") throw invalidOption("A metric's name", "some text", name);
  if (better !== "lower" && better !== "higher" && !Number.isFinite(better?.nearest)) {
    throw invalidOption("A metric's better", '"lower", "higher" or { nearest: number }', better);
  }
  return { ...given, better, isCustom: true };
}
