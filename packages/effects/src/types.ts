// Effects are plain data, and part of a saved model: a change of shape needs a new format version.
import type { Tree } from "@pathcast/trees";

/** A day off, or any other day that is special. */
export interface Holiday {
  /** Such as `"2025-12-25"`. */
  date: string;
  /** Days that share a name share an effect. */
  name: string;
  /** Marks a public holiday, as `loadHolidays` does. If the history has not seen it, it is taken to be like the others. */
  dayOff?: boolean;
}

/** Rows at which the series is 0: those at some places in a cycle, or with some value in a column. */
export type Closure = {
  kind: "closure";
  name: string;
  /** The first row that it holds for. */
  since: number;
  /** Whether those rows are missing, rather than 0. */
  absent?: boolean;
} & ({ period: number; phases: number[] } | { regressor: string; value: number | string });

/** What all effects with a size have. */
export interface Sized {
  name: string;
  /** Whether the effect multiplies the series. Its sizes are then logs of ratios, else the series' units. */
  proportional: boolean;
  size: number;
  standardError: number;
}

/** One column made from a regressor. The fields apply in this order. */
export interface Shape {
  /** Marks the rows that hold this value with 1. Null stands for an empty cell. */
  category?: string | number | null;
  /** Takes the value so many rows back. */
  lag?: number;
  /** Takes a moving average whose weights fade over so many rows. */
  memory?: number;
  /** Keeps only what lies above this value. */
  knot?: number;
  /** Subtracted, so that the column is 0 in usual conditions. */
  centre: number;
  /** Multiplies by cos(2π (row / period − turn)), so that the effect may differ through a cycle. */
  wave?: { period: number; turn: number };
}

/** The effect of a regressor is the sum of its terms. `size` is that of the change which `change` names. */
export interface RegressorEffect extends Sized {
  kind: "regressor";
  /** Such as "when 1" or "from 8 to 24". */
  change: string;
  terms: (Shape & { coefficient: number })[];
  /** A proportional effect multiplies the series plus this, which lets a 0 have a log. */
  shift: number;
  /** For a series that is often 0: its usual mean. The terms then add to that, and the effect is the ratio. */
  intermittent?: { rate: number; counts: boolean };
  /** The least and the most that the effect can be, however far a future value is from those seen. */
  limits: [number, number];
  /** The standard deviation of the effect on a row, as a share of it. */
  relativeError: number;
  /** In place of that, if present: independent errors, each with its standard deviation in every term's coefficient. */
  errors?: Float64Array[];
}

/** A feast whose date follows the moon. */
export type Feast =
  | "Easter"
  | "Orthodox Easter"
  | "Lunar New Year"
  | "Dragon Boat Festival"
  | "Mid-Autumn Festival"
  | "Diwali"
  | "Eid al-Fitr"
  | "Eid al-Adha"
  | "Rosh Hashanah"
  | "Passover";

/** Days that come back. Months count from 1, and weekdays from 0 for Monday. */
export type Rule = (
  | { month: number; date: number }
  // The last is −1.
  | { month: number; weekday: number; nth: number }
  | { feast: Feast }
  // In every month. The last is −1, and `working` counts only Monday to Friday.
  | { monthDay: number; working?: boolean }
  // Since 1970-01-01.
  | { days: number[] }
) & {
  /** So many days later. */
  shift?: number;
  /** Only when the shifted day is this weekday. */
  on?: number;
};

/** What all effects of the calendar have. */
interface Dated extends Sized {
  /** A proportional effect multiplies the series plus this, which lets a 0 have a log. */
  shift: number;
}

/** The effect of some days on the rows that hold them. Where two holidays meet, the one listed first counts. */
export interface DayEffect extends Dated {
  kind: "holiday" | "days";
  rules: Rule[];
  /** The standard deviation from one occasion to the next. */
  spread: number;
  /** The share of the size that holds on each weekday: a holiday changes a Sunday less than a Monday. */
  weekdays?: number[];
  /** The size at each hour of the day. */
  hours?: number[];
  /** Whether the series was 0 on every occasion. */
  closed?: boolean;
  /** Whether it had no rows on those occasions, rather than zeros. */
  absent?: boolean;
  /** Whether the history has no such day, so that it is taken to be like other holidays. */
  assumed?: boolean;
  /** Whether a week gets a share of the size, by the days that it holds, rather than all of it. */
  byShare?: boolean;
}

/** A smooth pattern through each month or year. `size` is its furthest point from 0. */
export interface CycleEffect extends Dated {
  kind: "cycle";
  cycle: "month" | "year";
  /** At even steps through the cycle. */
  sizes: number[];
  relativeError: number;
}

/** On rows of months: `size` for each day of some sort by which a row differs from the same month's `usual` count. */
export interface CountEffect extends Dated {
  kind: "count";
  counted: "working days" | "days" | Feast;
  usual: number[];
}

/** Rows, from `from` on, that were far from the usual for a while. `size` is the mean of `sizes`. */
export interface Shock extends Dated {
  kind: "shock";
  from: number;
  sizes: Float64Array;
}

/** A reading of the calendar. Those that start with "to" count the days that are left, so the last day is 0. */
export type Clock =
  | "time of day"
  | "weekday"
  | "date"
  | "to month end"
  | "working day"
  | "working days to month end"
  | "day of quarter"
  | "to quarter end"
  | "day of year";

/** A column that is known in advance, which trees may split on. */
export type Input =
  | { clock: Clock }
  // The row's place in a cycle.
  | { period: number }
  // What the regressions of these regressors add up to.
  | { effectOf: string[] }
  // For a column that marks occasions: the rows for which it has been on, or off, or until it next is on.
  // It is on when it is not `usual`; if it holds numbers, only on this `side` of that.
  | { regressor: string; usual: number | string | null; side?: number; run: "on" | "off" | "until" }
  // A measurement so many rows back, or less its moving average.
  | { regressor: string; lag?: number; memory?: number };

/** One thing that trees found, told as a rule. */
export interface PatternPart {
  name: string;
  kind: "calendar" | "regressor";
  size: number;
  standardError: number;
}

/** What boosted trees learnt of the level, or with the kind `"spread"` of the size of the noise. */
export interface Pattern {
  kind: "pattern" | "spread";
  /** That of its largest part. */
  name: string;
  proportional: boolean;
  shift: number;
  inputs: Input[];
  /** One for each fold. */
  forests: Tree[][];
  /** The rows that were fitted, and how many make a block of a fold. */
  from: number;
  to: number;
  block: number;
  /** For each of the pattern's layers, what is subtracted to make it 0 on an ordinary row. */
  centres: number[];
  /** For a spread: the standard deviation of the noise where the trees give 0. */
  noise?: number;
  /** The pattern's main parts, for people. */
  summary: PatternPart[];
}

/** A cycle of its own, or a change to a season's shape: `sizes` lie at even steps through each `period` rows from `since` on. */
export interface Profile extends Dated {
  kind: "profile";
  since: number;
  period: number;
  sizes: Float64Array;
}

export type CalendarEffect = DayEffect | CycleEffect | CountEffect;

/** One thing that `findEffects` found, as plain data that can be saved. */
export type Effect = Closure | RegressorEffect | CalendarEffect | Pattern | Profile | Shock;
