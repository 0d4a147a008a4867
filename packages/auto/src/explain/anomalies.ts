import { calendarTimes } from "@pathcast/core";
import { calendarPeriods, checkOptions, sensitivityWidth } from "@pathcast/core/kit";
import { type Layer, type Layout, layOutEffects, takeOutEffects } from "@pathcast/effects";
import { confine } from "../auto/bounds";
import { isOutside, type Range } from "./ranges";
import { screen } from "./screen";
import { type Subject, withLayers } from "./subject";
import type { Anomaly, AnomalyOptions, Incident } from "./types";

/** A range allows for this many standard errors of each effect. */
const EFFECT_ERRORS = 3;

/** The anomalies of one incident. */
interface Episode {
  isShift: boolean;
  anomalies: Anomaly[];
}

/** Screens the series without its effects, and puts them back into the ranges. `method` is named in a refusal. */
export function findEpisodes(subject: Subject, method: string, options: AnomalyOptions = {}): Episode[] {
  const width = sensitivityWidth(checkOptions(method, options, ["sensitivity"]).sensitivity);
  const { series, effects, limits } = subject;
  const { values, calendar } = series;
  // A fit may drop a season that has stopped, as that of a dead metric has, but the past still holds it.
  const periods = subject.periods.length > 0 || !calendar ? subject.periods : calendarPeriods(calendar);
  // To the forecast, zeros that last are a closure. Here they are news.
  const layout = layOutEffects(
    effects.filter((effect) => !(effect.kind === "closure" && "period" in effect && effect.period === 1)),
    series,
  );
  // A shock is what is being looked for, so it stays in the values.
  const layers = layout.layers.filter(({ kind }) => kind !== "shocks");
  const suspects = screen(takeOutEffects({ ...layout, layers, setAside: layout.closed }, values), {
    // With fewer cycles, an odd row could not be told from the season.
    periods: periods.filter((period) => values.length >= 2 * period),
    width,
    isCount: values.every((value) => Number.isNaN(value) || (Number.isInteger(value) && value >= 0)),
    withEffects: (own) => withLayers(layout, layers, own),
  });
  function column(key: keyof Range): Float64Array {
    const own = new Float64Array(values.length);
    for (const suspect of suspects) own[suspect.row] = suspect[key];
    return own;
  }
  const screened = { expected: column("expected"), lower: column("lower"), upper: column("upper") };
  const [expected, lower, upper] = putBack(screened, layout, layers).map((own) => confine(own, limits));

  const episodes = new Map<number, Episode>();
  for (const { row, group, isShift } of suspects) {
    const range = { expected: expected[row], lower: lower[row], upper: upper[row] };
    if (!isOutside(values[row], range)) continue;
    const episode = episodes.get(group) ?? { isShift, anomalies: [] };
    episodes.set(group, episode);
    episode.anomalies.push({
      row,
      ...(calendar && { time: calendarTimes(calendar, row, row + 1)[0] }),
      value: values[row],
      ...range,
    });
  }
  return [...episodes.values()];
}

export function summarise({ isShift, anomalies }: Episode): Incident {
  const distance = ({ value, expected }: Anomaly) => Math.abs(value - expected);
  const { row, value, expected } = anomalies.reduce((far, own) =>
    distance(own) > distance(far) ? own : far,
  );
  const [first, last] = [anomalies[0], anomalies[anomalies.length - 1]];
  return {
    firstRow: first.row,
    lastRow: last.row,
    peakRow: row,
    ...(first.time !== undefined && { from: first.time, to: last.time }),
    count: anomalies.length,
    value,
    expected,
    kind: isShift ? "shift" : value > expected ? "spike" : "dip",
  };
}

function putBack(
  screened: Record<keyof Range, Float64Array>,
  layout: Layout,
  layers: Layer[],
): Float64Array[] {
  const expected = withLayers(layout, layers, screened.expected);
  const isSpecial = (row: number) =>
    layers.some(({ kind, sizes }) => kind === "calendar" && sizes[row] !== 0);
  const limit = (ordinary: Float64Array, side: number) => {
    const erring = layers.map((layer) => ({
      ...layer,
      sizes: layer.sizes.map((size, row) => size + side * EFFECT_ERRORS * Math.abs(layer.errors[row])),
    }));
    const [noisy, mistaken] = [
      withLayers(layout, layers, ordinary),
      withLayers(layout, erring, screened.expected),
    ];
    return expected.map((centre, row) => {
      // A holiday that takes most of the value away need not take the noise with it.
      const noise = Math.max(
        side * (noisy[row] - centre),
        isSpecial(row) ? side * (ordinary[row] - screened.expected[row]) : 0,
      );
      return centre + side * Math.hypot(noise, mistaken[row] - centre);
    });
  };
  return [expected, limit(screened.lower, -1), limit(screened.upper, 1)];
}
