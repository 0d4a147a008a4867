import { describeModels, type ModelDescription, type ModelName } from "pathcast";

export const MODELS = describeModels();

const withRole = (wanted: ModelDescription["role"]) =>
  (MODELS.find(({ role }) => role === wanted) ?? MODELS[0]).name;

export const DEFAULT_MODEL = withRole("default");
export const BASELINE_MODEL = withRole("baseline");

/** The models of a backtest, with the holidays given to the one that takes them. */
export function withHolidays<Holidays>(models: readonly ModelName[], holidays: Holidays | undefined) {
  return models.map((model) =>
    holidays && model === DEFAULT_MODEL ? { name: model, model, holidays } : model,
  );
}
