import {
  corr,
  coverage,
  crps,
  intervalScore,
  lossNames,
  mase,
  meanPinballLoss,
  outsideTolerance,
  pinballLoss,
  r2,
  resolveLoss,
  rmsse,
  scaledQuantileLoss,
} from "@pathcast/loss";
import type { Metric, MetricName } from "./metric-types";

export const DEFAULT_METRICS: readonly MetricName[] = [
  "corr",
  "r2",
  "mse",
  "rmse",
  "mae",
  "medae",
  "mape",
  "medape",
  "smape",
  "q80",
  "q95",
  "q99",
  "outsideTolerance1p",
  "outsideTolerance2p",
  "outsideTolerance3p",
  "outsideTolerance4p",
  "outsideTolerance5p",
];

const DEFAULT_LEVEL = 0.8;

/** The metrics whose names take no number. */
export function plainMetrics(): Metric[] {
  const better = "lower";
  return [
    ...lossNames().map((name): Metric => ({ name, better, score: resolveLoss(name) })),
    { name: "corr", better: "higher", score: corr },
    { name: "r2", better: "higher", score: r2 },
    { name: "mase", better, score: mase },
    { name: "rmsse", better, score: rmsse },
    { name: "crps", better, scorePaths: crps },
    { name: "scaledQuantileLoss", better, scorePaths: scaledQuantileLoss },
    { name: "pinball", better, scorePaths: (actual, forecast) => meanPinballLoss(actual, forecast) },
    intervalScoreAt("intervalScore", DEFAULT_LEVEL),
    coverageAt("coverage", DEFAULT_LEVEL),
  ];
}

/** The built-in of this name, if there is one. */
export function builtInMetric(name: string): Metric | undefined {
  const [, family, percent, suffix] = /^([a-zA-Z]+)(\d+(?:\.\d+)?)(p?)$/.exec(name) ?? [];
  // Not a division, so that 97.5 gives exactly the number written 0.975.
  const share = Number(`${percent}e-2`);
  const better = "lower";
  if (family === "outsideTolerance" && suffix) return { name, better, score: outsideTolerance(share) };
  if (!suffix && share > 0 && share < 1) {
    if (family === "q") return { name, better, score: (actual, point) => pinballLoss(actual, point, share) };
    if (family === "pinball") {
      return { name, better, scorePaths: (actual, forecast) => meanPinballLoss(actual, forecast, [share]) };
    }
    if (family === "intervalScore") return intervalScoreAt(name, share);
    if (family === "coverage") return coverageAt(name, share);
  }
  return plainMetrics().find((metric) => metric.name === name);
}

function intervalScoreAt(name: string, level: number): Metric {
  return {
    name,
    better: "lower",
    scorePaths: (actual, forecast) => intervalScore(actual, forecast.interval(level), level),
  };
}

function coverageAt(name: string, level: number): Metric {
  return {
    name,
    better: { nearest: level },
    scorePaths: (actual, forecast) => coverage(actual, forecast.interval(level)),
  };
}
