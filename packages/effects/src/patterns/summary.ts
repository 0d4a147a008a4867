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
  const values = columns.map((column) => Float64Array.from(new Set(column)).sort());
  const all = { rows: Array.from(left.keys()), tests: [] };
  const groups = forests
    .flatMap((forest) => forest.slice(1, 1 + TREES_READ))
    .flatMap((tree) => groupsBelow(tree, all, columns))
    .filter(({ rows }) => rows.length <= count / 2)
    .flatMap(({ rows, tests }) => {
      const features = [...new Set(tests.map(({ feature }) => feature))].sort((a, b) => a - b);
      const names = features.map((feature) =>
        nameValues(inputs[feature], values[feature], (value) =>
          tests.every((test) => test.feature !== feature || test.holds(value)),
        ),
      );
      const ofRegressor = features.some((feature) => regressorsOf(inputs[feature]).length > 0);
      const kind: PatternPart["kind"] = ofRegressor ? "regressor" : "calendar";
      return names.includes(undefined) ? [] : [{ rows, tests, kind, name: names.join(", ") }];
    });

  const parts: PatternPart[] = [];
  for (let first = 0; parts.length < 3 && groups.length > 0; ) {
    const centre = mean(left);
    const [{ group, size, strength }] = groups
      .map((group) => {
        const { rows, tests } = group;
        const excess = rows.reduce((total, row) => total + left[row] - centre, 0);
        const size = excess / rows.length / (1 - rows.length / count);
        // Of two rules that say the same, the shorter is told.
        return { group, size, strength: size * excess * 0.95 ** tests.length };
      })
      .sort((a, b) => b.strength - a.strength);
    first ||= strength;
    if (!(strength > first / 6)) break;
    for (const row of group.rows) left[row] -= size;
    parts.push({ name: group.name, kind: group.kind, size, standardError: Math.abs(size) / score });
  }
  return parts;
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
