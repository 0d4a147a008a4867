import { addMultiple, mean } from "@pathcast/core/kit";
import { addContributions, foldOf } from "@pathcast/trees";
import type { Layer, Spreads } from "../layer";
import type { Pattern, Profile } from "../types";
import { LEVEL_REACH } from "./background";
import { type InputReader, inputReader, type Known, regressorsOf } from "./inputs";

/**
 * A layer for the calendar and one for each regressor, over the rows [from, to). A row that was fitted gets the
 * forest that never saw it, so that the remainder keeps its true noise. Any other gets the mean of the forests.
 */
export function patternLayers(pattern: Pattern, read: InputReader, from: number, to: number): Layer[] {
  const { inputs, forests, block, centres, proportional, shift } = pattern;
  const columns = inputs.map(read);
  const names = [...new Set(inputs.flatMap(regressorsOf))];
  const rows = to - from;

  function byLayer(add: (totals: Float64Array[]) => void): Float64Array[] {
    const parts = [undefined, ...names].map(() => new Float64Array(rows));
    const joint = new Float64Array(rows);
    const owners = inputs.map(regressorsOf);
    add(owners.map((own) => (own.length > 1 ? joint : parts[1 + names.indexOf(own[0])])));
    const together = owners.find((own) => own.length > 1);
    if (together) {
      // What regressors do together is shared by the sizes of their own effects.
      const sizes = together.map((name) => read({ effectOf: [name] }));
      for (let row = 0; row < rows; row++) {
        let total = 0;
        for (const own of sizes) total += Math.abs(own[row]);
        for (let index = 0; index < sizes.length; index++) {
          const share = total > 0 ? Math.abs(sizes[index][row]) / total : 1 / sizes.length;
          parts[1 + names.indexOf(together[index])][row] += share * joint[row];
        }
      }
    }
    return parts;
  }

  const fitted = Math.max(0, Math.min(to, pattern.to) - from);
  const sizes = byLayer((totals) => {
    for (let start = 0; start < fitted; ) {
      const own = Math.max(0, Math.floor((from + start - pattern.from) / block));
      const end = Math.min(fitted, pattern.from + (own + 1) * block - from);
      addContributions(forests[foldOf(own)], columns, totals, start, end);
      start = end;
    }
  });
  const later =
    fitted < rows
      ? forests.map((forest) => byLayer((totals) => addContributions(forest, columns, totals, fitted)))
      : [];
  return sizes.map((own, index): Layer => {
    for (const parts of later) addMultiple(own, parts[index], 1 / forests.length);
    return {
      kind: index === 0 ? "calendar" : "regressor",
      name: names[index - 1] ?? "calendar",
      proportional,
      shift,
      sizes: own.map((size) => size - (centres[index] ?? 0)),
      errors: new Float64Array(rows),
      departures:
        fitted > 0 ? undefined : later.map((parts) => parts[index].map((size, row) => size - own[row])),
    };
  });
}

/** The size of the noise on the rows [from, to), which follow the history. */
export function spreadsOf(pattern: Pattern, known: Known, from: number, to: number): Spreads {
  const { proportional, shift, noise = 0 } = pattern;
  const start = Math.max(0, from - 7 * (2 * LEVEL_REACH + 1));
  const roots = new Float64Array(to - start).fill(1);
  // All folds together, since nothing is taken out of the past.
  for (const { sizes } of patternLayers(
    { ...pattern, to: 0, centres: [] },
    inputReader(known, start, to),
    start,
    to,
  ))
    addMultiple(roots, sizes, 1);
  const sizes = roots.map((root) => noise * Math.max(0.1, root * root));
  return {
    proportional,
    shift,
    sizes: sizes.subarray(from - start),
    recent: mean(sizes.subarray(0, from - start)),
  };
}

export function profileLayer(profile: Profile, from: number, to: number): Layer {
  const { since, period, sizes, standardError, proportional, shift } = profile;
  const blank = new Float64Array(to - from);
  const own = blank.map((_, at) => (from + at < since ? 0 : sizes[placeOf(from + at, period, sizes.length)]));
  const errors = own.map((size) => (size * standardError) / profile.size);
  return { kind: "calendar", name: "calendar", proportional, shift, sizes: own, errors };
}

/** Which of `places` even steps through a cycle holds a row. */
export function placeOf(row: number, period: number, places: number): number {
  return Math.floor(((row % period) * places) / period);
}
