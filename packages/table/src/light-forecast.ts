import { fitAuto, fitNaive, loadAuto, loadNaive } from "@pathcast/auto";
import { type FittedModel, PathcastError, type Series, type Values } from "@pathcast/core";
import { checkSavedModel, describeValue } from "@pathcast/core/kit";
import type { Dataset } from "@pathcast/io/rows";
import type { ForecastOptions } from "./options";
import type { ForecastResult } from "./result";
import { forecastWith } from "./route";
import type { ModelTable } from "./tasks/model";

const DEFAULT_AND_BASELINE: ModelTable = {
  fit: (series, { model = "auto", ...own }) => modelNamed(model).fit(series, own),
  load: (saved) => modelNamed(checkSavedModel(saved).kind).load(saved),
};

/** `forecast` without the other models, groups and pooling, which would double what it adds to a bundle. */
export function lightForecast(
  input: readonly object[] | Dataset,
  options: ForecastOptions = {},
): ForecastResult {
  return forecastWith(
    { models: DEFAULT_AND_BASELINE, openTogether: () => refuse("neither groups nor pool") },
    input,
    options,
  );
}

function modelNamed(name: string): {
  fit(series: Values | Series, options: object): FittedModel;
  load: ModelTable["load"];
} {
  if (name === "auto") return { fit: fitAuto, load: loadAuto };
  if (name === "naive") return { fit: fitNaive, load: loadNaive };
  return refuse(`only the models "auto" and "naive", not ${describeValue(name)}`);
}

function refuse(limit: string): never {
  throw new PathcastError(
    "INVALID_OPTION",
    `To keep a browser's bundle small, this forecast has ${limit}. Import forecast from "pathcast/table", which has everything.`,
  );
}
