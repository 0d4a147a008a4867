import {
  clamp,
  type Forecast,
  PathcastError,
  type PredictOptions,
  type Regressors,
  type RegularSeries,
  type Seed,
  type Series,
  seriesSeed,
  type Values,
} from "@pathcast/core";
import {
  checkBoolean,
  checkFunction,
  checkInteger,
  checkOptions,
  invalidOption,
  prepareWorkingSeries,
} from "@pathcast/core/kit";
import { keysOf, readFutureColumns, readKeys } from "./read-members";
import { GroupRun } from "./run";
import { idOf } from "./structure/levels";

/** One of the series that `forecastGroups` takes. */
export interface GroupMember {
  /** Its value in each id column, such as `{ state: "Texas", shop: "Austin" }`. */
  keys: Readonly<Record<string, string>>;
  /** Its history. Series without times are taken to end on the same row. */
  series: Values | Series;
  /** The future values of its regressors. */
  regressors?: Regressors;
}

/** All that `forecastGroups` needs of a model. */
export interface PathModel {
  /** Draws sample paths. */
  predict(options: PredictOptions): Forecast;
}

/** The options of `forecastGroups`. */
export interface GroupOptions<Model extends PathModel> {
  /** Fits a model to one series, as `fitAuto` does. It is also called for totals and for what is borrowed. */
  fit(series: RegularSeries): Model;
  /** How many rows to forecast. */
  horizon: number;
  /** The id columns, with "/" to nest and "," to cross: "state/region,purpose". Without it there are no totals. */
  groups?: string;
  /** Whether short series borrow seasons and effects from the others. True by default. */
  pool?: boolean;
  /** The rows in a season, for series without times. */
  period?: number;
  /** How many paths to draw: 1,000, or fewer if that many would not fit in memory. */
  samples?: number;
  /** The default is fixed, so results repeat. */
  seed?: Seed;
  /** No member's path goes below this. By default 0 for a member that was never negative. */
  min?: number;
  /** No member's path goes above this. */
  max?: number;
}

/** The forecast of a member or a total. */
export interface GroupForecast<Model extends PathModel> {
  /** Its value in each id column. A total has "(all)" in those that it sums over. */
  keys: Record<string, string>;
  /** Its rows so far. A total's are the sums of the values that its members have. */
  history: RegularSeries;
  /** With `groups`, a total's path j is the sum of its members' paths j. */
  forecast: Forecast;
  /** Its own model, which knows nothing of the others. Absent if the series has stopped, or that fit failed. */
  model?: Model;
  /** What it borrowed, and what was assumed about it. */
  warnings: readonly string[];
}

/**
 * Forecasts many series together. With `groups`, the result has every total, from the widest, and then
 * the members, each level in the order of its keys. Without it, the result is in the order of `members`.
 * A member that cannot be forecast refuses the call, by name.
 * @example
 * const shops = ["north", "south"].map((shop) => ({ keys: { shop }, series: sales }));
 * const [total] = forecastGroups(shops, { fit: fitAuto, groups: "shop", horizon: 12 });
 * total.forecast.sum().quantile(0.95);
 */
export function forecastGroups<Model extends PathModel>(
  members: readonly GroupMember[],
  options: GroupOptions<Model>,
): GroupForecast<Model>[] {
  const known = ["fit", "horizon", "groups", "pool", "period", "samples", "seed", "min", "max"] as const;
  const { fit, horizon, ...settings } = checkOptions("forecastGroups", options, known);
  const { pool = true, period = 1, samples = 1, seed, min, max } = settings;
  checkFunction("fit", fit);
  checkBoolean("pool", pool);
  for (const [name, value] of Object.entries({ horizon, period, samples }))
    checkInteger(name, value, { min: 1 });
  seriesSeed(seed, undefined);
  const bounded = min === undefined && max === undefined ? undefined : clamp({ min, max });
  if (!Array.isArray(members) || members.length === 0) {
    throw invalidOption("members", "an array of { keys, series } that is not empty", members);
  }
  for (const member of members) checkOptions("A member", member, ["keys", "series", "regressors"]);
  const { columns, keys } = readKeys(members.map((member) => member.keys));
  const read = members.map(({ series, regressors }: GroupMember, index) => {
    const id = idOf(keys[index]);
    try {
      return {
        id,
        key: keys[index],
        ...prepareWorkingSeries(series),
        regressors: readFutureColumns(regressors),
      };
    } catch (error) {
      throw error instanceof PathcastError ? inSeries(id, error) : error;
    }
  });

  const run = new GroupRun<Model>(read, { ...settings, columns, horizonOf: () => horizon });
  const outcomes = run.jobs.flatMap(({ id, series, role, ...job }) => {
    try {
      const model = fit(series);
      const forecast = model.predict({
        horizon: job.horizon,
        regressors: job.regressors,
        samples: run.samples,
        seed: seriesSeed(seed, id),
        postprocess: role === "member" ? bounded : undefined,
      });
      return run.accept({ forecast, details: model });
    } catch (error) {
      if (error instanceof PathcastError) return run.accept({ error });
      throw error;
    }
  });
  const all = [...outcomes, ...run.finish()];
  const failed = all.find(({ error, index }) => error && index !== undefined);
  if (failed?.error) throw inSeries(failed.id, failed.error);
  return all.flatMap((outcome) => {
    if (outcome.error) return [];
    const { key, index, history, forecast, own } = outcome;
    const warnings = [...(index === undefined ? [] : read[index].warnings), ...outcome.warnings];
    return { keys: keysOf(columns, key), history, forecast, model: own?.details, warnings };
  });
}

function inSeries(id: string, { code, message }: { code: string; message: string }): PathcastError {
  return new PathcastError(code, `In the series ${JSON.stringify(id)}: ${message}`);
}
