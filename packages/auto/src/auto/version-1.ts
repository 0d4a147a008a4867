// Format version 1 of the default was a bare ensemble, whose members took the regressors themselves.
import { loadAutoregression } from "@pathcast/autoregression";
import { checkSavedModel } from "@pathcast/core/kit";
import { findEffects } from "@pathcast/effects";
import type { MemberModel } from "@pathcast/ensemble";
import { openEnsemble } from "@pathcast/ensemble/kit";
import { loadStructural } from "@pathcast/structural";
import { loadThreedx } from "@pathcast/threedx";
import { explainable } from "../explain/methods";
import { limitsOf } from "./bounds";
import { drawingFromHistory } from "./intermittent";
import { AUTO_KIND, type AutoModel } from "./model";
import { kernelOf, type Remainder } from "./remainder";

/** Such a model forecasts, updates and saves as it always did, and has no effects. */
export function loadVersion1(saved: unknown): AutoModel {
  return withoutEffects(
    openEnsemble<Pick<Remainder, "periods" | "description">>(AUTO_KIND, saved, loadMember),
  );
}

function withoutEffects(ensemble: Remainder): AutoModel {
  const { series, periods, pointForecast } = ensemble;
  const model: AutoModel = {
    ...ensemble,
    effects: Object.freeze([]),
    forecastWarnings: () => [],
    kernel: kernelOf(ensemble),
    // Its members keep the regressors' effects to themselves, so those are estimated anew.
    ...explainable(() => {
      const limits = limitsOf({ floorAtZero: true }, series.values);
      return {
        series,
        periods,
        pointForecast,
        limits,
        effects: findEffects(series, { periods, holidays: "none" }),
      };
    }),
    update: (more) => withoutEffects(ensemble.update(more)),
  };
  return Object.freeze(model);
}

function loadMember(saved: unknown): MemberModel {
  const { kind } = checkSavedModel(saved);
  if (kind === "threedx") return drawingFromHistory(loadThreedx(saved));
  return kind === "autoregression" ? loadAutoregression(saved) : loadStructural(saved);
}
