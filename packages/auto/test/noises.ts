// Simulated series without anomalies, each with its own kind of noise.
import { createRandom } from "@pathcast/core";
import { randomGamma, randomNormal } from "@pathcast/core/kit";

const WEEK = [0, 2, 3, 1, 8, 20, -14];
const usual = (day) => 200 + 0.05 * day + WEEK[day % 7] + 15 * Math.sin((2 * Math.PI * day) / 365.25);
const student = (random, degrees) =>
  randomNormal(random) / Math.sqrt((2 * randomGamma(random, degrees / 2)) / degrees);

function poisson(random, mean) {
  let count = 0;
  const wait = () => -Math.log(random());
  for (let time = wait(); time < mean; time += wait()) count++;
  return count;
}

function lasting(random, persistence) {
  let state = 0;
  return (day) => {
    state = persistence * state + 5 * randomNormal(random);
    return 1000 + usual(day) + state;
  };
}

/** For each kind: a function from a random source to one from the day to its value, and a spike that must be found. */
export const NOISES = {
  normal: { spike: 40, of: (random) => (day) => usual(day) + 5 * randomNormal(random) },
  uniform: { spike: 40, of: (random) => (day) => usual(day) + 17 * random() },
  "Student's, 5 degrees": { spike: 90, of: (random) => (day) => usual(day) + 5 * student(random, 5) },
  "Student's, 3 degrees": { spike: 150, of: (random) => (day) => usual(day) + 5 * student(random, 3) },
  exponential: { spike: 90, of: (random) => (day) => usual(day) - 5 * Math.log(random()) },
  lognormal: { spike: 6000, of: (random) => (day) => usual(day) * Math.exp(0.4 * randomNormal(random)) },
  "growing with the level": {
    spike: 2500,
    of: (random) => (day) => usual(day) * Math.exp(day / 250) * (1 + 0.05 * randomNormal(random)),
  },
  "larger on Saturdays": {
    spike: 40,
    of: (random) => (day) => usual(day) + (day % 7 === 5 ? 20 : 4) * randomNormal(random),
  },
  "tripling in the second year": {
    spike: 110,
    of: (random) => (day) => usual(day) + (day > 400 ? 12 : 4) * randomNormal(random),
  },
  fading: { spike: 45, of: (random) => lasting(random, 0.8) },
  "a random walk": { spike: 45, of: (random) => lasting(random, 1) },
  "counts near 20": { spike: 45, of: (random) => (day) => poisson(random, 20 + WEEK[day % 7] / 2) },
  "counts near 2": { spike: 18, of: (random) => () => poisson(random, 2) },
  "counts near 0.1": { spike: 14, of: (random) => () => poisson(random, 0.1) },
  "overdispersed counts": { spike: 90, of: (random) => () => poisson(random, 4 * randomGamma(random, 2)) },
  "rare orders": {
    spike: 120,
    of: (random) => () => (random() < 0.05 ? 1 + poisson(random, 5 * randomGamma(random, 2)) : 0),
  },
};

export const dayAt = (day) => new Date(Date.UTC(2021, 0, 4 + day)).toISOString().slice(0, 10);

/** Days from a Monday on. */
export function daysOf(kind, seed, length = 730) {
  const valueAt = NOISES[kind].of(createRandom(`${kind} ${seed}`));
  return {
    times: Array.from({ length }, (_, day) => dayAt(day)),
    values: Array.from({ length }, (_, day) => valueAt(day)),
  };
}
