import type { SearchDistribution } from "./distributions";

// These two spread over a union, so that the options of several models make one grid.
type OptionName<Options> = Options extends unknown ? keyof Options : never;
type OptionValue<Options, Name> = Options extends unknown
  ? Name extends keyof Options
    ? Options[Name]
    : never
  : never;

/** An axis, or a fixed value. A list can only be a value inside an axis. */
type AxisOrValue<Value> = readonly Value[] | Exclude<Value, readonly unknown[]> | undefined;

/**
 * The settings to try. An array directly under a name is an axis and anything else is fixed, so an option
 * that takes a list is wrapped: `families: [["norm"], ["norm", "student"]]`.
 */
export type SearchGrid<Options> = {
  [Name in OptionName<Options>]?: AxisOrValue<OptionValue<Options, Name>>;
};

/** A `SearchGrid` in which a numeric option may hold a distribution. */
export type RandomSearchGrid<Options> = {
  [Name in OptionName<Options>]?:
    | AxisOrValue<OptionValue<Options, Name>>
    | (number extends OptionValue<Options, Name> ? SearchDistribution : never);
};

/** While a fit that is written in place is being inferred, its options are unknown, and any name passes. */
export type KnownName<Options> = unknown extends Options ? PropertyKey : OptionName<Options>;

/** Refuses a grid's `Names` unless they are `Known`, which TypeScript does by itself only for a literal. */
export interface OnlyKnownNames<Known, Names extends PropertyKey> {
  grid?: { [Name in Names]?: Name extends Known ? unknown : never };
}

/** The options that a grid gives: one value from each axis. */
export type CandidateOf<Grid> = {
  -readonly [Name in keyof Grid]: Grid[Name] extends readonly (infer Value)[] ? Value : Grid[Name];
};
