/** The number of sine and cosine pairs, `true` for the usual number, `false` for none, or `"auto"`. */
export type SilverkiteSeasonality = number | boolean | "auto";

/**
 * A number of days, or text such as `"12H"`, `"3D"`, `"2W"` or `"90 days"`. For a series without
 * times it is a number of rows.
 */
export type SilverkiteDuration = number | string;

/** How changepoints are found. Fields that are left out take the defaults given here. */
export interface SilverkiteDetection {
  method: "auto";
  /** The series is averaged in bins of this length first. The default is 1 day, or 1 row without times. */
  resampleFreq?: SilverkiteDuration;
  /** The harmonics that keep the yearly season from passing for changes of trend. The default is 8. */
  yearlySeasonalityOrder?: number;
  /** The distance between candidates. It takes precedence over `potentialChangepointN`. */
  potentialChangepointDistance?: SilverkiteDuration;
  /** The number of candidates, at most 1,000. The default is 100. */
  potentialChangepointN?: number;
  /** The stretch at the end that has no candidates. The default is 0. */
  noChangepointDistanceFromEnd?: SilverkiteDuration;
  /** From 0 (many changepoints) to 1 (none). By default it is cross-validated. */
  regularizationStrength?: number;
  /** The least distance between changepoints. The default is 30 days, or 2 rows without times. */
  minDistance?: SilverkiteDuration;
}

/** Where the trend may change its slope: at detected rows, at evenly spaced ones, or at those given. */
export type SilverkiteChangepointOptions =
  | SilverkiteDetection
  | {
      method: "uniform";
      /** How many changepoints to spread over the training rows. */
      count: number;
    }
  | {
      method: "custom";
      /** Each moves to the first row at or after it. Those past the training rows are dropped. */
      dates?: readonly (Date | string)[];
      /** Row numbers, which also suit a series without times. */
      rows?: readonly number[];
    };

/** The groups of weekday and interaction columns. One that is left out is `"auto"`. */
export interface SilverkiteFeatureSets {
  /** A level for each weekday. */
  weekday?: boolean | "auto";
  /** A trend of its own for the weekend. */
  trendWeekend?: boolean | "auto";
  /** A trend for each weekday. */
  trendWeekday?: boolean | "auto";
  /** Weekly harmonics that change with the trend. */
  trendWeekly?: boolean | "auto";
  /** A level for each hour of the week. */
  hourOfWeek?: boolean | "auto";
  /** A daily shape of its own for the weekend. */
  weekendDaily?: boolean | "auto";
  /** A daily shape for each weekday. */
  weekdayDaily?: boolean | "auto";
  /** Daily harmonics that change with the trend, on and off the weekend. */
  trendDaily?: boolean | "auto";
  /** A daily shape for each day of a `major` event. */
  eventDaily?: boolean | "auto";
}

/** A holiday or any other set of dates that share an effect. */
export interface SilverkiteEvent {
  /** Past and future dates, as ISO 8601 strings or Dates read as UTC. */
  dates: readonly (Date | string)[];
  /** How many days before each date get an effect of their own. The default is 0. */
  preDays?: number;
  /** How many days after each date get an effect of their own. The default is 0. */
  postDays?: number;
  /** Whether the event also changes the shape of the day, in hourly and finer data. The default is false. */
  major?: boolean;
}

/** Earlier values of the series as columns. A lag counts rows and is at least 1. */
export interface SilverkiteLags {
  /** A column for each of these lags. */
  lags?: readonly number[];
  /** A column for each mean, over a list of lags or over the lags in [from, to). */
  averages?: readonly (readonly number[] | { from: number; to: number })[];
}

/** The options of `fitSilverkite`. */
export interface SilverkiteOptions {
  /** The shape of the trend before any changepoint, or `null` for a flat one. The default is `"linear"`. */
  growth?: "linear" | "quadratic" | "cubic" | "sqrt" | "cuberoot" | null;
  /**
   * `null` for none. Left out, they are detected with settings more cautious than those of
   * `{ method: "auto" }`.
   */
  changepoints?: SilverkiteChangepointOptions | null;
  /** Usually 15 harmonics. `"auto"`, the default, needs 548 days of rows that are less than a year apart. */
  yearlySeasonality?: SilverkiteSeasonality;
  /** Usually 5 harmonics. `"auto"`, the default, needs 180 days of weekly or finer rows. */
  quarterlySeasonality?: SilverkiteSeasonality;
  /** Usually 2 harmonics. `"auto"`, the default, needs 60 days of weekly rows. */
  monthlySeasonality?: SilverkiteSeasonality;
  /** Usually 4 harmonics. `"auto"`, the default, needs 14 days of daily or finer rows. */
  weeklySeasonality?: SilverkiteSeasonality;
  /** Usually 12 harmonics. `"auto"`, the default, needs 2 days of hourly or finer rows. */
  dailySeasonality?: SilverkiteSeasonality;
  /**
   * The rows in a season, for a series without times or a cycle that the calendar lacks. A period of 1
   * turns off the seasons and feature sets that are not asked for by name.
   */
  period?: number;
  /**
   * The harmonics of `period`: usually half the period, and at most 15. `"auto"`, the default, needs
   * one and a half periods of rows.
   */
  periodSeasonality?: SilverkiteSeasonality;
  /** Weekday and interaction columns: all, none, a choice per set, or by default what the series can support. */
  featureSets?: SilverkiteFeatureSets | boolean | "auto";
  /** Holidays and other events, by name. There are none by default. */
  events?: Record<string, SilverkiteEvent>;
  /** `"auto"`, the default, adds lags if `horizon` is known and spans at most 30 days. `null` adds none. */
  autoregression?: SilverkiteLags | "auto" | null;
  /**
   * How many rows the model is meant to forecast, which is the shortest lag that `"auto"` may use. A
   * search supplies its own. The model can still forecast further.
   */
  horizon?: number;
  /** Ridge regression with a cross-validated penalty, which is the default, or least squares. */
  fitAlgorithm?: "ridge" | "linear";
}
