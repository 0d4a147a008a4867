import { PathcastError, prepareSeries, type Series, type Values } from "@pathcast/core";
import {
  checkBoolean,
  checkFunction,
  checkNumber,
  checkOptions,
  describeValue,
  invalidOption,
} from "@pathcast/core/kit";
import { type MemberModel, rowsForMember } from "./members";
import { buildEnsemble, type EnsembleModel } from "./model";
import { normalize, sharedErrors, weighByErrors } from "./weights";

/** The options of `fitEnsemble`. */
export interface EnsembleOptions {
  /** The fits to combine, your own included. Wrap one in a function to give it options. */
  members: readonly ((series: Series) => MemberModel)[];
  /**
   * One number for each member, `"equal"` (the default), or `"errors"`: in proportion to the
   * inverse fourth power of the mean absolute error of each member's `fitted` values.
   */
  weights?: readonly number[] | "equal" | "errors";
  /** Spreads the paths further where the members disagree, as the default forecaster does. False by default. */
  widen?: boolean;
}

/** The `kind` of what `fitEnsemble` returns. */
export const ENSEMBLE_KIND = "ensemble";

/**
 * Combines any models into one. Its point forecast is the weighted mean of theirs, and each of its
 * paths is one member's path moved to that centre. A postprocessor is applied to the combined paths.
 * @example fitEnsemble(sales, { members: [fitTulip, (series) => fitThreedx(series, { loss: "rmse" })] })
 */
export function fitEnsemble(input: Values | Series, options?: EnsembleOptions): EnsembleModel {
  const {
    members: fits,
    weights = "equal",
    widen = false,
  } = checkOptions<Partial<EnsembleOptions>>("fitEnsemble", options ?? {}, ["members", "weights", "widen"]);
  if (!Array.isArray(fits) || fits.length === 0)
    throw invalidOption("members", "an array of at least one fit", fits);
  const widens = checkBoolean("widen", widen);
  const { series, warnings } = prepareSeries(input);
  const models = fits.map((fit, index): MemberModel => {
    const model = checkFunction(`members[${index}]`, fit)({ ...rowsForMember(series), fold: series.fold });
    if (typeof model?.pointForecast === "function") return model;
    throw new PathcastError(
      "INVALID_CALLBACK_RESULT",
      `members[${index}] must return a model with pointForecast; got ${describeValue(model)}.`,
    );
  });
  const shares = readWeights(weights, models, series.values, warnings);
  const members = models
    .map((model, index) => ({ name: model.kind ?? `members[${index}]`, weight: shares[index], model }))
    .filter(({ weight }) => weight > 0);
  for (const { name, model } of members)
    warnings.push(...(model.warnings ?? []).map((text) => `${name}: ${text}`));
  return buildEnsemble(ENSEMBLE_KIND, {
    series,
    warnings,
    members,
    floorAtZero: false,
    widens,
    details: {},
  });
}

function readWeights(
  weights: EnsembleOptions["weights"],
  models: MemberModel[],
  values: Float64Array,
  warnings: string[],
): number[] {
  if (weights === "equal") return normalize(models.map(() => 1));
  if (weights === "errors") {
    const errors = sharedErrors(
      values,
      models.map((model) => model.fitted ?? []),
    );
    if (Number.isNaN(errors[0]))
      warnings.push("No row has a fitted value from every member, so the weights are equal.");
    return weighByErrors(errors);
  }
  if (
    !Array.isArray(weights) ||
    weights.length !== models.length ||
    weights.every((weight) => weight === 0)
  ) {
    throw invalidOption(
      "weights",
      `"equal", "errors" or ${models.length} numbers that are not all 0`,
      weights,
    );
  }
  return normalize(weights.map((weight) => checkNumber("Each weight", weight, { min: 0 })));
}
