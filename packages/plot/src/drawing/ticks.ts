import { formatFixed } from "../format";
import { textWidth } from "./text";

/** An axis. Its labels are known before drawing, so that the margins can fit them. */
export interface Axis {
  type: "linear" | "log";
  domain: [number, number];
  ticks: number[];
  format(tick: number): string;
}

/** The least and greatest finite value; [0, 1] if there is none. */
export function extent(...columns: ArrayLike<number>[]): [number, number] {
  let low = Infinity;
  let high = -Infinity;
  for (const column of columns) {
    for (let index = 0; index < column.length; index++) {
      if (!Number.isFinite(column[index])) continue;
      low = Math.min(low, column[index]);
      high = Math.max(high, column[index]);
    }
  }
  return low <= high ? [low, high] : [0, 1];
}

/** 1, 2 or 5 times a power of ten, so that about `count` of them cover `span`. */
function roundStep(span: number, count: number): number {
  const rough = span / Math.max(count, 1);
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * (rough > 7 * power ? 10 : rough > 3 * power ? 5 : rough > 1.4 * power ? 2 : 1);
}

export function multiples(step: number, low: number, high: number): number[] {
  const first = Math.ceil(low / step - 1e-9);
  const length = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, index) => (first + index) * step + 0);
}

const SUFFIXES = ["", "k", "M", "B", "T"];

function tickFormat(step: number, largest: number): (tick: number) => string {
  const stepPower = Math.floor(Math.log10(step) + 1e-9);
  const power = Math.floor(Math.log10(largest) + 1e-9);
  if (power >= 15 || power < -4) {
    const digits = Math.min(Math.max(power - stepPower, 0), 15);
    return (tick) => (tick === 0 ? "0" : tick.toExponential(digits).replace("e+", "e").replaceAll("-", "−"));
  }
  const thousands = power >= 4 && power - stepPower <= 3 ? Math.floor(power / 3) : 0;
  const decimals = Math.max(0, 3 * thousands - stepPower);
  return (tick) => (tick === 0 ? "0" : formatFixed(tick / 1000 ** thousands, decimals) + SUFFIXES[thousands]);
}

/** An axis over `range` with about `count` round ticks, widened to a round end where one is near. */
export function linearAxis(range: [number, number], count: number, percent = false): Axis {
  let [low, high] = range;
  const size = Math.max(Math.abs(low), Math.abs(high));
  // A constant, or one with rounding noise, is drawn as a level line in the middle.
  if (high - low <= size * 1e-13 || size < 1e-300) {
    [low, high] = size < 1e-300 ? [0, 1] : [low - size / 10, high + size / 10];
  }
  const step = roundStep(high - low, Math.max(count, 2.5));
  const margin = (high - low) * 0.04;
  const below = Math.floor(low / step) * step;
  const above = Math.ceil(high / step) * step;
  low = low - below <= step * 0.6 ? below : low - margin;
  high = above - high <= step * 0.6 ? above : high + margin;
  const ticks = multiples(step, low, high);
  const [scale, unit] = percent ? [100, "%"] : [1, ""];
  const format = tickFormat(scale * step, scale * Math.max(-low, high, step));
  return { type: "linear", domain: [low, high], ticks, format: (tick) => format(scale * tick) + unit };
}

/** A logarithmic axis if positive values span a factor of 100 or more, else a linear one. */
export function adaptiveAxis([low, high]: [number, number], count: number): Axis {
  if (!(low > 0 && high >= 100 * low)) return linearAxis([low, high], count);
  const [first, last] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))];
  const step = Math.ceil((last - first) / Math.max(count, 2));
  const ticks = multiples(step, first, last).map((power) => 10 ** power);
  return {
    type: "log",
    domain: [10 ** first, 10 ** last],
    ticks,
    format: (tick) => tickFormat(tick, tick)(tick),
  };
}

/** An axis of whole numbers, such as rows or steps, that ends exactly at `domain`. */
export function wholeAxis(domain: [number, number], count: number): Axis {
  const step = Math.max(1, roundStep(domain[1] - domain[0] || 1, count));
  // Without separators below 10,000, since such numbers are often years.
  const format = (tick: number) => (Math.abs(domain[1]) < 10_000 ? String(tick) : formatFixed(tick, 0));
  return { type: "linear", domain, ticks: multiples(step, ...domain), format };
}

/** The width of an axis' widest label. */
export function labelWidth({ ticks, format }: Axis): number {
  return Math.max(
    0,
    ...ticks.flatMap((tick) =>
      format(tick)
        .split("\n")
        .map((line) => textWidth(line)),
    ),
  );
}
