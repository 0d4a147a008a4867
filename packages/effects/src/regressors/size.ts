import { counted } from "@pathcast/core/kit";
import type { RegressorEffect } from "../types";
import { formatNumber } from "../wording";
import type { Candidate } from "./shapes";

/** A typical change of a regressor in words, and its effect on a row, averaged over any cycle. */
export function nameChange(
  { low, high }: Candidate,
  terms: RegressorEffect["terms"],
): Pick<RegressorEffect, "change" | "size"> {
  // A flag's effect is told for the row on which it is largest, and a measurement's once its lags have caught up.
  const isMark = typeof low !== "number" || typeof high !== "number" || (low === 0 && high === 1);
  const straight = terms.filter(({ wave, knot, memory }) => !wave && knot === undefined && !memory);
  const late = straight.sort((a, b) => Math.abs(b.coefficient) - Math.abs(a.coefficient))[0]?.lag;
  const when = late ? `, ${counted(late, "row")} later` : "";
  const told = terms.filter(({ wave, lag }) => !wave && !(isMark && lag !== late));
  const effectAt = (value: Candidate["low"]) =>
    told.reduce((total, { category, knot = -Infinity, memory, coefficient }) => {
      const input = category === undefined ? Math.max(Number(value), knot) : Number(value === category);
      return total + (coefficient * input) / (isMark ? (memory ?? 1) : 1);
    }, 0);
  const say = (value: Candidate["low"]) =>
    typeof value === "number" ? formatNumber(value) : (value ?? "empty");
  if (isMark) return { change: `when ${say(high)}${when}`, size: effectAt(high) - effectAt(low) };

  // A curve that turns is told from its turning point to the end that lies furthest from it.
  const stops = [
    low,
    ...terms.flatMap(({ knot }) => (knot !== undefined && knot > low && knot < high ? [knot] : [])),
    high,
  ];
  stops.sort((a, b) => effectAt(a) - effectAt(b));
  const [from, to] = [stops[0], stops[stops.length - 1]].sort((a, b) => a - b);
  return { change: `from ${say(from)} to ${say(to)}${when}`, size: effectAt(to) - effectAt(from) };
}

/** No effect takes an intermittent series below this share of its usual rate. */
const LEAST_RATIO = 0.1;

export function logRatio(added: number, rate: number): number {
  return Math.log(Math.max(LEAST_RATIO, 1 + added / rate));
}
