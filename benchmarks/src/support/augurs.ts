import { readFileSync } from "node:fs";
import { AutoETS, initSync as initEts } from "@bsull/augurs/ets";
import { initSync, MSTL } from "@bsull/augurs/mstl";

initSync({ module: readFileSync(new URL("mstl_bg.wasm", import.meta.resolve("@bsull/augurs/mstl"))) });
initEts({ module: readFileSync(new URL("ets_bg.wasm", import.meta.resolve("@bsull/augurs/ets"))) });

/** The peer: augurs' MSTL with an ETS trend, fitted and asked for an 80% interval. */
export function forecastWithAugurs(values: number[], periods: number[], horizon: number): void {
  const model = MSTL.ets(periods);
  model.fit(values);
  model.predict(horizon, 0.8);
  model.free();
}

/** The nine deciles of the same model's forecast, from its intervals. Without a season it is ETS alone. */
export function decilesFromAugurs(values: Float64Array, periods: number[], horizon: number): number[][] {
  const model = periods.length > 0 ? MSTL.ets(periods) : new AutoETS(1, "ZZN");
  model.fit(values);
  const forecasts = [0.2, 0.4, 0.6, 0.8].map((level) => model.predict(horizon, level));
  model.free();
  const side = (name: "lower" | "upper") => forecasts.map(({ intervals }) => [...(intervals?.[name] ?? [])]);
  return [...side("lower").reverse(), [...forecasts[0].point], ...side("upper")];
}
