import type { TulipParams } from "../params";
import { fullRow, levelOnly, withoutTrend } from "./rows";

/** Four baselines: the last value, a fixed level, a fixed level and season, and the last season. */
export function naiveParamGrid(): TulipParams[] {
  return [
    levelOnly(fullRow(1, 0, 0)),
    levelOnly(fullRow(0, 0, 0)),
    withoutTrend(fullRow(0, 0, 0)),
    { ...withoutTrend(fullRow(0, 0, 1)), oneMinusAlpha: 0 },
  ];
}
