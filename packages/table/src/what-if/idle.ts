import type { FittedModel, PointForecastOptions, Regressors } from "@pathcast/core";
import { describeValue } from "@pathcast/core/kit";
import type { Drawn } from "../tasks/forecast";

/** A warning for each changed column that the forecast takes no notice of. */
export function idleWarnings({ idle = [] }: Pick<Drawn, "idle">): string[] {
  return idle.map(
    (name) =>
      `The model finds no effect of ${describeValue(name)} on these rows, so changing it changes nothing.`,
  );
}

/** The columns whose change leaves the point forecast as it was. */
export function idleColumns(model: FittedModel, usual: PointForecastOptions, changed: Regressors): string[] {
  const names = Object.keys(changed).filter(
    (name) => !areEqual(changed[name], usual.regressors?.[name] ?? []),
  );
  if (names.length === 0) return [];
  const point = model.pointForecast({ ...usual, regressors: changed });
  const without = (name: string) => ({ ...changed, [name]: usual.regressors?.[name] ?? [] });
  return names.filter((name) =>
    areEqual(point, model.pointForecast({ ...usual, regressors: without(name) })),
  );
}

/** Whether two columns hold the same cells, missing ones included. */
export function areEqual(one: ArrayLike<unknown>, other: ArrayLike<unknown>): boolean {
  if (one.length !== other.length) return false;
  for (let row = 0; row < one.length; row++) if (!Object.is(one[row], other[row])) return false;
  return true;
}
