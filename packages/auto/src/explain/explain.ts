import { checkOptions, type Future, invalidOption, isArrayLike, readFuture } from "@pathcast/core/kit";
import { type Layout, layOutEffects, takeOutEffects } from "@pathcast/effects";
import { type Decomposition, decompose } from "./decompose";
import { seasonName } from "./season-names";
import { less, localLine } from "./smooth";
import { type Subject, withLayers } from "./subject";
import type { ExplainedPart, ExplainOptions, Explanation } from "./types";

type Label = Pick<ExplainedPart, "name" | "kind">;
/** A part over the history and the future together. */
type Part = Label & { values: Float64Array };

const CALENDAR: Label = { name: "calendar", kind: "calendar" };
const SHOCKS: Label = { name: "shocks", kind: "shocks" };
const ORDER: Label["kind"][] = ["level", "season", "calendar", "regressor", "shocks"];

/**
 * The effects are known. What they leave is forecast by a blend that has no parts of its own, so its
 * history and its forecast are split into a level and seasons as one series.
 */
export function explain(subject: Subject, options: ExplainOptions = {}): Explanation {
  const { series, effects, periods } = subject;
  const rows = series.values.length;
  const { future, target } = readOptions(subject, options);
  const stretches = [{ from: 0, layout: layOutEffects(effects, series), values: series.values }];
  if (future) stretches.push({ from: rows, layout: layOutEffects(effects, series, future), values: target });

  const remainder = new Float64Array(rows + target.length);
  for (const { from, layout, values } of stretches) remainder.set(takeOutEffects(layout, values), from);
  const { level, seasons } = decompose(remainder, periods);
  absorbMisfit(rows, { level, seasons }, remainder, periods[0]);

  const parts: Part[] = [
    { name: "level", kind: "level", values: level },
    ...seasons.map(
      (values, index): Part => ({
        name: seasonName(periods[index], series.calendar),
        kind: "season",
        values,
      }),
    ),
  ];
  const base = sumOf(parts);
  function add({ name, kind }: Label, from: number, amounts: Float64Array): void {
    let part = parts.find((other) => other.name === name && other.kind === kind);
    if (!part) {
      part = { name, kind, values: new Float64Array(base.length) };
      parts.push(part);
    }
    for (const [index, amount] of amounts.entries()) part.values[from + index] += amount;
  }
  for (const { from, layout, values } of stretches) {
    const own = base.subarray(from, from + values.length);
    for (const { amounts, ...label } of contributions(layout, own, values)) add(label, from, amounts);
  }

  parts.sort((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind));
  return {
    parts: withDistinctNames(parts).map(({ name, kind, values }) => ({
      name,
      kind,
      history: values.slice(0, rows),
      future: values.slice(rows),
    })),
    noise: less(series.values, [sumOf(parts)]),
  };
}

function readOptions(subject: Subject, options: ExplainOptions): { future?: Future; target: Float64Array } {
  const { horizon, regressors, target } = checkOptions("explain", options, [
    "horizon",
    "regressors",
    "target",
  ]);
  if (horizon === undefined) {
    if (regressors === undefined && target === undefined) return { target: new Float64Array(0) };
    throw invalidOption("horizon", "given along with regressors or a target", horizon);
  }
  const future = readFuture(subject.series, { horizon, regressors });
  if (target === undefined) return { future, target: subject.pointForecast({ horizon, regressors }) };
  if (!isArrayLike(target) || target.length !== horizon || !Array.from(target).every(Number.isFinite)) {
    throw invalidOption("target", `${horizon} finite numbers, one for each step`, target);
  }
  return { future, target: Float64Array.from(target) };
}

/** A forecast has no noise. So the level takes the slow part of its misfit, and the shortest season the rest. */
function absorbMisfit(
  from: number,
  { level, seasons }: Decomposition,
  remainder: Float64Array,
  period = 1,
): void {
  const misfit = less(remainder, [level, ...seasons]).subarray(from);
  const slow = seasons.length > 0 ? localLine(misfit, period) : misfit;
  for (const [step, amount] of misfit.entries()) {
    level[from + step] += slow[step] || 0;
    if (seasons.length > 0) seasons[0][from + step] += amount - slow[step] || 0;
  }
}

/** What each layer adds to `base` and the layers before it. A row that is set aside is wholly explained by its cause. */
function contributions(layout: Layout, base: Float64Array, values: Float64Array) {
  let before = base;
  const found = layout.layers.map((layer) => {
    const after = withLayers(layout, [layer], before);
    const amounts = less(after, [before]);
    before = after;
    return { name: layer.name, kind: layer.kind as Label["kind"], amounts };
  });
  const shocks = layout.layers.filter(({ kind }) => kind === "shocks");
  const isShock = (row: number) => !layout.closed[row] && shocks.some(({ sizes }) => sizes[row] !== 0);
  for (const label of [CALENDAR, SHOCKS]) {
    const amounts = values.map((value, row) =>
      layout.setAside[row] && isShock(row) === (label === SHOCKS) ? value - before[row] || 0 : 0,
    );
    if (amounts.some((amount) => amount !== 0)) found.push({ ...label, amounts });
  }
  return found;
}

function sumOf(parts: readonly Part[]): Float64Array {
  return parts[0].values.map((_, row) => parts.reduce((total, { values }) => total + values[row], 0));
}

/** A regressor may be called "level" or "weekly" too. */
function withDistinctNames(parts: readonly Part[]): Part[] {
  const taken = new Set(parts.filter(({ kind }) => kind !== "regressor").map(({ name }) => name));
  return parts.map((part) => {
    if (part.kind !== "regressor") return part;
    let { name } = part;
    while (taken.has(name)) name += " (regressor)";
    taken.add(name);
    return { ...part, name };
  });
}
