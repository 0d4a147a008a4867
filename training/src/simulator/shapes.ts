// Series that keep to no season: they fill and are emptied, switch between states, or break out.
import type { Chance } from "../chance";
import { addFading } from "./processes";
import { drawShape } from "./seasons";

/** Gaps of about `rows`, from clockwork to haphazard. */
function gapSource(chance: Chance, rows: number): () => number {
  const variety = chance.happens(0.25) ? 0 : chance.size(0.02, 0.8);
  return () => Math.max(2, Math.round(rows * Math.exp(variety * chance.normal())));
}

/** Climbs, and is reset after a time or at a ceiling, as a disk or a queue is. Upside down it is a stock. */
export function addSawtooth(target: Float64Array, chance: Chance, size: number, rows: number): void {
  const gap = gapSource(chance, rows);
  const hasCeiling = chance.happens(0.4);
  const height = size * (chance.happens(0.75) ? 3 : -3);
  const [bend, leftOver] = [chance.happens(0.6) ? 1 : chance.size(0.4, 2), chance.size(0.005, 0.3)];
  const paces = addFading(
    new Float64Array(target.length),
    chance,
    chance.size(0.02, 0.8),
    chance.size(0.3, rows),
  );
  let lasts = gap();
  let age = chance.whole(0, lasts - 1);
  let filled = age / lasts;
  for (let row = 0; row < target.length; row++) {
    filled += Math.exp(Math.min(2, paces[row])) / (hasCeiling ? lasts : rows);
    if (hasCeiling ? filled > 1 : ++age >= lasts)
      [lasts, age, filled] = [gap(), 0, leftOver * chance.random()];
    target[row] += height * filled ** bend;
  }
}

/** One shape, which comes again and again at its own times. */
export function addRecurring(target: Float64Array, chance: Chance, size: number, rows: number): void {
  const gap = gapSource(chance, rows);
  const shape = drawShape(chance, Math.max(3, rows * chance.size(0.1, 1)));
  const rest = chance.happens(0.7) ? Math.min(...shape) : shape[0];
  const variety = chance.size(0.02, 0.5);
  for (let start = -chance.whole(0, gap()); start < target.length; start += gap()) {
    const height = size * Math.exp(variety * chance.normal());
    const end = Math.min(target.length, start + shape.length);
    for (let row = Math.max(0, start); row < end; row++) target[row] += height * (shape[row - start] - rest);
  }
}

/** A few levels, each with its own usual stay, as a machine has. */
export function addStates(target: Float64Array, chance: Chance, size: number, rows: number): void {
  const states = Array.from({ length: chance.whole(2, 4) }, () => ({
    level: 1.5 * size * chance.normal(),
    stay: gapSource(chance, rows * chance.size(0.1, 1)),
  }));
  const gain = chance.happens(0.6) ? 1 : chance.size(Math.min(1, 4 / rows), 1);
  let [state, level] = [0, states[0].level];
  let left = chance.whole(1, states[0].stay());
  for (let row = 0; row < target.length; row++) {
    if (left-- === 0) {
      state = (state + chance.whole(1, states.length - 1)) % states.length;
      left = states[state].stay() - 1;
    }
    level += gain * (states[state].level - level);
    target[row] += level;
  }
}

/** Waves about `rows` apart that grow and die away exponentially, over a low floor. Their timing and size vary. */
export function drawEpidemics(chance: Chance, length: number, rows: number): Float64Array {
  const cases = new Float64Array(length).fill(chance.size(0.003, 0.3));
  const [width, lateness, variety] = [
    rows * chance.size(0.02, 0.09),
    chance.size(0.02, 0.25),
    chance.size(0.15, 0.9),
  ];
  for (let due = -rows * chance.random(); due < length + rows; due += rows) {
    for (let wave = chance.happens(0.3) ? 2 : 1; wave > 0; wave--) {
      const peak = due + rows * lateness * wave * chance.normal();
      const height = Math.exp(variety * chance.normal()) / wave;
      const rise = width * chance.size(0.6, 1.5);
      const fall = rise * chance.size(0.8, 2.5);
      const end = Math.min(length, peak + 7 * fall);
      for (let row = Math.max(0, Math.ceil(peak - 7 * rise)); row < end; row++)
        cases[row] += (2 * height) / (Math.exp((peak - row) / rise) + Math.exp((row - peak) / fall));
    }
  }
  return cases;
}
