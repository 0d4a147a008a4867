// One series to learn from: real or simulated, varied, and with the gaps that real files have.
import { fillMissing, mean, observed, standardDeviation } from "@pathcast/core/kit";
import { type Seasons, windowLength } from "../../packages/neural/src/inputs/window";
import type { Chance } from "./chance";
import type { Source } from "./corpus";
import { FREQUENCIES } from "./frequencies";
import { simulate } from "./simulator/simulate";
import { toCounts } from "./simulator/values";

export interface Drawn {
  seasons: Seasons;
  history: Float64Array;
  future: Float64Array;
}

export function drawSeries(chance: Chance, corpus: readonly Source[]): Drawn {
  const frequency = chance.weighted(FREQUENCIES);
  const sources = corpus.filter((source) => source.frequency === frequency.name);
  const source = sources.length > 0 && chance.happens(frequency.real) ? chance.weighted(sources) : undefined;
  const day = source?.rowsPerDay;
  const seasons = day ? { short: day, long: 7 * day } : frequency.seasons(chance);
  const usual = frequency.extent(seasons);
  const horizon = Math.ceil(
    usual.horizon * (chance.happens(0.12) ? chance.size(1, 8) : chance.size(0.4, 1.2)),
  );
  const most = windowLength(seasons);
  const kind = chance.random();
  const rows = Math.ceil(
    kind < 0.06
      ? chance.size(2, usual.shortest)
      : kind < (seasons.long > 0 ? 0.6 : 0.9)
        ? chance.size(usual.shortest, frequency.name === "year" ? 60 : most)
        : most,
  );
  const { values, origin } = source
    ? drawReal(chance, source, sources, { rows, horizon, seasons })
    : { values: simulate(chance, seasons, rows + horizon), origin: rows };
  punchGaps(values, chance, seasons);
  addSlips(values.subarray(0, origin), chance);
  // Users name a wrong season or only the short one, and the network must cope.
  const told = chance.happens(0.02)
    ? { short: 1, long: 0 }
    : chance.happens(0.03)
      ? { ...seasons, long: 0 }
      : seasons;
  return { seasons: told, history: values.subarray(0, origin), future: values.subarray(origin) };
}

function drawReal(
  chance: Chance,
  source: Source,
  kin: readonly Source[],
  wanted: { rows: number; horizon: number; seasons: Seasons },
) {
  const series = chance.pick(source.series);
  const least = Math.min(wanted.rows, Math.floor(series.length / 2));
  const end = chance.whole(least, series.length - Math.min(wanted.horizon >> 1 || 1, series.length >> 2));
  const start = Math.max(0, end - wanted.rows);
  const values = series.slice(start, end + wanted.horizon);
  // A file of few series would be learnt by heart, so it is varied more often.
  const varies = chance.happens(source.series.length < 30 ? 0.6 : 0.15);
  const drawOther = () =>
    (chance.happens(0.65) &&
      drawStretch(
        chance,
        kin.filter(({ rowsPerDay }) => rowsPerDay === source.rowsPerDay),
        values.length,
      )) ||
    simulate(chance, wanted.seasons, values.length);
  return { values: varies ? vary(values, chance, drawOther) : values, origin: end - start };
}

/** So many rows of some real series, if the one drawn is long enough and nearly whole. */
function drawStretch(chance: Chance, sources: readonly Source[], length: number): Float64Array | undefined {
  const series = chance.pick(chance.weighted(sources).series);
  if (series.length < length) return undefined;
  const start = chance.whole(0, series.length - length);
  const stretch = series.subarray(start, start + length);
  return observed(stretch).length > 0.9 * length ? fillMissing(stretch) : undefined;
}

/** The series under a power, as small counts, or with another laid over it. */
function vary(values: Float64Array, chance: Chance, drawOther: () => Float64Array): Float64Array {
  const kind = chance.random();
  const level = mean(values);
  if (level > 0 && !values.some((value) => value < 0)) {
    const [power, rate] = [chance.size(0.5, 2.5), chance.size(0.3, 300)];
    if (kind < 0.22) return values.map((value) => (value / level) ** power);
    if (kind < 0.37) {
      const counts = toCounts(
        values.map((value) => (rate * value) / level || 0),
        chance,
      );
      return counts.map((count, row) => (Number.isNaN(values[row]) ? Number.NaN : count));
    }
  }
  const other = drawOther();
  const size = (chance.size(0.1, 1) * standardDeviation(values)) / standardDeviation(other);
  const lowest = other.reduce((least, value) => Math.min(least, value));
  return Number.isFinite(size) ? values.map((value, row) => value + size * (other[row] - lowest)) : values;
}

/** A slipped decimal point, a row that is only partly counted, or a stray negative value. */
function addSlips(history: Float64Array, chance: Chance): void {
  if (history.length < 12 || !chance.happens(0.035)) return;
  const row = history.length - Math.floor(chance.size(1, history.length + 1));
  history[row] *= chance.pick([10, 10, 0.1, chance.random(), -chance.size(0.01, 1)]);
}

/** Stray missing rows, a missing stretch, or a phase at which the series is shut. */
function punchGaps(values: Float64Array, chance: Chance, { short }: Seasons): void {
  if (observed(values).length < 8) return;
  if (chance.happens(0.1)) {
    const share = chance.size(0.005, 0.4);
    for (let row = 0; row < values.length; row++) if (chance.happens(share)) values[row] = Number.NaN;
  }
  if (chance.happens(0.05)) {
    const start = chance.whole(1, values.length - 1);
    values.fill(Number.NaN, start, start + Math.ceil(chance.size(1, values.length / 4)));
  }
  if (short >= 5 && Number.isInteger(short) && chance.happens(short === 12 ? 0.01 : 0.07)) {
    const [first, shut] = [chance.whole(0, short - 1), short * chance.between(0.05, short > 7 ? 0.6 : 0.25)];
    for (let row = 0; row < values.length; row++) if ((row + first) % short < shut) values[row] = Number.NaN;
  }
}
