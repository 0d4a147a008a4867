import { readFileSync } from "node:fs";
import { initSync, MSTL } from "@bsull/augurs/mstl";

initSync({ module: readFileSync(new URL("mstl_bg.wasm", import.meta.resolve("@bsull/augurs/mstl"))) });

/** The peer: augurs' MSTL with an ETS trend, fitted and asked for an 80% interval. */
export function forecastWithAugurs(values: number[], period: number, horizon: number): void {
  const model = MSTL.ets([period]);
  model.fit(values);
  model.predict(horizon, 0.8);
  model.free();
}
