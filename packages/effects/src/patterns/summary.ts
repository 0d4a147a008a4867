import { addMultiple, mean, median } from "@pathcast/core/kit";
import type { Tree } from "@pathcast/trees";
import type { Layer } from "../layer";
import type { Pattern, PatternPart } from "../types";
import { regressorsOf } from "./inputs";
import { nameValues } from "./words";

/** The rows that reach one node, and the features that were asked on the way. */
interface Group {
  rows: number[];
  tests: { feature: number; holds(value: number): boolean }[];
}

/** The first trees hold the main parts. */
const TREES_READ = 4;

/** Up to three nodes of the trees that stand out most, each judged on what those before it leave of the effect. */
export function summarize(
  pattern: Pattern,
  columns: Float64Array[],
  layers: Layer[],
  score: number,
  period: number,
): PatternPart[] {
  const { inputs, forests } = pattern;
  const count = columns[0].length;
  const left = new Float64Array(count);
  for (const { sizes } of layers) addMultiple(left, sizes, 1);
  // What holds in every cycle is only the season.
  for (let place = 0; place < period; place++) {
    const usual = median(
      Array.from({ length: Math.ceil((count - place) / period) }, (_, cycle) => left[place + cycle * period]),
    );
    for (let row = place; row < count; row += period) left[row] -= usual;
  }
  const all = { rows: Array.from(left.keys()), tests: [] };
  const groups = forests
    .flatMap((forest) => forest.slice(1, 1 + TREES_READ))
    .flatMap((tree) => groupsBelow(tree, all, columns))
    .filter(({ rows }) => rows.length <= count / 2);
  const describe = describer(inputs, columns);

  const parts: PatternPart[] = [];
  for (let first = 0; parts.length < 3; ) {
    const centre = mean(left);
    const strongest = groups
      .map((group) => {
        const { rows, tests } = group;
        const excess = rows.reduce((total, row) => total + left[row] - centre, 0);
        const size = excess / rows.length / (1 - rows.length / count);
        // Of two rules that say the same, the shorter is told.
        return { group, size, strength: size * excess * 0.95 ** tests.length };
      })
      .filter(({ strength }) => !Number.isNaN(strength))
      .sort((a, b) => b.strength - a.strength)
      .find(({ group }) => describe(group));
    const words = strongest && describe(strongest.group);
    if (!words) break;
    const { group, size, strength } = strongest;
    first ||= strength;
    if (!(strength > first / 6)) break;
    for (const row of group.rows) left[row] -= size;
    parts.push({ ...words, size, standardError: Math.abs(size) / score });
  }
  return parts;
}

/** Puts a group into words, if it can be. That reads every value of its features, so only the strongest are asked for. */
function describer(inputs: Pattern["inputs"], columns: Float64Array[]) {
  const values: Float64Array[] = [];
  return ({ tests }: Group): Pick<PatternPart, "name" | "kind"> | undefined => {
    const features = [...new Set(tests.map(({ feature }) => feature))].sort((a, b) => a - b);
    const names = features.map((feature) => {
      values[feature] ??= Float64Array.from(new Set(columns[feature])).sort();
      const own = tests.filter((test) => test.feature === feature);
      return nameValues(inputs[feature], values[feature], (value) => own.every(({ holds }) => holds(value)));
    });
    const ofRegressor = features.some((feature) => regressorsOf(inputs[feature]).length > 0);
    return names.includes(undefined)
      ? undefined
      : { name: names.join(", "), kind: ofRegressor ? "regressor" : "calendar" };
  };
}

function groupsBelow({ split }: Tree, { rows, tests }: Group, columns: Float64Array[]): Group[] {
  if (!split || tests.length === 3) return [];
  const { feature, from, to, inside, outside } = split;
  return [inside, outside].flatMap((node) => {
    const holds = (value: number) => (value >= from && value < to) === (node === inside);
    const group = {
      rows: rows.filter((row) => holds(columns[feature][row])),
      tests: [...tests, { feature, holds }],
    };
    return [group, ...groupsBelow(node, group, columns)];
  });
}
