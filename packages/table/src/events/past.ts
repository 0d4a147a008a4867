// Past events: a model is fitted to the series without them, and their effects are what it then fails to explain.
import type { FoundEffect } from "@pathcast/auto";
import { formatChange } from "@pathcast/auto/kit";
import type { FittedModel, RegularSeries } from "@pathcast/core";
import { MAD_SCALE, median, observed } from "@pathcast/core/kit";
import type { BatchItem } from "../tasks/item";
import { shareIn } from "./event";
import { byName, type Occasion, occasionsOf } from "./spans";

/** What an event does to a row. */
export interface EventEffect {
  /** Whether `size` is a share of the row, or else an amount. */
  proportional: boolean;
  size: number;
  /** The standard deviation of one occasion's size around that. */
  error: number;
}

/** The effect that the past events of a name have had. */
export interface LearntEffect extends EventEffect {
  name: string;
}

/** Before there are several occasions to compare, one is taken to differ from the next by this share of its size. */
const PRIOR_SPREAD = 0.2;
/** Events that overlap are told apart by fitting each in turn to what the others leave (backfitting). */
const BACKFITTING_ROUNDS = 8;

/** The effect that an event was given, if it was. */
export function givenEffect({ event: { effect } }: Occasion): EventEffect | undefined {
  const share = shareIn(effect);
  return effect === undefined
    ? undefined
    : { proportional: share !== undefined, size: share ?? Number(effect), error: 0 };
}

/** The series to fit: given effects are taken out of their rows, and the rows of other events are missing. */
export function withoutEvents(
  series: RegularSeries,
  item: Pick<BatchItem, "events" | "rowNumbers">,
): RegularSeries {
  const values = series.values.slice();
  const floor = values.some((value) => value < 0) ? -Infinity : 0;
  for (const occasion of occasionsOf(series, item).reverse()) {
    if (occasion.event.total !== undefined) continue;
    const { proportional, size = Number.NaN } = givenEffect(occasion) ?? {};
    for (let row = occasion.from; row < Math.min(occasion.to, values.length); row++) {
      const without = proportional ? values[row] / (1 + size) : values[row] - size;
      values[row] = Number.isFinite(without) ? Math.max(floor, without) : Number.NaN;
    }
  }
  return { ...series, values };
}

/** Learns from the past events of each name, and gives what each added to the rows as a part of the history. */
export function learnEvents(
  actual: Float64Array,
  ordinary: Float64Array,
  { residuals }: FittedModel,
  occasions: readonly Occasion[],
): { learnt: LearntEffect[]; histories: Map<string, Float64Array> } {
  const rowsOf = ({ from, to }: Occasion) =>
    Array.from({ length: Math.min(to, actual.length) - from }, (_, index) => from + index).filter((row) =>
      Number.isFinite(actual[row] - ordinary[row]),
    );
  const ignored = occasions.filter(({ event }) => event.ignore);
  const ignoredRows = new Set(ignored.flatMap(rowsOf));
  const isSigned = actual.some((value) => value < 0);
  const noise = MAD_SCALE * median(observed(residuals).filter(Boolean).map(Math.abs)) || 0;
  const names = byName(occasions.filter(({ event }) => !event.ignore && event.total === undefined));
  const histories = new Map<string, Float64Array>();
  const learnt = new Map<string, LearntEffect>();
  const expected = ordinary.slice();
  function setHistory(name: string, rows: Iterable<number>, amountAt: (row: number) => number): void {
    const history = histories.get(name) ?? new Float64Array(actual.length);
    histories.set(name, history);
    for (const row of rows) {
      const amount = amountAt(row);
      expected[row] += amount - history[row];
      history[row] = amount;
    }
  }

  for (let round = 0; round < BACKFITTING_ROUNDS; round++) {
    for (const [name, own] of names) {
      const seen = own
        .map((occasion) => rowsOf(occasion).filter((row) => !ignoredRows.has(row)))
        .filter((rows) => rows.length > 0);
      if (seen.length === 0) continue;
      const without = (row: number) => expected[row] - (histories.get(name)?.[row] ?? 0);
      const sums = seen.map((rows) => ({
        rows: rows.length,
        expected: rows.reduce((sum, row) => sum + without(row), 0),
        actual: rows.reduce((sum, row) => sum + actual[row], 0),
      }));
      const effect = effectOf(sums, noise, isSigned);
      learnt.set(name, { name, ...effect });
      setHistory(name, new Set(seen.flat()), (row) => effect.size * (effect.proportional ? without(row) : 1));
    }
  }
  for (const occasion of ignored) {
    const { name } = occasion.event;
    setHistory(
      name,
      rowsOf(occasion),
      (row) => actual[row] - expected[row] + (histories.get(name)?.[row] ?? 0),
    );
  }
  return { learnt: [...learnt.values()], histories };
}

/** The effect that some occasions had. `noise` is the standard deviation of one row. */
function effectOf(
  occasions: readonly { rows: number; expected: number; actual: number }[],
  noise: number,
  isSigned: boolean,
): EventEffect {
  const sum = (field: "rows" | "expected" | "actual") => occasions.reduce((all, one) => all + one[field], 0);
  const totalNoise = noise * Math.sqrt(sum("rows"));
  // A share of nearly nothing, as on a day that is usually closed, says little of the next occasion.
  const proportional = !isSigned && (sum("expected") > totalNoise / 2 || sum("actual") === 0);
  const unit = proportional ? "expected" : "rows";
  if (sum(unit) <= 0) return { proportional, size: 0, error: 0 };
  const measured = (sum("actual") - sum("expected")) / sum(unit);
  const doubt = totalNoise / sum(unit);
  const isClosed = proportional && measured === -1 && doubt < 0.5;
  if (isClosed) return { proportional, size: -1, error: 0 };
  // An effect that the noise could have made is shrunk toward none.
  const size = measured * (measured ** 2 / (measured ** 2 + doubt ** 2) || 0);
  const scatter = occasions.reduce(
    (squares, one) => squares + ((one.actual - one.expected - measured * one[unit]) / sum(unit)) ** 2,
    0,
  );
  const count = occasions.length;
  const room = proportional ? Math.min(Math.abs(size), 1 + size) : size;
  const spread = scatter * count + (PRIOR_SPREAD * room) ** 2 / count;
  return { proportional, size, error: Math.sqrt(doubt ** 2 + spread) };
}

/** A learnt effect as people read it. */
export function describeLearnt({ name, proportional, size, error }: LearntEffect): FoundEffect {
  const description = `${name}: ${formatChange(size, proportional)}`;
  return { name, kind: "calendar", proportional, size, standardError: error, description };
}
