// The type of a result's rows, worked out from the input's rows and from what was asked.

import type { AnomalyOptions } from "@pathcast/auto";
import type { ChangeFigures } from "./answers/change";
import type { IncidentRow } from "./answers/incidents";
import type { AnomalyRow, ForecastResult, ForecastRow, RowsOptions } from "./result";
import type { WhatIfChanges } from "./what-if/changes";
import type { WhatIfResult } from "./what-if/result";

/** `Given`, which may have no field that `Known` lacks. */
export type Only<Given, Known> = Given & { [Name in Exclude<keyof Given, keyof Known>]: never };

/** What `forecast` returns for rows of the type `Row` and these options: a `ForecastResult` whose rows have exact types. */
export type ForecastResultOf<Row, Options> = {
  /** The forecast as plain objects with ISO times: a row for each series and step, or for each period of `totals`. */
  rows<View extends RowsOptions = RowsOptions>(
    options?: Only<View, RowsOptions>,
  ): (Keys<Row, Options> & Figures<Options, View> & Chance<Options, View>)[];
  /** The past rows that lie far from what the default model expected, the last row included. */
  anomalies(options?: AnomalyOptions): (Keys<Row, Options> & AnomalyRow)[];
  /** The same anomalies, gathered into spikes, dips and shifts. */
  incidents(options?: AnomalyOptions): (Ids<Keys<Row, Options>, Options> & IncidentRow)[];
  /** The same forecast with other future values of some regressors. It refits nothing, and reuses the random draws. */
  whatIf(changes: WhatIfChanges): {
    /** The changed forecast, with what the what-if changes. */
    rows<View extends RowsOptions = RowsOptions>(
      options?: Only<View, RowsOptions>,
    ): (Keys<Row, Options> & Figures<Options, View> & ChangeFigures & Chance<Options, View>)[];
  } & WhatIfResult;
} & ForecastResult;

/** Whether options surely set one of these fields. */
type Sets<Options, Name extends string> = true extends (
  Name extends unknown
    ? Options extends Record<Name, NonNullable<unknown>>
      ? true
      : false
    : never
)
  ? true
  : false;

type Figures<Options, View> =
  Sets<View, "quantiles"> extends true
    ? QuantileRow
    : [Sets<Options, "quantiles">, Sets<View, "level">] extends [true, false]
      ? QuantileRow
      : ForecastRow;

type Chance<Options, View> =
  Sets<Omit<Options, GivenIn<View>> & View, "above" | "below"> extends true ? { chance: number } : unknown;

/** The fields that a view surely has, and that therefore replace those of the options. */
type GivenIn<View> = { [Name in keyof View]-?: object extends Pick<View, Name> ? never : Name }[keyof View];

/** A row with `quantiles`. Private fields are the one way to forbid names that an index signature would allow. */
declare class QuantileRow {
  private readonly median: never;
  private readonly lower: never;
  private readonly upper: never;
  mean: number;
  [quantile: `q${number}`]: number;
  [column: string]: string | number;
}

/** The input's columns as they come back, if they prove to be ids or the time. */
export type Keys<Row, Options> = string extends keyof Row
  ? unknown
  : {
      [Name in keyof Row & string as Name extends FigureName ? never : Name]:
        | Cell<NonNullable<Row[Name]>, IsTime<Name, Options>>
        | (Options extends { groups: string } ? "(all)" : never);
    };

/** The same without the time, and without the names that an incident's own fields take. */
type Ids<Columns, Options> = {
  [Name in keyof Columns & string as true extends IsTime<Name, Options>
    ? never
    : Exclude<Name, "from" | "to" | "count" | "kind">]: Columns[Name];
};

type FigureName =
  keyof ChangeFigures | "mean" | "median" | "lower" | "upper" | "chance" | "value" | "expected";

/** Text and numbers keep their types, though numbers that are times may become ISO text. All else becomes text. */
type Cell<Value, Time> = Value extends string
  ? Time extends true
    ? string
    : Value
  : Value extends number
    ? Time extends true
      ? string | number
      : Value
    : string;

type IsTime<Name extends string, Options> = Options extends { time: Name }
  ? true
  : Lowercase<Name> extends
        | `${string}${"date" | "time" | "year" | "month" | "day"}${string}`
        | `${string}_at`
        | "ds"
        | "ts"
        | "t"
    ? true
    : false;
