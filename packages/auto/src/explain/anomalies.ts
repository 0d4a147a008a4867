import { calendarTimes } from "@pathcast/core";
import { type Layer, type Layout, layOutEffects, takeOutEffects } from "@pathcast/effects";
import { MOST_ROWS } from "@pathcast/structural/kit";
import { confine } from "../auto/bounds";
import { type Screened, screen } from "./screen";
import { type Subject, shockMarker, withLayers } from "./subject";
import type { Anomaly } from "./types";

/** A range allows for this many standard errors of each effect. */
const EFFECT_ERRORS = 3;

/** Screens the series without its effects, a stretch at a time from the end, and puts them back into the ranges. */
export function findAnomalies(subject: Subject): Anomaly[] {
  const { series, effects } = subject;
  const layout = layOutEffects(effects, series);
  const isCount = series.values.every(
    (value) => Number.isNaN(value) || (Number.isInteger(value) && value >= 0),
  );
  const found: Anomaly[][] = [];
  for (let end = series.values.length; end > 0; end -= MOST_ROWS) {
    // The earliest stretch reaches into the next, to be as long as the others.
    const from = Math.max(0, end - MOST_ROWS);
    const within = anomaliesFrom(from, subject, sliceLayout(layout, from, from + MOST_ROWS), isCount);
    found.unshift(within.filter(({ row }) => row < end));
  }
  return found.flat();
}

function anomaliesFrom(
  from: number,
  { series, periods, limits }: Subject,
  layout: Layout,
  isCount: boolean,
): Anomaly[] {
  const values = series.values.subarray(from, from + layout.closed.length);
  // A shock is what is being looked for, so it stays in the values.
  const layers = layout.layers.filter(({ kind }) => kind !== "shocks");
  const remainder = takeOutEffects({ ...layout, layers, setAside: layout.closed }, values);
  const setAside = [...values.keys()].filter((row) => layout.setAside[row] && !layout.closed[row]);
  const withEffects = (own: Float64Array) => withLayers(layout, layers, own);
  const isShock = shockMarker(layout);
  const screened = screen(remainder, setAside, periods, {
    isCount,
    isShock,
    period: periods[0] ?? 1,
    withEffects,
  });
  const [expected, lower, upper] = putBack(screened, layout, layers).map((own) => confine(own, limits));
  return [...values.keys()]
    .filter((row) => values[row] < lower[row] || values[row] > upper[row])
    .map((row) => ({
      row: from + row,
      ...(series.calendar && { time: calendarTimes(series.calendar, from + row, from + row + 1)[0] }),
      value: values[row],
      expected: expected[row],
      lower: lower[row],
      upper: upper[row],
    }));
}

function putBack(screened: Screened, layout: Layout, layers: Layer[]): Float64Array[] {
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

function sliceLayout({ layers, closed, setAside }: Layout, from: number, to: number): Layout {
  return {
    layers: layers.map((layer) => ({
      ...layer,
      sizes: layer.sizes.subarray(from, to),
      errors: layer.errors.subarray(from, to),
    })),
    closed: closed.subarray(from, to),
    setAside: setAside.subarray(from, to),
  };
}
