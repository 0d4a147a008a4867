import {
  checkChoice,
  checkFunction,
  checkOptions,
  describeValue,
  invalidOption,
  isRecord,
} from "@pathcast/core/kit";
import type { BacktestModel, CustomBacktestModel } from "./backtest-options";
import { fitModel, modelNames } from "./models";

const BASELINE = "naive";

/** The models of a backtest, each as a fit with a name of its own, and with the baseline among them. */
export function readContenders(
  models: readonly BacktestModel[],
  period: number | undefined,
): CustomBacktestModel[] {
  if (!Array.isArray(models)) throw invalidOption("models", 'an array such as ["tulip", "threedx"]', models);
  const contenders = [...new Set<BacktestModel>(models)].map((given) => readContender(given, period));
  if (!contenders.some(({ name }) => name === BASELINE)) contenders.push(readContender(BASELINE, period));
  const taken = new Set<string>();
  return contenders.map((contender) => {
    let name = contender.name;
    for (let count = 2; taken.has(name); count++) name = `${contender.name} ${count}`;
    taken.add(name);
    return { ...contender, name };
  });
}

function isCustom(model: BacktestModel): model is CustomBacktestModel {
  return isRecord(model) && "fit" in model;
}

function readContender(given: BacktestModel, period: number | undefined): CustomBacktestModel {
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
  const kind = checkChoice("Each model", model, modelNames());
  const shared = own.period === undefined && period !== undefined && { period };
  return {
    name: checkName(name ?? labelOf(kind, own), kind === BASELINE),
    fit: fitModel,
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
