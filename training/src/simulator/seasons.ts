// Seasonal patterns of about unit size.
import { mean, standardDeviation } from "@pathcast/core/kit";
import type { Chance } from "../chance";
import { addFading, addSmooth } from "./processes";

/** One cycle: a smooth or rough wave, a few peaks, or a stretch that is switched on. */
export function drawShape(chance: Chance, period: number): Float64Array {
  const slots = Math.max(2, Math.round(period));
  const shape = new Float64Array(slots);
  const kind = chance.random();
  const roughness = slots <= 12 ? chance.between(0, 1.6) : chance.between(0.7, 2.6);
  for (let wave = 1; wave <= Math.min(slots / 2, 12); wave++) {
    const [height, phase] = [chance.normal() * wave ** -roughness, chance.between(0, 2 * Math.PI)];
    addWave(shape, height, (2 * Math.PI * wave) / slots, phase);
  }
  if (kind < 0.3) {
    for (let peak = chance.whole(1, 3); peak > 0; peak--) {
      const [at, width] = [chance.whole(0, slots - 1), slots * chance.size(0.01, 0.12)];
      const height = chance.size(1, 8) * (chance.happens(0.75) ? 1 : -1);
      for (let slot = 0; slot < slots; slot++) {
        const distance = Math.min(Math.abs(slot - at), slots - Math.abs(slot - at));
        shape[slot] += height * Math.exp(-0.5 * (distance / width) ** 2);
      }
    }
  } else if (kind < 0.5) {
    const [from, share, height] = [chance.whole(0, slots - 1), chance.between(0.25, 0.8), chance.size(2, 15)];
    for (let slot = 0; slot < share * slots; slot++) shape[(from + slot) % slots] += height;
  }
  const [centre, spread] = [mean(shape), standardDeviation(shape) || 1];
  return shape.map((value) => (value - centre) / spread);
}

/** Each cosine follows from the two before it, which is far quicker than working it out. */
function addWave(target: Float64Array, height: number, turn: number, phase: number): void {
  const factor = 2 * Math.cos(turn);
  let before = height * Math.cos(phase - turn);
  let value = height * Math.cos(phase);
  for (let slot = 0; slot < target.length; slot++) {
    target[slot] += value;
    const next = factor * value - before;
    before = value;
    value = next;
  }
}

/** Adds a season whose size and shape drift. */
export function addSeason(target: Float64Array, chance: Chance, size: number, period: number): void {
  const { length } = target;
  const drift = (most: number) =>
    addSmooth(new Float64Array(length), chance, chance.size(0.01, most), period * chance.size(1, 40));
  const [shape, other] = [drawShape(chance, period), drawShape(chance, period)];
  const [strength, blend] = [drift(0.4), drift(0.6)];
  const start = chance.whole(0, shape.length - 1);
  for (let row = 0; row < length; row++) {
    const slot = Math.round(start + (row * shape.length) / period) % shape.length;
    target[row] += size * (shape[slot] * (1 + strength[row]) + other[slot] * blend[row]);
  }
}

/** Adds days of `day` rows. Weekends have their own shape and level, and a holiday looks like a weekend. */
export function addDays(target: Float64Array, chance: Chance, size: number, day: number, week: number): void {
  const days = Math.ceil(target.length / day) + 1;
  const [usual, other, passing] = [0, 1, 2].map(() => drawShape(chance, day));
  const floor = Math.min(...usual);
  const hasWeekend = chance.happens(0.7);
  const [quiet, unlike] = hasWeekend ? [chance.between(0.05, 1.15), chance.size(0.05, 0.9)] : [1, 0];
  const daysOff = Math.min(week - 1, chance.happens(0.85) ? 2 : 1);
  const variety = chance.size(0.005, 0.15);
  const offness = Array.from(
    { length: week },
    (_, weekday) => +(weekday < daysOff) + 2 * variety * chance.normal(),
  );
  const own = Array.from({ length: week }, () => 1 + variety * chance.normal());
  const strength = addFading(new Float64Array(days), chance, chance.size(0.01, 0.4), chance.size(0.3, 20));
  const blend = addFading(new Float64Array(days), chance, chance.size(0.01, 0.4), chance.size(0.5, 40));
  const holidayRate = chance.happens(0.6) ? chance.size(0.005, 0.04) : 0;
  const holidays = Array.from({ length: days }, () => chance.happens(holidayRate));
  const [firstDay, firstSlot] = [chance.whole(0, week - 1), chance.whole(0, day - 1)];
  const dawn = usual.indexOf(floor);
  for (let row = 0; row < target.length; row++) {
    const index = Math.floor((row + firstSlot) / day);
    const slot = (row + firstSlot + dawn) % day;
    const weekday = (index + firstDay) % week;
    const off = holidays[index] ? 1 : offness[weekday];
    const height = (usual[slot] - floor) * (1 + off * (unlike * other[slot] * 0.5 + blend[index] * 0.2));
    const scale = (1 + off * (quiet - 1)) * own[weekday] * Math.exp(strength[index]);
    target[row] += size * (height * scale + floor + blend[index] * passing[slot] * 0.5);
  }
}

/** Adds what a calendar does to days or weeks: yearly holidays, pay days and regular promotions. */
export function addCalendar(target: Float64Array, chance: Chance, size: number, year: number): void {
  const sign = chance.happens(0.6) ? -1 : 1;
  for (let holiday = chance.whole(1, 10); holiday > 0; holiday--) {
    const height = size * chance.size(0.3, 2) * (chance.happens(0.8) ? sign : -sign);
    const lasts = chance.happens(0.75) ? 1 : Math.ceil((year / 365) * chance.size(2, 30));
    const [kind, at] = [chance.random(), chance.between(0, year)];
    for (let start = at; start < target.length; start += year) {
      const weekly = kind < 0.35 && year > 360 ? at + 7 * Math.round((start - at) / 7) : start;
      const from = Math.max(0, Math.round(kind > 0.85 ? start + 0.03 * year * chance.normal() : weekly));
      const own = height * (1 + 0.2 * chance.normal());
      for (let row = from; row < Math.min(target.length, from + lasts); row++) target[row] += own;
    }
  }
  if (year > 100 && chance.happens(0.3))
    addSeason(target, chance, size * chance.size(0.05, 0.4), year / chance.pick([12, 12, 26.09]));
}
