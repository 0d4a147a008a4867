import type { RegressorTerm } from "@pathcast/core/kit";
import type { EventDays } from "./events";
import {
  eventFactors,
  type Factors,
  hourOfWeekFactors,
  lagFactors,
  regressorFactors,
  seasonFactors,
  trendFactors,
  weekdayFactors,
  weekendFactors,
} from "./factors";
import type { FeatureSet } from "./feature-sets";
import type { History } from "./history";
import type { LagTerm } from "./lags";
import type { Season, SeasonName } from "./seasons";
import type { Timeline } from "./timeline";

/** Which columns a model has, with every `"auto"` settled. */
export interface Structure {
  /** Present if rows are even shares of a year, as months and rows without times are. */
  rowsPerYear?: number;
  /** The rows in the usual cycle: the `period` option, or the calendar's. */
  period: number;
  /** The power of time in the growth column. */
  growth: number | null;
  /** Rows, ascending. */
  changepoints: number[];
  seasons: Season[];
  featureSets: FeatureSet[];
  events: EventDays[];
  regressors: RegressorTerm[];
  lags: LagTerm[];
}

/** What the columns are computed from. */
export interface Inputs {
  timeline: Timeline;
  /** A complete column for each of the structure's regressor terms. */
  regressors: Float64Array[];
  history: History;
}

export type Group = "trend" | SeasonName | "events" | "regressors" | "autoregression";

export interface Column {
  name: string;
  group: Group;
  /** The positions of the factors whose product it is: at most three. */
  factors: number[];
}

export interface Design {
  /** The trend's come first and the lags last. */
  columns: Column[];
  /** One row's columns, in an array that the next call reuses. */
  row(index: number): Float64Array;
}

type Term = Omit<Column, "group">;

/** In a product, weekly harmonics stop at order 2 and daily ones at order 5. */
const WEEKLY_WAVES = 4;
const DAILY_WAVES = 10;

/** Saved models hold their coefficients in the order of these columns, so that order must never change. */
export function createDesign(structure: Structure, { timeline, regressors, history }: Inputs): Design {
  const sources: { factors: Factors; at: number }[] = [];
  // Position 0 holds a 1, which pads the products of fewer than three factors.
  let size = 1;
  function use(factors: Factors): Term[] {
    const at = size;
    sources.push({ factors, at });
    size += factors.names.length;
    return factors.names.map((name, index) => ({ name, factors: [at + index] }));
  }
  const columns: Column[] = [];
  function add(group: Group, terms: Term[]): Term[] {
    for (const term of terms) columns.push({ ...term, group });
    return terms;
  }

  const trend = add("trend", use(trendFactors(timeline, structure.growth, structure.changepoints)));
  const waves: Partial<Record<SeasonName, Term[]>> = {};
  for (const season of structure.seasons) {
    waves[season.name] = add(season.name, use(seasonFactors(season, timeline, structure.period)));
  }
  const majorDays = structure.events.flatMap((event) => {
    const days = add("events", use(eventFactors(event, timeline)));
    return event.major ? days : [];
  });

  if (structure.featureSets.length > 0) {
    const weekly = waves.weekly?.slice(0, WEEKLY_WAVES) ?? [];
    const daily = waves.daily?.slice(0, DAILY_WAVES) ?? [];
    const weekdays = use(weekdayFactors(timeline)).slice(1);
    const onAndOffWeekend = use(weekendFactors(timeline));
    const weekend = onAndOffWeekend.slice(1);
    const sets: Record<FeatureSet, () => void> = {
      weekday: () => add("weekly", weekdays),
      trendWeekend: () => add("weekly", products(trend, weekend)),
      trendWeekday: () => add("weekly", products(trend, weekdays)),
      trendWeekly: () => add("weekly", products(trend, weekly)),
      hourOfWeek: () => add("weekly", use(hourOfWeekFactors(timeline)).slice(1)),
      weekendDaily: () => add("daily", products(weekend, daily)),
      weekdayDaily: () => add("daily", products(weekdays, daily)),
      trendDaily: () => add("daily", products(trend, products(onAndOffWeekend, daily))),
      eventDaily: () => add("events", products(majorDays, daily)),
      eventDailyByWeekend: () => add("events", products(majorDays, products(onAndOffWeekend, daily))),
    };
    for (const name of structure.featureSets) sets[name]();
  }
  add("regressors", use(regressorFactors(structure.regressors, regressors)));
  add("autoregression", use(lagFactors(structure.lags, history)));

  const [first, second, third] = [0, 1, 2].map((place) =>
    Int32Array.from(columns, ({ factors }) => factors[place] ?? 0),
  );
  const factorValues = new Float64Array(size).fill(1);
  const values = new Float64Array(columns.length);
  return {
    columns,
    row(index) {
      factorValues.fill(0, 1);
      for (const { factors, at } of sources) factors.write(index, factorValues, at);
      for (let column = 0; column < values.length; column++) {
        values[column] =
          factorValues[first[column]] * factorValues[second[column]] * factorValues[third[column]];
      }
      return values;
    },
  };
}

function products(left: readonly Term[], right: readonly Term[]): Term[] {
  return left.flatMap((one) =>
    right.map((other) => ({
      name: `${one.name} × ${other.name}`,
      factors: [...one.factors, ...other.factors],
    })),
  );
}
