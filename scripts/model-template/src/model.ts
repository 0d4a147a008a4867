import type { FittedModel } from "@pathcast/core";
import { createModel, fillMissing, type ModelState, openState, randomNormal } from "@pathcast/core/kit";

/** A fitted template model. */
export interface TemplateModel extends FittedModel {
  /** The rows in a season. */
  readonly period: number;
}

/** All that is saved: the series and the parameters. */
interface TemplateState extends ModelState {
  period: number;
  drift: number;
  sigma: number;
}

export const KIND = "template";
const FORMAT_VERSION = 1;

/** Restores a saved template model. */
export function loadTemplate(saved: unknown): TemplateModel {
  return buildTemplate(openState(saved, KIND, FORMAT_VERSION));
}

export function buildTemplate(state: TemplateState): TemplateModel {
  const { period, drift, sigma } = state;
  const filled = fillMissing(state.series.values);
  const lastSeason = filled.subarray(-period);
  const ahead = (step: number) => lastSeason[step % period] + drift * Math.ceil((step + 1) / period);
  return createModel(
    {
      kind: KIND,
      formatVersion: FORMAT_VERSION,
      state,
      fitted: filled.map((_, row) => (row < period ? Number.NaN : filled[row - period] + drift)),
      pointForecast: ({ horizon }) => Float64Array.from({ length: horizon }, (_, step) => ahead(step)),
      simulate({ horizon, samples, random, step, record }) {
        for (let index = 0; index < horizon; index++) {
          const drawn = step(index);
          const earlier = index < period ? undefined : step(index - period);
          for (let path = 0; path < samples; path++) {
            drawn[path] = (earlier?.[path] ?? lastSeason[index]) + drift + sigma * randomNormal(random);
          }
          record(index);
        }
      },
      rebuild: buildTemplate,
    },
    { period },
  );
}
