// Coming events, put into paths that were drawn without them.
import { createRandom, Forecast, seriesSeed } from "@pathcast/core";
import { describeValue, mean, randomNormal } from "@pathcast/core/kit";
import type { Drawn, ForecastTask } from "../tasks/forecast";
import type { BatchItem } from "../tasks/item";
import { describeEvent } from "./event";
import { fitTotals, fixedTotalsOf, type Stretch } from "./fixed-totals";
import { type EventEffect, givenEffect } from "./past";
import { byName, type Occasion, occasionsOf } from "./spans";

/** A series and its paths. */
export interface DrawnItem {
  item: BatchItem;
  drawn: Drawn;
}

/** A copy of one series' paths that events are changing. */
interface Canvas extends Stretch {
  id: string;
  paths: Float64Array;
  samples: number;
  min: number;
  max: number;
  /** What each name has added to each step's mean. */
  added: Map<string, Float64Array>;
  warnings: Set<string>;
}

/** Bounds may undo some of the scaling toward a total, which is then repeated. */
const MOST_SCALINGS = 30;

/** The paths with the items' events in them. The series share any total that several of them have. */
export function applyEvents(series: readonly DrawnItem[], task: ForecastTask): Drawn[] {
  function paint(pathsOf: (drawn: Drawn) => Float64Array): Canvas[] {
    const canvases = series.map((one) => {
      const canvas = canvasOf(one, pathsOf(one.drawn), task);
      applyEffects(canvas, one.drawn, task);
      return canvas;
    });
    applyTotals(canvases);
    return canvases;
  }
  if (!series.some(({ item }) => item.events?.length)) return series.map(({ drawn }) => drawn);
  const hasBaseline = series.some(({ drawn }) => drawn.baseline);
  const baselines = hasBaseline ? paint(({ baseline, forecast }) => baseline ?? forecast.paths) : [];
  return paint(({ forecast }) => forecast.paths).map(({ paths, added, warnings }, index) => {
    const { drawn } = series[index];
    const { horizon, times } = drawn.forecast;
    return {
      ...drawn,
      facts: { ...drawn.facts, warnings: [...drawn.facts.warnings, ...warnings] },
      forecast: new Forecast({ paths, horizon, times }),
      baseline: baselines[index]?.paths,
      parts: withEventParts(drawn, added, "future"),
    };
  });
}

/** The parts, if there are any, with one for each name of an event, whose history or future is given. */
export function withEventParts(
  { parts, forecast }: Pick<Drawn, "parts" | "forecast">,
  amounts: ReadonlyMap<string, Float64Array>,
  side: "history" | "future",
): Drawn["parts"] {
  if (!parts) return undefined;
  const history = new Float64Array(parts[0]?.history.length);
  const all = [...parts];
  for (const [name, values] of amounts) {
    const index = all.findIndex((part) => part.isEvent && part.name === name);
    const empty = {
      name,
      kind: "calendar",
      isEvent: true,
      history,
      future: new Float64Array(forecast.horizon),
    } as const;
    all[index < 0 ? all.length : index] = { ...(all[index] ?? empty), [side]: values };
  }
  return all;
}

function canvasOf({ item, drawn }: DrawnItem, given: Float64Array, task: ForecastTask): Canvas {
  const { history, forecast } = drawn;
  const isSigned = history.values.some((value) => value < 0) || given.some((value) => value < 0);
  return {
    id: item.id,
    paths: given.slice(),
    samples: forecast.samples,
    horizon: forecast.horizon,
    history: history.values,
    occasions: occasionsOf(history, item),
    isSigned,
    min: item.min ?? task.min ?? item.bounds?.min ?? (isSigned ? -Infinity : 0),
    max: item.max ?? task.max ?? item.bounds?.max ?? Infinity,
    added: new Map(),
    warnings: new Set(),
  };
}

function stepsOf({ history, horizon }: Canvas, { from, to }: Occasion): number[] {
  const first = Math.max(0, from - history.length);
  return Array.from({ length: Math.min(horizon, to - history.length) - first }, (_, index) => first + index);
}

function samplesAt({ paths, samples }: Canvas, step: number): Float64Array {
  return paths.subarray(step * samples, (step + 1) * samples);
}

/** Changes one step within the bounds, and credits the event with what that does to its mean. */
function changeStep(
  canvas: Canvas,
  name: string,
  step: number,
  change: (value: number, path: number) => number,
) {
  const values = samplesAt(canvas, step);
  const added = canvas.added.get(name) ?? new Float64Array(canvas.horizon);
  canvas.added.set(name, added);
  added[step] -= mean(values);
  for (let path = 0; path < values.length; path++)
    values[path] = Math.max(canvas.min, Math.min(canvas.max, change(values[path], path)));
  added[step] += mean(values);
}

function applyEffects(canvas: Canvas, { learnt = [] }: Drawn, { seed }: ForecastTask): void {
  const isOpen = (step: number) => samplesAt(canvas, step).some((value) => value !== 0);
  const coming = canvas.occasions.filter(({ event }) => !event.ignore && event.total === undefined);
  for (const [name, occasions] of byName(coming)) {
    const done = new Set<number>();
    for (const occasion of occasions) {
      // Where events of one name overlap, the first counts.
      const steps = stepsOf(canvas, occasion).filter((step) => !done.has(step));
      if (steps.length === 0) continue;
      const effect = givenEffect(occasion) ?? learnt.find((one) => one.name === name);
      if (!effect) {
        canvas.warnings.add(
          `The event ${describeValue(name)} has no effect, and was never seen before, so it changes nothing. Give it an effect, or add its past dates.`,
        );
        continue;
      }
      const sizes = drawSizes(
        effect,
        canvas.samples,
        seriesSeed(seed, `${canvas.id} ${name} ${occasion.from}`),
      );
      // An event opens a closed row only if it has no other.
      const open = steps.filter(isOpen);
      for (const step of open.length > 0 ? open : steps)
        changeStep(
          canvas,
          name,
          step,
          (value, path) => value + sizes[path] * (effect.proportional ? value : 1),
        );
      for (const step of steps) done.add(step);
    }
  }
}

/** A size for each path, whose mean is the effect's. A share is log-normal, so that it stays above −100%. */
function drawSizes({ proportional, size, error }: EventEffect, samples: number, seed: string | number) {
  if (error === 0) return new Float64Array(samples).fill(size);
  const random = createRandom(seed);
  const spread = Math.sqrt(Math.log1p((error / (1 + size)) ** 2));
  const draws = new Float64Array(samples).map(() =>
    proportional ? Math.exp(spread * randomNormal(random)) : error * randomNormal(random),
  );
  const centre = mean(draws);
  return draws.map((draw) => (proportional ? ((1 + size) * draw) / centre - 1 : size + draw - centre));
}

function applyTotals(canvases: readonly Canvas[]): void {
  const totals = fixedTotalsOf(canvases);
  if (totals.length === 0) return;
  for (let scaling = 0; ; scaling++) {
    const means = canvases.map((canvas) =>
      new Float64Array(canvas.horizon).map((_, step) => mean(samplesAt(canvas, step))),
    );
    const { wanted, unmet } = fitTotals(totals, means);
    if (unmet.length === 0) return;
    if (scaling === MOST_SCALINGS) {
      for (const { event, parts } of unmet) {
        const warning = `${describeEvent(event)} cannot reach its total within the series' limits and the other totals.`;
        for (const { series } of parts) canvases[series].warnings.add(warning);
      }
      return;
    }
    for (const { event, parts } of totals) {
      for (const { series, from, to } of parts) {
        for (let step = from; step < to; step++) {
          const [now, next] = [means[series][step], wanted[series][step]];
          const isScaled = !canvases[series].isSigned && now > 0;
          changeStep(canvases[series], event.name, step, (value) =>
            isScaled ? value * (next / now) : value + next - now,
          );
          means[series][step] = next;
        }
      }
    }
  }
}
