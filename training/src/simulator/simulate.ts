import { standardDeviation } from "@pathcast/core/kit";
import type { Seasons } from "../../../packages/neural/src/inputs/window";
import type { Chance } from "../chance";
import {
  addEvents,
  addFading,
  addSmooth,
  addTrend,
  addWalk,
  changeRow,
  shiftVolatility,
  varyVolatility,
} from "./processes";
import { addCalendar, addDays, addSeason } from "./seasons";
import { addRecurring, addSawtooth, addStates, drawEpidemics } from "./shapes";
import { simulateStable } from "./stable";
import { toCounts, toValues } from "./values";

/** An invented series: noise, a wandering level, seasons and events, as one of many kinds of values. */
export function simulate(chance: Chance, seasons: Seasons, length: number): Float64Array {
  const cycle = Math.max(seasons.short, 3);
  if (chance.happens(0.25)) return simulateStable(chance, seasons, length);
  if (chance.happens(isWeekly(seasons) ? 0.2 : 0.015)) return simulateEpidemics(chance, seasons, length);
  const latent = drawNoise(chance, cycle, length);
  addLevel(latent, chance, cycle, seasons.long > 0);
  if (chance.happens(0.12)) addChangingSeasons(latent, chance, seasons);
  else addSeasons(latent, chance, seasons);
  if (chance.happens(cycle >= 24 && seasons.long > 0 ? 0.22 : 0.08)) addShape(latent, chance, cycle);
  if (chance.happens(0.45)) addEvents(latent, chance, chance.size(0.5, 4), chance.size(12, 400), 0.3);
  if (chance.happens(0.35))
    addEvents(latent, chance, chance.size(0.4, 3), cycle * chance.size(3, 80), cycle * chance.size(0.1, 4));
  return toValues(latent, chance, cycle);
}

const isWeekly = ({ short }: Seasons) => Math.round(short) === 52;

function simulateEpidemics(chance: Chance, seasons: Seasons, length: number): Float64Array {
  const { short, long } = seasons;
  const year = long > 40 * short ? long : short >= 12 && long === 0 ? short : 0;
  const cases = drawEpidemics(chance, length, year > 0 && chance.happens(0.8) ? year : chance.size(25, 300));
  const logs = addFading(new Float64Array(length), chance, chance.size(0.02, 0.25), chance.size(0.2, 1));
  addFading(logs, chance, chance.size(0.05, 0.4), chance.size(2, 30));
  if (long > 0) addSeason(logs, chance, chance.size(0.01, 0.4), short);
  const peak = chance.size(10, 10_000);
  const rates = cases.map((own, row) => peak * own * Math.exp(logs[row]));
  return chance.happens(0.4) ? toCounts(rates, chance, 1) : rates;
}

/** Lays a shape without a season over the series, and as a rule lets it stand out. */
function addShape(latent: Float64Array, chance: Chance, cycle: number): void {
  const add = chance.pick([addSawtooth, addSawtooth, addRecurring, addRecurring, addStates]);
  const rows = Math.max(5, Math.min(latent.length / 3, cycle * chance.size(cycle >= 24 ? 0.15 : 0.7, 8)));
  add(latent, chance, standardDeviation(latent) * chance.size(0.7, 25), rows);
}

/** Seasons that at some row grow, shrink, or give way to others. */
function addChangingSeasons(latent: Float64Array, chance: Chance, seasons: Seasons): void {
  const [first, second] = [new Float64Array(latent.length), new Float64Array(latent.length)];
  addSeasons(first, chance, seasons);
  addSeasons(second, chance, seasons);
  const kept = chance.happens(0.5) ? 1 : chance.size(0.2, 2.5);
  const added = (chance.size(0.2, 1.2) * standardDeviation(first)) / (standardDeviation(second) || 1);
  const from = changeRow(chance, latent.length);
  for (let row = 0; row < latent.length; row++)
    latent[row] += row < from ? first[row] : kept * first[row] + added * second[row];
}

function drawNoise(chance: Chance, cycle: number, length: number): Float64Array {
  const noise = new Float64Array(length);
  const calm = chance.happens(0.15) ? chance.size(0.02, 0.4) : 1;
  addFading(noise, chance, calm * chance.size(0.04, 1.2), chance.size(0.1, 1.2));
  if (chance.happens(0.75))
    addFading(noise, chance, calm * chance.size(0.05, 1.5), cycle * chance.size(0.1, 6));
  if (chance.happens(cycle > 20 ? 0.45 : 0.15))
    addSmooth(noise, chance, calm * chance.size(0.1, 1.5), Math.max(1, cycle * chance.size(0.05, 3)));
  if (chance.happens(0.35)) varyVolatility(noise, chance, cycle * chance.size(0.5, 20));
  if (chance.happens(0.12)) shiftVolatility(noise, chance);
  return noise;
}

/** A series with two seasons has many rows to a year, and so moves less from one cycle to the next. */
function addLevel(latent: Float64Array, chance: Chance, cycle: number, isFast: boolean): void {
  if (chance.happens(0.65)) addWalk(latent, chance, chance.size(0.01, isFast ? 0.5 : 1.2) / Math.sqrt(cycle));
  if (chance.happens(isFast ? 0.4 : 0.7))
    addTrend(
      latent,
      chance,
      chance.size(0.005, 1.5) / (isFast ? 8 * cycle : cycle),
      cycle * chance.size(0.7, 40),
    );
  if (chance.happens(0.12)) {
    const period = Math.max(4, cycle * chance.size(0.3, 12));
    addSmooth(latent, chance, chance.size(0.2, 2), period * chance.size(0.3, 5), period);
  }
  if (chance.happens(0.3)) {
    const [rate, size] = [1 / (cycle * chance.size(3, 120)), chance.size(0.4, 4)];
    for (let row = 0, level = 0; row < latent.length; row++) {
      if (chance.happens(rate)) level += size * chance.normal();
      latent[row] += level;
    }
  }
}

function addSeasons(latent: Float64Array, chance: Chance, { short, long }: Seasons): void {
  const cycles = long / short;
  const isWeekOfDays =
    short >= 8 && Number.isInteger(short) && Number.isInteger(cycles) && cycles >= 5 && cycles <= 7;
  if (short > 1 && chance.happens(long > 0 ? 0.88 : 0.75)) {
    const size = chance.size(long > 0 ? 0.15 : 0.08, 5);
    if (isWeekOfDays && chance.happens(0.8)) addDays(latent, chance, size, short, cycles);
    else addSeason(latent, chance, size, short);
  }
  // Scheduled jobs, which repeat several times a day.
  if (short >= 48 && isWeekOfDays && chance.happens(0.2))
    addSeason(latent, chance, chance.size(0.2, 3), short / chance.pick([4, 12, 24, 24]));
  if (long > 0 && chance.happens(isWeekOfDays ? 0.15 : 0.65))
    addSeason(latent, chance, chance.size(0.1, 2.5), long);
  const year = cycles > 40 ? long : isWeekly({ short, long }) ? short : 0;
  if (year > 0 && chance.happens(0.45)) addCalendar(latent, chance, chance.size(0.5, 5), year);
}
