import type { MinimalModel } from "@pathcast/core";
import {
  checkChoice,
  checkFunction,
  checkOptions,
  describeValue,
  invalidOption,
  isRecord,
} from "@pathcast/core/kit";
import { fitNaive } from "@pathcast/ensemble";
import type { TrainingSeries } from "@pathcast/tuning";
import type { CustomBacktestModel } from "./options";

const BASELINE = "naive";

/** The models that a backtest knows by name. */
export interface Catalogue {
  /** The baseline's is among them. */
  names(): readonly string[];
  /** Those that are compared if the options name none. */
  defaults: readonly string[];
  /** Fits the one that `options.model` names. */
  fit(series: TrainingSeries, options: { model?: string }): MinimalModel;
}

export const BASELINE_ONLY: Catalogue = {
  names: () => [BASELINE],
  defaults: [],
  fit: (series, { model: _name, ...own }) => fitNaive(series, own),
};

/** The models of a backtest, each as a fit with a name of its own, and with the baseline among them. */
export function readContenders(
  models: readonly unknown[],
  period: number | undefined,
  catalogue: Catalogue,
): CustomBacktestModel[] {
  if (!Array.isArray(models)) throw invalidOption("models", 'an array such as ["tulip", "threedx"]', models);
  const contenders = [...new Set<unknown>(models)].map((given) => readContender(given, period, catalogue));
  if (!contenders.some(({ name }) => name === BASELINE))
    contenders.push(readContender(BASELINE, period, catalogue));
  const taken = new Set<string>();
  return contenders.map((contender) => {
    let name = contender.name;
    for (let count = 2; taken.has(name); count++) name = `${contender.name} ${count}`;
    taken.add(name);
    return { ...contender, name };
  });
}

function isCustom(model: unknown): model is CustomBacktestModel {
  return isRecord(model) && "fit" in model;
}

function readContender(
  given: unknown,
  period: number | undefined,
  catalogue: Catalogue,
): CustomBacktestModel {
  if (isCustom(given)) {
    const { name, fit, options } = checkOptions("A model of your own", given, ["name", "fit", "options"]);
    if (options !== undefined && !isRecord(options))
      throw invalidOption("A model's options", "an object", options);
    return { name: checkName(name, false), fit: checkFunction("A model's fit", fit), options };
  }
  const entry: unknown = typeof given === "string" ? { model: given } : given;
  if (!isRecord(entry)) {
    throw invalidOption("Each of models", "a name, { model, ...options } or { name, fit }", given);
  }
  const { model = "auto", name, ...own } = entry;
  const kind = checkChoice("Each model", model, catalogue.names());
  const shared = own.period === undefined && period !== undefined && { period };
  return {
    name: checkName(name ?? labelOf(kind, own), kind === BASELINE),
    fit: catalogue.fit,
    options: { ...own, ...shared, model: kind },
  };
}

/** Such as `tulip (method: "additive")`. */
function labelOf(kind: string, options: Record<string, unknown>): string {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const settings = given.map(([name, value]) => `${name}: ${describeValue(value)}`);
  return settings.length === 0 ? kind : `${kind} (${settings.join(", ")})`;
}

function checkName(name: unknown, isBaseline: boolean): string {
  if (typeof name === "string" && name !== "" && (isBaseline || name !== BASELINE)) return name;
  throw invalidOption("A model's name", `some text other than "${BASELINE}", which is the baseline's`, name);
}
